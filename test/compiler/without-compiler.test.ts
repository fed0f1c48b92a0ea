import { expect, test } from 'vitest';
import { checkBySyntax } from '../support/bare-project.ts';
import { cases } from '../support/cases.ts';
import { summary } from '../support/project.ts';

const GROUPS = ['agreement', 'assignability', 'classes', 'instances', 'signatures', 'types'];

for (const item of cases.filter(({ group, without_compiler }) => without_compiler || GROUPS.includes(group))) {
  test(item.title, async () => {
    expect(summary(await checkBySyntax(item))).toEqual(item.without_compiler ?? item.violations);
  });
}

test.each([
  ['functions: [{ name: f, return_annotation: number }]', 'return.unverifiable f'],
  ['functions: [{ name: f, arguments: [{ annotation: Other }] }]', 'argument.mismatch f'],
  ["functions: [{ name: f, satisfies: '() => number' }]", 'function.unverifiable f'],
])('the fix for %s says what to install', async (contract, violation) => {
  const files = { 'plugin.ts': 'interface One {} export const f = (one: One) => 1;', 'spymodel.yml': contract };

  const violations = await checkBySyntax({ files });

  expect(summary(violations)).toEqual([violation]);
  expect(violations[0].fix).toContain('Install typescript');
});
