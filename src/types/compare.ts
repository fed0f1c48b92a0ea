// Whether one type is assignable to another, by TypeScript's rules, as far as syntax can tell.
import {
  aliased,
  fromName,
  intoName,
  isSpeltAlike,
  isTransparent,
  meaningOf,
  sameName,
  withNamesOf,
} from './compare-names.ts';
import { byStructure, fromParts } from './compare-shapes.ts';
import { areDisjoint, isUtility, kindsOf } from './kinds.ts';
import { definitionOf, isKeyword, type LookUp, type Type, unionOf } from './type.ts';
import { all, any, type Verdict } from './verdict.ts';

export interface Comparison {
  /** What the contract's names mean in the module, where it has them too. */
  lookUp?: LookUp | undefined;
  /** Whether to doubt that two names are two types. A "no" that this turns into doubt rests on names alone. */
  doubtNames?: boolean | undefined;
  /** Whether `lookUp` alone says what the contract's names mean, so that a type of the same name may be another. */
  byHome?: boolean | undefined;
}

/** A result or a value may be narrower than the contract asks. */
export function declaredFits(declared: Type, required: Type, comparison: Comparison = {}): Verdict {
  return assignable(declared, required, start(comparison, 'source'));
}

/** A parameter may accept more than the contract passes. */
export function declaredAccepts(declared: Type, required: Type, comparison: Comparison = {}): Verdict {
  return assignable(required, declared, start(comparison, 'target'));
}

export interface State extends Comparison {
  /** Which side is the module's. The other is the contract's, whose `any` and `object` are wildcards. */
  declared: 'source' | 'target';
  /** Shared by one whole comparison, since aliases may be recursive, or double at each step. */
  budget: { steps: number };
  depth: number;
}

const MAX_STEPS = 50_000;
const MAX_DEPTH = 200;
const BOOLEAN = unionOf([true, false].map((value) => ({ kind: 'literal', value })));

function start(comparison: Comparison, declared: State['declared']): State {
  return { ...comparison, declared, budget: { steps: MAX_STEPS }, depth: 0 };
}

export function assignable(source: Type, target: Type, outer: State): Verdict {
  if (--outer.budget.steps < 0 || outer.depth > MAX_DEPTH) return undefined;
  const [declared, required] = outer.declared === 'source' ? [source, target] : [target, source];
  const state = withNamesOf(declared, { ...outer, depth: outer.depth + 1 });
  if (comesToAny(required) || isKeyword(target, 'unknown') || isKeyword(source, 'never')) return true;
  if (isKeyword(declared, 'any')) return undefined;

  if (source.kind === 'union') return all(source.members.map((member) => assignable(member, target, state)));
  if (target.kind === 'intersection') return all(target.members.map((member) => assignable(source, member, state)));
  // A part is tried before the target's name is opened.
  if (source.kind === 'intersection' && source.members.some((member) => assignable(member, target, state))) return true;
  if (target.kind === 'union') return intoUnion(source, target, state);
  const named = source.kind === 'named' && target.kind === 'named' && sameName(source, target, state);
  if (named) return named.verdict;
  if (source.kind === 'other' && target.kind === 'other' && isSpeltAlike(source, target, state)) return true;
  const [from, to] = [aliased(source, state), aliased(target, state)];
  if (from || to) {
    // One side at a time, so that each name on the way may turn out to be the other's.
    const first = from ? assignable(from, target, state) : false;
    return first || any([first, to ? assignable(source, to, state) : false]);
  }

  const kind = wildcardKind(required);
  if (kind) return ofKind(declared, kind, state);
  if (target.kind === 'named' && isTransparent(target, state)) return intoName(source, target, state);
  if (source.kind === 'intersection') return fromParts(source, source.members, target, state);
  if (source.kind === 'named') return fromName(source, target, state);
  if (source.kind === 'other' || target.kind === 'other') return computed(source, target, state);
  return target.kind === 'named' ? intoName(source, target, state) : byStructure(source, target, state);
}

function comesToAny(type: Type): boolean {
  return type.kind === 'union' || type.kind === 'intersection' ? type.members.some(comesToAny) : isKeyword(type, 'any');
}

function intoUnion(source: Type, target: Type & { members: Type[] }, state: State): Verdict {
  const direct = any(target.members.map((member) => assignable(source, member, state)));
  if (direct) return true;
  // What is a union itself may be spread over several members.
  const whole = isKeyword(source, 'boolean') ? BOOLEAN : aliased(source, state);
  if (whole) return assignable(whole, target, state);
  const bound = source.kind === 'named' ? meaningOf(source, state)?.type : source.kind === 'other' && source.bound;
  return (bound && bound.kind === 'union' && assignable(bound, target, state)) || direct;
}

/** In a contract, `object`, `array`, `function` and Python's `dict` stand for any type of their kind. */
function wildcardKind(type: Type): string | undefined {
  if (type.kind === 'record') return isKeyword(type.key, 'any') && isKeyword(type.value, 'any') ? 'object' : undefined;
  return type.kind === 'keyword' && isKeyword(type, 'object', 'array', 'function') ? type.name : undefined;
}

function ofKind(declared: Type, kind: string, state: State): Verdict {
  const kinds = kindsOf(declared);
  const definition = declared.kind === 'named' ? definitionOf(declared) : undefined;
  if (state.declared === 'target') {
    const takesAll = isKeyword(declared, 'object') || (definition?.form === 'parameter' && !definition.type);
    if (takesAll || kinds?.includes(kind)) return true;
  }
  if (kinds) {
    const fitting = kinds.filter((each) => each === kind).length;
    return fitting === kinds.length || (fitting > 0 && declared.kind !== 'keyword' ? undefined : false);
  }
  if (isKeyword(declared, 'unknown')) return false;
  // A name that cannot be followed, such as `Context`, is an interface or a class all but always.
  const isOpaque =
    declared.kind === 'named' && (definition ? definition.form === 'unknown' : !isUtility(declared.name));
  return (kind === 'object' && isOpaque) || undefined;
}

/** Conditional, mapped and other computed types: unless they are spelt alike, only their bounds may settle it. */
function computed(source: Type, target: Type, state: State): Verdict {
  if (target.kind === 'other' && target.proves) {
    const isAlike = source.kind === 'other' && source.bound && target.bound && !areDisjoint(source.bound, target.bound);
    return isAlike && source.proves ? assignable(source.proves, target.proves, state) : false;
  }
  const byBound = source.kind === 'other' && source.bound ? assignable(source.bound, target, state) : undefined;
  if (byBound || (source.kind === 'other' && source.proves)) return byBound;
  // A template, or a set of keys, holds only some of the values of its bound.
  const isWholePrimitive =
    isKeyword(source, 'string', 'symbol') && target.kind === 'other' && /^`|^unique /.test(target.text);
  return isWholePrimitive || areDisjoint(source, target) ? false : undefined;
}
