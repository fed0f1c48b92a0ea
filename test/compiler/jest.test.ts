import fs from 'node:fs';
import { expect, test } from 'vitest';
import { failures, installed, project } from '../support/project.ts';

test("Jest's test files share one compiler, under fake timers too", async () => {
  const suite = `require('spymodel/jest');
    jest.useFakeTimers();
    test('plugin', () => { expect(require('./plugin.js')).toSatisfyContract('spymodel.yml'); }, 60000);`;
  const { jest, path } = project({
    'package.json': { jest: { transform: {} } },
    'node_modules/typescript/package.json': { name: 'typescript', version: '6.0.0' },
    'node_modules/typescript/index.js': `require('node:fs').appendFileSync(__dirname + '/loads', 'x');
      module.exports = require(${JSON.stringify(installed('typescript'))});`,
    'plugin.js': 'exports.count = () => 1;',
    'spymodel.yml': 'functions: [{ name: count, return_annotation: number }]',
    'a.test.js': suite,
    'b.test.js': suite,
  });

  const result = await jest(['--runInBand']);

  expect(failures(result)).toEqual([]);
  expect(result.tests).toHaveLength(2);
  expect(fs.readFileSync(path('node_modules/typescript/loads'), 'utf8')).toBe('x');
});
