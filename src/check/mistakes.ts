// A member that is missing, unlisted or of another kind, with what its author probably meant.
import type { Entry } from '../contract/contract.ts';
import { type Origin, within } from '../contract/origin.ts';
import { isWrittenAsClass } from '../reflect/callables.ts';
import { instancesOf } from '../reflect/instances.ts';
import { lineageOf } from '../reflect/lineage.ts';
import { type Callable, findDescriptor, isObject, ownValue, prototypeOf } from '../reflect/live.ts';
import { isWritten } from '../source/declarations/declaration.ts';
import type { Reason } from '../violations/catalogue.ts';
import { aKind, showKind } from '../violations/show.ts';
import { type Breach, breach, type Context, type Site } from './context.ts';
import { keyOf, misspelling } from './names.ts';
import { classLine, valueLine } from './sketch.ts';

/** `others` holds the names that nothing lists, one of which may have been meant. */
export function absent(site: Site, origin: Origin, others: string[], line: string, reason: Reason = 'absent'): Breach {
  const detail = misspelling(site.name, others);
  return breach(site, reason, origin, { subject: site.name, detail, lines: { contract: line } });
}

/** `unused` holds the listed names that nothing has, one of which may have been meant. */
export function notListed(site: Site, origin: Origin, unused: string[]): Breach {
  const facts = { detail: misspelling(site.name, unused), lines: { module: valueLine(site, {}) } };
  return breach(site, 'unlisted', within(origin, 'exact'), facts);
}

export function wrongKind(
  site: Site,
  origin: Origin,
  kind: string,
  value: unknown,
  contract: string,
  context: Context,
): Breach {
  const isClass = typeof value === 'function' && isWrittenAsClass(value as Callable, site.declaration);
  const module = isClass ? classLine(site) : valueLine(site, { value: context.show(value).text });
  const isDouble = kind !== 'object' && typeof innerDefault(site, value) === 'function';
  const facts = { expected: aKind(kind), actual: showKind(value, isClass), lines: { contract, module } };
  return breach(site, isDouble ? 'double-default' : 'kind', origin, facts);
}

/** Where a member that `holder` lacks is to be found instead. No getter is run to find out. */
export function findElsewhere(entry: Entry, site: Site, holder: unknown, parent: Site): Reason | undefined {
  const key = keyOf(entry);
  if (typeof holder === 'function' && prototypeOf(holder as Callable)) {
    const { kind } = instancesOf(lineageOf(holder as Callable, parent.declaration)).member(entry.name, key);
    if (kind !== 'absent' && kind !== 'unknown') return 'only-on-an-instance';
  }
  const inner = innerDefault(parent, holder);
  if (isObject(inner) && findDescriptor(inner, key)) return 'only-on-inner-default';
  const isOnDefault =
    parent.path === '' &&
    !isWritten(site.declaration()) &&
    isWritten(parent.declaration()?.member?.('default')?.member?.(entry.name));
  return isOnDefault ? 'only-on-default' : undefined;
}

/** What `default.default` holds, as when CommonJS that was compiled from an ES module is exported again. */
function innerDefault({ path }: Site, value: unknown): unknown {
  return path === 'default' && isObject(value) ? ownValue(value, 'default') : undefined;
}
