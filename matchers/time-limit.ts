import { lineageOf } from '../src/contract/contract.ts';
import { type ContractInput, loadContract } from '../src/contract/load.ts';
import type { Origin } from '../src/contract/origin.ts';
import { secondsOf } from '../src/engine/options.ts';
import type { MatcherOptions } from './options.ts';

/** The keys that wait for a promise or start the compiler. */
const SLOW_KEYS = new Set(['call', 'satisfies', 'types']);

/**
 * The milliseconds for a test of `describeContract`, where the runner's own limit will not do.
 * A test must outlast each limit within it, since those name the cause.
 */
export function limitFor(
  options: MatcherOptions,
  contract: ContractInput | undefined,
  folders: string[],
): number | undefined {
  const isSlow =
    options.on !== undefined || options.timeout !== undefined || (contract && usesSlowKey(contract, folders));
  return isSlow ? Math.min((4 * secondsOf(options) + 60) * 1000, 2 ** 31 - 1) : undefined;
}

function usesSlowKey(contract: ContractInput, folders: string[]): boolean {
  const isSlow = ({ key, children }: Origin): boolean =>
    SLOW_KEYS.has(key) || [...(children?.values() ?? [])].some(isSlow);
  try {
    return lineageOf(loadContract(contract, folders)).some(({ module }) => isSlow(module.origin));
  } catch {
    // Each test reports a bad contract.
    return false;
  }
}
