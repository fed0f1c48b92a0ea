// The parts by which two object types are compared: elements, type arguments, properties, indexes and signatures.
import type ts from 'typescript';
import type { Program } from './compiler.ts';
import {
  elementTypeOf,
  isAny,
  isList,
  isNullish,
  isOptional,
  isReference,
  isStandard,
  labelOf,
  membersOf,
  signaturesOf,
  typeArgumentsOf,
} from './kinds.ts';
import { at, best, excused, FITS, type Outcome, worst } from './outcome.ts';
import { endsOf, isAssignable, mismatch, type Pair, type Relation } from './relate.ts';
import { memberOf, resultOf } from './written.ts';

/** A generic type may give ever new instances of itself. The compiler, too, stops looking after a few. */
const MAX_NESTED = 4;

const flipped = (flow: Pair['flow']): Pair['flow'] => (flow === 'out' ? 'in' : 'out');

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
  return ((symbol?.flags ?? 0) & program.SymbolFlags.Variable) !== 0 && isStandard(program, symbol);
}

function* elements(relation: Relation, pair: Pair, holds: boolean): Generator<Outcome> {
  const { program, relate } = relation;
  const checker = program.checker();
  const { source, target } = endsOf(pair);
  const literal = elementsWritten(program, pair);
  const slotsOf = (list: ts.Type) => (checker.isTupleType(list) ? typeArgumentsOf(program, list) : undefined);
  const [found, wanted] = [slotsOf(pair.found.type), slotsOf(pair.wanted)];
  const isReadonly = (list: ts.Type): boolean => !checker.getPropertyOfType(list, 'push');
  if (!holds && isReadonly(source) && !isReadonly(target)) yield relation.exact ? mismatch(pair) : excused(FITS);

  if (literal && !holds) {
    const isPossible = (length: ts.Type): boolean =>
      membersOf(program, length).some((each) =>
        [undefined, literal.length].includes((each as ts.NumberLiteralType).value),
      );
    const length = checker.getPropertyOfType(pair.wanted, 'length');
    yield length && isPossible(checker.getTypeOfSymbol(length)) ? excused(FITS) : mismatch(pair);
    for (const [index, node] of literal.entries()) {
      const slot = checker.getPropertyOfType(pair.wanted, String(index));
      const element = slot ? checker.getTypeOfSymbol(slot) : elementTypeOf(program, pair.wanted);
      const type = checker.getWidenedType(checker.getTypeAtLocation(node));
      if (element) yield at(`[${index}]`, relate({ ...pair, found: { type, nodes: [node] }, wanted: element }));
    }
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

function* typeArguments(relation: Relation, pair: Pair, holds: boolean): Generator<Outcome> {
  const { program } = relation;
  const wanted = typeArgumentsOf(program, pair.wanted);
  const name = pair.wanted.getSymbol()?.name;
  for (const [index, type] of typeArgumentsOf(program, pair.found.type).entries()) {
    const nodes = pair.found.isPromised ? pair.found.nodes : undefined;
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
    const found = isAmiss ? memberOf(program, pair.found, own) : part.found;
    yield at(name.startsWith('[') ? name : `.${name}`, relate({ ...part, found }));
  }
}

function* indexes(relation: Relation, pair: Pair): Generator<Outcome> {
  const { program, relate } = relation;
  const checker = program.checker();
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
      if (
        !(key.flags & program.TypeFlags.String) &&
        !(key.flags & program.TypeFlags.Number && /^\d+$/.test(property.name))
      )
        continue;
      const part = against(checker.getTypeOfSymbol(property));
      const found = pair.flow === 'out' ? memberOf(program, pair.found, property) : part.found;
      yield at(`.${labelOf(property)}`, relate({ ...part, found }));
    }
  }
}

function* signatures(relation: Relation, pair: Pair, about: 'call' | 'construct'): Generator<Outcome> {
  const { source, target } = endsOf(pair);
  for (const required of signaturesOf(relation.program, target, about)) {
    const offered = signaturesOf(relation.program, source, about).map((given) =>
      slots(relation, pair, given, required),
    );
    const [only, ...others] = offered;
    if (only && others.length === 0) yield* only;
    else yield best(offered.map(worst), mismatch(pair));
  }
}

function* slots(relation: Relation, pair: Pair, given: ts.Signature, required: ts.Signature): Generator<Outcome> {
  const { program, relate } = relation;
  const checker = program.checker();
  const [own, other] = pair.flow === 'out' ? [given, required] : [required, given];
  const [takes, passes] = [arityOf(program, given), arityOf(program, required)];
  const count = Math.min(
    takes,
    Math.max(given.getParameters().length, passes === Infinity ? required.getParameters().length : passes),
  );
  for (let index = 0; index < count; index++) {
    if (index >= passes) {
      if (takes !== Infinity && !mayBeLeftOut(program, given.getTypeParameterAtPosition(index))) yield mismatch(pair);
      continue;
    }
    const [type, wanted] = [own.getTypeParameterAtPosition(index), other.getTypeParameterAtPosition(index)];
    const part = { found: { type }, wanted, flow: flipped(pair.flow) };
    const outcome = relate(part);
    // The compiler lets a method's parameter be narrower, too.
    const isLetOff =
      outcome.verdict === false && isMethod(program, required) && isAssignable(relation, { ...part, flow: pair.flow });
    yield at(`(parameter ${index + 1})`, isLetOff ? relate({ ...part, flow: pair.flow }) : outcome);
  }
  // Whoever expects no result takes any.
  if (checker.getReturnTypeOfSignature(required).flags & program.TypeFlags.Void) return;
  const part = {
    ...pair,
    found: { type: checker.getReturnTypeOfSignature(own) },
    wanted: checker.getReturnTypeOfSignature(other),
  };
  yield at('()', relate(isAssignable(relation, part) ? part : { ...part, found: resultOf(program, own) }));
}

function arityOf(program: Program, signature: ts.Signature): number {
  const parameters = signature.getParameters();
  const last = parameters.at(-1);
  if (!last || !(program.declarationsOf(last)[0] as ts.ParameterDeclaration | undefined)?.dotDotDotToken)
    return parameters.length;
  const rest = program.checker().getTypeOfSymbol(last);
  return program.checker().isTupleType(rest) ? parameters.length - 1 + typeArgumentsOf(program, rest).length : Infinity;
}

function mayBeLeftOut(program: Program, type: ts.Type): boolean {
  return isAny(program, type) || membersOf(program, type).some((member) => isNullish(program, member));
}

function isMethod(program: Program, signature: ts.Signature): boolean {
  const kind = program.declarationOf(signature)?.kind;
  return kind === program.SyntaxKind.MethodSignature || kind === program.SyntaxKind.MethodDeclaration;
}
