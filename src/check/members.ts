// The `variables`, `functions`, `classes` and `exact` of a module, or of a value inside one.

import { once } from '../base/once.ts';
import {
  type ClassEntry,
  type Entry,
  type FunctionEntry,
  type MemberRules,
  namesMembers,
  type VariableEntry,
} from '../contract/contract.ts';
import { type Origin, within } from '../contract/origin.ts';
import { canBeClass, isWrittenAsClass } from '../reflect/callables.ts';
import { type Callable, elementsOf, isObject, type Owner, ownerOf } from '../reflect/live.ts';
import { lookalike } from '../text/nearest.ts';
import type { Shown } from '../violations/finding.ts';
import { aKind, showKind } from '../violations/show.ts';
import type { Scope } from '../violations/violation.ts';
import { checkClass } from './classes.ts';
import { type Breach, breach, type Context, checkEntry, filledIn, memberSite, opened, type Site } from './context.ts';
import { liveFits } from './live-type.ts';
import { checkSignature } from './signatures.ts';
import {
  blockHeader,
  classLine,
  requiredClassLine,
  requiredFunctionLine,
  requiredValueLine,
  valueLine,
} from './sketch.ts';
import { checkValue } from './values.ts';

/** `alsoListed` holds the rules of other contracts, whose entries `exact` allows too. */
export function checkMembers(
  rules: MemberRules,
  owner: Owner,
  parent: Site,
  context: Context,
  alsoListed: MemberRules[] = [],
): Breach[] {
  const entries = [rules, ...alsoListed].flatMap(({ variables, functions, classes }) =>
    [variables, functions, classes].flat(),
  );
  const unlisted = once(() => unlistedNames(owner.ownNames(), entries, context));

  const checkAll = <E extends Entry>(list: E[], scope: Scope, kind: MemberKind<E>): Breach[] =>
    list.flatMap((written) =>
      checkEntry(
        written,
        (name) => memberSite(parent, scope, name),
        context,
        (entry, site) => {
          const member = owner.read(entry.name);
          if (member && isPresent(entry, member.value)) return kind.check(entry, member.value, site, context);
          if (entry.optional) return [];
          const lines = { contract: kind.line(site, entry, context) };
          if (member) return [breach(site, 'undefined', entry.origin, { lines })];
          // The source is asked, since reading `default` could run a getter that the contract does not name.
          const isOnDefault =
            parent.path === '' &&
            !site.declaration() &&
            parent.declaration()?.member?.('default')?.member?.(entry.name);
          if (isOnDefault) return [breach(site, 'only-on-default', entry.origin, { lines, subject: entry.name })];
          return [absent({ ...site, place: parent.place }, entry.origin, unlisted(), lines.contract)];
        },
      ),
    );

  return [
    ...checkAll(rules.variables, 'variable', { check: checkVariable, line: requiredValueLine }),
    ...checkAll(rules.functions, 'function', { check: checkFunction, line: requiredFunctionLine }),
    ...checkAll(rules.classes, 'class', { check: checkClassMember, line: requiredClassLine }),
    ...(rules.exact ? unlisted().map((name) => notListed(memberSite(parent, 'variable', name), rules.origin)) : []),
  ];
}

interface MemberKind<E> {
  check(entry: E, value: unknown, site: Site, context: Context): Breach[];
  line(site: Site, entry: E, context: Context): string;
}

/** `undefined` counts as absent, unless a required entry's annotation allows it. */
export function isPresent({ optional, annotation }: Entry & Partial<VariableEntry>, value: unknown): boolean {
  return (
    value !== undefined ||
    (!optional && annotation !== undefined && liveFits(value, annotation.type, () => true) === true)
  );
}

/** Sorted, since runners order exports differently. */
export function unlistedNames(names: string[], entries: Entry[], context: Context): string[] {
  const listed = new Set(entries.map((entry) => filledIn(entry, context)?.name));
  return [...new Set(names)].filter((name) => !listed.has(name)).sort();
}

const MAX_LOOKALIKES = 500;

export function absent(site: Site, origin: Origin, others: string[], line: string): Breach {
  const detail = others.length <= MAX_LOOKALIKES ? lookalike(site.name, others) : undefined;
  return breach(site, 'absent', origin, { subject: site.name, detail, lines: { contract: line } });
}

export function notListed(site: Site, origin: Origin): Breach {
  return breach(site, 'unlisted', within(origin, 'exact'), { lines: { module: valueLine(site, {}) } });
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
  const actual: Shown = showKind(value, isClass);
  const module = isClass ? classLine(site) : valueLine(site, { value: context.show(value).text });
  return breach(site, 'kind', origin, { expected: aKind(kind), actual, lines: { contract, module } });
}

export function checkVariable(
  entry: VariableEntry,
  value: unknown,
  site: Site,
  context: Context,
  prefix = '',
): Breach[] {
  const breaches = checkValue(entry, value, site, context, prefix);
  if (!namesMembers(entry) && !entry.each) return breaches;
  if (!isObject(value)) {
    // A wrong annotation or value has already said that this is no object.
    return breaches.length > 0
      ? breaches
      : [wrongKind(site, entry.origin, 'object', value, valueLine(site, { value: '{…}' }, prefix), context)];
  }
  const inside = opened(site, blockHeader(site, value, prefix));
  return [
    ...breaches,
    ...checkMembers(entry, ownerOf(value), inside, context),
    ...(entry.each ? checkEach(entry.each, value, inside, context) : []),
  ];
}

function checkEach(each: VariableEntry, value: object, parent: Site, context: Context): Breach[] {
  const breaches: Breach[] = [];
  for (const [key, read] of elementsOf(value)) {
    const found = checkEntry(
      each,
      () => memberSite(parent, 'variable', key),
      context,
      (entry, site) => {
        const element = read();
        if (element === undefined && entry.optional) return [];
        return checkVariable(entry, element, site, context);
      },
    );
    for (const item of found) breaches.push(item);
  }
  return breaches;
}

function checkFunction(entry: FunctionEntry, value: unknown, site: Site, context: Context): Breach[] {
  if (typeof value !== 'function' || isWrittenAsClass(value as Callable, site.declaration)) {
    return [wrongKind(site, entry.origin, 'function', value, requiredFunctionLine(site, entry, context), context)];
  }
  const inside = opened(site, blockHeader({ ...site, scope: 'variable' }, value));
  return [
    ...checkSignature(entry, value as Callable, site, context),
    ...checkMembers(entry, ownerOf(value), inside, context),
  ];
}

function checkClassMember(entry: ClassEntry, value: unknown, site: Site, context: Context): Breach[] {
  if (typeof value === 'function' && canBeClass(value as Callable, site.declaration))
    return checkClass(entry, value as Callable, site, context);
  return [wrongKind(site, entry.origin, 'class', value, requiredClassLine(site, entry), context)];
}
