import { once } from '../base/once.ts';
import type { ClassEntry } from '../contract/contract.ts';
import { within } from '../contract/origin.ts';
import { instancesOf } from '../reflect/instances.ts';
import { type Link, lineageOf } from '../reflect/lineage.ts';
import { type Callable, declaredNames, prototypeOf } from '../reflect/live.ts';
import { verbatim } from '../violations/finding.ts';
import { checkAttribute } from './attributes.ts';
import { construct } from './calls.ts';
import type { ClassSubject } from './class-members.ts';
import {
  type Breach,
  besideOf,
  breach,
  type Context,
  isUnverifiable,
  memberSite,
  opened,
  type Site,
} from './context.ts';
import { checkDecorators } from './decorators.ts';
import { checkEntry, checkType } from './entries.ts';
import { checkMethod } from './methods.ts';
import { notListed } from './mistakes.ts';
import { unlistedNames, unusedNames } from './names.ts';
import { classLine, requiredClassLine } from './sketch.ts';

/** `heir` is the instance of a subclass, when the entry is one of its `superclasses`. */
export function checkClass(entry: ClassEntry, value: Callable, site: Site, context: Context, heir?: object): Breach[] {
  const given = Object.hasOwn(context.instances, entry.name) ? context.instances[entry.name] : undefined;
  if (given || !entry.new) return checkWith(given ?? heir, entry, value, site, context);
  const made = construct(value, entry.new, entry.origin, site, context);
  if ('value' in made) return checkWith(made.value as object, entry, value, { ...site, id: made.id }, context);
  // That there is no instance is the one thing to say about all that needed one.
  return [made.failure, ...checkWith(heir, entry, value, site, context).filter((found) => !isUnverifiable(found))];
}

function checkWith(
  instance: object | undefined,
  entry: ClassEntry,
  value: Callable,
  site: Site,
  context: Context,
): Breach[] {
  const lineage = lineageOf(value, site.declaration);
  const instances = instancesOf(lineage);
  const extended = entry.superclasses.flatMap(({ name, absent }) =>
    !absent && ancestorNamed(name, lineage) ? name : [],
  );
  const inside = opened(site, `${classLine(site, extended)} {`);

  const ownNames = once(() => [
    ...declaredNames(prototypeOf(value) ?? {}),
    ...declaredNames(value),
    ...instances.fields().own,
  ]);
  const listed = once(() =>
    [entry, ...besideOf(entry, site)].flatMap(({ methods, attributes }) => [methods, attributes]),
  );
  const unlisted = once(() => unlistedNames(ownNames(), listed(), context));
  const subject: ClassSubject = { value, site: inside, lineage, instance, instances, unlisted };

  return [
    ...checkSuperclasses(entry, subject, site, context),
    ...checkDecorators(entry, value, site, context, () => headLines(entry, lineage, site)),
    ...checkType(entry, { value }, site, context),
    ...entry.attributes.flatMap((attribute) => checkAttribute(attribute, subject, context)),
    ...entry.methods.flatMap((method) => checkMethod(method, subject, context)),
    ...(entry.exact ? checkExact(entry, subject, site, unusedNames(ownNames(), listed())) : []),
  ];
}

/** Live names first, which need no source. */
function ancestorNamed(name: string, [, ...ancestors]: Link[]): Link | undefined {
  return ancestors.find((ancestor) => ancestor.name === name) ?? ancestors.find((ancestor) => ancestor.isNamed(name));
}

function checkSuperclasses(
  entry: ClassEntry,
  { lineage, instance }: ClassSubject,
  site: Site,
  context: Context,
): Breach[] {
  const ancestors = lineage.slice(1);
  const names = ancestors.map(({ name }) => name);

  function check(superclass: ClassEntry, at: Site): Breach[] {
    const { name, origin, optional } = superclass;
    const ancestor = ancestorNamed(name, lineage);
    if (ancestor) {
      const ancestorSite = { ...memberSite(site, 'class', name, ancestor.declaration), path: name, beside: at.beside };
      return checkClass(superclass, ancestor.value, ancestorSite, context, instance);
    }
    if (optional) return [];
    const facts = {
      expected: verbatim(name),
      actual: { data: names, text: names.join(', ') },
      lines: headLines(entry, lineage, site),
    };
    const mayBeMinified = ancestors.some((each) => each.isNamed(name) === undefined);
    return [breach(at, mayBeMinified ? 'unknown-superclass' : 'no-superclass', origin, facts)];
  }
  const siteOf = (name: string): Site => ({ ...site, scope: 'superclass', part: `the superclass ${name}` });
  return entry.superclasses.flatMap((written) => checkEntry(written, siteOf, context, check, () => names));
}

function headLines(entry: ClassEntry, [own, parent]: Link[], site: Site): { contract: string; module: string } {
  const decorators = entry.decorators.length > 0 ? own?.declaration().decorators : [];
  return { contract: requiredClassLine(site, entry), module: classLine(site, parent ? [parent.name] : [], decorators) };
}

function checkExact({ origin }: ClassEntry, subject: ClassSubject, site: Site, unused: string[]): Breach[] {
  const { instances } = subject;
  const siteOf = (name: string): Site =>
    memberSite(
      subject.site,
      'variable',
      name,
      () => instances.member(name).declaration() ?? site.declaration()?.member?.(name),
    );
  return [
    ...subject.unlisted().map((name) => notListed(siteOf(name), origin, unused)),
    ...(instances.fields().isComplete ? [] : [breach(site, 'unknown-fields', within(origin, 'exact'))]),
  ];
}
