// Methods and attributes. Statics and prototypes are live; what a constructor adds is read from the source.
import { type AttributeEntry, type MethodEntry, namesMembers } from '../contract/contract.ts';
import type { InstanceMember, Instances } from '../reflect/instances.ts';
import { type Callable, findDescriptor, readMember } from '../reflect/live.ts';
import { optionsOf } from '../source/declarations/declaration.ts';
import { kindsOf } from '../types/kinds.ts';
import { isKeyword } from '../types/type.ts';
import type { Verdict } from '../types/verdict.ts';
import { aKind } from '../violations/show.ts';
import type { Scope } from '../violations/violation.ts';
import { checkDeclaredType } from './annotations.ts';
import { type Breach, breach, type Context, checkEntry, closest, memberSite, type Site } from './context.ts';
import { misspelling } from './entries.ts';
import { absent, checkVariable, isPresent, wrongKind } from './members.ts';
import { checkSignature } from './signatures.ts';
import { requiredFunctionLine, requiredValueLine } from './sketch.ts';

export interface ClassSubject {
  value: Callable;
  site: Site;
  /** From the `instances` option. */
  instance: object | undefined;
  /** What any instance would have, as far as the code shows. */
  instances: Instances;
  unlisted(): string[];
}

function instanceSite({ instances, site }: ClassSubject, scope: Scope, name: string): Site {
  return memberSite(site, scope, name, () => instances.member(name).declaration(), ['instance', { member: name }]);
}

function missing(
  entry: MethodEntry | AttributeEntry,
  isStatic: boolean,
  subject: ClassSubject,
  site: Site,
  line: string,
): Breach[] {
  if (entry.optional) return [];
  const at = { ...site, place: subject.site.place };
  const isOnOtherSide = isStatic
    ? !/^(?:absent|unknown)$/.test(subject.instances.member(entry.name).kind)
    : findDescriptor(subject.value, entry.name);
  if (!isOnOtherSide) return [absent(at, entry.origin, subject.unlisted(), line)];
  return [breach(at, isStatic ? 'only-on-instances' : 'only-static', entry.origin, { lines: { contract: line } })];
}

/** What cannot be told to be there. A member that no code mentions is not the class's to get wrong. */
function unknown(
  entry: MethodEntry | AttributeEntry,
  isMentioned: boolean,
  subject: ClassSubject,
  site: Site,
): Breach[] {
  const detail = isMentioned ? undefined : misspelling(entry.name, subject.unlisted());
  const reason = isMentioned ? 'sometimes-set' : 'unknown-member';
  return entry.optional && !isMentioned ? [] : [breach(site, reason, entry.origin, { subject: entry.name, detail })];
}

type CheckDecorators = (entry: MethodEntry, value: Callable | undefined, site: Site, context: Context) => Breach[];

export function checkMethod(
  written: MethodEntry,
  subject: ClassSubject,
  context: Context,
  checkDecorators: CheckDecorators,
): Breach[] {
  const siteOf = (name: string): Site => {
    if (name === 'constructor') return memberSite(subject.site, 'method', name, subject.site.declaration, []);
    return written.static ? memberSite(subject.site, 'method', name) : instanceSite(subject, 'method', name);
  };
  return checkEntry(written, siteOf, context, (entry, site) => {
    const line = (): string => requiredFunctionLine(site, entry, context);
    const checkFound = (value: Callable | undefined): Breach[] => [
      ...checkSignature(entry, value, site, context),
      ...checkDecorators(entry, value, site, context),
    ];
    const checkLive = (value: unknown): Breach[] =>
      typeof value === 'function'
        ? checkFound(value as Callable)
        : [wrongKind(site, entry.origin, 'function', value, line(), context)];

    if (entry.name === 'constructor') return checkFound(subject.value);
    const owner = entry.static ? subject.value : subject.instance;
    const member = owner ? liveMember(owner, entry.name) : subject.instances.member(entry.name);
    const given = member.kind === 'live' ? member : member.kind === 'field' ? member.literal : undefined;
    if (member.kind === 'absent' || (given && given.value === undefined))
      return missing(entry, entry.static, subject, site, line());
    if (given) return checkLive(given.value);

    const isFunction = holdsFunction(member);
    const facts = { expected: aKind('function'), actual: aKind('field'), lines: { contract: line() } };
    if (isFunction === false) return [breach(site, 'kind', entry.origin, facts)];
    if (member.kind === 'field' || member.kind === 'getter')
      return isFunction ? checkFound(undefined) : [breach(site, 'computed', entry.origin)];
    if (entry.optional && isFunction) return checkFound(undefined);
    return member.kind === 'unknown'
      ? unknown(entry, member.isMentioned, subject, site)
      : [breach(site, 'only-declared', entry.origin)];
  });
}

function liveMember(owner: object, name: string): InstanceMember {
  return { kind: 'live', value: readMember(owner, name)?.value, isOwn: true, declaration: () => undefined };
}

/** By the code that gives it its value, or else by its type. */
function holdsFunction(member: InstanceMember): Verdict {
  const declaration = member.declaration();
  const options = optionsOf(declaration);
  if (options.length > 0 && options.every(({ code, presumed }) => code && !presumed)) return true;
  const kinds = declaration?.type && kindsOf(declaration.type)?.filter((kind) => kind !== 'undefined');
  return kinds && (kinds.includes('function') ? kinds.length === 1 || undefined : false);
}

export function checkAttribute(written: AttributeEntry, subject: ClassSubject, context: Context): Breach[] {
  return checkEntry(
    written,
    (name) => memberSite(subject.site, 'attribute', name),
    context,
    (entry, site) => {
      const onClass =
        entry.side === 'instance' ? undefined : checkLiveAttribute(entry, subject.value, site, context, 'static ');
      if (onClass?.length === 0) return [];
      const onInstances = entry.side === 'static' ? undefined : checkInstanceAttribute(entry, subject, context);
      const outcomes = [onClass, onInstances].filter((outcome) => outcome !== undefined);
      if (outcomes.length > 0) return closest(outcomes);
      const isStatic = entry.side === 'static';
      return missing(
        entry,
        isStatic,
        subject,
        site,
        requiredValueLine(site, entry, context, isStatic ? 'static ' : ''),
      );
    },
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
  const member = readMember(owner, entry.name);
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

function checkInstanceAttribute(entry: AttributeEntry, subject: ClassSubject, context: Context): Breach[] | undefined {
  const site = instanceSite(subject, 'attribute', entry.name);
  if (subject.instance) return checkLiveAttribute(entry, subject.instance, site, context);

  const member = subject.instances.member(entry.name);
  if (member.kind === 'absent') return undefined;
  // A method is no attribute, but `Class.prototype.kind = 'x'` is.
  if (member.kind === 'live')
    return typeof member.value === 'function' ? undefined : checkLiveValue(entry, member.value, site, context);
  if (member.kind === 'unknown' && !(entry.optional && member.isMentioned))
    return unknown(entry, member.isMentioned, subject, site);

  // A literal shows only the first value, so a declared type outranks it: `names: string[] = []`.
  const { annotation } = entry;
  const literal = member.kind === 'field' ? member.literal : undefined;
  const declared = member.declaration()?.type;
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
  return needsValue || namesMembers(entry) ? [...typeBreaches, breach(site, 'computed', entry.origin)] : typeBreaches;
}
