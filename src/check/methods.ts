import type { MethodEntry } from '../contract/contract.ts';
import { within } from '../contract/origin.ts';
import type { InstanceMember } from '../reflect/instances.ts';
import { type Callable, isClass, prototypeOf, readMember } from '../reflect/live.ts';
import { optionsOf } from '../source/declarations/declaration.ts';
import { kindsOf } from '../types/kinds.ts';
import type { Verdict } from '../types/verdict.ts';
import { aKind } from '../violations/show.ts';
import {
  type ClassSubject,
  instanceSite,
  missing,
  namesOn,
  staticSite,
  unknown,
  unlessHidden,
} from './class-members.ts';
import { type Breach, breach, type Context, memberSite, type Site } from './context.ts';
import { checkDecorators } from './decorators.ts';
import { checkEntry, checkType } from './entries.ts';
import { absent, wrongKind } from './mistakes.ts';
import { keyOf } from './names.ts';
import { actualFunctionLine, checkSignature, requiredFunctionLine } from './signatures.ts';

/** What stands under a method's name. */
type Found =
  | { is: 'missing' }
  | { is: 'live'; value: unknown }
  /** Only the source shows it, as a function, as something else, or as what a constructor or getter computes. */
  | { is: 'function' | 'no function' | 'computed' }
  /** It has a type, and no code gives it a value. */
  | { is: 'declared' }
  | { is: 'unknown'; isMentioned: boolean };

export function checkMethod(written: MethodEntry, subject: ClassSubject, context: Context): Breach[] {
  const siteOf = (name: string): Site => {
    if (name === 'constructor') return memberSite(subject.site, 'method', name, subject.site.declaration, []);
    return (written.static ? staticSite : instanceSite)(subject, 'method', written, name);
  };
  const check = (entry: MethodEntry, site: Site): Breach[] =>
    judge(entry, find(entry, subject), subject, site, context);
  const names = (): string[] => namesOn(written.static ? 'static' : 'instance', subject);
  const breaches = checkEntry(written, siteOf, context, check, names);
  return written.static ? breaches : unlessHidden(breaches, subject);
}

function find(entry: MethodEntry, subject: ClassSubject): Found {
  const live = (value: unknown): Found => (value === undefined ? { is: 'missing' } : { is: 'live', value });
  if (entry.name === 'constructor') return live(subject.value);
  const owner = entry.static ? subject.value : subject.instance;
  if (owner) return live(readMember(owner, keyOf(entry))?.value);

  const member = subject.instances.member(entry.name, keyOf(entry));
  if (member.kind === 'absent') return { is: 'missing' };
  if (member.kind === 'live') return live(member.value);
  if (member.kind === 'field' && member.literal) return live(member.literal.value);
  const isFunction = holdsFunction(member);
  if (isFunction === false) return { is: 'no function' };
  if (member.kind === 'field' || member.kind === 'getter') return { is: isFunction ? 'function' : 'computed' };
  // It may not be there, which is all one to an optional entry.
  if (entry.optional && isFunction) return { is: 'function' };
  return member.kind === 'unknown' ? { is: 'unknown', isMentioned: member.isMentioned } : { is: 'declared' };
}

function judge(entry: MethodEntry, found: Found, subject: ClassSubject, site: Site, context: Context): Breach[] {
  const line = (): string => requiredFunctionLine(site, entry, context);
  if (found.is === 'missing') return missing(entry, entry.static, subject, site, line());
  if (found.is === 'unknown') return unknown(entry, found.isMentioned, subject, site);

  const isOwn = !entry.own || isOwnMethod(entry, subject);
  if (isOwn === undefined) return [breach(site, 'unknown-owner', within(entry.origin, 'own'))];
  if (!isOwn) {
    const at = { ...site, place: subject.site.place };
    return entry.optional
      ? []
      : [absent(at, within(entry.origin, 'own'), subject.unlisted(), line(), 'only-inherited')];
  }

  switch (found.is) {
    case 'live':
      return typeof found.value === 'function'
        ? checkFunction(entry, found.value as Callable, site, context)
        : [wrongKind(site, entry.origin, 'function', found.value, line(), context)];
    case 'function':
      return checkFunction(entry, undefined, site, context);
    case 'no function': {
      const facts = { expected: aKind('function'), actual: aKind('field'), lines: { contract: line() } };
      return [breach(site, 'kind', entry.origin, facts)];
    }
    case 'computed':
      return [breach(site, 'computed', entry.origin)];
    case 'declared':
      return [breach(site, 'only-declared', entry.origin)];
  }
}

function checkFunction(entry: MethodEntry, value: Callable | undefined, site: Site, context: Context): Breach[] {
  const lines = () => ({
    contract: requiredFunctionLine(site, entry, context),
    module: actualFunctionLine(site, entry, value, context),
  });
  return [
    ...checkSignature(entry, value, site, context),
    ...checkDecorators(entry, value, site, context, lines),
    ...checkType(entry, value && { value }, site, context),
  ];
}

function isOwnMethod(entry: MethodEntry, { value, lineage, instance, instances }: ClassSubject): Verdict {
  const key = keyOf(entry);
  if (entry.name === 'constructor') {
    const { code, unknown } = lineage[0]?.declaration() ?? {};
    return !isClass(value) || code !== undefined || (unknown ? undefined : false);
  }
  if (entry.static) return Object.hasOwn(value, key);
  if (Object.hasOwn(prototypeOf(value) ?? {}, key) || lineage.length === 1) return true;
  if (instance && !Object.hasOwn(instance, key)) return false;
  const member = instances.member(entry.name, key);
  // A live instance has it, and the source does not show which constructor put it there.
  return instance && member.kind !== 'field' ? undefined : member.isOwn;
}

/** By the code that gives it its value, or else by its type. */
function holdsFunction(member: InstanceMember): Verdict {
  const declaration = member.declaration();
  const options = optionsOf(declaration);
  if (options.length > 0 && options.every(({ code, presumed }) => code && !presumed)) return true;
  const kinds = declaration?.type && kindsOf(declaration.type)?.filter((kind) => kind !== 'undefined');
  return kinds && (kinds.includes('function') ? kinds.length === 1 || undefined : false);
}
