// The `variables`, `functions`, `classes` and `exact` of a module, or of a value inside one.

import { once } from '../base/once.ts';
import {
  type Annotation,
  type ClassEntry,
  type Entry,
  type FunctionEntry,
  type MemberRules,
  namesMembers,
  type VariableEntry,
} from '../contract/contract.ts';
import { type Origin, within } from '../contract/origin.ts';
import { canBeClass, isWrittenAsClass, matchOf } from '../reflect/callables.ts';
import { instancesOf } from '../reflect/instances.ts';
import { lineageOf } from '../reflect/lineage.ts';
import {
  type Callable,
  findDescriptor,
  isObject,
  type Owner,
  ownerOf,
  ownValue,
  prototypeOf,
} from '../reflect/live.ts';
import { returnedBy } from '../source/declarations/calls.ts';
import { isWritten } from '../source/declarations/declaration.ts';
import type { Reason } from '../violations/catalogue.ts';
import type { Shown } from '../violations/finding.ts';
import { aKind, showKind } from '../violations/show.ts';
import type { Scope } from '../violations/violation.ts';
import { call } from './calls.ts';
import { checkClass } from './classes.ts';
import { type Breach, besideOf, breach, type Context, memberSite, opened, type Site, stepTo } from './context.ts';
import { checkEach, checkElement, hasElements, noElements } from './elements.ts';
import { checkEntry, misspelling } from './entries.ts';
import { liveFits } from './live-type.ts';
import { inheritedNames, keyOf, unlistedNames, unusedNames } from './matching.ts';
import { checkSignature } from './signatures.ts';
import { blockHeader, classLine, requiredClassLine, requiredFunctionLine, valueLine } from './sketch.ts';
import { checkValue, isAnotherKind, requiredValueLine } from './values.ts';

export { unlistedNames };

/** What has the members. An ES module has no `value`. */
export interface Holder {
  owner: Owner;
  value: unknown;
}

/** `beside` gives further rules for the same holder, whose names `exact` allows too. */
export function checkMembers(
  rules: MemberRules,
  holder: Holder,
  parent: Site,
  context: Context,
  beside: () => MemberRules[],
): Breach[] {
  const { owner } = holder;
  const listed = once(() =>
    [rules, ...beside()].flatMap(({ variables, functions, classes }): Entry[] =>
      [variables, functions, classes].flat(),
    ),
  );
  const unlisted = once(() => unlistedNames(owner.ownNames(), listed(), context));
  const unused = once(() => unusedNames(owner.ownNames(), listed()));
  const names = once(() => [...owner.ownNames(), ...inheritedNames(holder.value)]);

  const checkAll = <E extends Entry>(list: E[], scope: Scope, kind: MemberKind<E>): Breach[] =>
    list.flatMap((written) =>
      checkEntry(
        written,
        (name) => memberSite(parent, scope, name, undefined, [stepTo(written, name)]),
        context,
        (entry, site) => {
          const member = owner.read(keyOf(entry) as string);
          if (member && isPresent(entry, member.value)) return kind.check(entry, member.value, site, context, holder);
          if (entry.optional) return [];
          const lines = { contract: kind.line(site, entry, context) };
          if (member) return [breach(site, 'undefined', entry.origin, { lines })];
          const elsewhere = findElsewhere(entry, site, holder, parent);
          if (elsewhere)
            return [breach(site, elsewhere, entry.origin, { lines, subject: entry.name, detail: parent.path })];
          return [
            absent({ ...site, place: parent.place }, entry.origin, entry.absent ? [] : unlisted(), lines.contract),
          ];
        },
        names,
      ),
    );

  return [
    ...checkAll<VariableEntry>(rules.variables, 'variable', {
      check: (entry, value, site) => checkVariable(entry, value, site, context),
      line: requiredValueLine,
    }),
    ...checkAll(rules.functions, 'function', { check: checkFunction, line: requiredFunctionLine }),
    ...checkAll(rules.classes, 'class', { check: checkClassMember, line: requiredClassLine }),
    ...(rules.exact
      ? unlisted().map((name) => notListed(memberSite(parent, 'variable', name), rules.origin, unused()))
      : []),
  ];
}

/** Where a missing member is to be found instead, which tells what went wrong. No getter is run to find out. */
function findElsewhere(entry: Entry, site: Site, { value }: Holder, parent: Site): Reason | undefined {
  const key = keyOf(entry) as string;
  const prototype = typeof value === 'function' ? prototypeOf(value as Callable) : undefined;
  const onInstances =
    prototype && instancesOf(lineageOf(value as Callable, parent.declaration)).member(entry.name, key);
  if (onInstances && !/^(?:absent|unknown)$/.test(onInstances.kind)) return 'only-on-an-instance';
  const inner = innerDefault(parent, value);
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

function checkMembersOf(rules: VariableEntry | FunctionEntry, value: object, site: Site, context: Context): Breach[] {
  return checkMembers(rules, { owner: ownerOf(value), value }, site, context, () => besideOf(rules, site));
}

interface MemberKind<E> {
  check(entry: E, value: unknown, site: Site, context: Context, holder: Holder): Breach[];
  line(site: Site, entry: E, context: Context): string;
}

/** `undefined` counts as absent, unless a required entry's annotation allows it. */
export function isPresent(entry: Entry, value: unknown): boolean {
  const allowsUndefined = ({ annotation, any_of }: Entry & { annotation?: Annotation | undefined }): boolean =>
    (annotation && liveFits(value, annotation.type, () => true)) || any_of.some(allowsUndefined);
  return value !== undefined || (!entry.optional && allowsUndefined(entry));
}

export function absent(site: Site, origin: Origin, others: string[], line: string): Breach {
  const detail = misspelling(site.name, others);
  return breach(site, 'absent', origin, { subject: site.name, detail, lines: { contract: line } });
}

/** `unused` holds the listed names that nothing has, one of which may have been meant. */
export function notListed(site: Site, origin: Origin, unused: string[] = []): Breach {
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
  const actual: Shown = showKind(value, isClass);
  const module = isClass ? classLine(site) : valueLine(site, { value: context.show(value).text });
  const isDouble = kind !== 'object' && typeof innerDefault(site, value) === 'function';
  return breach(site, isDouble ? 'double-default' : 'kind', origin, {
    expected: aKind(kind),
    actual,
    lines: { contract, module },
  });
}

export function checkVariable(
  entry: VariableEntry,
  value: unknown,
  site: Site,
  context: Context,
  prefix = '',
): Breach[] {
  const breaches = checkValue(entry, value, site, context, prefix);
  const each = entry.each && (hasElements(value) || !isAnotherKind(entry, value, context)) ? entry.each : undefined;
  if (!namesMembers(entry) && !each) return breaches;
  if (!isObject(value)) {
    // A wrong annotation or value has already said that this is no object.
    return breaches.length > 0
      ? breaches
      : [wrongKind(site, entry.origin, 'object', value, valueLine(site, { value: '{…}' }, prefix), context)];
  }
  const inside = opened(site, blockHeader(site, value, prefix));
  return [
    ...breaches,
    ...checkMembersOf(entry, value, inside, context),
    ...(each && hasElements(value) ? checkEach(each, value, inside, context) : []),
    ...(each && !hasElements(value) && breaches.length === 0 ? [noElements(each, value, site, context, prefix)] : []),
  ];
}

function checkFunction(entry: FunctionEntry, value: unknown, site: Site, context: Context, holder: Holder): Breach[] {
  if (typeof value !== 'function' || isWrittenAsClass(value as Callable, site.declaration)) {
    return [wrongKind(site, entry.origin, 'function', value, requiredFunctionLine(site, entry, context), context)];
  }
  const inside = opened(site, blockHeader({ ...site, scope: 'variable' }, value));
  return [
    ...checkSignature(entry, value as Callable, site, context),
    ...checkMembersOf(entry, value, inside, context),
    ...checkCall(entry, value as Callable, holder.value === value ? undefined : holder.value, site, context),
  ];
}

function checkCall(entry: FunctionEntry, callee: Callable, receiver: unknown, site: Site, context: Context): Breach[] {
  if (!entry.call) return [];
  const ran = call(callee, receiver, entry.call, entry.origin, site, context);
  if ('failure' in ran) return [ran.failure];
  if (!entry.result) return [];
  const resultSite: Site = {
    ...memberSite(site, 'variable', site.name, () => returnedBy(matchOf(callee, site.declaration()).declaration), [
      'result',
    ]),
    path: `${site.path}()`,
    id: ran.id,
  };
  return checkElement(entry.result, () => ran.value, resultSite, context);
}

function checkClassMember(entry: ClassEntry, value: unknown, site: Site, context: Context): Breach[] {
  if (typeof value === 'function' && canBeClass(value as Callable, site.declaration))
    return checkClass(entry, value as Callable, site, context);
  return [wrongKind(site, entry.origin, 'class', value, requiredClassLine(site, entry), context)];
}
