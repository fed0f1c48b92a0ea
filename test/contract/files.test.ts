import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { checkContract } from '../../src/index.ts';
import { encodings } from '../support/encodings.ts';
import { project, summary } from '../support/project.ts';

describe.each(Object.entries(encodings))('saved as %s', (_, save) => {
  test('a contract is the same contract', () => {
    const { path } = project({ 'spymodel.yml': save('# café\nvariables:\n  price: “5 €”\n  naïve: 1\n') });

    const { violations } = checkContract({ price: '“5 €”' }, path('spymodel.yml'));

    expect(summary(violations)).toEqual(['variable.missing naïve']);
    expect(violations[0].rule).toMatchObject({ line: 4, column: 3 });
  });

  test('a source file gives the same declarations', () => {
    const { path } = project({ 'plugin.ts': save('// “café”\nexport function run(task: string) {}\n') });
    const contract = { functions: [{ name: 'run', arguments: [{ annotation: 'number' }] }] };

    const { violations } = checkContract({ run(_task) {} }, contract, { source: path('plugin.ts') });

    expect(violations).toMatchObject([{ code: 'argument.mismatch', location: { line: 2, column: 21 } }]);
  });
});

test('a file that is no text, or a folder, says so', () => {
  const { path } = project({ 'utf32.yml': Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), 'folder.yml/x': '' });

  expect(() => checkContract({}, path('utf32.yml'))).toThrow(/utf32\.yml: .*save it as UTF-8/);
  expect(() => checkContract({}, path('folder.yml'))).toThrow('Cannot find the contract');
});

test('JSON is a contract, indented with tabs too', () => {
  const { path } = project({ 'spymodel.json': JSON.stringify({ functions: ['run'] }, null, '\t') });

  expect(checkContract({}, pathToFileURL(path('spymodel.json'))).violations).toMatchObject([
    { path: 'run', rule: { line: 3 } },
  ]);
});

test('an edit is seen at once, even if it keeps the size and the time', () => {
  const { path, write } = project({ 'spymodel.yml': 'extends: ./base.yml', 'base.yml': 'variables: [a]' });
  const { mtime } = fs.statSync(path('base.yml'));
  expect(checkContract({ a: 1 }, path('spymodel.yml')).ok).toBe(true);

  write({ 'base.yml': 'variables: [b]' });
  fs.utimesSync(path('base.yml'), mtime, mtime);

  expect(checkContract({ a: 1 }, path('spymodel.yml')).ok).toBe(false);
});

test('a base is found in a package, through its exports', () => {
  const { path } = project({
    'spymodel.yml': 'extends: host/plugin.yml',
    'node_modules/host/package.json': { name: 'host', exports: { './plugin.yml': './rules/v2.yml' } },
    'node_modules/host/rules/v2.yml': 'functions: [activate]',
  });

  expect(summary(checkContract({}, path('spymodel.yml')).violations)).toEqual(['function.missing activate']);
});

test('a relative path is looked for beside the caller, beside the module, then in the working directory', async () => {
  const { node } = project({
    'tests/run.js': `import { checkContract } from 'spymodel';
      import * as plugin from '../plugins/plugin.js';
      for (const name of ['a.yml', 'b.yml', 'c.yml']) console.log(checkContract(plugin, name).violations[0].path);
      try { checkContract(plugin, 'd.yml'); } catch (error) { console.log(error.message); }`,
    'plugins/plugin.js': 'export const x = 1;',
    'tests/a.yml': 'functions: [caller]',
    ...Object.fromEntries(['a', 'b'].map((name) => [`plugins/${name}.yml`, 'functions: [module]'])),
    ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}.yml`, 'functions: [cwd]'])),
  });

  const { output } = await node(['tests/run.js']);

  expect(output).toMatch(
    /^caller\nmodule\ncwd\nCannot find the contract `d.yml`. Tried:\n.*tests.d.yml\n.*plugins.d.yml\n.*d.yml\n {2}a package/,
  );
});
