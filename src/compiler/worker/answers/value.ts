import type ts from 'typescript';
import type { Fit, LiveKind, ValueQuestion } from '../../questions.ts';
import type { Program } from '../compilers/compiler.ts';
import { isCallable, membersOf, primitiveKindOf } from '../kinds.ts';
import { at } from '../relate/outcome.ts';
import type { Found } from '../relate/written.ts';
import { agreed, compare, type Inquiry, reach, relate, toFit } from './inquiry.ts';
import { ownFunctionAt } from './signature.ts';

export function answerValue(inquiry: Inquiry, question: ValueQuestion): Fit {
  const { program } = inquiry.compilation;
  const exported = agreed(reach(inquiry, question.route).flatMap((reached) => fitOf(inquiry, question, reached) ?? []));
  const node = question.written && ownFunctionAt(program, question.written);
  const own = node && compare(inquiry, { type: program.checker().getTypeAtLocation(node) }, question.type, 'out');
  // The function's own type lacks what was assigned to it, so only a fault in its signature counts.
  if (own && (own.verdict || (own.verdict === false && own.where.startsWith('(')))) return own;
  return (exported.verdict !== false && faultInFunctions(inquiry, question)) || exported;
}

/** Gives nothing if the live value cannot be of this type. */
function fitOf(inquiry: Inquiry, { type: wanted, kind }: ValueQuestion, found: Found): Fit | undefined {
  const { program } = inquiry.compilation;
  const members = membersOf(program, found.type);
  const possible = kind ? members.filter((type) => mayBe(program, type, kind)) : members;
  if (possible.length === 0) return undefined;
  const whole = compare(inquiry, found, wanted, 'out');
  if (whole.verdict !== false || possible.length === members.length) return whole;
  const fits = possible.map((type) => compare(inquiry, { type }, wanted, 'out'));
  return fits.find(({ verdict }) => verdict === false) ?? fits.find(({ verdict }) => !verdict) ?? fits[0];
}

function mayBe(program: Program, type: ts.Type, kind: LiveKind | 'present'): boolean {
  if (kind === 'present') return !(type.flags & program.TypeFlags.VoidLike);
  const primitive = primitiveKindOf(program, type);
  if (primitive) return primitive === kind;
  return !isCallable(program, type) || kind === 'function';
}

/** A cast or a wrapper gives the value the very type that is wanted, whatever its functions are like. */
function faultInFunctions(inquiry: Inquiry, { type, functions = {} }: ValueQuestion): Fit | undefined {
  const { program, read } = inquiry.compilation;
  const checker = program.checker();
  const wanted = read(type);
  if ('kind' in wanted || membersOf(program, wanted.type).length > 1) return undefined;
  for (const [name, position] of Object.entries(functions)) {
    const [property, node] = [checker.getPropertyOfType(wanted.type, name), ownFunctionAt(program, position)];
    if (!property || !node) continue;
    const found = { type: checker.getTypeAtLocation(node) };
    const outcome = relate(inquiry, { found, wanted: checker.getTypeOfSymbol(property), flow: 'out' }, true);
    if (outcome.verdict === false) return { ...toFit(inquiry, at(`.${name}`, outcome), found.type), found: undefined };
  }
  return undefined;
}
