import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { jsonSchemaOf } from '../../scripts/json-schema.ts';
import { boundariesSchema } from '../../src/boundaries/rules/schema.ts';
import { breachesIn, core, resultIn } from '../support/boundaries.ts';
import { encodings } from '../support/encodings.ts';
import { project, root } from '../support/project.ts';

/** A tree from arrows such as `a/x > b/y`, each of which is an import. */
function treeOf(rules, arrows) {
  const files = { 'spymodel.boundaries.yml': `rules: [${rules}]` };
  for (const [from, to] of arrows.map((arrow) => arrow.split(' > '))) {
    files[`${from}.ts`] = `${files[`${from}.ts`] ?? ''}import '/${to}.ts';\n`;
    files[`${to}.ts`] ??= '';
  }
  return files;
}

function broken(rules, arrows) {
  const { violations } = resultIn(treeOf(rules, arrows));
  const nameOf = (file) => file.replaceAll(path.sep, '/').replace(/.*project-\w+\/|\.ts$/g, '');
  return violations.map(({ location, target }) => `${nameOf(location.file)} > ${nameOf(target)}`).sort();
}

test.each([
  [
    '{ layers: [app, features, [ui, lib]] }',
    ['app/a > lib/a', 'ui/a > lib/a', 'lib/a > ui/a', 'lib/a > other/a', 'other/a > app/a'],
    ['features/a > app/a', 'lib/a > features/a'],
  ],
  ['{ layers: [app, app/shared] }', ['app/a > app/shared/a'], ['app/shared/a > app/a']],
  [
    '{ layers: [f/core, f/*, f/base] }',
    ['f/core/a > f/x/a', 'f/x/a > f/y/a'],
    ['f/base/a > f/x/a', 'f/x/a > f/core/a'],
  ],
  ["{ layers: [a, b], except: '**/*.test.ts' }", ['b/x.test > a/x'], ['b/x > a/x']],
  [
    '{ independent: f/* }',
    ['f/a/x > f/a/deep/y', 'app > f/a/x', 'f/a/x > lib', 'f/index > f/a/x', 'f/c.test > f/c'],
    ['f/a/deep/y > f/b/x', 'f/b/x > f/index', 'f/c > f/d'],
  ],
  ["{ independent: [f/*, '!f/shared'] }", ['f/a/x > f/shared/x'], ['f/a/x > f/b/x']],
  ['{ independent: [web, (admin)] }', ['web/a > admin/a'], ['(admin)/a > web/a']],
  ["{ independent: '**/f/*' }", ['f/a/x > f/a/f/b/x', 'f/a/f/b/x > f/a/x'], ['f/a/f/b/x > f/a/f/c/x']],
  [
    '{ through_index: f/* }',
    ['app > f/a/index', 'app > f/a/index.native', 'f/a/index > f/a/x', 'f/b/x > f/a/index', 'app > f/flat'],
    ['app > f/a/deep/index', 'app > f/a/x', 'f/b/x > f/a/x'],
  ],
  ["{ from: '**', except: server, deny: server }", ['server/a > server/b'], ['page > server/a']],
  ["{ deny: '**/*.test.ts' }", ['a.test > a'], ['b > a.test']],
  ['{ from: f/*, allow: [lib] }', ['f/a/x > f/a/y', 'f/a/x > lib/a', 'ui > f/a/x'], ['f/a/x > f/b/x', 'f/a/x > ui']],
  ['{ from: domain/**, allow: [] }', ['domain/a > domain/deep/b'], ['domain/a > ui']],
  ['{ from: a, allow: lib, deny: lib/old }', ['a > lib/new'], ['a > lib/old']],
])('%s', (rules, allowed, breaches) => {
  expect(broken(rules, [...allowed, ...breaches])).toEqual(breaches);
});

test.each([
  [
    "deny_packages: [react, 'node:*']",
    ['react-dom', 'zod'],
    ['react', 'react/jsx-runtime', 'fs/promises', 'npm:react@19'],
  ],
  ["deny_packages: [fs, '@aws/*', '!@aws/types']", ['node:path', '@aws/types'], ['node:fs/promises', '@aws/s3/a']],
  ['allow_packages: [zod, node:path]', ['zod/mini', 'path', './a'], ['zodiac', 'node:fs']],
  ['allow_packages: []', ['./a'], ['zod']],
  ["deny_packages: '*'", ['@x/lib'], ['zod']],
  ["deny_packages: '@x/*'", ['./lib'], ['@x/lib']],
])('%s', (list, allowed, breaches) => {
  const files = {
    'spymodel.boundaries.yml': `rules: [{ ${list} }]`,
    'package.json': { workspaces: ['lib'] },
    'lib/package.json': { name: '@x/lib' },
    'lib/index.ts': '',
    'a.ts': [...allowed, ...breaches].map((specifier) => `import '${specifier}';`).join('\n'),
  };

  expect(resultIn(files).violations.map(({ path: specifier }) => specifier)).toEqual(breaches);
});

test('each rule holds by itself and beside markers, with its line and its description', () => {
  const rules = 'rules:\n  - layers: [core, app]\n  - { from: app, deny: core, ignore_types: true, description: Why. }';
  const app = "import { inner } from '../core';\nimport type { Page } from '../core';";
  const { violations } = resultIn({ ...core, 'spymodel.boundaries.yml': rules, 'app/a.ts': app });

  expect(
    violations.map(({ code, location, rule, description }) => [code, location.line, rule.line, description]),
  ).toEqual([
    ['boundary.invalid', 1, 1, undefined],
    ['import.invalid', 1, 2, undefined],
    ['import.invalid', 1, 3, 'Why.'],
    ['import.invalid', 2, 2, undefined],
  ]);
});

test('a path that does not resolve is unverifiable where a rule would object to it', () => {
  const files = { ...treeOf('{ layers: [a, b] }', ['a/x > b/x']), 'b/y.ts': "import './gone';\nimport '../a/gone';" };

  expect(breachesIn(files)).toEqual(['import.unverifiable b/y.ts:2 ../a/gone']);
});

describe('acyclic', () => {
  const cyclesIn = (files, options) => resultIn(files, options).violations.map(({ message }) => message);
  const FILES = "{ acyclic: '**' }";

  test('reports each knot once, by its shortest way round', () => {
    const arrows = ['a > b', 'b > c', 'c > d', 'd > a', 'd > c', 'd > x', 'x > y', 'y > z', 'z > x'];

    expect(cyclesIn(treeOf(FILES, arrows))).toEqual([
      'These import each other: c.ts → d.ts → c.ts; that is the shortest way round a knot of 4',
      'These import each other: x.ts → y.ts → z.ts → x.ts',
    ]);
  });

  test('among folders names the imports, and lets a folder be', () => {
    const arrows = ['f/a/x > f/b/x', 'f/b/y > f/a/y', 'f/c/x > f/c/y', 'f/c/y > f/c/x'];

    expect(cyclesIn(treeOf('{ acyclic: f/* }', arrows))).toEqual([
      'These import each other: f/a → f/b → f/a, by f/a/x.ts:1, f/b/y.ts:1',
    ]);
  });

  test.each([
    "import type { A } from './a';",
    "import { type A } from './a';",
    "import('./a');",
    "import.meta.glob('./a*.ts');",
    "new URL('./a.ts', import.meta.url);",
    "// spymodel-ignore\nimport './a';",
  ])('%s closes no cycle', (code) => {
    expect(resultIn({ ...treeOf(FILES, ['a > b']), 'b.ts': code })).toEqual({ violations: [], warnings: [] });
  });

  test.each(["export * from './a';", "require('./a');", "import.meta.glob('./a*.ts', { eager: true });"])(
    '%s closes one',
    (code) => {
      expect(cyclesIn({ ...treeOf(FILES, ['a > b']), 'b.ts': code })).toHaveLength(1);
    },
  );

  test('declaration files close no cycle', () => {
    expect(cyclesIn(treeOf(FILES, ['a.d > b.d', 'b.d > a.d']))).toEqual([]);
  });

  test('for some files reports the knots that they are in', () => {
    const files = treeOf(FILES, ['a > b', 'b > a', 'b > c', 'c > a', 'd > a']);

    expect(cyclesIn(files, { paths: 'c.ts' })).toEqual(['These import each other: c.ts → a.ts → b.ts → c.ts']);
    expect(cyclesIn(files, { paths: 'd.ts' })).toEqual([]);
  });
});

describe('the file', () => {
  const app = { 'src/a/x.ts': '', 'src/b/x.ts': "import '../a/x';", 'src/b/x.test.ts': "import '../a/x';" };
  const rules = "root: src\nexclude: ['**/*.test.ts', '**/*.stories.tsx']\nrules: [{ layers: [a, b] }]";
  const breach = ['import.invalid src/b/x.ts:1 ../a/x'];

  test.each(['.', 'src'])('applies from the app root %s, to its own root', (folder) => {
    expect(breachesIn({ ...app, 'spymodel.boundaries.yml': rules }, { root: folder })).toEqual(breach);
  });

  test.each(['b', 'src/b'])('takes the path %s from either root', (name) => {
    const files = { ...app, 'spymodel.boundaries.yaml': rules };

    expect(breachesIn(files, { paths: name })).toEqual(breach);
    expect(breachesIn(files, { exclude: name })).toEqual([]);
  });

  test('is named where it is not read', () => {
    const files = { ...core, 'src/spymodel.boundaries.yml': 'rules: [{ acyclic: "**" }]', 'src/a/x.ts': '' };

    expect(resultIn(files).warnings).toEqual([expect.stringContaining('This file is not read')]);
    expect(() => resultIn(files, { root: 'src/a' })).toThrow(/no rule[\s\S]*This file is not read/);
  });

  test.each(Object.entries(encodings))('may be saved as %s', (_, save) => {
    expect(breachesIn({ ...app, 'spymodel.boundaries.yml': save(`# “café”\n${rules}`) })).toEqual(breach);
  });

  test.each(["{ '@c/*': core/* }", "{ '@c': core }", "{ '@c/': ./core/ }", "{ '@c/secret': core/secret }"])(
    'gives the alias %s',
    (aliases) => {
      const files = {
        'spymodel.boundaries.yml': `aliases: ${aliases}\nvirtual: ['#info', '~gen/*']`,
        'a.ts': "import '#info';\nimport '~gen/a/b';\nimport '@c/secret';",
      };

      expect(breachesIn({ ...core, ...files })).toEqual(['boundary.invalid a.ts:3 @c/secret']);
    },
  );

  test.each([
    ['', ':1:1: This file is empty'],
    ['rule: []', ':1:1: Unknown key `rule`. Did you mean `rules`?'],
    ['rules:\n  - independant: a', ':2:5: Unknown key `independant`. Did you mean `independent`?'],
    ['rules:\n  - acyclic: **', 'put it in quotes'],
    ['rules:\n  - from: src', ':2:5: This rule forbids nothing'],
    ['rules:\n  - acyclic: src\n    independent: src/*', ':2:5: `acyclic` and `independent` are two rules'],
    ['rules:\n  - acyclic: src\n    from: src', ':3:5: `from` does not go with `acyclic`'],
    ['rules:\n  - acyclic: src', "`src` is one match, and this rule needs several. Write 'src/*' for its folders"],
    ['rules:\n  - independent: .', "Write '*' for what it holds"],
    ["rules:\n  - deny_packages: '@a/{b,c}'", 'only `*` is a wildcard'],
    ['rules:\n  - layers: [src]', 'needs two layers or more'],
    ['rules:\n  - layers: [src/a, [src/b, src/a/]]', '`src/a/` stands twice'],
    ['rules:\n  - layers:\n    - src/a\n    - scr/b/*', /:4:7: `scr\/b\/\*` names no file.*Did you mean `src\/b\/\*`/],
    ['rules:\n  - layers: [a, b]', 'is `root: src` missing?'],
    ['rules:\n  - { deny: src, except: tests }', '`tests` names no file'],
    ["rules:\n  - deny: '!src'", 'takes away from the others'],
    ['rules:\n  - through_index: src/a/*', '`through_index` takes folders'],
    ['rules:\n  - deny_packages: ./src', 'takes names of packages'],
    ['root: scr', ':1:1: `root` is `scr`, which is no folder'],
    ['exclude: [tests]', ':1:11: `tests` names no file'],
    ["aliases:\n  '@/*': scr/*", ':2:3: `scr/` names no file'],
    ["aliases:\n  '@': src/*", 'may hold one `*`'],
    ['rules: []', 'There is no rule'],
  ])('%j is an error', (text, cause) => {
    expect(() => breachesIn({ ...app, 'spymodel.boundaries.yml': text })).toThrow(cause);
  });

  test('may name what is excluded, or is ignored and not built yet', () => {
    const text = "exclude: [src/a, dist]\nrules: [{ deny: [src/*/x.ts, 'src/a/*', dist] }]";

    expect(breachesIn({ ...app, '.gitignore': 'dist/', 'spymodel.boundaries.yml': text })).toHaveLength(2);
  });

  test('is shown', async () => {
    const { spymodel } = project({ ...app, 'spymodel.boundaries.yml': rules });
    const shown = async (format) => (await spymodel(['boundaries', 'show', '--format', format])).stdout;

    expect(await shown('tree')).toBe('.\n  [R] layers: a, b\n');
    expect(await shown('mermaid')).toBe('flowchart LR\n  b0["b"]\n  b1["a"]\n  b0 -->|1| b1\n');
    expect(JSON.parse(await shown('json')).rules).toEqual([{ layers: ['a', 'b'] }]);
  });
});

describe('contracts/boundaries.schema.json', () => {
  const text = jsonSchemaOf('spymodel boundaries', boundariesSchema());
  const schema = JSON.parse(text);
  const validate = new Ajv({ allowUnionTypes: true }).compile(schema);
  const page = () => fs.readFileSync(path.join(root, 'docs/boundary-rules.md'), 'utf8');

  test('is current', async () => {
    await expect(text).toMatchFileSnapshot(path.join(root, 'contracts/boundaries.schema.json'));
  });

  test("accepts the manual's examples, and refuses an unknown key", () => {
    const examples = [...page().matchAll(/^```yml\n([\s\S]*?)^```/gm)].map(([, example]) => parse(example));

    expect(examples.length).toBeGreaterThan(0);
    expect(examples.filter((example) => !validate(example))).toEqual([]);
    expect(validate({ rules: [{ layer: ['a', 'b'] }] })).toBe(false);
  });

  test('has no key that the manual leaves out', () => {
    const keys = [schema, schema.definitions.rule].flatMap(({ properties }) => Object.keys(properties));

    expect(keys.filter((key) => !page().includes(`\`${key}\``))).toEqual([]);
  });
});
