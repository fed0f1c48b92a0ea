// An annotation in TypeScript. Four of its keywords mean a kind of type and not a type, so they become markers.
import { isKeyword, type KeywordType, type NamedType, type OtherType, printType, type Type } from '../types/type.ts';
import type { Wanted } from './questions.ts';

export const MARKERS = { object: '$object', array: '$array', function: '$function', None: '$None' } as const;

const NEAREST: Record<string, string> = {
  int: 'number',
  array: 'any[]',
  function: '((...args: any[]) => any)',
  None: '(null | undefined | void)',
};

/** Other generic types may compute with their arguments, which a marker would lead astray. */
const CONTAINERS = /^(?:Promise(?:Like)?|(?:Readonly)?(?:Map|Set)|(?:Async)?(?:Iterable|Iterator|Generator))$/;

export function wantedFor(type: Type): Wanted {
  const isAnyRecord = type.kind === 'record' && isKeyword(type.key, 'any') && isKeyword(type.value, 'any');
  return { text: isAnyRecord ? MARKERS.object : printType(type, withMarkers), exact: false };
}

type Leaf = KeywordType | NamedType | OtherType;

function withMarkers(leaf: Leaf): string | undefined {
  if (leaf.kind === 'named') return CONTAINERS.test(leaf.name) ? undefined : printType(leaf, plainly);
  return (leaf.kind === 'keyword' && MARKERS[leaf.name as keyof typeof MARKERS]) || plainly(leaf);
}

function plainly(leaf: Leaf): string | undefined {
  return leaf.kind === 'keyword' ? NEAREST[leaf.name] : undefined;
}
