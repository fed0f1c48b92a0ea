import fs from 'node:fs';
import fc from 'fast-check';
import { parseSync } from 'oxc-parser';
import { expect, test } from 'vitest';
import { planInit } from '../../src/boundaries/init/init.ts';
import { checkBoundaries } from '../../src/index.ts';
import { encodings } from '../support/encodings.ts';
import { readFiles } from '../support/files.ts';
import { installed, project } from '../support/project.ts';
import { run } from '../support/run.ts';

async function init(files, ...flags) {
  const created = project(files);
  const result = await created.spymodel(['boundaries', 'init', ...flags]);
  return { ...created, ...result, files: readFiles(created.dir) };
}

test('marks exactly what is imported, and keeps what belongs to the code beside it', async () => {
  const { files, stdout, dir } = await init({
    'core/index.ts': "#!/usr/bin/env node\n'use strict';\nexport { a, b } from './main';\nexport * from './more';\n",
    'core/main.ts':
      '/** @jest-environment node */\nexport const a = 1, b = 2;\n\n/** Docs. */\n// @ts-expect-error\nexport function c() {}\n',
    'core/more.ts': 'export const starred = 1;\nexport const unused = 1;\n',
    'core/whole.ts': '// Copyright A\n// More terms\n\nexport const d = 1;\n',
    'core/style.css': '',
    'app.ts':
      "import { a, starred } from './core';\nimport { b, c } from './core/main';\nimport * as all from './core/whole';\nimport './core/style.css';\n",
  });

  expect(files).toMatchObject({
    'core/index.ts':
      "#!/usr/bin/env node\n/** @boundary */\n'use strict';\nexport { /** @public */ a, b } from './main';\nexport * from './more';\n",
    'core/main.ts':
      '/** @jest-environment node */\nexport const a = 1, /** @public */ b = 2;\n\n/** @public */\n/** Docs. */\n// @ts-expect-error\nexport function c() {}\n',
    'core/more.ts': '/** @public */\nexport const starred = 1;\nexport const unused = 1;\n',
    'core/whole.ts': '// Copyright A\n// More terms\n\n/** @publicModule */\nexport const d = 1;\n',
    'app.ts': expect.stringContaining("\n/* spymodel-ignore */ import './core/style.css';"),
  });
  expect(stdout).toContain('core/main.ts: @public b, c\n');
  expect(checkBoundaries(dir)).toEqual({ ok: true, violations: [] });
});

test('marks each kind of component in a comment of its own kind', async () => {
  const components = {
    'ui/Button.vue': '<template><p /></template>\n<script setup>\nconst a = 1;\n</script>\n',
    'ui/Icon.svelte': '<svg />',
    'ui/Card.astro': '---\nconst a = 1;\n---\n<p />',
    'ui/Rule.astro': '<hr />',
    'ui/post.mdx': '---\ntitle: A\n---\nexport const a = 1;\n',
  };
  const { dir, files } = await init({
    ...components,
    'ui/index.ts': '',
    'ui/a.css': '',
    'app.ts': Object.keys(components)
      .map((name, index) => `import C${index} from './${name}';`)
      .join('\n'),
    'docs/index.mdx': "import '../ui/a.css'\n\n# Title",
  });

  expect(files).toMatchObject({
    'ui/Button.vue': '<template><p /></template>\n<script setup>\n/** @publicModule */\nconst a = 1;\n</script>\n',
    'ui/Icon.svelte': '<!-- @publicModule -->\n<svg />',
    'ui/Card.astro': '---\n/** @publicModule */\nconst a = 1;\n---\n<p />',
    'ui/Rule.astro': '{/* @publicModule */}\n<hr />',
    'ui/post.mdx': '---\ntitle: A\n---\n\n{/* @publicModule */}\n\nexport const a = 1;\n',
    'docs/index.mdx': "import '../ui/a.css' /* spymodel-ignore */\n\n# Title",
  });
  expect(checkBoundaries(dir)).toEqual({ ok: true, violations: [] });
});

test.each(Object.entries(encodings))('keeps a file saved as %s', async (_, save) => {
  const { path } = await init({
    'core/index.ts': save('// “café”\n\nexport const a = 1;\n'),
    'app.ts': "import { a } from './core';",
  });

  expect(fs.readFileSync(path('core/index.ts'))).toEqual(
    save('/** @boundary */\n// “café”\n\n/** @public */\nexport const a = 1;\n'),
  );
});

test.skipIf(process.platform === 'win32')('keeps modes and symbolic links', async () => {
  const { path, spymodel } = project({ 'src/a/index.ts': '', 'real.ts': '', 'src/b/other.ts': '' });
  fs.chmodSync(path('src/a/index.ts'), 0o751);
  fs.symlinkSync('../../real.ts', path('src/b/index.ts'));

  await spymodel(['boundaries', 'init', '--app-root', 'src']);

  expect(fs.statSync(path('src/a/index.ts')).mode & 0o777).toBe(0o751);
  expect(fs.readlinkSync(path('src/b/index.ts'))).toBe('../../real.ts');
  expect(fs.readFileSync(path('real.ts'), 'utf8')).toBe('/** @boundary */\n');
});

test.skipIf(process.platform === 'win32')('a write that fails leaves the file whole', async () => {
  const before = { 'core/index.ts': `export const a = '${'x'.repeat(100_000)}';` };
  const { dir } = project(before);
  const limited = `ulimit -f 8; exec "${process.execPath}" "${installed('spymodel/dist/cli.cjs')}" boundaries init`;

  const result = await run('sh', ['-c', limited], { cwd: dir });

  expect(result).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('core/index.ts: This file could not be written, and is unchanged'),
  });
  expect(readFiles(dir)).toEqual({ ...before, 'package.json': expect.any(String) });
});

test('writes nothing on a dry run, or if a file does not parse', async () => {
  expect(await init({ 'core/index.ts': '' }, '--dry-run')).toMatchObject({
    stdout: 'core/index.ts: @boundary\n1 file would change\n',
    files: { 'core/index.ts': '' },
  });
  expect(await init({ 'core/index.ts': '', 'z.ts': '\nexport {' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('z.ts:2:'),
    files: { 'core/index.ts': '' },
  });
});

test('leaves an allowlist as it is, and says that it is broken', async () => {
  const core = '/** @boundary */\n/** @public @allowlist core */ export const a = 1;';

  expect(await init({ 'core/index.ts': core, 'app.ts': "import { a } from './core';" })).toMatchObject({
    files: { 'core/index.ts': core },
    stderr: expect.stringContaining('1 violation of existing rules'),
  });
});

const MARKERS = /(?:\/\*\* @(?:boundary|public|publicModule) \*\/|\/\* spymodel-ignore \*\/|\/\/ spymodel-ignore)/g;
const withoutSpace = (text) => text.replace(/\s/g, '');
const treeOf = (name, text) =>
  JSON.stringify(parseSync(name, text).program, (key, value) => (key === 'start' || key === 'end' ? undefined : value));

/** Afterwards `check` passes, only comments differ, and there is nothing left to do. */
function expectLossless(dir, before) {
  expect(checkBoundaries(dir)).toEqual({ ok: true, violations: [] });
  expect(planInit(dir, [])).toEqual([]);
  const after = readFiles(dir);
  expect(Object.keys(after)).toEqual(Object.keys(before));
  for (const name of Object.keys(before).filter((file) => after[file] !== before[file])) {
    expect(withoutSpace(after[name].replace(MARKERS, ''))).toBe(withoutSpace(before[name]));
    expect(treeOf(name, after[name])).toBe(treeOf(name, before[name]));
  }
}

test('loses nothing on the sources of RxJS', async () => {
  const sources = Object.entries(readFiles(installed('rxjs/src'))).filter(([name]) => name.endsWith('.ts'));
  const { dir, spymodel } = project(Object.fromEntries(sources));
  const before = readFiles(dir);

  expect((await spymodel(['boundaries', 'init'])).status).toBe(0);

  expectLossless(dir, before);
});

test('loses nothing on generated projects', () => {
  const names = ['a/index.ts', 'a/x.ts', 'a/b/index.ts', 'a/b/y.ts', 'c/index.ts', 'c/z.ts', 'main.ts'];
  const name = fc.constantFrom('p', 'q', 'r');
  const statement = fc.tuple(fc.nat(18), name, fc.constantFrom(...names, 'c/data.json'));
  const file = fc.record({
    head: fc.constantFrom(
      '',
      '#!/usr/bin/env node\n',
      "'use client';\n",
      '/** @license MIT */\n',
      '// Copyright\n',
      '/** Docs. */ ',
    ),
    statements: fc.array(statement, { maxLength: 5 }),
    gap: fc.constantFrom('\n', '\r\n', ' ', '\n\n  ', ' // note\n', '\n/** Docs. */\n'),
    tail: fc.constantFrom('', '\n', '// end'),
  });
  const render = (own, { head, statements, gap, tail }) => {
    const exported = new Set();
    const lines = statements.map(([form, id, target], index) => {
      const from = `'${'../'.repeat(own.split('/').length - 1) || './'}${target}'`;
      const local = `local${index}`;
      const imports = [
        `import { ${id} as ${local} } from ${from};`,
        `import ${local} from ${from};`,
        `import * as ${local} from ${from};`,
        `import type { ${id} as ${local} } from ${from};`,
        `const { ${id}: ${local} } = await import(${from});`,
        `const ${local} = require(${from});`,
        `/** @type {import(${from}).${id}} */ let ${local};`,
        `export * from ${from};`,
        "export * from 'package';",
      ];
      const exports = [
        `export const ${id} = 1, ${local} = 2;`,
        `export const { ${id} = 1, ...${local} } = {};`,
        `export function ${id}(): void;${gap}export function ${id}() {}`,
        `@sealed export class ${id} {}`,
        `export interface ${id} {}`,
        `const ${local} = 1;${gap}export { ${local} as ${id}, ${local} };`,
        `export { p as ${id} } from ${from};`,
        `export * as ${id} from ${from};`,
        `exports.${id} = 1;`,
      ];
      if (form < imports.length) return imports[form];
      const key = exports[form - imports.length] ? id : 'default';
      return exported.has(key)
        ? ''
        : exported.add(key) && (exports[form - imports.length] ?? 'export default function () {}');
    });
    return head + lines.join(gap) + tail;
  };

  fc.assert(
    fc.property(fc.tuple(...names.map(() => file)), (specs) => {
      const { dir } = project({
        'package.json': { dependencies: { package: '1' } },
        'c/data.json': '{}',
        ...Object.fromEntries(names.map((own, index) => [own, render(own, specs[index])])),
      });
      const before = readFiles(dir);
      for (const edit of planInit(dir, [])) fs.writeFileSync(edit.file, edit.content);
      expectLossless(dir, before);
    }),
    { seed: 1, numRuns: Number(process.env.RUNS ?? 200) },
  );
});
