import { oxcParser } from '../base/dependencies.ts';
import { keyword, type Type } from '../types/type.ts';
import { type Names, typeFromSyntax } from './type-syntax.ts';

const KEYWORDS = /^(?:string|number|boolean|bigint|symbol|object|undefined|null|void|never|unknown|any)$/;
// The native parser recurses, and would take the process down with it on an endless type.
const MAX_LENGTH = 2000;
const MAX_DEPTH = 64;

/** Parses a type that stands alone, as in a contract or a JSDoc tag. */
export function parseType(written: string, names?: Names): Type | { problem: string } {
  // The commonest annotations need no parser, which then need not be loaded.
  if (KEYWORDS.test(written)) return keyword(written);
  if (/^[A-Z]\w*$/.test(written)) return { kind: 'named', name: written, arguments: [], lookUp: names?.lookUp };
  if (written.length > MAX_LENGTH) return { problem: `it is longer than the limit of ${MAX_LENGTH} characters` };
  if (bracketDepth(written) > MAX_DEPTH) return { problem: `it nests deeper than the limit of ${MAX_DEPTH} levels` };

  // As a return type, where `x is string` and `asserts x` may stand too.
  const text = `type T = () => ${written}`;
  const { program, errors } = oxcParser().parseSync('type.ts', text, { preserveParens: false });
  const [statement, ...more] = program.body;
  if (errors[0]) return { problem: errors[0].message };
  const wrapper = statement?.type === 'TSTypeAliasDeclaration' ? statement.typeAnnotation : undefined;
  if (wrapper?.type !== 'TSFunctionType' || more.length > 0) return { problem: 'more text follows the type' };
  return typeFromSyntax(wrapper.returnType.typeAnnotation, { text, names });
}

function bracketDepth(text: string): number {
  let [depth, deepest] = [0, 0];
  for (const character of text) {
    if ('([{<'.includes(character)) deepest = Math.max(deepest, ++depth);
    else if (')]}>'.includes(character)) depth = Math.max(0, depth - 1);
  }
  return deepest;
}
