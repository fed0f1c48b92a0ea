// Two function types, slot by slot.
import type ts from 'typescript';
import type { Program } from '../compilers/compiler.ts';
import { isAny, isNullish, membersOf, signaturesOf, typeArgumentsOf } from '../kinds.ts';
import { at, best, type Outcome, worst } from './outcome.ts';
import { endsOf, flipped, isAssignable, mismatch, type Pair, type Relation } from './relate.ts';
import { resultOf } from './written.ts';

export function* signatures(relation: Relation, pair: Pair, about: 'call' | 'construct'): Generator<Outcome> {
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

  function relateParameter(type: ts.Type, wanted: ts.Type): Outcome {
    const forwards = { found: { type }, wanted, flow: pair.flow };
    const outcome = relate({ ...forwards, flow: flipped(pair.flow) });
    // The compiler lets a method's parameter be narrower, too.
    const isLetOff = outcome.verdict === false && isMethod(program, required) && isAssignable(relation, forwards);
    return isLetOff ? relate(forwards) : outcome;
  }

  const [takes, passes] = [arityOf(program, given), arityOf(program, required)];
  const listed = Math.max(given.getParameters().length, passes === Infinity ? required.getParameters().length : passes);
  for (let index = 0; index < Math.min(takes, listed); index++) {
    const typeIn = (signature: ts.Signature): ts.Type => signature.getTypeParameterAtPosition(index);
    if (index < passes) yield at(`(parameter ${index + 1})`, relateParameter(typeIn(own), typeIn(other)));
    else if (takes !== Infinity && !mayBeLeftOut(program, typeIn(given))) yield mismatch(pair);
  }
  const [ownThis, otherThis] = [own, other].map(program.thisParameterOf);
  if (ownThis && otherThis)
    yield at('(this)', relateParameter(checker.getTypeOfSymbol(ownThis), checker.getTypeOfSymbol(otherThis)));

  // Whoever expects no result takes any.
  if (checker.getReturnTypeOfSignature(required).flags & program.TypeFlags.Void) return;
  const [type, wanted] = [checker.getReturnTypeOfSignature(own), checker.getReturnTypeOfSignature(other)];
  const part = { ...pair, found: { type }, wanted };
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
