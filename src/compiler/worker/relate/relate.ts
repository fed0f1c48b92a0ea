// Whether a module's type fits a contract's. The compiler says whether it is assignable, and the two types are then
// walked side by side: after a yes for an `any` that made it so, and after a no for the part that is at fault.
import type ts from 'typescript';
import { oncePerKey } from '../../../base/once.ts';
import type { Program } from '../compilers/compiler.ts';
import { isAny, isNullish, isObjectType, isUnresolved, membersOf, unresolvedBaseOf } from '../kinds.ts';
import { print } from '../print.ts';
import { unlessWidened } from './containers.ts';
import { relateMarker } from './markers.ts';
import { best, doubt, excused, FITS, type Outcome, worst } from './outcome.ts';
import { partsOf } from './parts.ts';
import { type Found, leavesOf } from './written.ts';

const MAX_PAIRS = 20_000;
const MAX_DEPTH = 200;

export interface Pair {
  found: Found;
  wanted: ts.Type;
  /** A value flows `out` of the module as a result does, or `in` as an argument does. */
  flow: 'out' | 'in';
}

export interface Relation {
  program: Program;
  /** As `Wanted` has it. */
  exact: boolean;
  probeFile: string;
  /** In whose scope a name is looked up that the contract does not define. */
  moduleFile: string;
  relate(pair: Pair): Outcome;
  /** The pairs that are being compared, from the outermost. */
  stack: Pair[];
}

export function endsOf({ found, wanted, flow }: Pair): { source: ts.Type; target: ts.Type } {
  return flow === 'out' ? { source: found.type, target: wanted } : { source: wanted, target: found.type };
}

export const flipped = (flow: Pair['flow']): Pair['flow'] => (flow === 'out' ? 'in' : 'out');

export const mismatch = (pair: Pair): Outcome & { verdict: false } => ({ verdict: false, where: [], ...endsOf(pair) });

export function isAssignable({ program }: Relation, pair: Pair): boolean {
  const { source, target } = endsOf(pair);
  return program.checker().isTypeAssignableTo(source, target);
}

export function createRelation(setting: Omit<Relation, 'relate' | 'stack'>): Relation {
  const known = oncePerKey((_: Pair['flow']) => oncePerKey((_: ts.Type | ts.Node) => new Map<ts.Type, Outcome>()));
  let pairs = 0;
  const relation: Relation = {
    ...setting,
    stack: [],
    relate: (pair) => relatePlainly(relation, pair) ?? unlessWidened(setting.program, pair, relateOnce(pair)),
  };

  function relateOnce(pair: Pair): Outcome {
    const { type, nodes, isLeaf } = pair.found;
    const outcomes = nodes && !isLeaf ? new Map<ts.Type, Outcome>() : known(pair.flow)(nodes?.[0] ?? type);
    const earlier = outcomes.get(pair.wanted);
    if (earlier) return earlier;
    if (++pairs > MAX_PAIRS || relation.stack.length > MAX_DEPTH) return doubt({ kind: 'too-large' });
    // Types may contain themselves. What is met again on the way down is taken to hold.
    outcomes.set(pair.wanted, FITS);
    relation.stack.push(pair);
    const outcome = relateMarker(relation, pair) ?? relateDeeply(relation, pair);
    relation.stack.pop();
    outcomes.set(pair.wanted, outcome);
    return outcome;
  }
  return relation;
}

/** The cases that need no look inside. */
function relatePlainly({ program }: Relation, { found: { type }, wanted, flow }: Pair): Outcome | undefined {
  const unresolved = (lost: ts.Type): Outcome => doubt({ kind: 'unresolved', name: print(program, lost) });
  if (isUnresolved(program, wanted)) return unresolved(wanted);
  if (isAny(program, wanted) || (flow === 'out' && wanted.flags & program.TypeFlags.Unknown)) return FITS;
  if (isUnresolved(program, type)) return unresolved(type);
  if (isAny(program, type)) return doubt({ kind: 'any' });
  return type === wanted || (flow === 'in' && type.flags & program.TypeFlags.Unknown) ? FITS : undefined;
}

function relateDeeply(relation: Relation, pair: Pair): Outcome {
  const { program } = relation;
  const holds = isAssignable(relation, pair);
  const base =
    isObjectType(program, pair.found.type) &&
    isObjectType(program, pair.wanted) &&
    // What a base would add matters to a target in any case, and to a source only if something is amiss.
    (unresolvedBaseOf(program, endsOf(pair).target) ?? (!holds && unresolvedBaseOf(program, endsOf(pair).source)));
  if (base) return { ...doubt({ kind: 'unresolved', name: base }), isExcused: !holds };

  if (holds) {
    for (const part of split(relation, pair, true)) {
      if (part.verdict === undefined && ['any', 'unresolved', 'too-large'].includes(part.doubt.kind))
        return { ...part, isExcused: false };
    }
    return FITS;
  }
  if (pair.found.type.flags & program.TypeFlags.Instantiable && isOpen(program, pair.found.type))
    return excused(doubt({ kind: 'generic' }));

  const asWritten = relateAsWritten(relation, pair);
  if (asWritten) return asWritten;
  const outcome = worst(split(relation, pair, false));
  return outcome.verdict === false || outcome.isExcused ? outcome : mismatch(pair);
}

/** Template literals count as instantiable too, though they hold no type parameter. */
function isOpen({ TypeFlags }: Program, type: ts.Type): boolean {
  return (type.flags & (TypeFlags.TemplateLiteral | TypeFlags.StringMapping)) === 0;
}

/** Holds each expression that the value may come from to the wanted type, in place of their widened type. */
function relateAsWritten(relation: Relation, pair: Pair): Outcome | undefined {
  const { program } = relation;
  const checker = program.checker();
  const { found } = pair;
  if (pair.flow === 'in' || !found.nodes || found.isPromised || found.isLeaf) return undefined;
  const leaves = found.nodes.flatMap((node) => leavesOf(program, node));
  // A function may also end without a `return`.
  const nullish = membersOf(program, found.type).filter((type) => isNullish(program, type));
  const written = leaves.map((node): Found => {
    const type = checker.getWidenedType(checker.getTypeAtLocation(node));
    return { type: (found.isAwaited && checker.getAwaitedType(type)) || type, nodes: [node], isLeaf: true };
  });
  // The compiler gives no type to the literal in `export default 1`.
  if (written.some(({ type }) => isUnresolved(program, type))) return undefined;
  const outcome = worst(
    [...written, ...nullish.map((type) => ({ type }))].map((each) => relation.relate({ ...pair, found: each })),
  );
  // In a generic function the expressions have vaguer types than its result has here.
  if (outcome.verdict === undefined && outcome.doubt.kind === 'generic') return undefined;
  if (outcome.verdict !== false) return excused(outcome);
  // That `'first'` is not `'pre' | 'post'` is worth saying. That `1` is no string is better said of `number`.
  const isTelling = membersOf(program, pair.wanted).some(
    ({ flags }) => flags & outcome.source.flags & program.TypeFlags.Literal,
  );
  return isTelling || outcome.where.length > 0 || outcome.member ? outcome : mismatch(pair);
}

/** The comparisons that this one is made of. `holds` is what the compiler said of the whole. */
function* split(relation: Relation, pair: Pair, holds: boolean): Generator<Outcome> {
  const { program, relate } = relation;
  const { source, target } = endsOf(pair);
  const withEnd = (end: 'source' | 'target', type: ts.Type): Pair =>
    (end === 'source') === (pair.flow === 'out') ? { ...pair, found: { type } } : { ...pair, wanted: type };

  if (source.flags & program.TypeFlags.Union) {
    for (const member of program.partsOf(source)) {
      const part = relate(withEnd('source', member));
      // Which member comes first differs between compilers.
      yield part.verdict === false && part.where.length === 0 && !part.member ? mismatch(pair) : part;
    }
  } else if (target.flags & program.TypeFlags.Union) {
    const members = program.partsOf(target);
    if (members.includes(source)) return;
    const pairs = members.map((member) => withEnd('target', member));
    const accepting = holds ? pairs.filter((each) => isAssignable(relation, each)) : [];
    yield best((accepting.length > 0 ? accepting : pairs).map(relate), mismatch(pair));
  } else if (isObjectType(program, source) && isObjectType(program, target)) {
    yield* partsOf(relation, pair, holds);
  }
}
