import { Worker } from 'node:worker_threads';

/** A module that spins never hears that the parent is gone, so another thread looks out for that. */
export function endWithParent(parentPid: number): void {
  const watch = `import process from 'node:process';
  setInterval(() => {
    try { process.kill(${parentPid}, 0); } catch { process.kill(${process.pid}, 'SIGKILL'); }
  }, 500);`;
  try {
    // This throws behind a wrapper that hides the parent, which must not pass for its end.
    process.kill(parentPid, 0);
    const url = new URL(`data:text/javascript,${encodeURIComponent(watch)}`);
    new Worker(url, { execArgv: [], env: {} }).on('error', () => {}).unref();
  } catch {
    // Without this thread, the time limit still ends such a module while the parent lives.
  }
}
