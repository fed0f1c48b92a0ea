import { once } from '../base/once.ts';
import type { ClassEntry, Entry, MethodEntry } from '../contract/contract.ts';
import { within } from '../contract/origin.ts';
import { matchOf } from '../reflect/callables.ts';
import { instancesOf } from '../reflect/instances.ts';
import { type Link, lineageOf } from '../reflect/lineage.ts';
import { type Callable, declaredNames, prototypeOf } from '../reflect/live.ts';
import { signaturesOf } from '../reflect/signatures.ts';
import { verbatim } from '../violations/finding.ts';
import { type ClassSubject, checkAttribute, checkMethod } from './class-members.ts';
import { type Breach, breach, type Context, checkEntry, memberSite, opened, type Site, undeclared } from './context.ts';
import { notListed, unlistedNames } from './members.ts';
import { actualFunctionLine, classLine, requiredClassLine, requiredFunctionLine } from './sketch.ts';

/** `heir` is the instance of a subclass, when the entry is one of its `superclasses`. */
export function checkClass(entry: ClassEntry, value: Callable, site: Site, context: Context, heir?: object): Breach[] {
  const lineage = lineageOf(value, site.declaration);
  const [own, ...ancestors] = lineage as [Link, ...Link[]];
  const instances = instancesOf(lineage);
  // Live names first, which need no source.
  const ancestorFor = ({ name }: Entry): Link | undefined =>
    ancestors.find((ancestor) => ancestor.name === name) ?? ancestors.find((ancestor) => ancestor.isNamed(name));
  const inside = opened(
    site,
    `${classLine(
      site,
      entry.superclasses.filter(ancestorFor).map(({ name }) => name),
    )} {`,
  );
  const instance = Object.hasOwn(context.instances, entry.name) ? context.instances[entry.name] : heir;
  const unlisted = once(() => {
    const names = [...declaredNames(prototypeOf(value) ?? {}), ...declaredNames(value), ...instances.fields().own];
    return unlistedNames(names, [...entry.methods, ...entry.attributes], context);
  });
  const subject: ClassSubject = { value, site: inside, instance, instances, unlisted };
  const headLines = () => ({
    contract: requiredClassLine(site, entry),
    module: classLine(
      site,
      ancestors.slice(0, 1).map(({ name }) => name),
      entry.decorators.length > 0 ? own.declaration().decorators : [],
    ),
  });

  const superclasses = entry.superclasses.flatMap((written) =>
    checkEntry(
      written,
      () => ({ ...site, scope: 'superclass' }),
      context,
      (superclass, at) => {
        const ancestor = ancestorFor(superclass);
        if (ancestor) {
          const ancestorSite = {
            ...memberSite(site, 'class', superclass.name, ancestor.declaration),
            path: superclass.name,
          };
          return checkClass(superclass, ancestor.value, ancestorSite, context, instance);
        }
        const names = ancestors.map(({ name }) => name);
        const facts = {
          expected: verbatim(superclass.name),
          actual: { data: names, text: names.join(', ') },
          lines: headLines(),
        };
        if (superclass.optional) return [];
        const mayBeMinified = ancestors.some((each) => each.isNamed(superclass.name) === undefined);
        return [breach(at, mayBeMinified ? 'unknown-superclass' : 'no-superclass', superclass.origin, facts)];
      },
    ),
  );
  const unlistedSite = (name: string): Site =>
    memberSite(
      inside,
      'variable',
      name,
      () => instances.member(name).declaration() ?? site.declaration()?.member?.(name),
    );

  return [
    ...superclasses,
    ...checkDecorators(entry, value, site, context, headLines),
    ...entry.attributes.flatMap((attribute) => checkAttribute(attribute, subject, context)),
    ...entry.methods.flatMap((method) => checkMethod(method, subject, context, checkMethodDecorators)),
    ...(entry.exact ? unlisted().map((name) => notListed(unlistedSite(name), entry.origin)) : []),
    ...(entry.exact && !instances.fields().isComplete
      ? [breach(site, 'unknown-fields', within(entry.origin, 'exact'))]
      : []),
  ];
}

function checkMethodDecorators(
  entry: MethodEntry,
  value: Callable | undefined,
  site: Site,
  context: Context,
): Breach[] {
  return checkDecorators(entry, value, site, context, () => ({
    contract: requiredFunctionLine(site, entry, context),
    module: actualFunctionLine(site, entry, signaturesOf(value, site.declaration()).overloads[0], context),
  }));
}

function checkDecorators(
  entry: ClassEntry | MethodEntry,
  value: Callable | undefined,
  site: Site,
  context: Context,
  lines: () => { contract: string; module: string },
): Breach[] {
  return entry.decorators.flatMap((name, index) => {
    const origin = within(entry.origin, 'decorators', index);
    const declaration = value ? matchOf(value, site.declaration()).declaration : site.declaration();
    const facts = { scope: 'decorator', expected: verbatim(name) } as const;
    context.trace?.('decorator', site.path, origin);
    const isThere = declaration?.isDecoratedWith ? declaration.isDecoratedWith(name) : declaration?.form && false;
    if (isThere === undefined) return undeclared(site, 'unknown-decorators', origin, context, facts);
    return isThere ? [] : breach(site, 'no-decorator', origin, { ...facts, lines: lines() });
  });
}
