// `new Set(['a'])` and a generator have a widened type argument, and which expression gave it cannot be followed.
import type ts from 'typescript';
import type { Program } from '../compilers/compiler.ts';
import { isList, membersOf, typeArgumentsOf } from '../kinds.ts';
import { excused, type Outcome } from './outcome.ts';
import type { Pair } from './relate.ts';

/** A mismatch is in doubt if the primitive at fault may be a literal that was put in, and that would fit. */
export function unlessWidened(program: Program, pair: Pair, outcome: Outcome): Outcome {
  const { String: text, Number: number, Boolean: truth, Literal } = program.TypeFlags;
  if (outcome.verdict !== false || pair.flow === 'in' || !(outcome.source.flags & (text | number | truth)))
    return outcome;
  const checker = program.checker();
  const wouldFit = (node: ts.Node): boolean => {
    const type = checker.getTypeAtLocation(node);
    return type.flags & Literal
      ? [outcome.source, outcome.target].every((end) => checker.isTypeAssignableTo(type, end))
      : node.forEachChild(wouldFit) === true;
  };
  return contentsOf(program, pair).some(wouldFit)
    ? excused({ verdict: undefined, where: outcome.where, doubt: { kind: 'widened' } })
    : outcome;
}

function contentsOf(program: Program, { found, wanted }: Pair): readonly ts.Node[] {
  const node = found.isLeaf ? found.nodes?.[0] : undefined;
  if (node?.kind === program.SyntaxKind.NewExpression) {
    const { typeArguments, arguments: given = [] } = node as ts.NewExpression;
    return typeArguments || typeArgumentsOf(program, found.type).length === 0 ? [] : given;
  }
  // Against a list, the elements are compared one by one.
  if (node?.kind === program.SyntaxKind.ArrayLiteralExpression)
    return membersOf(program, wanted).some((member) => isList(program, member)) ? [] : [node];
  return found.yields ?? [];
}
