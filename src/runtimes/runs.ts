import type { Violation } from '../violations/violation.ts';
import type { Runtime } from '../worker/command-line.ts';

/** One module on one runtime, which is unnamed unless `on` asked for it. */
export interface Run {
  file: string;
  contract: string | undefined;
  runtime: Runtime | undefined;
  violations: Violation[];
}

/** The violations of one module on several runtimes. One that belongs to no runtime is kept once. */
export function acrossRuntimes(runs: readonly Run[]): Violation[] {
  const all = runs.flatMap(({ violations }) => violations);
  if (runs.length === 1) return all;
  const shared = new Map(all.flatMap((found) => (found.host ? [] : [[JSON.stringify(found), found] as const])));
  return [...all.filter(({ host }) => host), ...shared.values()];
}

/** For people to read: what several runtimes have in common is said once, with all of their names. */
export function withHostsJoined(violations: readonly Violation[]): Violation[] {
  const joined = new Map<unknown, Violation>();
  for (const violation of violations) {
    const { host, ...rest } = violation;
    const key = host === undefined ? violation : JSON.stringify(rest);
    const earlier = joined.get(key)?.host;
    joined.set(
      key,
      earlier === undefined
        ? violation
        : { ...violation, host: `${earlier} and ${host}`.replace(/ and (?=.* and )/, ', ') },
    );
  }
  return [...joined.values()];
}
