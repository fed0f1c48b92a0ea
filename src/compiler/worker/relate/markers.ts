// An annotation may ask for a kind of type, such as `array`, or for any type of some name. In the probe each of these
// is an interface to which nothing is assignable, and it is judged here.
import type ts from 'typescript';
import { MARKERS } from '../../wanted.ts';
import type { Program } from '../compilers/compiler.ts';
import { isCallable, isList, isNullish, isObjectType, membersOf, resolveAlias, typeArgumentsOf } from '../kinds.ts';
import { meaningOf } from '../programs/probe.ts';
import { at, best, doubt, excused, FITS, type Outcome, worst } from './outcome.ts';
import { mismatch, type Pair, type Relation } from './relate.ts';

const KINDS: Record<string, (program: Program, type: ts.Type) => boolean> = {
  [MARKERS.None]: isNullish,
  [MARKERS.array]: isList,
  [MARKERS.function]: isCallable,
  [MARKERS.object]: (program, type) =>
    isObjectType(program, type) && !isList(program, type) && !isCallable(program, type),
};

/** Gives nothing if the wanted type is no marker. */
export function relateMarker(relation: Relation, pair: Pair): Outcome | undefined {
  const { program } = relation;
  const { found, wanted, flow } = pair;
  const symbol = wanted.flags & program.TypeFlags.Object ? wanted.getSymbol() : undefined;
  if (!symbol || !(symbol.flags & program.SymbolFlags.Interface)) return undefined;
  // On a disk that ignores case, the native compiler gives paths in lower case.
  if (program.homesOf(symbol)[0]?.toLowerCase() !== relation.probeFile.toLowerCase()) return undefined;
  if (flow === 'out' && found.type.flags & program.TypeFlags.Never) return FITS;

  const isOfKind = KINDS[symbol.name];
  const outcome = isOfKind ? byKind(program, pair, isOfKind) : byName(relation, pair, symbol.name);
  return excused(outcome);
}

function byKind(program: Program, pair: Pair, isOfKind: (typeof KINDS)[string]): Outcome {
  const { NonPrimitive, TypeVariable } = program.TypeFlags;
  const outcomes = membersOf(program, pair.found.type).map((type) => {
    const takesAllObjects = pair.flow === 'in' && type.flags & NonPrimitive && isOfKind !== isNullish;
    if (isOfKind(program, type) || takesAllObjects) return FITS;
    return type.flags & TypeVariable ? doubt({ kind: 'generic' }) : mismatch(pair);
  });
  return pair.flow === 'out' ? worst(outcomes) : best(outcomes, mismatch(pair));
}

function byName(relation: Relation, pair: Pair, name: string): Outcome {
  const { program, relate } = relation;
  const { type } = pair.found;
  const alias = program.aliasOf(type);
  if (alias?.symbol.name === name || type.getSymbol()?.name === name) {
    const own = alias?.symbol.name === name ? alias.typeArguments : typeArgumentsOf(program, type);
    const wanted = typeArgumentsOf(program, pair.wanted);
    return worst(
      own
        .slice(0, wanted.length)
        .map((each, index) => at('<>', relate({ ...pair, found: { type: each }, wanted: wanted[index] as ts.Type }))),
    );
  }

  const members = membersOf(program, type);
  const named = members.length > 1 ? members.map((each) => relate({ ...pair, found: { type: each } })) : [];
  if (
    pair.flow === 'in'
      ? named.some(({ verdict }) => verdict)
      : named.length > 0 && named.every(({ verdict }) => verdict)
  )
    return FITS;

  // Otherwise the name means what it means in the module.
  const source = program.sourceFile(relation.moduleFile);
  const symbol = source && meaningOf(program, name, source);
  const meant = symbol && program.checker().getDeclaredTypeOfSymbol(resolveAlias(program, symbol));
  const isGeneric =
    meant && typeArgumentsOf(program, meant).length + (program.aliasOf(meant)?.typeArguments.length ?? 0) > 0;
  return meant && !isGeneric ? relate({ ...pair, wanted: meant }) : doubt({ kind: 'unknown-name', name });
}
