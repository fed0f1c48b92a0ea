// `each` and `returns`, the entries that have no name.
import { types } from 'node:util';
import { once } from '../base/once.ts';
import type { VariableEntry } from '../contract/contract.ts';
import { classesOf, elementsOf, isRecord } from '../reflect/live.ts';
import { showKind } from '../violations/show.ts';
import { type Breach, breach, type Context, memberSite, type Site } from './context.ts';
import { checkEntry } from './entries.ts';
import { checkVariable } from './members.ts';
import { valueLine } from './sketch.ts';

/** Whether `each` can see what a value holds. It would find nothing wrong with a promise, or with an iterator. */
export function hasElements(value: unknown): boolean {
  if (Array.isArray(value) || types.isMap(value) || types.isSet(value) || types.isTypedArray(value)) return true;
  if (!isRecord(value) || Symbol.iterator in value || Symbol.asyncIterator in value) return false;
  // An instance with no property of its own keeps what it holds elsewhere.
  return classesOf(value).length === 0 || Object.keys(value).length > 0;
}

export function noElements(each: VariableEntry, value: object, site: Site, context: Context, prefix: string): Breach {
  const isIterable = Symbol.iterator in value || Symbol.asyncIterator in value;
  const actual = typeof value === 'function' ? showKind(value) : context.show(value);
  const lines = {
    contract: valueLine(site, { value: '[…] or {…}' }, prefix),
    module: valueLine(site, { value: context.show(value).text }, prefix),
  };
  const subject = types.isPromise(value) ? 'promise' : isIterable ? 'iterable' : typeof value;
  return breach(site, 'no-elements', each.origin, { actual, subject, lines });
}

export function checkEach(each: VariableEntry, value: object, parent: Site, context: Context): Breach[] {
  const breaches: Breach[] = [];
  let index = 0;
  for (const [key, read] of elementsOf(value)) {
    // The keys of a map need not differ as text.
    const id = `${parent.id} ${index++}`;
    const site = { ...memberSite(parent, 'variable', key, undefined, [{ element: key }]), id };
    for (const found of checkElement(each, once(read), site, context)) breaches.push(found);
  }
  return breaches;
}

export function checkElement(written: VariableEntry, read: () => unknown, at: Site, context: Context): Breach[] {
  return checkEntry(
    written,
    () => at,
    context,
    (entry, site) => (entry.optional && read() === undefined ? [] : checkVariable(entry, read(), site, context)),
  );
}
