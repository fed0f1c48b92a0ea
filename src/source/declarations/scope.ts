import type { Node } from 'oxc-parser';
import type { Place } from '../../text/place.ts';
import type { SourceFile } from '../source-file.ts';
import { acyclic, type Declaration, type LazyDeclaration, lastMember, layered } from './declaration.ts';

export interface Scope {
  source: SourceFile;
  /** Whether offsets point into a real file, and not into the text of a live function. */
  onDisk: boolean;
  moduleAt(specifier: string, by?: 'import' | 'require'): DeclaredModule | undefined;
  parent: Scope | undefined;
  /** How many calls were followed to get here. */
  depth: number;
  values: Map<string, Slot>;
  types: Map<string, LazyDeclaration>;
}

/** A module, as `import * as` and as `require` see it. */
export interface DeclaredModule {
  namespace: Declaration;
  required: LazyDeclaration;
}

/** A variable, or a property path below one, with what has been assigned to it. */
export interface Slot {
  value: LazyDeclaration | undefined;
  members: Map<string, Slot>;
  /** Objects whose members were copied in, as by `Object.assign`. */
  mixins: LazyDeclaration[];
  /** Adds the variable's type annotation to whichever value it ends up with. */
  annotate?: (value: Declaration | undefined) => Declaration | undefined;
  /** A function expression that was passed to a wrapper, as a UMD factory is. */
  factory?: { node: Node; scope: Scope };
}

export function slotOf(value?: LazyDeclaration): Slot {
  return { value, members: new Map(), mixins: [] };
}

export function memberSlot(slot: Slot, key: string): Slot {
  const member = slot.members.get(key) ?? slotOf();
  slot.members.set(key, member);
  return member;
}

export function childScope(parent: Scope, depth: number = parent.depth): Scope {
  return { ...parent, parent, depth, values: new Map(), types: new Map() };
}

export function findSlot(scope: Scope | undefined, name: string): Slot | undefined {
  return scope && (scope.values.get(name) ?? findSlot(scope.parent, name));
}

export function findValue(scope: Scope, name: string): Declaration | undefined {
  const slot = findSlot(scope, name);
  return slot && declarationIn(slot);
}

/** Looks up `Name` or `namespace.Name` among the types. */
export function findType(scope: Scope | undefined, dotted: string): Declaration | undefined {
  if (!scope) return undefined;
  const [first = '', second] = dotted.split('.');
  if (second) return findValue(scope, first)?.typeNamed?.(second);
  return scope.types.has(first) ? scope.types.get(first)?.() : findType(scope.parent, dotted);
}

export function placeIn(scope: Scope, node: { start: number }): Place | undefined {
  return scope.onDisk ? scope.source.placeOf(node.start) : undefined;
}

/** A slot's value, overlaid with all that was assigned to its properties. */
export function declarationIn(slot: Slot, inherited?: Declaration): Declaration | undefined {
  const assigned = slot.value ? slot.value() : inherited;
  const base = slot.annotate ? slot.annotate(assigned) : assigned;
  if (slot.members.size === 0 && slot.mixins.length === 0) return base;
  const prototype = slot.members.get('prototype');
  return {
    ...base,
    member: acyclic((key) => {
      const original = lastMember(slot.mixins, key) ?? base?.member?.(key);
      const member = slot.members.get(key);
      return member ? declarationIn(member, original) : original;
    }),
    instance: () => layered(base?.instance?.(), prototype && declarationIn(prototype)),
  };
}
