import { describe, expect, test } from 'vitest';
import { checkBoundaries } from '../../src/index.ts';
import { breachesIn } from '../support/boundaries.ts';
import { project } from '../support/project.ts';

const boundary = { 'core/index.ts': '/** @boundary */' };
const privateNames = (files, names, from = './core/main') =>
  breachesIn({ ...boundary, ...files, 'app.ts': `import { ${names} } from '${from}';` }).map((breach) =>
    breach.split(' ').at(-1),
  );

describe('@public opens', () => {
  test.each([
    ['a declaration', '/** @public */ export function a() {}\nexport const b = 1;'],
    ['a declaration, as a line comment', '// @public\nexport class a {}\nexport const b = 1;'],
    ['a declaration below its documentation', '/** @public */\n/** Docs. */\nexport type a = 1;\nexport const b = 1;'],
    ['a declaration, after prose', '/** Does a. @public */\nexport enum a {}\n// see @public\nexport const b = 1;'],
    ['one declarator', 'export const /** @public */ a = 1, b = 2;'],
    ['one name of a pattern', 'export const { /** @public */ a, b } = source;'],
    ['one specifier', 'const x = 1, b = 2; export { /** @public */ x as a, b };'],
    ['a declaration that is exported later', '/** @public */ function x() {}\nconst b = 1;\nexport { x as a, b };'],
    ['an import that is passed on', "import { a } from 'package';\n/** @public */ export { a };\nexport const b = 1;"],
    ['a decorated class', '/** @public */\n@sealed\nexport class a {}\nexport const b = 1;'],
    [
      'a function with overloads',
      '/** @public */ export function a(): void;\nexport function a() {}\nexport const b = 1;',
    ],
    ['a namespace', '/** @public */ export namespace a { export const b = 1; }'],
    ['a CommonJS export', '/** @public */ exports.a = 1;\nexports.b = 2;'],
    ['a property of module.exports', 'module.exports = { /** @public */ a, b };'],
    [
      'no export, on a class member',
      '/** @public */ export const a = 1;\nclass X { /** @public */ @input() y; }\nexport const b = 1;',
    ],
  ])('%s', (_, code) => {
    expect(privateNames({ 'core/main.ts': code }, 'a, b')).toEqual(['b']);
  });

  test('the default export', () => {
    expect(
      privateNames({ 'core/main.ts': '/** @public */ export default 1; export const b = 1;' }, 'default as a, b'),
    ).toEqual(['b']);
  });
});

describe('through barrels', () => {
  test('a name is public if it is marked there or where it is declared', () => {
    const files = {
      'core/index.ts':
        "/** @boundary */\nexport * from './a';\n/** @public */\nexport { b as renamed } from './b';\nexport { hidden, whole } from './b';\nexport { open } from './open';",
      'core/a.ts': "export * from './index';\nexport * from './deep';\nexport const shadowed = 1;",
      'core/deep.ts': '/** @public */ export const deep = 1, shadowed = 2;',
      'core/b.ts': 'export const b = 1, hidden = 2, whole = 3;',
      'core/open.ts': '/** @publicModule */ export const open = 1;',
    };

    expect(privateNames(files, 'deep, renamed, open, hidden, shadowed, absent', './core')).toEqual([
      'hidden',
      'shadowed',
      'absent',
    ]);
    expect(privateNames(files, 'b', './core/b')).toEqual(['b']);
  });

  test('a marked export * opens only its own names', () => {
    const files = {
      'core/index.ts': "// @boundary\n// @public\nexport * from './a';\nexport * from './b';",
      'core/a.ts': 'export const a = 1;',
      'core/b.ts': 'export const b = 1;',
    };

    expect(privateNames(files, 'a, b', './core')).toEqual(['b']);
  });

  test('an allowlist holds, unless a marker nearer to the importer opens the name', () => {
    const files = {
      'core/index.ts':
        "/** @boundary @publicModule */\nexport { a } from './main';\n/** @public */ export { b } from './main';",
      'core/main.ts': '/** @public @allowlist core */ export const a = 1, b = 2;',
    };

    expect(privateNames(files, 'a, b', './core')).toEqual(['a']);
  });
});

test('an allowlist takes files, folders, globs and regular expressions', () => {
  const allowed = [
    'utils/helpers.ts',
    'exact.ts',
    'billing/deep/x.ts',
    'web/a/page.ts',
    'pair/b.ts',
    'jobs/aa-worker.ts',
    'next-line/x.ts',
  ];
  const refused = ['billing-old/x.ts', 'jobs/aaaa-worker.ts', 'utils/helpers-old.ts'];
  const files = {
    ...boundary,
    'core/main.ts': `// @public\n// @allowlist utils/helpers, ./exact.js, billing/, web/*/page.ts, pair/{a,b}, /^jobs\\/a{1,2}-worker$/\n/** @allowlist other,\n * next-line */\nexport const a = 1;`,
    ...Object.fromEntries(
      [...allowed, ...refused].map((name) => [
        name,
        `import { a } from '${'../'.repeat(name.split('/').length - 1) || './'}core/main';`,
      ]),
    ),
  };

  expect(breachesIn(files)).toEqual(refused.map((name) => `boundary.invalid ${name}:1 a`));
});

test('taking a module whole needs @publicModule, unless it is destructured on the spot', () => {
  const app = [
    "import * as all from './core/main';",
    "import './core/main';",
    "export * as again from './core/main';",
    "const loaded = require('./core/main');",
    "const { a, ...rest } = await import('./core/main');",
    "const { b } = require('./core/main');",
    "const { a: one } = await import('./core/main');",
    "const two = (await import('./core/main')).a + require('./core/main').a;",
    "import('./core/main').then(({ a }) => a);",
    "import * as api from './core/api';",
  ];
  const files = {
    ...boundary,
    'core/main.ts': '/** @public */ export const a = 1;',
    'core/api.ts': '/** @publicModule */',
    'app.ts': app.join('\n'),
  };

  expect(breachesIn(files)).toEqual([
    ...[1, 2, 3, 4, 5].map((line) => `boundary.invalid app.ts:${line} ./core/main`),
    'boundary.invalid app.ts:6 b',
  ]);
});

test('the nearest boundary around the imported file judges', () => {
  const files = {
    ...boundary,
    'core/main.ts': "export const outer = 1;\nimport { inner } from './inner';\nimport { key } from './vault';",
    'core/vault.ts': '/** @boundary */ export const key = 1;',
    'core/inner/index.ts':
      "/** @boundary */ import { outer } from '../main'; export const inner = 1;\n/** @public */ export const open = 1;",
    'app.ts': "import { open } from './core/inner';",
  };

  expect(breachesIn(files)).toEqual(['boundary.invalid core/main.ts:2 inner', 'boundary.invalid core/main.ts:3 key']);
});

test('an ignore comment exempts one import, and warns if it exempts nothing', () => {
  const app = [
    "import { a } from './core/main'; // spymodel-ignore: legacy",
    "import { b } from './core/main';",
    '// modguard-ignore',
    '// eslint-disable-next-line',
    "import {\n  c,\n} from './core/main';",
    "/* spymodel-ignore */\nconst {\n  d,\n} = require('./core/main');",
    "// spymodel-ignore\nimport './core/gone';",
    "// spymodel-ignore\nimport 'node:fs';",
  ];
  const { dir } = project({ ...boundary, 'core/main.ts': '', 'app.ts': app.join('\n') });

  expect(checkBoundaries(dir)).toMatchObject({
    violations: [{ path: 'b' }],
    warnings: [expect.stringMatching(/app\.ts:14:1: This ignore comment exempts nothing/)],
  });
});

test('a violation names its target, its rule and what is allowed', () => {
  const { dir, path } = project({
    ...boundary,
    'core/main.ts': '/** @public */ export const a = 1, b = 2;',
    'app.ts': "\nimport { c } from './core/main';",
  });

  expect(checkBoundaries(dir).violations).toMatchObject([
    {
      message: '`c` is private to core; core/main.ts opens a or b',
      target: path('core/main.ts'),
      location: { file: path('app.ts'), line: 2, column: 1 },
      rule: { file: path('core/index.ts'), line: 1, column: 5 },
    },
  ]);
});

test('an allowlist entry that names no file is a warning', () => {
  const { dir } = project({ ...boundary, 'core/main.ts': '/** @public @allowlist gone */ export const a = 1;' });

  expect(checkBoundaries(dir)).toEqual({
    ok: true,
    violations: [],
    warnings: [expect.stringContaining('The allowlist entry `gone` names no file')],
  });
});

test.each([
  ['/** @public @allowlist /(/ */ export const a = 1;', '`/(/` is not a regular expression'],
  ['/** @public @allowlist /[a-/ */ export const a = 1;', 'is not a regular expression'],
  ['/** @public @allowlist */ export const a = 1;', '`@allowlist` is empty'],
  ['/** @allowlist app */ export const a = 1;', 'needs `@public` or `@publicModule`'],
  ['/** @public @allowlist app */ const a = 1;', 'does not stand before an export'],
])('%s is an error', (code, cause) => {
  const check = () => breachesIn({ ...boundary, 'core/main.ts': `\n${code}` });

  expect(check).toThrow('core/main.ts:2:');
  expect(check).toThrow(cause);
});
