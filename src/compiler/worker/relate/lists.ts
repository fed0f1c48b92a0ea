// Two arrays or tuples, element by element.
import type ts from 'typescript';
import type { Program } from '../compilers/compiler.ts';
import { elementTypeOf, isOptional, typeArgumentsOf } from '../kinds.ts';
import { at, excused, FITS, type Outcome } from './outcome.ts';
import { endsOf, mismatch, type Pair, type Relation } from './relate.ts';

export function* elements(relation: Relation, pair: Pair, holds: boolean): Generator<Outcome> {
  const { program, relate } = relation;
  const checker = program.checker();
  const { source, target } = endsOf(pair);
  const literal = elementsWritten(program, pair);
  const slotsOf = (list: ts.Type) => (checker.isTupleType(list) ? typeArgumentsOf(program, list) : undefined);
  const [found, wanted] = [slotsOf(pair.found.type), slotsOf(pair.wanted)];
  const isReadonly = (list: ts.Type): boolean => !checker.getPropertyOfType(list, 'push');
  if (!holds && isReadonly(source) && !isReadonly(target)) yield relation.exact ? mismatch(pair) : excused(FITS);

  if (literal && !holds) {
    yield* asWritten(relation, pair, literal);
  } else if (found && wanted && found.length === wanted.length) {
    for (const [index, type] of found.entries())
      yield at(`[${index}]`, relate({ ...pair, found: { type }, wanted: wanted[index] as ts.Type }));
  } else if (holds || !checker.isTupleType(target)) {
    const [type, element] = [elementTypeOf(program, pair.found.type), elementTypeOf(program, pair.wanted)];
    if (type && element) yield at('[]', relate({ ...pair, found: { type }, wanted: element }));
  } else {
    yield mismatch(pair);
  }
}

function elementsWritten({ SyntaxKind }: Program, { found, flow }: Pair): ts.Node[] | undefined {
  const node = flow === 'out' && found.isLeaf ? found.nodes?.[0] : undefined;
  if (node?.kind !== SyntaxKind.ArrayLiteralExpression) return undefined;
  const written = [...(node as ts.ArrayLiteralExpression).elements];
  return written.some(({ kind }) => kind === SyntaxKind.SpreadElement) ? undefined : written;
}

function* asWritten({ program, relate }: Relation, pair: Pair, literal: ts.Node[]): Generator<Outcome> {
  const checker = program.checker();
  yield canHold(program, pair.wanted, literal.length) ? excused(FITS) : mismatch(pair);
  for (const [index, node] of literal.entries()) {
    const slot = checker.getPropertyOfType(pair.wanted, String(index));
    const wanted = slot ? checker.getTypeOfSymbol(slot) : elementTypeOf(program, pair.wanted);
    const type = checker.getWidenedType(checker.getTypeAtLocation(node));
    if (wanted) yield at(`[${index}]`, relate({ ...pair, found: { type, nodes: [node] }, wanted }));
  }
}

/** A tuple that has slots after its rest is not told apart. */
function canHold(program: Program, list: ts.Type, count: number): boolean {
  const checker = program.checker();
  const slots = checker.getPropertiesOfType(list).filter(({ name }) => /^\d+$/.test(name));
  const rests = typeArgumentsOf(program, list).length - slots.length;
  const required = slots.filter((slot) => !isOptional(program, slot)).length;
  return count >= required && (rests === 1 || (rests === 0 && count <= slots.length));
}
