import type { Node } from 'oxc-parser';
import { isJavaScript } from '../resolve.ts';
import { calleeOf, dottedName } from '../syntax.ts';
import { type Declaration, optionsOf } from './declaration.ts';
import { declarationOf } from './expressions.ts';
import type { Scope } from './scope.ts';

// Standard decorators, and Babel's older ones, compile to forms that are not followed.
const UNFOLLOWED = /\b_+(?:esDecorate|decorateElement|apply_?[dD]ec\w+)\b|\b_dec\d*\s*=/;
const METADATA = /(?:^|\.)_+(?:ts_)?(?:metadata|param)$/;

/** `hasLostNames` is for minified code, in which not finding a name proves nothing. */
export function withDecorators(
  declaration: Declaration,
  expressions: readonly Node[],
  scope: Scope,
  hasLostNames = false,
): Declaration {
  const applied = expressions
    .map((expression) => (expression.type === 'CallExpression' ? calleeOf(expression) : expression))
    .filter((node) => !METADATA.test(dottedName(node) ?? ''));
  const written = applied.flatMap((node) => dottedName(node) ?? []);
  return {
    ...declaration,
    decorators: [...(declaration.decorators ?? []), ...written],
    isDecoratedWith(name) {
      const isIt = (candidate: string): boolean => candidate === name || candidate.endsWith(`.${name}`);
      const otherNames = (node: Node): string[] =>
        optionsOf(declarationOf(node, scope)).flatMap(({ names = [] }) => names);
      if (written.some(isIt) || applied.flatMap(otherNames).some(isIt)) return true;
      const earlier = declaration.isDecoratedWith ? declaration.isDecoratedWith(name) : false;
      const { file, text } = scope.source;
      const mayBeCompiled = hasLostNames || !scope.onDisk || (isJavaScript(file) && UNFOLLOWED.test(text));
      return earlier === false && mayBeCompiled ? undefined : earlier;
    },
  };
}
