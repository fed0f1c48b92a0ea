// Variables and properties, and the objects in them, as a file's statements leave them.
import type { Node } from 'oxc-parser';
import {
  type Declaration,
  either,
  extended,
  type LazyDeclaration,
  lastMember,
  lazy,
  lazyMembers,
  oneOf,
  UNKNOWN,
} from './declaration.ts';
import type { Scope } from './scope.ts';

/** One object or function. Several slots may hold it, as `exports` and `module.exports` do at first. */
export interface Thing {
  /** What it was made as. */
  origin: LazyDeclaration;
  slots: Map<string, Slot>;
  /** Objects whose members were copied in, as by `Object.assign`. */
  copies: LazyDeclaration[];
  /** Objects that supply the members which it lacks, as a prototype does. */
  fallbacks: LazyDeclaration[];
  /** Code that could not be followed. Each says whether it may have written to a member. */
  doubts: ((key: string) => boolean)[];
  /** Whatever else statements have said of it: a name, a decorator, a parent. */
  additions: ((declaration: Declaration) => Declaration)[];
}

/** A thing, as one name or path shows it. An annotation belongs to the name, and not to the thing. */
export interface Reference {
  thing: Thing;
  read: LazyDeclaration;
}

export interface Slot {
  reference: Reference;
  /** How many of its owner's `copies` it was assigned after. Unset until it is assigned. */
  assignedAfter?: number;
  /** What it held before each assignment, with the offset at which that one ends. */
  history?: { until: number; reference: Reference }[];
  /** Adds the variable's annotation to whatever it is given. */
  annotate?: (value: Declaration) => Declaration;
  /** The name that a constant gives a member, as in `object[KEY]`. */
  key?: string | undefined;
  /** A function expression that was passed to a wrapper, as a UMD factory is. */
  factory?: { node: Node; scope: Scope };
}

export function referenceTo(origin: LazyDeclaration): Reference {
  const thing: Thing = { origin: lazy(origin), slots: new Map(), copies: [], fallbacks: [], doubts: [], additions: [] };
  return { thing, read: lazy(() => declarationOfThing(thing)) };
}

export function slotOf(origin: LazyDeclaration): Slot {
  return { reference: referenceTo(origin), assignedAfter: 0 };
}

export function viewOf({ thing, read }: Reference, view: (declaration: Declaration) => Declaration): Reference {
  return { thing, read: lazy(() => view(read())) };
}

export function memberSlot(thing: Thing, key: string): Slot {
  const slot = thing.slots.get(key) ?? { reference: referenceTo(() => unassignedMember(thing, key) ?? ABSENT) };
  thing.slots.set(key, slot);
  return slot;
}

/** Where the assignment may not run, only the live value can tell what the slot holds. */
export function assign(slot: Slot, value: Reference, owner: Thing | undefined, isCertain: boolean): void {
  const before = slot.reference;
  const after = isCertain ? value : referenceTo(() => either([present(before.read()), value.read()]) ?? UNKNOWN);
  slot.reference = slot.annotate ? viewOf(after, slot.annotate) : after;
  slot.assignedAfter = owner?.copies.length ?? 0;
}

/** What a slot held at an offset of its file, unless it holds that still. */
export function formerly(slot: Slot | undefined, offset: number): Reference | undefined {
  return slot?.history?.find(({ until }) => until > offset)?.reference;
}

/** What a slot holds while its owner has no such member. */
const ABSENT: Declaration = { mayBeAbsent: true };
export const present = (declaration: Declaration): Declaration | undefined =>
  declaration === ABSENT ? undefined : declaration;

function unassignedMember({ origin, copies, fallbacks }: Thing, key: string): Declaration | undefined {
  return key === 'prototype' ? origin().prototype?.() : lastMember([...fallbacks, origin, ...copies], key);
}

function declarationOfThing(thing: Thing): Declaration {
  const { origin, slots, copies, fallbacks, doubts, additions } = thing;
  const isChanged = slots.size + copies.length + fallbacks.length + doubts.length > 0;
  if (!isChanged && additions.length === 0) return origin();
  return extended(origin(), (option) => {
    const member = lazyMembers((key) => changedMember({ ...thing, origin: () => option }, key));
    const changed: Declaration = {
      ...option,
      member,
      prototype: () => member('prototype') ?? UNKNOWN,
      typeNamed: (...name) => [() => option, ...copies].map((source) => source().typeNamed?.(...name)).find(Boolean),
    };
    return additions.reduce((declaration, add) => add(declaration), isChanged ? changed : option);
  });
}

function changedMember(thing: Thing, key: string): Declaration | undefined {
  const slot = thing.slots.get(key);
  const held = slot ? present(slot.reference.read()) : unassignedMember(thing, key);
  const later = thing.copies.slice(slot?.assignedAfter ?? thing.copies.length);
  const member = later.length > 0 ? lastMember([() => ({ member: () => held }), ...later], key) : held;
  if (!thing.doubts.some((mayWrite) => mayWrite(key))) return member;
  return member ? { ...oneOf(member, UNKNOWN), mayBeAbsent: member.mayBeAbsent } : UNKNOWN;
}
