import { expect, test } from 'vitest';
import { SAMPLE_FILES, SYNTAX_SAMPLES } from '../../scripts/runtime-table/syntax-samples.ts';
import { found, missing, on } from './portable.ts';

test.each(Object.entries(SYNTAX_SAMPLES))('the sample by which %s are probed is recognised', (name, code) => {
  const files = { 'plugin.js': code, ...SAMPLE_FILES };

  expect(found(files, on({ node: '>=18' }))).toEqual([`feature.missing ${name}`]);
});

test('no condition guards syntax', () => {
  expect(missing('if (typeof Bun === "object") { using a = open(); }')).toEqual(['using declarations']);
});

test.each([
  'const using = 1, accessor = using /v; const text = "a@b.c, using a = b"',
  String.raw`/\(?i:a\)[(?i:]/; /(?<a>b)(?<=c)(?<=d)\k<a>/; /(?:a)/u`,
  'import source from "node:fs"; import defer from "node:os"',
])('%s has only syntax that every version knows', (code) => {
  expect(missing(code)).toEqual([]);
});

test('syntax is held to the versions that the contract lists', () => {
  expect(missing('/a/v.test(b)', { node: '>=20' })).toEqual([]);
  expect(missing('import "x" assert { type: "json" }', { node: '^18 || ^20' })).toEqual([]);
  expect(missing('import "x" assert { type: "json" }', { node: '>=20' })).toEqual(['import assertions']);
});
