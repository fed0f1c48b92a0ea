// Assignability where a side is a name. Names are followed through aliases and `extends`, never compared by members.
import { assignable, type State } from './compare.ts';
import { fromParts } from './compare-shapes.ts';
import { areDisjoint, isUtility } from './kinds.ts';
import {
  type Definition,
  definitionOf,
  isKeyword,
  keyword,
  type NamedType,
  type OtherType,
  type Type,
} from './type.ts';
import { all, any, type Verdict } from './verdict.ts';

const COVARIANT =
  /^(?:Promise(?:Like)?|(?:Readonly)?(?:Map|Set)|ArrayLike|(?:Async)?(?:Iterable(?:Iterator)?|Iterator|Generator))$/;

/** Global types with the next wider ones, which take the same type arguments. */
const WIDER_GLOBALS: [RegExp, string[]][] = [
  [/^Promise$/, ['PromiseLike']],
  [/^Map$/, ['ReadonlyMap']],
  [/^Set$/, ['ReadonlySet']],
  [/^ReadonlySet$/, ['Iterable']],
  [/^Generator$/, ['IterableIterator']],
  [/^IterableIterator$/, ['Iterable', 'Iterator']],
  [/^AsyncGenerator$/, ['AsyncIterableIterator']],
  [/^AsyncIterableIterator$/, ['AsyncIterable', 'AsyncIterator']],
  [/^(?:Type|Range|Syntax|Reference|Aggregate)Error$/, ['Error']],
  [/^Buffer$/, ['Uint8Array']],
];

const differentNames = (state: State): Verdict => (state.doubtNames ? undefined : false);
const unlessDisjoint = (source: Type, target: Type): Verdict => (areDisjoint(source, target) ? false : undefined);
const isVariable = (definition?: Definition): boolean =>
  definition?.form === 'parameter' || definition?.form === 'unfilled';

export function meaningOf(type: NamedType, state: State): Definition | undefined {
  return type.lookUp ? definitionOf(type) : state.lookUp?.(type.name, type.arguments);
}

/** A contract's name may also stand in the file that a declared name comes from. */
export function withNamesOf(declared: Type, state: State): State {
  const there = declared.kind === 'named' && !state.byHome ? definitionOf(declared)?.lookUp : undefined;
  return there ? { ...state, lookUp: (...name) => state.lookUp?.(...name) ?? there(...name) } : state;
}

export function aliased(type: Type, state: State): Type | undefined {
  if (type.kind === 'other') return type.follow?.();
  const definition = type.kind === 'named' ? meaningOf(type, state) : undefined;
  return definition?.form === 'alias' ? definition.type : undefined;
}

/** The verdict on two uses of one name, or nothing if these are two names, or an alias that has to be opened. */
export function sameName(source: NamedType, target: NamedType, state: State): { verdict: Verdict } | undefined {
  const [declared, required] = state.declared === 'source' ? [source, target] : [target, source];
  const definition = meaningOf(declared, state);
  if (!goesBy(declared, definition, required, state)) return undefined;
  if (state.byHome && !isSameDefinition(definition, meaningOf(required, state))) {
    return aliased(declared, state) || aliased(required, state) ? undefined : { verdict: undefined };
  }
  // `Promise` alone is no type, so it can only mean any promise.
  if (required.arguments.length === 0) return { verdict: true };

  const pairs = source.arguments.flatMap((from, index) => {
    const to = target.arguments[index];
    return to ? [[from, to] as const] : [];
  });
  const forwards = all(pairs.map(([from, to]) => assignable(from, to, state)));
  if (!definition && COVARIANT.test(declared.name)) return { verdict: pairs.length > 0 ? forwards : undefined };
  const backwards = all(pairs.map(([from, to]) => assignable(to, from, flipped(state))));
  if (forwards && backwards && declared.arguments.length >= required.arguments.length) return { verdict: true };
  if (definition?.form === 'alias' && aliased(required, state)) return undefined;
  // Which way an argument may vary depends on how the type uses it.
  return { verdict: forwards === false && backwards === false ? differentNames(state) : undefined };
}

/** Two names that nothing defines are one global. */
export function isSameDefinition(a: Definition | undefined, b: Definition | undefined): boolean {
  if (!a || !b) return a === b;
  return a.home !== undefined && a.home.file === b.home?.file && a.home.offset === b.home.offset;
}

/** The words of a type's text that may be names. */
export function namesIn(text: string): string[] {
  return text.match(/[\p{ID_Start}_$][\p{ID_Continue}$.]*/gu) ?? [];
}

export function isSpeltAlike(source: OtherType, target: OtherType, { byHome, lookUp }: State): boolean {
  return source.tree === target.tree && !(byHome && namesIn(source.text).some((name) => lookUp?.(name, [])));
}

export function flipped(state: State): State {
  return { ...state, declared: state.declared === 'source' ? 'target' : 'source' };
}

function goesBy(declared: NamedType, definition: Definition | undefined, required: NamedType, state: State): boolean {
  if (declared.name === required.name) return true;
  const meant = state.byHome || required.name.includes('.') ? meaningOf(required, state) : undefined;
  if (meant?.home && definition?.home) return isSameDefinition(meant, definition);
  const last = (name: string): string => name.slice(name.lastIndexOf('.') + 1);
  return [declared.name, ...(definition?.names ?? [])].some((name) => last(name) === last(required.name));
}

/** Whether a name takes values by what stands behind it, whatever they are called. */
export function isTransparent(target: NamedType, state: State): boolean {
  const definition = meaningOf(target, state);
  return definition ? isVariable(definition) : isUtility(target.name) || /^(?:Object|Function)$/.test(target.name);
}

export function fromName(source: NamedType, target: Type, state: State): Verdict {
  const definition = meaningOf(source, state);
  if (!definition) return fromGlobal(source, target, state);
  const { form, type, bases = [] } = definition;
  if (form === 'unknown') return state.declared === 'source' ? undefined : fromGlobal(source, target, state);
  if (isVariable(definition)) return (type && assignable(type, target, state)) || unlessDisjoint(source, target);
  if (target.kind !== 'named') return fromParts(source, [type ?? [], bases].flat(), target, state);
  return any([...bases.map((base) => assignable(base, target, state)), otherName(target, state)]);
}

function fromGlobal(source: NamedType, target: Type, state: State): Verdict {
  const [first] = source.arguments;
  if (isUtility(source.name)) {
    const isNarrower = /^(?:Required|Readonly|NonNullable|NoInfer|Exclude|Extract)$/.test(source.name);
    return (isNarrower && first && assignable(first, target, state)) || unlessDisjoint(source, target);
  }
  const wider = WIDER_GLOBALS.find(([pattern]) => pattern.test(source.name))?.[1] ?? [];
  const byWider = wider.map((name) => assignable({ ...source, name }, target, state));
  if (target.kind === 'named') return any([...byWider, otherName(target, state)]);
  if (isKeyword(target, 'object') || (target.kind === 'object' && target.properties.size === 0)) return true;
  if (areDisjoint(source, target)) return false;
  return /^(?:keyword|literal|array|tuple)$/.test(target.kind) ? differentNames(state) : undefined;
}

/** An import that cannot be followed may be an alias of anything. */
function otherName(target: NamedType, state: State): Verdict {
  const isUnfollowed = state.declared === 'target' && meaningOf(target, state)?.form === 'unknown';
  return isUnfollowed ? undefined : differentNames(state);
}

export function intoName(source: Type, target: NamedType, state: State): Verdict {
  const definition = meaningOf(target, state);
  if (!definition) return intoGlobal(source, target, state);
  const { form, type, bases = [] } = definition;
  if (form === 'unknown') return state.declared === 'target' ? undefined : intoGlobal(source, target, state);
  if (areDisjoint(source, { ...target, lookUp: () => definition })) return false;
  const parts = all([type ?? [], bases].flat().map((part) => assignable(source, part, state)));
  return form === 'unfilled' && parts ? undefined : parts;
}

function intoGlobal(source: Type, target: NamedType, state: State): Verdict {
  const [first] = target.arguments;
  if (target.name === 'Object') return !isKeyword(source, 'null', 'undefined', 'void', 'None', 'unknown');
  if (/^(?:String|Number|Boolean)$/.test(target.name) && assignable(source, keyword(target.name.toLowerCase()), state))
    return true;
  if (target.name === 'Function') return assignable(source, keyword('function'), { ...state, declared: 'source' });
  if (isUtility(target.name)) {
    const isWider = /^(?:Partial|Readonly|NoInfer|Pick|Omit)$/.test(target.name);
    return (isWider && first && assignable(source, first, state)) || unlessDisjoint(source, target);
  }
  if (/^(?:Iterable|ArrayLike)$/.test(target.name) && /^(?:array|tuple)$/.test(source.kind)) {
    return !first || assignable(source, { kind: 'array', element: first }, state);
  }
  if (target.name === 'PropertyKey' || areDisjoint(source, target)) return !areDisjoint(source, target);
  return /^(?:keyword|literal|array|tuple)$/.test(source.kind) ? differentNames(state) : undefined;
}
