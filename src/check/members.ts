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
import { canBeClass, isWrittenAsClass, matchOf } from '../reflect/callables.ts';
import { type Callable, isObject, type Owner, ownerOf } from '../reflect/live.ts';
import { returnedBy } from '../source/declarations/calls.ts';
import type { Scope } from '../violations/violation.ts';
import { call } from './calls.ts';
import { checkClass } from './classes.ts';
import { type Breach, besideOf, breach, type Context, memberSite, opened, type Site, stepTo } from './context.ts';
import { checkEach, checkElement, hasElements, noElements } from './elements.ts';
import { checkEntry, checkType } from './entries.ts';
import { liveFits } from './live-type.ts';
import { absent, findElsewhere, notListed, wrongKind } from './mistakes.ts';
import { inheritedNames, keyOf, unlistedNames, unusedNames } from './names.ts';
import { checkSignature, requiredFunctionLine } from './signatures.ts';
import { blockHeader, requiredClassLine, valueLine } from './sketch.ts';
import { checkValue, isAnotherKind, requiredValueLine } from './values.ts';
import { visit } from './visits.ts';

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
    [rules, ...beside()].flatMap(({ variables, functions, classes }): Entry[][] => [variables, functions, classes]),
  );
  const unlisted = once(() => unlistedNames(owner.ownNames(), listed(), context));
  const unused = once(() => unusedNames(owner.ownNames(), listed()));
  const names = once(() => [...owner.ownNames(), ...inheritedNames(holder.value)]);

  function missing(entry: Entry, isUndefined: boolean, site: Site, contract: string): Breach {
    const { origin, name } = entry;
    const reason = isUndefined ? 'undefined' : findElsewhere(entry, site, holder.value, parent);
    if (reason) return breach(site, reason, origin, { subject: name, detail: parent.path, lines: { contract } });
    return absent({ ...site, place: parent.place }, origin, unlisted(), contract);
  }

  function checkAll<E extends Entry>(list: E[], scope: Scope, kind: MemberKind<E>): Breach[] {
    function check(entry: E, site: Site): Breach[] {
      const member = owner.read(keyOf(entry));
      if (member && isPresent(entry, member.value)) return kind.check(entry, member.value, site, context, holder);
      return entry.optional ? [] : [missing(entry, member !== undefined, site, kind.line(site, entry, context))];
    }
    return list.flatMap((written) => {
      const siteOf = (name: string): Site => memberSite(parent, scope, name, undefined, [stepTo(written, name)]);
      return checkEntry(written, siteOf, context, check, names);
    });
  }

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

function checkMembersOf(rules: VariableEntry | FunctionEntry, value: object, site: Site, context: Context): Breach[] {
  if (!namesMembers(rules)) return [];
  return checkMembers(rules, { owner: ownerOf(value), value }, site, context, () => besideOf(rules, site));
}

interface MemberKind<E> {
  check(entry: E, value: unknown, site: Site, context: Context, holder: Holder): Breach[];
  line(site: Site, entry: E, context: Context): string;
}

/** `undefined` counts as absent, unless a required entry's annotation allows it. */
export function isPresent(entry: Entry, value: unknown): boolean {
  const allowsUndefined = ({ annotation, any_of }: Entry & { annotation?: Annotation | undefined }): boolean =>
    (annotation && liveFits(value, annotation.type, { isClassName: () => true })) || any_of.some(allowsUndefined);
  return value !== undefined || (!entry.optional && allowsUndefined(entry));
}

export function checkVariable(
  entry: VariableEntry,
  value: unknown,
  site: Site,
  context: Context,
  prefix = '',
): Breach[] {
  const breaches = [...checkValue(entry, value, site, context, prefix), ...checkType(entry, { value }, site, context)];
  const each = entry.each && (hasElements(value) || !isAnotherKind(entry, value, context)) ? entry.each : undefined;
  if (!namesMembers(entry) && !each) return breaches;
  if (!isObject(value)) {
    // A wrong annotation or value has already said that this is no object.
    return breaches.length > 0
      ? breaches
      : [wrongKind(site, entry.origin, 'object', value, valueLine(site, { value: '{…}' }, prefix), context)];
  }
  const inside = opened(site, blockHeader(site, value, prefix));
  const isOpaque = each && !hasElements(value);
  if (isOpaque && breaches.length === 0) breaches.push(noElements(each, value, site, context, prefix));
  const checkInside = (): Breach[] => [
    ...checkMembersOf(entry, value, inside, context),
    ...(each && !isOpaque ? checkEach(each, value, inside, context) : []),
  ];
  return [...breaches, ...visit(value, entry.origin, context, checkInside)];
}

function checkFunction(entry: FunctionEntry, value: unknown, site: Site, context: Context, holder: Holder): Breach[] {
  if (typeof value !== 'function' || isWrittenAsClass(value as Callable, site.declaration)) {
    return [wrongKind(site, entry.origin, 'function', value, requiredFunctionLine(site, entry, context), context)];
  }
  const inside = opened(site, blockHeader({ ...site, scope: 'variable' }, value));
  const receiver = holder.value === value ? undefined : holder.value;
  return [
    ...checkSignature(entry, value as Callable, site, context),
    ...checkType(entry, { value }, site, context),
    ...(namesMembers(entry)
      ? visit(value, entry.origin, context, () => checkMembersOf(entry, value, inside, context))
      : []),
    ...checkCall(entry, value as Callable, receiver, site, context),
  ];
}

function checkCall(entry: FunctionEntry, callee: Callable, receiver: unknown, site: Site, context: Context): Breach[] {
  if (!entry.call) return [];
  const ran = call(callee, receiver, entry.call, entry.origin, site, context);
  if ('failure' in ran) return [ran.failure];
  if (!entry.returns) return [];
  const resultSite: Site = {
    ...memberSite(site, 'variable', site.name, () => returnedBy(matchOf(callee, site.declaration()).declaration), [
      'result',
    ]),
    path: `${site.path}()`,
    id: ran.id,
  };
  return checkElement(entry.returns, () => ran.value, resultSite, context);
}

function checkClassMember(entry: ClassEntry, value: unknown, site: Site, context: Context): Breach[] {
  if (typeof value === 'function' && canBeClass(value as Callable, site.declaration))
    return checkClass(entry, value as Callable, site, context);
  return [wrongKind(site, entry.origin, 'class', value, requiredClassLine(site, entry), context)];
}
