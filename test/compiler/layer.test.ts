import { project } from '../support/project.ts';
import { describeLayer } from './layer.ts';

describeLayer((files) => project(files).dir);
