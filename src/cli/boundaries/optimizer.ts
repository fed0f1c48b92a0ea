import v8 from 'node:v8';

/** A run over fewer files ends before optimized code has earned back the time that it took from the other threads. */
const FILES_WORTH_OPTIMIZING = 3000;
/** Holding a file to this many rules takes about as long as scanning it. */
const RULES_PER_SCAN = 40;

/** The setting holds for the whole process, so only the CLI makes it. */
export function spareOptimizer(fileCount: number, ruleCount: number): void {
  const isNode = !process.versions.bun && !process.versions.deno;
  const work = fileCount * (1 + ruleCount / RULES_PER_SCAN);
  if (isNode && work < FILES_WORTH_OPTIMIZING) v8.setFlagsFromString('--no-opt');
}
