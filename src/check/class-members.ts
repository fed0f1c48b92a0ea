// What methods and attributes share. Statics and prototypes are live; what a constructor adds is read from the source.
import type { AttributeEntry, Entry, MethodEntry } from '../contract/contract.ts';
import type { Instances } from '../reflect/instances.ts';
import type { Link } from '../reflect/lineage.ts';
import { type Callable, declaredNames, findDescriptor, prototypeOf } from '../reflect/live.ts';
import type { Scope } from '../violations/violation.ts';
import { type Breach, breach, memberSite, type Site, stepTo } from './context.ts';
import { absent } from './mistakes.ts';
import { keyOf, misspelling } from './names.ts';

export interface ClassSubject {
  value: Callable;
  site: Site;
  /** The class and its ancestors. */
  lineage: Link[];
  /** From `new`, or the `instances` option. */
  instance: object | undefined;
  /** What any instance would have, as far as the code shows. */
  instances: Instances;
  unlisted(): string[];
}

export function staticSite({ site }: ClassSubject, scope: Scope, entry: Entry, name: string): Site {
  return memberSite(site, scope, name, undefined, [stepTo(entry, name)]);
}

export function instanceSite({ instances, site }: ClassSubject, scope: Scope, entry: Entry, name: string): Site {
  const declaration = () => instances.member(name, keyOf({ ...entry, name })).declaration();
  return memberSite(site, scope, name, declaration, ['instance', stepTo(entry, name)]);
}

/** The names on one side of a class, inherited ones too. */
export function namesOn(side: 'static' | 'instance', { lineage, instance, instances }: ClassSubject): string[] {
  if (side === 'static') return lineage.flatMap(({ value }) => declaredNames(value));
  const fields = instance ? Object.keys(instance) : instances.fields().all;
  return [...lineage.flatMap(({ value }) => declaredNames(prototypeOf(value) ?? {})), ...fields];
}

/** That a glob matches nothing is not known where the constructor may add members. */
export function unlessHidden(breaches: Breach[], { instance, instances }: ClassSubject): Breach[] {
  const mayBeHidden = ({ reason }: Breach): boolean =>
    reason === 'no-match' && !instance && !instances.fields().isComplete;
  return breaches.map((found) => (mayBeHidden(found) ? { ...found, reason: 'unknown-member' } : found));
}

export function missing(
  entry: MethodEntry | AttributeEntry,
  isStatic: boolean,
  subject: ClassSubject,
  site: Site,
  line: string,
): Breach[] {
  if (entry.optional) return [];
  const at = { ...site, place: subject.site.place };
  const isOnOtherSide = isStatic
    ? !/^(?:absent|unknown)$/.test(subject.instances.member(entry.name, keyOf(entry)).kind)
    : findDescriptor(subject.value, keyOf(entry));
  if (!isOnOtherSide) return [absent(at, entry.origin, subject.unlisted(), line)];
  return [breach(at, isStatic ? 'only-on-instances' : 'only-static', entry.origin, { lines: { contract: line } })];
}

/** What cannot be told to be there. A member that no code mentions is not the class's to get wrong. */
export function unknown(entry: Entry, isMentioned: boolean, subject: ClassSubject, site: Site): Breach[] {
  const detail = isMentioned ? undefined : misspelling(entry.name, subject.unlisted());
  const reason = isMentioned ? 'sometimes-set' : 'unknown-member';
  return entry.optional && !isMentioned ? [] : [breach(site, reason, entry.origin, { subject: entry.name, detail })];
}
