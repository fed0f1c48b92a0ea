import { expect, test } from 'vitest';
import { ContractError, checkBoundaries } from '../../src/index.ts';
import { project } from '../support/project.ts';

const rules = { 'spymodel.boundaries.yml': "rules: [{ independent: '*' }]", 'a/index.ts': '', 'b/index.ts': '' };

test.each([
  ['a root that is no path', () => checkBoundaries(1), 'The app root must be a path'],
  [
    'a baseline that is no path',
    () => checkBoundaries(project(rules).dir, { baseline: 1 }),
    'Option `baseline` must be',
  ],
  [
    'two files of rules',
    () => checkBoundaries(project({ ...rules, 'spymodel.boundaries.yaml': 'rules: []' }).dir),
    'stands beside this file. Keep one.',
  ],
  [
    'a tree whose only file does not parse',
    () => checkBoundaries(project({ 'a.ts': 'import {' }).dir),
    'a.ts could not be read',
  ],
])('%s is refused', (_, check, cause) => {
  expect(check).toThrow(ContractError);
  expect(check).toThrow(cause);
});
