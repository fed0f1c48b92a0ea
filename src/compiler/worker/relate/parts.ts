// The parts by which two object types are compared: elements, type arguments, properties, indexes and signatures.
import type ts from 'typescript';
import type { Program } from '../compilers/compiler.ts';
import { isList, isOptional, isReference, isStandard, labelOf, typeArgumentsOf } from '../kinds.ts';
import { signatures } from './calls.ts';
import { elements } from './lists.ts';
import { at, doubt, excused, type Outcome } from './outcome.ts';
import { endsOf, flipped, isAssignable, mismatch, type Pair, type Relation } from './relate.ts';
import { memberOf, promisedBy, sampleOf } from './written.ts';

/** A generic type may give ever new instances of itself. The compiler, too, stops looking after a few. */
const MAX_NESTED = 4;

export function* partsOf(relation: Relation, pair: Pair, holds: boolean): Generator<Outcome> {
  const { program } = relation;
  const [found, wanted] = [pair.found.type, pair.wanted];
  if (isList(program, found) && isList(program, wanted)) return yield* elements(relation, pair, holds);

  const isSameGeneric =
    isReference(program, found) && isReference(program, wanted) && program.targetOf(found) === program.targetOf(wanted);
  // How a project's own type uses its arguments, only its members show.
  if (isSameGeneric && (holds || isStandard(program, found.getSymbol())))
    return yield* typeArguments(relation, pair, holds);
  // That a number is no promise says more than which method it lacks.
  if (!holds && (isList(program, endsOf(pair).target) || isStandardClass(program, endsOf(pair).target))) return;

  yield* indexes(relation, pair);
  const isAlike = (other: Pair): boolean =>
    !other.found.nodes &&
    other.found.type.getSymbol() === found.getSymbol() &&
    other.wanted.getSymbol() === wanted.getSymbol();
  if (found.getSymbol() && relation.stack.filter(isAlike).length > MAX_NESTED) return;
  yield* signatures(relation, pair, 'call');
  yield* signatures(relation, pair, 'construct');
  yield* properties(relation, pair);
}

function isStandardClass(program: Program, type: ts.Type): boolean {
  const symbol = type.getSymbol();
  // There is a global of this name too, but the type is the protocol that any object may follow.
  if (symbol?.name === 'Iterator') return false;
  return ((symbol?.flags ?? 0) & program.SymbolFlags.Variable) !== 0 && isStandard(program, symbol);
}

function* typeArguments(relation: Relation, pair: Pair, holds: boolean): Generator<Outcome> {
  const { program } = relation;
  const wanted = typeArgumentsOf(program, pair.wanted);
  const name = pair.wanted.getSymbol()?.name;
  for (const [index, type] of typeArgumentsOf(program, pair.found.type).entries()) {
    const nodes = promisedBy(program, pair.found);
    const part = { ...pair, found: { type, nodes, isAwaited: true }, wanted: wanted[index] as ts.Type };
    // A generator's third argument is what it is given.
    const flowsBack = holds ? !isAssignable(relation, part) : index === 2;
    const step = name === 'Promise' ? '' : `<${wanted.length > 1 ? index + 1 : ''}>`;
    yield at(step, relation.relate(flowsBack ? { ...part, flow: flipped(pair.flow) } : part));
  }
}

function* properties(relation: Relation, pair: Pair): Generator<Outcome> {
  const { program, relate } = relation;
  const checker = program.checker();
  const { source, target } = endsOf(pair);
  const offered = new Map(checker.getPropertiesOfType(source).map((each) => [each.escapedName, each]));
  for (const required of checker.getPropertiesOfType(target)) {
    const name = labelOf(required);
    const given = offered.get(required.escapedName) ?? checker.getPropertyOfType(source, required.name);
    if (!isOptional(program, required) && (!given || isOptional(program, given)))
      yield { ...mismatch(pair), member: { name, kind: given ? 'optional' : 'missing' } };
    if (!given) continue;
    const [own, other] = pair.flow === 'out' ? [given, required] : [required, given];
    const part = { ...pair, found: { type: checker.getTypeOfSymbol(own) }, wanted: checker.getTypeOfSymbol(other) };
    const isAmiss = pair.flow === 'out' && part.found.type !== part.wanted && !isAssignable(relation, part);
    yield at(
      name.startsWith('[') ? name : `.${name}`,
      isAmiss ? relateWidened(relation, pair, own, part) : relate(part),
    );
  }
}

function relateWidened({ program, relate }: Relation, owner: Pair, property: ts.Symbol, part: Pair): Outcome {
  const found = memberOf(program, owner.found, property);
  const outcome = relate({ ...part, found });
  // Out of a call, one literal stands for all that have its type. If it fits, the others may.
  const sample = outcome.verdict === false && !found.nodes ? sampleOf(program, property) : undefined;
  const mayFit = sample && relate({ ...part, found: { ...found, nodes: [sample] } }).verdict;
  return mayFit ? excused(doubt({ kind: 'widened' })) : outcome;
}

function* indexes(relation: Relation, pair: Pair): Generator<Outcome> {
  const { program, relate } = relation;
  const checker = program.checker();
  const { TypeFlags } = program;
  const { source, target } = endsOf(pair);
  for (const { key, value } of program.indexesOf(target)) {
    const against = (type: ts.Type): Pair =>
      pair.flow === 'out'
        ? { ...pair, found: { type }, wanted: value }
        : { ...pair, found: { type: value }, wanted: type };
    const offered = program.indexesOf(source).filter((index) => checker.isTypeAssignableTo(key, index.key));
    for (const index of offered) yield at('[]', relate(against(index.value)));
    if (offered.length > 0) continue;
    for (const property of checker.getPropertiesOfType(source)) {
      if (!(key.flags & (/^\d+$/.test(property.name) ? TypeFlags.String | TypeFlags.Number : TypeFlags.String)))
        continue;
      const part = against(checker.getTypeOfSymbol(property));
      const found = pair.flow === 'out' ? memberOf(program, pair.found, property) : part.found;
      yield at(`.${labelOf(property)}`, relate({ ...part, found }));
    }
  }
}
