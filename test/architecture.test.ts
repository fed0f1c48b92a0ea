import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import '../matchers/vitest.ts';
import { root } from './support/project.ts';

const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');

test('the source keeps the rules of spymodel.boundaries.yml', () => {
  expect(root).toRespectBoundaries();
});

test('every folder is a layer, in the order of the architecture page', () => {
  const [{ layers }] = parse(read('spymodel.boundaries.yml')).rules;
  const ruled = layers.flat().filter((name) => name !== 'index.ts');

  expect(read('docs/architecture.md').match(/(?<=^\| `src\/)\w+/gm)).toEqual(ruled.toReversed());
  expect(fs.readdirSync(path.join(root, 'src')).sort()).toEqual([...ruled, 'index.ts'].sort());
});
