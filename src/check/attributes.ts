import { type AttributeEntry, namesMembers } from '../contract/contract.ts';
import { findDescriptor, prototypeOf, readMember } from '../reflect/live.ts';
import { signaturesOf } from '../reflect/signatures.ts';
import type { Declaration } from '../source/declarations/declaration.ts';
import { typeOfSignature } from '../source/declarations/signature.ts';
import { isKeyword, type Type } from '../types/type.ts';
import { checkDeclaredType } from './annotations.ts';
import {
  type ClassSubject,
  instanceSite,
  missing,
  namesOn,
  staticSite,
  unknown,
  unlessHidden,
} from './class-members.ts';
import { type Breach, breach, type Context, closest, type Site } from './context.ts';
import { checkEntry, checkType } from './entries.ts';
import { checkVariable, isPresent } from './members.ts';
import { keyOf } from './names.ts';
import { requiredValueLine } from './values.ts';

export function checkAttribute(written: AttributeEntry, subject: ClassSubject, context: Context): Breach[] {
  function check(entry: AttributeEntry, site: Site): Breach[] {
    const isStatic = entry.side === 'static';
    const onClass =
      entry.side === 'instance' ? undefined : checkLiveAttribute(entry, subject.value, site, context, 'static ');
    if (onClass?.length === 0) return [];
    const onInstance = { ...instanceSite(subject, 'attribute', entry, entry.name), beside: site.beside };
    const onInstances = isStatic ? undefined : checkInstanceAttribute(entry, subject, onInstance, context);
    const outcomes = [onClass, onInstances].filter((outcome) => outcome !== undefined);
    if (outcomes.length > 0) return closest(outcomes);
    return missing(entry, isStatic, subject, site, requiredValueLine(site, entry, context, isStatic ? 'static ' : ''));
  }
  const siteOf = (name: string): Site => staticSite(subject, 'attribute', written, name);
  const breaches = checkEntry(written, siteOf, context, check, () => attributeNames(written, subject));
  return written.side === 'static' ? breaches : unlessHidden(breaches, subject);
}

function attributeNames({ side }: AttributeEntry, subject: ClassSubject): string[] {
  const owners = { static: subject.value, instance: prototypeOf(subject.value) ?? {} };
  return (side ? [side] : (['static', 'instance'] as const)).flatMap((each) =>
    namesOn(each, subject).filter((name) => typeof findDescriptor(owners[each], name)?.value !== 'function'),
  );
}

/** Each of these gives nothing if there is no such attribute. */
function checkLiveAttribute(
  entry: AttributeEntry,
  owner: object,
  site: Site,
  context: Context,
  prefix = '',
): Breach[] | undefined {
  const member = readMember(owner, keyOf(entry));
  return member && checkLiveValue(entry, member.value, site, context, prefix);
}

function checkLiveValue(
  entry: AttributeEntry,
  value: unknown,
  site: Site,
  context: Context,
  prefix = '',
): Breach[] | undefined {
  return isPresent(entry, value) ? checkVariable(entry, value, site, context, prefix) : undefined;
}

function checkInstanceAttribute(
  entry: AttributeEntry,
  subject: ClassSubject,
  site: Site,
  context: Context,
): Breach[] | undefined {
  if (subject.instance) return checkLiveAttribute(entry, subject.instance, site, context);

  const member = subject.instances.member(entry.name, keyOf(entry));
  if (member.kind === 'absent') return undefined;
  // A method is no attribute, but `Class.prototype.kind = 'x'` is.
  if (member.kind === 'live')
    return typeof member.value === 'function' ? undefined : checkLiveValue(entry, member.value, site, context);
  if (member.kind === 'unknown' && !(entry.optional && member.isMentioned))
    return unknown(entry, member.isMentioned, subject, site);

  // A literal shows only the first value, so a declared type outranks it: `names: string[] = []`.
  const { annotation } = entry;
  const literal = member.kind === 'field' ? member.literal : undefined;
  const declared = declaredTypeOf(member.declaration());
  if (literal && literal.value === undefined && entry.optional) return [];
  const isByDeclaration = annotation && !isKeyword(annotation.type, 'any') && (declared !== undefined || !literal);
  const typeBreaches = isByDeclaration ? checkDeclaredType(declared, entry, annotation, site, context) : [];
  if (literal) {
    const isSettled = isByDeclaration && (typeBreaches.length > 0 || !isKeyword(annotation.type, 'int'));
    return [
      ...typeBreaches,
      ...checkVariable(isSettled ? { ...entry, annotation: undefined } : entry, literal.value, site, context),
    ];
  }
  const needsValue = [entry.value, entry.enum, entry.pattern, entry.min, entry.max, entry.each].some(
    (rule) => rule !== undefined,
  );
  const unseen = needsValue || namesMembers(entry) ? [breach(site, 'computed', entry.origin)] : [];
  return [...typeBreaches, ...checkType(entry, undefined, site, context), ...unseen];
}

/** A field that holds a function needs no annotation to have a type. */
function declaredTypeOf(field: Declaration | undefined): Type | undefined {
  const [signature] = field?.type ? [] : signaturesOf(undefined, field).overloads;
  return signature ? typeOfSignature(signature) : field?.type;
}
