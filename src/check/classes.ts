import { once } from '../base/once.ts';
import type { ClassEntry, Entry, MethodEntry } from '../contract/contract.ts';
import { within } from '../contract/origin.ts';
import { type Ancestor, ancestorsOf, ownFieldNames } from '../reflect/callables.ts';
import { type Callable, declaredNames, prototypeOf } from '../reflect/live.ts';
import { verbatim } from '../violations/finding.ts';
import { type ClassSubject, checkAttribute, checkMethod } from './class-members.ts';
import { type Breach, breach, type Context, checkEntry, memberSite, opened, type Site, undeclared } from './context.ts';
import { notListed, unlistedNames } from './members.ts';
import { actualFunctionLine, classLine, requiredClassLine, requiredFunctionLine } from './sketch.ts';

/** `heir` is the instance of a subclass, when the entry is one of its `superclasses`. */
export function checkClass(entry: ClassEntry, value: Callable, site: Site, context: Context, heir?: object): Breach[] {
  const ancestors = once(() => ancestorsOf(value, site.declaration));
  const ancestorFor = ({ name }: Entry): Ancestor | undefined => ancestors().find((ancestor) => ancestor.isNamed(name));
  const inside = opened(
    site,
    `${classLine(
      site,
      entry.superclasses.filter(ancestorFor).map(({ name }) => name),
    )} {`,
  );
  const instance = Object.hasOwn(context.instances, entry.name) ? context.instances[entry.name] : heir;
  const unlisted = once(() => {
    const names = [
      ...declaredNames(prototypeOf(value) ?? {}),
      ...declaredNames(value),
      ...ownFieldNames(value, site.declaration),
    ];
    return unlistedNames(names, [...entry.methods, ...entry.attributes], context);
  });
  const subject: ClassSubject = { value, site: inside, instance, unlisted };
  const headLines = () => ({
    contract: requiredClassLine(site, entry),
    module: classLine(
      site,
      ancestors()
        .slice(0, 1)
        .map(({ name }) => name),
      entry.decorators.length > 0 ? site.declaration()?.decorators : [],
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
        const names = ancestors().map(({ name }) => name);
        const facts = {
          expected: verbatim(superclass.name),
          actual: { data: names, text: names.join(', ') },
          lines: headLines(),
        };
        return superclass.optional ? [] : [breach(at, 'no-superclass', superclass.origin, facts)];
      },
    ),
  );
  const unlistedSite = (name: string): Site =>
    memberSite(
      inside,
      'variable',
      name,
      () => site.declaration()?.instance?.()?.member?.(name) ?? site.declaration()?.member?.(name),
    );

  return [
    ...superclasses,
    ...checkDecorators(entry, site, context, headLines),
    ...entry.attributes.flatMap((attribute) => checkAttribute(attribute, subject, context)),
    ...entry.methods.flatMap((method) => checkMethod(method, subject, context, checkMethodDecorators)),
    ...(entry.exact ? unlisted().map((name) => notListed(unlistedSite(name), entry.origin)) : []),
  ];
}

function checkMethodDecorators(entry: MethodEntry, site: Site, context: Context): Breach[] {
  return checkDecorators(entry, site, context, () => ({
    contract: requiredFunctionLine(site, entry, context),
    module: actualFunctionLine(site, entry, site.declaration()?.signatures?.()[0], context),
  }));
}

function checkDecorators(
  entry: ClassEntry | MethodEntry,
  site: Site,
  context: Context,
  lines: () => { contract: string; module: string },
): Breach[] {
  return entry.decorators.flatMap((name, index) => {
    const origin = within(entry.origin, 'decorators', index);
    const declaration = site.declaration();
    const facts = { scope: 'decorator', expected: verbatim(name) } as const;
    context.trace?.('decorator', site.path, origin);
    if (!declaration?.form && !declaration?.decorators)
      return undeclared(site, 'unknown-decorators', origin, context, facts);
    const isThere = declaration.decorators?.some((written) => written === name || written.endsWith(`.${name}`));
    return isThere ? [] : breach(site, 'no-decorator', origin, { ...facts, lines: lines() });
  });
}
