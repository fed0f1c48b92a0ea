import { ContractError } from '../../base/contract-error.ts';
import type { PathOrUrl } from '../../base/paths.ts';
import type { ContractDefinition } from '../../contract/definition.ts';
import { reflect, settingAt } from '../../engine/engine.ts';
import { assertKnownKeys } from '../../engine/options.ts';
import { callersOf } from '../../reflect/stack.ts';
import { shapeOf } from './describe.ts';
import { contractFor } from './families.ts';

export interface InferOptions {
  /** Record every literal value, and allow no exports but those seen. */
  exact?: boolean | undefined;
  /** The modules' files, in the same order, for the rare case where they cannot be found. */
  source?: PathOrUrl | readonly PathOrUrl[] | undefined;
}

/** A contract that a module satisfies, or that each of several does. */
export function inferContract(modules: object | readonly object[], options: InferOptions = {}): ContractDefinition {
  assertKnownKeys(options, ['exact', 'source']);
  const callers = callersOf(inferContract);
  const isList = Array.isArray(modules);
  const sources = [options.source].flat();
  const shapes = (isList ? modules : [modules]).map((module: unknown, element) => {
    const setting = settingAt(isList ? () => callers().map((caller) => ({ ...caller, element })) : callers);
    return shapeOf(reflect(module, sources[element], setting));
  });
  if (shapes.length === 0) throw new ContractError('`inferContract` needs at least one module.');
  return contractFor(shapes, { exact: options.exact ?? false, mayLeaveOut: false }).contract;
}
