import { expect, test } from 'vitest';
import { breachesIn, core, resultIn } from '../support/boundaries.ts';

const warningsIn = (files) => resultIn({ ...core, ...files }).warnings;

test.each([
  ['/** @boundry */', '`@boundry` is no marker. Did you mean `@boundary`?'],
  ['// @Boundaries', 'Did you mean `@boundary`?'],
  ['/** Docs.\n * @pubilc */ export const a = 1;', 'Did you mean `@public`?'],
  ['/** @public-module */', 'Did you mean `@publicModule`?'],
  ['/** @public @allowList app */ export const a = 1;', 'Did you mean `@allowlist`?'],
  ['// spymodel-ignore-next-line', 'Did you mean `spymodel-ignore`?'],
  ['/** @public */ const a = 1;', 'does not stand before an export'],
])('%s is a warning', (code, text) => {
  expect(warningsIn({ 'core/a.ts': code })).toEqual([expect.stringContaining(text)]);
});

test.each([
  '/** @publish @publicApi @alpha @bound @borrows a as b */',
  "// Write to x@boundry, or see the @boundry\nconst a = '@boundry';",
  'export class A { /** @public */ run() {} }',
  '// spymodel-ignore portable\nconst a = [].toSorted();',
])('%s is none', (code) => {
  expect(warningsIn({ 'core/a.ts': code })).toEqual([]);
});

test('a marker with no boundary around it is a warning, unless a boundary passes its file on', () => {
  const marked = '/** @public */ export const a = 1;\n/** @public */ export const b = 1;';

  expect(warningsIn({ 'idle.ts': marked, 'used.ts': marked, 'core/a.ts': "export * from '../used';" })).toEqual([
    expect.stringMatching(/^idle\.ts:1:5: This marker guards nothing/),
  ]);
});

test('a boundary around the whole app root is a warning where it is the only rule', () => {
  const files = { 'index.ts': '/** @boundary */', 'a.ts': '' };

  expect(resultIn(files).warnings).toEqual([expect.stringMatching(/^index\.ts:1:5: This `@boundary` guards nothing/)]);
  expect(warningsIn(files)).toEqual([]);
});

test('a tree whose only marker is misspelt says so', () => {
  expect(() => breachesIn({ 'a/index.ts': '/** @boundry */' })).toThrow(/no rule[\s\S]*Did you mean `@boundary`/);
});

test('a forgotten app root gets a hint', () => {
  const hint = /is `--app-root \S*src` missing\?/;
  const marked = '/** @boundary @publicModule @allowlist b */';

  expect(() => breachesIn({ 'src/a/__embargo__.json': { allowed_import_modules: ['b'] }, 'src/b.ts': '' })).toThrow(
    hint,
  );
  expect(warningsIn({ 'src/a/index.ts': marked, 'src/b.ts': '' })).toEqual([expect.stringMatching(hint)]);
});

test.each([['a.test.ts'], ['*.test.ts'], ['a.css'], ['tests'], ['tests/a.ts']])(
  'naming only %s leaves nothing to check',
  (paths) => {
    const breach = "import '/core/secret';";
    const files = { ...core, 'a.ts': breach, 'a.test.ts': breach, 'tests/a.ts': breach, 'a.css': '' };

    expect(breachesIn(files, { paths, exclude: ['**/*.test.ts', 'tests'] })).toEqual([]);
  },
);

test("a route's folder is a name in an allowlist, a path and an exclusion", () => {
  const use = (up) => `import { key } from '${up}/core/key';`;
  const files = {
    ...core,
    'core/key.ts': '// @public\n// @allowlist app/(admin)/**/*.ts\nexport const key = 1;',
    'app/(admin)/a.ts': use('../..'),
    'app/admin/a.ts': use('../..'),
    'app/[id]/a.ts': use('../..'),
    'app/i/a.ts': use('../..'),
  };

  expect(breachesIn(files, { exclude: '**\\[id]' }).map((breach) => breach.split(' ')[1])).toEqual([
    'app/admin/a.ts:1',
    'app/i/a.ts:1',
  ]);
  expect(breachesIn(files, { paths: 'app\\[id]\\*.ts' })).toEqual(['boundary.invalid app/[id]/a.ts:1 key']);
});
