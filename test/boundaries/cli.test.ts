import fs from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { project } from '../support/project.ts';

const files = {
  'src/core/index.ts': "/** @boundary */\nexport * from './main';",
  'src/core/main.ts':
    '/** @public */ export const open = 1;\n/** @public @allowlist web */ export const limited = 1;\nexport const secret = 1;',
  'src/web/__embargo__.json': { allowed_import_modules: ['core'] },
  'src/web/page.ts': "import { open, limited } from '../core';",
  'src/app.ts': "import { secret } from './core';\n// spymodel-ignore\nimport { open } from './core';",
};
const boundaries = (command, ...args) => project(files).spymodel(['boundaries', command, '--app-root', 'src', ...args]);

test('check prints each breach, with warnings on standard error', async () => {
  expect(await boundaries('check')).toMatchObject({
    status: 1,
    stdout: [
      'boundary.invalid  `secret` is private to core; core/index.ts opens limited or open',
      '  src/app.ts:1:1, rule at src/core/index.ts:1',
      '  Import something public, or mark it `@public`.',
      '',
      '4 files checked: 1 violation\n',
    ].join('\n'),
    stderr: 'WARNING src/app.ts:2:1: This ignore comment exempts nothing.\n',
  });
});

test('a denied package is shown with the rule that denies it', async () => {
  const denying = project({ 'a.ts': "import 'node:fs';", 'spymodel.boundaries.yml': 'rules:\n  - deny_packages: fs' });

  expect((await denying.spymodel(['boundaries', 'check'])).stdout).toContain(
    'a.ts:1:1, rule at spymodel.boundaries.yml:2',
  );
});

test('JSON gives files from the working directory', async () => {
  expect(JSON.parse((await boundaries('check', '--format', 'json')).stdout)).toMatchObject({
    ok: false,
    violations: [
      { target: 'src/core/index.ts', location: { file: 'src/app.ts' }, rule: { file: 'src/core/index.ts' } },
    ],
  });
});

test.each([[['web']], [['src/web/page.ts']], [['--exclude', 'app.ts']]])('check %j passes', async (args) => {
  expect((await boundaries('check', ...args)).status).toBe(0);
});

test.each([
  [['boundaries'], 'takes check, show or init'],
  [['boundaries', 'chekc'], 'Did you mean `check`?'],
  [['boundaries', 'check', '--app-root', 'src/web'], '`core` names no file or folder'],
  [['boundaries', 'show', '--format', 'svg'], 'takes tree, json or mermaid'],
])('%j is exit 2', async (args, cause) => {
  expect(await project(files).spymodel(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test('show prints the tree', async () => {
  expect((await boundaries('show')).stdout).toBe(
    [
      '.',
      '  [B] core',
      '    main.ts',
      '      [P] open',
      '      [P] limited (only for web)',
      '  web',
      '    [E] imports: core\n',
    ].join('\n'),
  );
});

test('show draws which boundary imports which, with names that stay text', async () => {
  const { stdout } = await project({ ...files, 'src/a]#`b/index.ts': "/** @boundary */ import '../core';" }).spymodel([
    'boundaries',
    'show',
    '--app-root',
    'src',
    '--format',
    'mermaid',
  ]);

  expect(stdout).toBe(
    [
      'flowchart LR',
      '  b0["a#93;#35;#96;b"]',
      '  b1["core"]',
      '  b2["(root)"]',
      '  b3["web"]',
      '  b2 -->|2| b1',
      '  b0 -->|1| b1',
      '  b3 -->|1| b1\n',
    ].join('\n'),
  );
});

test('show --write saves what its JSON says', async () => {
  const { spymodel, path } = project(files);

  const { imports, ...rules } = JSON.parse(
    (await spymodel(['boundaries', 'show', '--app-root', 'src', '--format', 'json', '--write'])).stdout,
  );

  expect(parse(fs.readFileSync(path('src/boundaries.yaml'), 'utf8'))).toEqual(rules);
  expect(rules.boundaries).toEqual([
    {
      path: 'core',
      public: [
        { file: 'core/main.ts', name: 'open' },
        { file: 'core/main.ts', name: 'limited', allowlist: ['web'] },
      ],
    },
  ]);
  expect(imports).toContainEqual({ from: 'web', to: 'core', count: 1 });
});
