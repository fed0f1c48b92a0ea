import fs from 'node:fs';
import { expect, test } from 'vitest';
import { readBaseline, updateBaseline } from '../../src/baseline/baseline.ts';
import { project } from '../support/project.ts';

const missing = (path) => ({ code: 'function.missing', path });

function setUp() {
  const { path, write } = project({ 'a.js': '', 'b.js': '' });
  const found = (name, violations, check = { contract: path('spymodel.yml') }) => ({
    check,
    file: path(name),
    violations,
  });
  const file = path('known/list.json');
  const listed = () =>
    JSON.parse(fs.readFileSync(file, 'utf8')).violations.map((entry) => Object.values(entry).join(' '));
  return { path, write, found, file, listed };
}

test('the file is sorted, counts what is alike, and names files from its own folder', () => {
  const { path, found, file, listed } = setUp();
  const breach = { code: 'import.invalid', path: './b', target: path('b.js'), location: { line: 3 } };

  const count = updateBaseline(file, [
    found('a.js', [breach, breach], 'boundaries'),
    found('b.js', [missing('up'), missing('down')]),
  ]);

  expect(count).toBe(4);
  expect(listed()).toEqual([
    '../spymodel.yml ../b.js function.missing down 1',
    '../spymodel.yml ../b.js function.missing up 1',
    'boundaries ../a.js import.invalid ./b ../b.js 2',
  ]);
});

test('a listed violation passes as often as it is counted, in its own file and check', () => {
  const { found, file } = setUp();
  updateBaseline(file, [found('a.js', [missing('up')])]);
  const { sift } = readBaseline(file);

  expect(sift(found('a.js', [missing('up'), missing('down'), missing('up')]))).toEqual({
    violations: [missing('down'), missing('up')],
    warnings: [],
  });
  expect(sift(found('a.js', [missing('up')])).violations).toEqual([]);
  expect(sift(found('a.js', [missing('up')], { contract: undefined })).violations).toEqual([]);
  expect(sift(found('b.js', [missing('up')])).violations).toHaveLength(1);
  expect(sift(found('a.js', [missing('up')], 'boundaries')).violations).toHaveLength(1);
});

test('what is mended, or was in a file that is gone, is a warning', () => {
  const { path, found, file } = setUp();
  updateBaseline(file, [found('a.js', [missing('up')]), found('b.js', [missing('down'), missing('down')])]);
  fs.rmSync(path('b.js'));
  const { sift, orphans } = readBaseline(file);

  expect([...sift(found('a.js', [])).warnings, ...orphans({ contract: path('spymodel.yml') })]).toEqual([
    expect.stringContaining('1 violation `function.missing up` in ../a.js is mended'),
    expect.stringContaining('2 violations `function.missing down` in ../b.js are mended'),
  ]);
});

test('an update keeps the entries of other files and other checks', () => {
  const { found, file, listed } = setUp();
  const all = ['a.js', 'b.js', 'gone.js'].map((name) => found(name, [missing('up')]));
  updateBaseline(file, [...all, found('a.js', [missing('x')], 'boundaries')]);

  updateBaseline(file, [found('a.js', [])]);

  expect(listed()).toEqual([
    '../spymodel.yml ../b.js function.missing up 1',
    'boundaries ../a.js function.missing x 1',
  ]);
});

test('accents mean the same however they are composed', () => {
  const { found, file } = setUp();
  updateBaseline(file, [found('café.js', [missing('déjà')])]);
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').normalize('NFD'));

  expect(readBaseline(file).sift(found('café.js', [missing('déjà')]))).toEqual({ violations: [], warnings: [] });
});

const entry = '"check": "c", "file": "f", "code": "c", "path": "p"';

test.each([
  ['', ':1:1: This baseline is damaged. It is empty'],
  ['{ "version": 1,\n"violations": [', ':2:16: This baseline is damaged. Invalid JSON'],
  ['{\n<<<<<<< HEAD\n', ':2:1: This baseline is damaged. It holds a merge conflict'],
  ['['.repeat(100_000), 'nests too deeply'],
  ['{ "name": "a-package" }', '`version` must be 1'],
  ['{ "version": 2 }', 'needs a later spymodel'],
  ['{ "version": 1, "violations": {} }', '`violations` must be a list'],
  ['{ "version": 1, "violations": [\nnull] }', ':2:1: This baseline is damaged. This entry needs `check`'],
  [`{ "version": 1, "violations": [{ ${entry}, "count": 0 }] }`, '`count` of 1 or more'],
  [`{ "version": 1, "violations": [{ ${entry}, "count": 1, "line": 1 }] }`, 'unknown key `line`'],
])('damaged file %# is an error, and is not written over', (text, cause) => {
  const { write, file } = setUp();
  write({ 'known/list.json': text });

  expect(() => readBaseline(file)).toThrow(cause);
  expect(() => updateBaseline(file, [])).toThrow(cause);
  expect(fs.readFileSync(file, 'utf8')).toBe(text);
});

test('a missing file is an error that says how to write it', () => {
  expect(() => readBaseline(setUp().file)).toThrow('it does not exist. Write it with `--update-baseline`');
});
