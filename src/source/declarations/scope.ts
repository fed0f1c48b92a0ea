import type { Node } from 'oxc-parser';
import type { Place } from '../../text/place.ts';
import type { Definition, Type } from '../../types/type.ts';
import type { SourceFile } from '../source-file.ts';
import { type Keyed, memberKeyOf } from '../syntax.ts';
import { type Declaration, type LazyDeclaration, UNKNOWN } from './declaration.ts';
import type { Slot } from './slots.ts';

export interface Scope {
  source: SourceFile;
  /** Whether offsets point into a real file, and not into the text of a live function. */
  onDisk: boolean;
  moduleAt(specifier: string, by?: 'import' | 'require'): DeclaredModule | undefined;
  parent: Scope | undefined;
  /** A `call` is followed only when someone asks, long after the statements around it, and must not change them. */
  kind: 'block' | 'function' | 'call';
  /** How many calls were followed to get here. */
  depth: number;
  /** How many more calls may be followed in one check. */
  budget: { calls: number };
  values: Map<string, Slot>;
  types: Map<string, (typeArguments: Type[]) => Definition | undefined>;
  /** The assignments and calls that were followed. Any other makes what it may touch unknown. */
  followed: WeakSet<Node>;
}

/** A module, as `import * as` and as `require` see it. */
export interface DeclaredModule {
  namespace: Declaration;
  required: LazyDeclaration;
  /** The names that it assigns to `exports`, where `module.exports` ends up another object. */
  strays?(): Map<string, 'absent' | 'overwrites'>;
  /** What it exports by name, and the modules from which it exports all. */
  own?: Declaration | undefined;
  stars?(): (DeclaredModule | undefined)[];
}

export function childScope(parent: Scope, kind: Scope['kind'], depth: number = parent.depth): Scope {
  const own = kind === 'call' && { followed: new WeakSet<Node>() };
  return { ...parent, ...own, parent, kind, depth, values: new Map(), types: new Map() };
}

export function findSlot(scope: Scope | undefined, name: string): Slot | undefined {
  return scope && (scope.values.get(name) ?? findSlot(scope.parent, name));
}

/** As `findSlot`, among those that the statements being followed may change. */
export function writableSlot(scope: Scope | undefined, name: string): Slot | undefined {
  return scope && (scope.values.get(name) ?? (scope.kind === 'call' ? undefined : writableSlot(scope.parent, name)));
}

export function findValue(scope: Scope, name: string): Declaration {
  return findSlot(scope, name)?.reference.read() ?? UNKNOWN;
}

/** A member's name, through a constant if it is computed. */
export function keyIn(node: Keyed, scope: Scope): string | undefined {
  const key = 'key' in node ? node.key : node.property;
  if (!node.computed || key.type !== 'Identifier') return memberKeyOf(node);
  // Node's own classes, whose constants are out of sight, name their symbols this way.
  return findSlot(scope, key.name)?.key ?? (/^k[A-Z]/.test(key.name) ? `[${key.name}]` : undefined);
}

export function placeIn(scope: Scope, node: { start: number }): Place | undefined {
  return scope.onDisk ? scope.source.placeOf(node.start) : undefined;
}

export function textOf({ source }: Scope, { start, end }: { start: number; end: number }): string {
  return source.text.slice(start, end);
}
