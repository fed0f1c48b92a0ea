import type { Fit, ValueQuestion } from '../questions.ts';
import { agreed, compare, type Inquiry, reach, relate, toFit } from './inquiry.ts';
import { isNullish, membersOf } from './kinds.ts';
import { at } from './outcome.ts';
import { ownFunctionAt } from './signature.ts';

export function answerValue(inquiry: Inquiry, question: ValueQuestion): Fit {
  const { program } = inquiry.compilation;
  const { route, type: wanted, isPresent } = question;
  const fits = reach(inquiry, route).flatMap((reached) => {
    const whole = compare(inquiry, reached, wanted, 'out');
    const members = membersOf(program, reached.type).filter((type) => !isNullish(program, type));
    if (whole.verdict !== false || !isPresent || members.length === membersOf(program, reached.type).length)
      return whole;
    return compare(inquiry, { type: program.checker().getNonNullableType(reached.type) }, wanted, 'out');
  });
  const fit = agreed(fits);
  return (fit.verdict !== false && faultInFunctions(inquiry, question)) || fit;
}

/** A cast or a wrapper gives the value the very type that is wanted, whatever its functions are like. */
function faultInFunctions(inquiry: Inquiry, { type, written = {} }: ValueQuestion): Fit | undefined {
  const { program, read } = inquiry.compilation;
  const checker = program.checker();
  const wanted = read(type);
  if ('kind' in wanted || membersOf(program, wanted.type).length > 1) return undefined;
  for (const [name, position] of Object.entries(written)) {
    const [property, node] = [checker.getPropertyOfType(wanted.type, name), ownFunctionAt(program, position)];
    if (!property || !node) continue;
    const found = { type: checker.getTypeAtLocation(node) };
    const outcome = relate(inquiry, { found, wanted: checker.getTypeOfSymbol(property), flow: 'out' }, true);
    if (outcome.verdict === false) return { ...toFit(inquiry, at(`.${name}`, outcome), found.type), found: undefined };
  }
  return undefined;
}
