import { workerData } from 'node:worker_threads';
import { help } from '../../boundaries/scan/threads.ts';

help(workerData);
