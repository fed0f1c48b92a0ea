// What an instance of a live class would have under a name.
import { groupsOf } from '../base/groups.ts';
import { once, oncePerKey } from '../base/once.ts';
import { type Declaration, extended, isWritten } from '../source/declarations/declaration.ts';
import { fieldOf } from '../source/declarations/instances.ts';
import { withType, withTypings } from '../source/declarations/typed.ts';
import { assignsToThis } from '../source/declarations/writes.ts';
import { type Effect, effectsOf } from './construction.ts';
import type { Link } from './lineage.ts';
import { declaredNames, findDescriptor, prototypeOf, sourceTextOf } from './live.ts';

export type InstanceMember = {
  declaration(): Declaration | undefined;
  /** Whether the class itself gives it, and not only an ancestor. */
  isOwn: boolean;
} & (
  | { kind: 'live'; value: unknown }
  | { kind: 'getter' }
  | { kind: 'field'; literal: { value: unknown } | undefined }
  /** A field with a type and no value, such as `name!: string`. */
  | { kind: 'declared' }
  /** Code that sometimes runs sets it. If nothing `isMentioned`, only code that cannot be followed might. */
  | { kind: 'unknown'; isMentioned: boolean }
  | { kind: 'absent' }
);

export interface Instances {
  /** `name` is how the source spells a symbol. */
  member(name: string, key?: string | symbol): InstanceMember;
  /** The names of fields. They are not `isComplete` if code that cannot be followed may add more. */
  fields(): { own: string[]; all: string[]; isComplete: boolean };
}

interface Field {
  presence: 'none' | 'doubted' | 'sometimes' | 'always';
  literal?: { value: unknown } | undefined;
  value?: (() => Declaration) | undefined;
  statement?: 'optional' | 'promised';
  isOwn: boolean;
}

export function instancesOf(lineage: Link[]): Instances {
  const effects = once(() => effectsOf(lineage));
  const byKey = once(() => groupsOf(effects().entries(), ([, effect]) => ('key' in effect ? effect.key : undefined)));
  const fieldNamed = oncePerKey((name: string): Field => {
    const relevant = [...(byKey().get(name) ?? []), ...(byKey().get(undefined) ?? [])].sort(([a], [b]) => a - b);
    return relevant.reduce<Field>((field, [, effect]) => after(effect, field, name), {
      presence: 'none',
      isOwn: false,
    });
  });
  const isReplaced = once(() => effects().some((effect) => effect.kind === 'doubt' && effect.replaces && effect.isOwn));
  const prototype = prototypeOf((lineage[0] as Link).value) ?? {};

  function member(name: string, key: string | symbol = name): InstanceMember {
    if (isReplaced()) return { kind: 'unknown', isMentioned: false, isOwn: false, declaration: () => undefined };
    const descriptor = findDescriptor(prototype, key);
    // An assignment goes to a setter. Only a field is defined over one.
    const isDefined = (): boolean | undefined =>
      byKey()
        .get(name)
        ?.some(([, step]) => step.kind === 'set' && step.defines);
    if (descriptor && !('value' in descriptor) && !isDefined()) return onPrototype(name, key, descriptor);
    const { presence, literal, value, statement, isOwn } = fieldNamed(name);
    const common = { declaration: once(() => typedField(name, value?.(), lineage)), isOwn };
    if (presence === 'always') return { ...common, kind: 'field', literal };
    if (descriptor) return onPrototype(name, key, descriptor);
    if (statement === 'promised' || (presence === 'sometimes' && isPromisedByTypings(name, lineage)))
      return { ...common, kind: 'declared' };
    const isMentioned = presence === 'sometimes' || (statement === 'optional' && isAssignedLater(name, lineage));
    return isMentioned || presence === 'doubted'
      ? { ...common, kind: 'unknown', isMentioned }
      : { ...common, kind: 'absent' };
  }

  function onPrototype(name: string, key: string | symbol, descriptor: PropertyDescriptor): InstanceMember {
    const declaration = once(() => {
      const declared = lineage.map((link) => () => link.declaration().prototype?.().member?.(name));
      const at = lineage.findIndex(({ value }) => Object.hasOwn(prototypeOf(value) ?? {}, key));
      // Through the class itself, it has the type arguments and patches of all on the way.
      const nearest = declared[0]?.();
      return isWritten(nearest) || nearest?.typings ? nearest : (declared[at]?.() ?? nearest);
    });
    const common = { declaration, isOwn: Object.hasOwn(prototype, key) };
    if ('value' in descriptor) return { ...common, kind: 'live', value: descriptor.value };
    return { ...common, kind: descriptor.get ? 'getter' : 'absent' };
  }

  function fields(): ReturnType<Instances['fields']> {
    const named = [...byKey().keys()].filter((key) => key !== undefined && /^[^#[]/.test(key)) as string[];
    const all = named.filter(
      (name) => /^(?:always|sometimes)$/.test(fieldNamed(name).presence) || fieldNamed(name).statement === 'promised',
    );
    return { all, own: all.filter((name) => fieldNamed(name).isOwn), isComplete: fieldNamed('').presence === 'none' };
  }
  return { member, fields };
}

function after(effect: Effect, field: Field, name: string): Field {
  switch (effect.kind) {
    case 'declare':
      return { ...field, statement: effect.isPromised ? 'promised' : 'optional', isOwn: field.isOwn || effect.isOwn };
    case 'set':
      return set(field, effect, effect.declaration, effect.literal);
    case 'change':
      if (effect.isDeleted && field.presence === 'always')
        return { ...field, presence: 'sometimes', literal: undefined };
      return effect.inside && typeof field.literal?.value !== 'object' ? field : { ...field, literal: undefined };
    case 'copy': {
      const member = effect.source().member?.(name);
      if (!member || !isWritten(member)) return member ? doubted({ ...field, literal: undefined }) : field;
      const always = effect.always && !member.mayBeAbsent;
      return set(field, { ...effect, always }, () => member, member.literal?.());
    }
    case 'doubt': {
      const writes = effect.writes(name);
      return writes === false ? field : doubted(writes ? { ...field, literal: undefined } : field);
    }
  }
}

function set(field: Field, { always, isOwn }: Effect, value: () => Declaration, literal: Field['literal']): Field {
  if (always) return { ...field, presence: 'always', value, literal, isOwn: field.isOwn || isOwn };
  if (field.presence === 'always') return { ...field, literal: undefined };
  return { ...field, presence: 'sometimes', value, literal: undefined, isOwn: field.isOwn || isOwn };
}

function doubted(field: Field): Field {
  return field.presence === 'none' ? { ...field, presence: 'doubted' } : field;
}

/** A field's last value, with the place, modifiers and type of its nearest declaration. */
function typedField(name: string, value: Declaration | undefined, lineage: Link[]): Declaration | undefined {
  const typings = lineage[0]?.declaration().prototype?.().member?.(name)?.typings;
  const stated = lineage.map((link) => fieldOf(link.declaration(), name)).find(Boolean);
  if (!stated || !value) return stated ?? (value && withTypings(value, typings));
  const { place, isPrivate, decorators, isDecoratedWith, type } = stated;
  const field = extended(value, (option) => ({ ...option, place, isPrivate, decorators, isDecoratedWith }));
  return withTypings(withType(field, type), typings);
}

/** Code says that a field exists, and a .d.ts file that it is not optional. */
function isPromisedByTypings(name: string, lineage: Link[]): boolean {
  return lineage.some((link) =>
    link
      .declaration()
      .typings?.steps?.()
      .some((step) => step.kind === 'declare' && step.key === name && step.isPromised),
  );
}

/** Whether a method, which may run at any time, assigns to it. */
function isAssignedLater(name: string, lineage: Link[]): boolean {
  return lineage.some((link) => {
    const prototype = prototypeOf(link.value) ?? {};
    const methods = declaredNames(prototype).flatMap((key) =>
      Object.values(Object.getOwnPropertyDescriptor(prototype, key) ?? {}),
    );
    const texts = [link.value, ...methods].flatMap((each) => (typeof each === 'function' ? sourceTextOf(each) : []));
    return texts.some((text) => assignsToThis(text, name));
  });
}
