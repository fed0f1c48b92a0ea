// The coarsest view of a type: which kinds of value it holds. Two types with no kind in common never fit.
import { definitionOf, type NamedType, type Type } from './type.ts';

/** The results of `typeof`, with `null` and `array` told apart from `object`. Nothing stands for any kind. */
export type Kinds = readonly string[] | undefined;

// Aliases may go round in a circle, or double at each step.
const MAX_NAMES = 200;

const KEYWORD_KINDS = new Map<string, Kinds>([
  ['any', undefined],
  ['unknown', undefined],
  ['never', []],
  ['int', ['number']],
  ['void', ['undefined']],
  ['None', ['undefined', 'null']],
]);

const GLOBAL_KINDS: [RegExp, Kinds][] = [
  [/^(?:Uppercase|Lowercase|Capitalize|Uncapitalize|String)$/, ['string']],
  [/^Number$/, ['number']],
  [/^Boolean$/, ['boolean']],
  [/^PropertyKey$/, ['string', 'number', 'symbol']],
  [/^(?:Callable|Newable)?Function$/, ['function']],
  [/^(?:Array|Parameters|ConstructorParameters)$/, ['array']],
  [/^(?:Pick|Omit|(?:Readonly|Weak)?(?:Map|Set)|Promise(?:Like)?|Date|RegExp|Error|URL|Request|Response)$/, ['object']],
];

const COMPUTED = /^(?:Pick|Omit|Exclude|Extract|Awaited|ReturnType|InstanceType|\w*Parameters|\w+case|\w+apitalize)$/;

/** Whether a global type only changes the modifiers of its argument. */
export function keepsShape(name: string): boolean {
  return /^(?:Partial|Required|Readonly|NoInfer|NonNullable)$/.test(name);
}

/** Whether a global name is one of those that the compiler works out from their arguments. */
export function isUtility(name: string): boolean {
  return keepsShape(name) || COMPUTED.test(name);
}

export function kindsOf(whole: Type): Kinds {
  let names = 0;

  function of(type: Type | undefined): Kinds {
    switch (type?.kind) {
      case undefined:
        return undefined;
      case 'keyword':
        return KEYWORD_KINDS.has(type.name) ? KEYWORD_KINDS.get(type.name) : [type.name];
      case 'literal':
        return [typeof type.value];
      case 'array':
      case 'tuple':
        return ['array'];
      case 'object':
      case 'record':
        return ['object'];
      case 'function':
        return ['function'];
      case 'union': {
        const members = type.members.map(of);
        return members.includes(undefined) ? undefined : [...new Set(members.flat() as string[])];
      }
      case 'intersection':
        return ofAll(type.members);
      case 'named':
        return ++names > MAX_NAMES ? undefined : ofName(type);
      case 'other':
        return ++names > MAX_NAMES ? undefined : of(type.follow?.() ?? type.bound);
    }
  }

  /** In `string & { brand: 'id' }` the object only decorates the string. */
  function ofAll(parts: Type[]): Kinds {
    const known = parts.map(of).filter((kinds) => kinds !== undefined);
    return known.find((kinds) => kinds.join() !== 'object') ?? known[0];
  }

  function ofName(type: NamedType): Kinds {
    const definition = definitionOf(type);
    if (definition?.form === 'interface' || definition?.form === 'class') {
      return ofAll([definition.type ?? [], definition.bases ?? []].flat()) ?? ['object'];
    }
    if (definition) return of(definition.type);
    if (!keepsShape(type.name)) return GLOBAL_KINDS.find(([pattern]) => pattern.test(type.name))?.[1];
    return of(type.arguments[0])?.filter((kind) => type.name !== 'NonNullable' || !/^(?:null|undefined)$/.test(kind));
  }

  return of(whole);
}

export function areDisjoint(a: Type, b: Type): boolean {
  const [left, right] = [kindsOf(a), kindsOf(b)];
  // An object type is met by whatever has its members, an array or a function included.
  const coarse = (kind: string): string => (kind === 'array' || kind === 'function' ? 'object' : kind);
  const meet = (x: string, y: string): boolean => x === y || coarse(x) === y || x === coarse(y);
  return left !== undefined && right !== undefined && !left.some((x) => right.some((y) => meet(x, y)));
}
