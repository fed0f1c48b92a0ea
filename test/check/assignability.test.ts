import { expect, test } from 'vitest';
import { checkBySyntax } from '../support/bare-project.ts';

const FITS = undefined;
const [MISMATCH, UNVERIFIABLE] = ['return.mismatch', 'return.unverifiable'];

test.each([
  ['{ a: 1 } & { b: 2 }', '{ a: number; b: number }', FITS],
  ['{ a: 1 } & { b: 2 }', '{ a: string }', MISMATCH],
  ['string & { brand: 1 }', 'string', FITS],
  ['string & { brand: 1 }', 'number', MISMATCH],
  ['{ a: 1; b: 2 }', 'Record<string, number>', FITS],
  ['{ a: 1; b: "2" }', 'Record<string, number>', MISMATCH],
  ['{ a: 1; b: 2 }', "Record<'a' | 'b', number>", FITS],
  ['{ a: 1 }', "Record<'a' | 'b', number>", MISMATCH],
  ['[a: 1, b?: 2]', '[number, number?]', FITS],
  ['[a: 1, b?: 2]', '[number, number]', MISMATCH],
  ['[1, ...2[]]', 'number[]', FITS],
  ['[1, ...string[]]', 'number[]', MISMATCH],
  ['number[]', 'Iterable<number>', FITS],
  ['number[]', 'Iterable<string>', MISMATCH],
  ['() => void', 'Function', FITS],
  ['string', 'Function', MISMATCH],
  ['string', 'Object', FITS],
  ['null', 'Object', MISMATCH],
  ['{ (a: string): number }', '(a: string) => number', FITS],
  ['{ (a: string): number }', '(a: string) => string', MISMATCH],
  ['{ get a(): number; set a(value: number) }', '{ a: number }', FITS],
  ['{ get a(): number }', '{ a: string }', MISMATCH],
  ['(string)', 'string', FITS],
  ['Required<{ a?: 1 }>', 'object', FITS],
  ['1 extends 2 ? string : number', 'number', UNVERIFIABLE],
])('a result of %s against %s: %s', async (declared, annotation, code) => {
  const files = {
    'plugin.ts': `export function f(): ${declared} { throw 0; }`,
    'spymodel.yml': JSON.stringify({ functions: [{ name: 'f', return_annotation: annotation }] }),
  };

  expect((await checkBySyntax({ files })).map((violation) => violation.code)).toEqual(code ? [code] : []);
});
