import { Worker } from 'node:worker_threads';

/** A module that spins never hears that the parent is gone, so another thread looks out for that. */
export function endWithParent(parentPid: number): void {
  const watch = `import process from 'node:process';
  setInterval(() => {
    try { process.kill(${parentPid}, 0); } catch { process.kill(${process.pid}, 'SIGKILL'); }
  }, 500);`;
  try {
    const url = new URL(`data:text/javascript,${encodeURIComponent(watch)}`);
    new Worker(url, { execArgv: [], env: {} }).on('error', () => {}).unref();
  } catch {
    // Where there are no threads, the time limit still ends such a module while the parent lives.
  }
}
