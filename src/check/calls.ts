// `call` and `new`, the only keys that run a module's functions.
import { types } from 'node:util';
import { type Origin, within } from '../contract/origin.ts';
import { type Callable, isObject, messageOf, readMember } from '../reflect/live.ts';
import { type Breach, breach, type Context, type Site } from './context.ts';

/** What a run gave, with an `id` that tells it from the runs with other arguments, or why it gave nothing. */
export type Ran = { value: unknown; id: string } | { failure: Breach };

export function call(
  callee: Callable,
  receiver: unknown,
  given: readonly unknown[],
  entry: Origin,
  site: Site,
  context: Context,
): Ran {
  return runOnce('call', given, entry, site, context, (copies) => {
    const result = Reflect.apply(callee, receiver, copies);
    return isThenable(result) ? Promise.resolve(result) : result;
  });
}

export function construct(
  callee: Callable,
  given: readonly unknown[],
  entry: Origin,
  site: Site,
  context: Context,
): Ran {
  // Boxed, since an instance may be a promise, and is not to be awaited.
  const ran = runOnce('new', given, entry, site, context, (copies) => [Reflect.construct(callee, copies)]);
  return 'value' in ran ? { ...ran, value: (ran.value as unknown[])[0] } : ran;
}

function runOnce(
  key: 'call' | 'new',
  given: readonly unknown[],
  entry: Origin,
  site: Site,
  context: Context,
  run: (copies: unknown[]) => unknown,
): Ran {
  const id = `${site.id} ${key} ${JSON.stringify(given, tagged)}`;
  const outcome = context.invoke(id, () => run(given.map(copyOf)));
  if ('value' in outcome) return { value: outcome.value, id };
  const origin = within(entry, key);
  const subject = given.map((argument) => context.show(argument).text).join(', ');
  if ('thrown' in outcome)
    return { failure: breach(site, `${key}-threw`, origin, { subject, detail: messageOf(outcome.thrown) }) };
  const { seconds } = outcome.pending;
  const reason = seconds === undefined ? 'not-awaited' : 'not-settled';
  return { failure: breach(site, reason, origin, { subject, detail: String(seconds ?? '') }) };
}

/** JSON alone has no bigint, and writes `NaN` and `undefined` as null. */
function tagged(_: string, value: unknown): unknown {
  return isObject(value) ? value : `${typeof value} ${String(value)}`;
}

function isThenable(value: unknown): boolean {
  return !types.isPromise(value) && isObject(value) && typeof readMember(value, 'then')?.value === 'function';
}

/** Not `structuredClone`, whose copies belong to another realm than a module in Jest does. */
function copyOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (Array.isArray(value)) return value.map(copyOf);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)]));
}
