import { lineageOf } from '../src/contract/contract.ts';
import { type ContractInput, loadContract } from '../src/contract/load.ts';
import type { Origin } from '../src/contract/origin.ts';
import { typeScopeAt } from '../src/contract/type-scope.ts';
import { secondsOf } from '../src/engine/options.ts';
import type { MatcherOptions } from './options.ts';

/**
 * The milliseconds for a test of `describeContract`, where the runner's own limit will not do.
 * A test must outlast each limit within it, since those name the cause.
 */
export function limitFor(
  options: MatcherOptions,
  contract: ContractInput | undefined,
  folders: string[],
): number | undefined {
  const isSlow = options.on !== undefined || options.timeout !== undefined || (contract && mayWait(contract, folders));
  return isSlow ? Math.min((4 * secondsOf(options) + 60) * 1000, 2 ** 31 - 1) : undefined;
}

const calls = ({ key, children }: Origin): boolean => key === 'call' || [...(children?.values() ?? [])].some(calls);

/** `call` may give a promise, and any type may start the compiler. */
function mayWait(contract: ContractInput, folders: string[]): boolean {
  try {
    const origins = lineageOf(loadContract(contract, folders)).map(({ module }) => module.origin);
    return origins.some((origin) => typeScopeAt(origin).annotations.length > 0 || calls(origin));
  } catch {
    // Each test reports a bad contract.
    return false;
  }
}
