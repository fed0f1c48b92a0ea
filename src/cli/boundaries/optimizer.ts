import v8 from 'node:v8';

/** A run over fewer files ends before optimized code has earned back the time that it took from the other threads. */
const FILES_WORTH_OPTIMIZING = 3000;

/** The setting holds for the whole process, so only the CLI makes it. */
export function spareOptimizer(fileCount: number): void {
  const isNode = !process.versions.bun && !process.versions.deno;
  if (isNode && fileCount < FILES_WORTH_OPTIMIZING) v8.setFlagsFromString('--no-opt');
}
