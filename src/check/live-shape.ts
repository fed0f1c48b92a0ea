// Holds a live value to what its type shows of it at run time. No getter is run: that there is one is enough.
import { types } from 'node:util';
import type { Form, Member, Shape } from '../compiler/questions.ts';
import { elementsOf, findDescriptor, type Owner, readMember } from '../reflect/live.ts';

/** The first part that is amiss, with its value unless it is missing. */
export interface Flaw {
  where: string;
  held?: { value: unknown };
}

/** `exports` gives the members, where the value is a module. */
export function flawIn(value: unknown, shape: Shape, exports?: Owner): Flaw | undefined {
  const flaws: Flaw[] = [];
  for (const form of shape) {
    const flaw = flawInForm(value, form, exports);
    if (!flaw) return undefined;
    flaws.push(flaw);
  }
  // The alternative that got furthest is the likeliest to be meant.
  return flaws.sort((a, b) => b.where.length - a.where.length || (a.where < b.where ? -1 : 1))[0];
}

function flawInForm(value: unknown, form: Form, exports?: Owner): Flaw | undefined {
  const unless = (holds: boolean): Flaw | undefined => (holds ? undefined : { where: '', held: { value } });
  switch (form.kind) {
    case 'anything':
      return undefined;
    case 'primitive':
      return unless(typeof value === form.typeOf);
    case 'literal':
      return unless(value === form.value);
    case 'array':
      if (!Array.isArray(value)) return unless(false);
      return first(elementsOf(value), ([index, read]) => inside(`[${index}]`, flawIn(read(), form.element)));
    case 'object':
      return (
        unless(value !== null && value !== undefined && (!form.isCallable || typeof value === 'function')) ??
        first(form.members, (member) => flawInMember(Object(value), member, exports))
      );
  }
}

function flawInMember(owner: object, { name, isSymbol, optional, shape }: Member, exports?: Owner): Flaw | undefined {
  const where = isSymbol ? `[Symbol.${name}]` : `.${name}`;
  const held = isSymbol ? undefined : exports ? exports.read(name) : dataOf(owner, name);
  if (held) {
    const flaw = flawIn(held.value, shape);
    return flaw && held.value === undefined ? { where } : inside(where, flaw);
  }
  return optional || (isSymbol ? Reflect.get(Symbol, name) : name) in owner ? undefined : { where };
}

/** The value of a member that is no accessor. */
export function dataOf(owner: object, name: string): { value: unknown } | undefined {
  const descriptor = findDescriptor(owner, name);
  if (!descriptor) return types.isProxy(owner) ? readMember(owner, name) : undefined;
  return 'value' in descriptor ? { value: descriptor.value } : undefined;
}

function inside(step: string, flaw: Flaw | undefined): Flaw | undefined {
  return flaw && { ...flaw, where: step + flaw.where };
}

function first<T>(items: Iterable<T>, find: (item: T) => Flaw | undefined): Flaw | undefined {
  for (const item of items) {
    const flaw = find(item);
    if (flaw) return flaw;
  }
  return undefined;
}
