// Scans many files on several threads. Nobody waits: each takes the next file that is free, and whatever a thread
// does not deliver, for whatever reason, is scanned by the caller when it is asked for.
import { availableParallelism } from 'node:os';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { type Scan, scanFile } from './scan.ts';

export interface Share {
  files: readonly string[];
  /** The index of the next file that is free. */
  next: Int32Array;
  port: MessagePort;
}

/** A thread takes as long to start as some hundreds of files take to scan. */
const FILES_PER_THREAD = 400;
const MAX_THREADS = 4;

/** `script` calls `help` with its `workerData`. */
export function scanOnThreads(script: string, files: readonly string[]): Map<string, Scan> {
  const scans = new Map<string, Scan>();
  const threads = Math.min(Math.floor(files.length / FILES_PER_THREAD), availableParallelism(), MAX_THREADS);
  if (threads < 2) return scans;

  const next = new Int32Array(new SharedArrayBuffer(4));
  const ports = Array.from({ length: threads - 1 }).flatMap(() => start(script, files, next) ?? []);
  work(files, next, (index, scan) => scans.set(files[index] as string, scan));
  for (const port of ports) {
    for (let got = receiveMessageOnPort(port); got; got = receiveMessageOnPort(port)) {
      const [index, scan] = JSON.parse(got.message);
      scans.set(files[index] as string, scan);
    }
    port.close();
  }
  return scans;
}

export function help({ files, next, port }: Share): void {
  // JSON crosses threads faster than objects do.
  work(files, next, (index, scan) => port.postMessage(JSON.stringify([index, scan])));
}

function work(files: readonly string[], next: Int32Array, deliver: (index: number, scan: Scan) => void): void {
  for (let index = Atomics.add(next, 0, 1); index < files.length; index = Atomics.add(next, 0, 1)) {
    try {
      deliver(index, scanFile(files[index] as string));
    } catch {
      // A bad marker is thrown again in the order of the files, so that the first is always the one reported.
    }
  }
}

function start(script: string, files: readonly string[], next: Int32Array): MessagePort | undefined {
  const { port1, port2: port } = new MessageChannel();
  try {
    // The parser recurses, and must get as deep here as on the main thread.
    new Worker(script, {
      workerData: { files, next, port } satisfies Share,
      transferList: [port],
      resourceLimits: { stackSizeMb: 8 },
    })
      .on('error', () => {})
      .unref();
    return port1;
  } catch {
    return undefined;
  }
}
