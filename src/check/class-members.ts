// Methods and attributes. Statics and prototypes are live; what a constructor adds is read from the source.
import { type AttributeEntry, type MethodEntry, namesMembers } from '../contract/contract.ts';
import { instanceMemberOf } from '../reflect/callables.ts';
import { type Callable, findDescriptor, prototypeOf, readMember } from '../reflect/live.ts';
import { declaredFits, optionalFits } from '../types/compare.ts';
import { isKeyword, keyword } from '../types/type.ts';
import { aKind } from '../violations/show.ts';
import type { Scope } from '../violations/violation.ts';
import { checkDeclaredType } from './annotations.ts';
import { type Breach, breach, type Context, checkEntry, closest, memberSite, type Site } from './context.ts';
import { absent, checkVariable, isPresent, wrongKind } from './members.ts';
import { checkSignature } from './signatures.ts';
import { requiredFunctionLine, requiredValueLine } from './sketch.ts';

export interface ClassSubject {
  value: Callable;
  site: Site;
  /** From the `instances` option. */
  instance: object | undefined;
  unlisted(): string[];
}

function instanceSite({ value, site }: ClassSubject, scope: Scope, name: string): Site {
  return memberSite(site, scope, name, () => instanceMemberOf(value, site.declaration, name));
}

function onPrototype({ value }: ClassSubject, name: string): PropertyDescriptor | undefined {
  const prototype = prototypeOf(value);
  return prototype && findDescriptor(prototype, name);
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
  const isOnInstances =
    onPrototype(subject, entry.name) ?? instanceSite(subject, site.scope, entry.name).declaration()?.field;
  const isOnOtherSide = isStatic ? isOnInstances : findDescriptor(subject.value, entry.name);
  if (!isOnOtherSide) return [absent(at, entry.origin, subject.unlisted(), line)];
  return [breach(at, isStatic ? 'only-on-instances' : 'only-static', entry.origin, { lines: { contract: line } })];
}

type CheckDecorators = (entry: MethodEntry, site: Site, context: Context) => Breach[];

export function checkMethod(
  written: MethodEntry,
  subject: ClassSubject,
  context: Context,
  checkDecorators: CheckDecorators,
): Breach[] {
  const siteOf = (name: string): Site => {
    if (name === 'constructor') return memberSite(subject.site, 'method', name, subject.site.declaration);
    return written.static ? memberSite(subject.site, 'method', name) : instanceSite(subject, 'method', name);
  };
  return checkEntry(written, siteOf, context, (entry, site) => {
    const line = (): string => requiredFunctionLine(site, entry, context);
    const checkFound = (value: Callable | undefined): Breach[] => [
      ...checkSignature(entry, value, site, context),
      ...checkDecorators(entry, site, context),
    ];
    const checkLive = (value: unknown): Breach[] =>
      typeof value === 'function'
        ? checkFound(value as Callable)
        : [wrongKind(site, entry.origin, 'function', value, line(), context)];

    if (entry.name === 'constructor') return checkFound(subject.value);
    const owner = entry.static ? subject.value : subject.instance;
    const live = owner ? readMember(owner, entry.name)?.value : onPrototype(subject, entry.name)?.value;
    if (live !== undefined) return checkLive(live);

    const declaration = owner ? undefined : site.declaration();
    if (!declaration?.field && (owner || !onPrototype(subject, entry.name)?.get))
      return missing(entry, entry.static, subject, site, line());
    if (declaration?.field?.literal) return checkLive(declaration.field.literal.value);
    const isFunction = declaration?.signatures?.().length
      ? true
      : declaration?.type && declaredFits(declaration.type, keyword('function'));
    if (isFunction) return checkFound(undefined);
    const facts = { expected: aKind('function'), actual: aKind('field'), lines: { contract: line() } };
    return [isFunction === false ? breach(site, 'kind', entry.origin, facts) : breach(site, 'computed', entry.origin)];
  });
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
  return member && isPresent(entry, member.value)
    ? checkVariable(entry, member.value, site, context, prefix)
    : undefined;
}

function checkInstanceAttribute(entry: AttributeEntry, subject: ClassSubject, context: Context): Breach[] | undefined {
  const site = instanceSite(subject, 'attribute', entry.name);
  if (subject.instance) return checkLiveAttribute(entry, subject.instance, site, context);

  const declaration = site.declaration();
  const inherited = onPrototype(subject, entry.name);
  if (!declaration?.field && inherited && 'value' in inherited) {
    // A method is no attribute, but `Class.prototype.kind = 'x'` is.
    return typeof inherited.value === 'function' ? undefined : checkVariable(entry, inherited.value, site, context);
  }
  if (!declaration?.field && !inherited) return undefined;

  // A literal shows only the first value, so a declared type outranks it: `names: string[] = []`.
  const { annotation } = entry;
  const literal = declaration?.field?.literal;
  if (literal?.value === undefined && literal && entry.optional) return [];
  const isByDeclaration =
    annotation && !isKeyword(annotation.type, 'any') && (declaration?.type !== undefined || !literal);
  const typeBreaches = isByDeclaration ? checkDeclaredType(entry, annotation, site, context, '', optionalFits) : [];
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
