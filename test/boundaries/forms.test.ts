import { describe, expect, test } from 'vitest';
import { breachesIn, core, resultIn } from '../support/boundaries.ts';

const placesIn = (files) => breachesIn({ ...core, ...files }).map((breach) => breach.replace('boundary.invalid ', ''));
const linesIn = (name, lines) =>
  resultIn({ ...core, [name]: lines.join('\n') }).violations.map(({ code, location, message }) =>
    code === 'boundary.invalid' ? location.line : message,
  );
const SECRET = "import { secret } from './core/secret';";

describe('in Astro', () => {
  test('the front matter, scripts and expressions import', () => {
    const page = [
      '---',
      SECRET,
      "if (!secret) return Astro.redirect('/');",
      "const posts = await Astro.glob<Post>('./core/s*.ts');",
      '---',
      "{secret && <p>it's</p>}",
      "{import('./core/secret')}",
      `<script>${SECRET}</script>`,
      '<script src="./core/secret.ts" />',
    ];

    expect(linesIn('a.astro', page)).toEqual([2, 4, 7, 8, 9]);
  });

  test('text, samples and what goes to the browser as it is do not', () => {
    const page = [
      '---',
      `const sample = "<script>${SECRET}</script>";`,
      '---',
      `<p>${SECRET} import('./core/secret')</p>`,
      `<Code code={\`<script>${SECRET}</script>\`} />`,
      `{/* <script>${SECRET}</script> */}`,
      `<script is:inline>${SECRET}</script>`,
      '<script src="https://example.com/core/secret.js"></script><script src={address} />',
      '<script define:vars={{ a: { b } }}>return</script>',
    ];

    expect(linesIn('a.astro', page)).toEqual([]);
  });
});

describe.each(['\n', '\r\n'])('in MDX with the line end %j', (lineEnd) => {
  const lines = (page) => linesIn('a.mdx', [page.join('\n').replaceAll('\n', lineEnd)]);

  test('statements import wherever a block starts', () => {
    const page = [
      '---\ntitle: import x\n---',
      SECRET,
      '\nexport const list = [\n\n  1,\n];',
      "export { inner } from './core';",
      '\n# An open { in a title',
      "import './core/secret';",
      "\n<img src={require('./core').inner} />",
      "\n```mdx-code-block\nimport './core/secret';\n```",
    ];

    expect(lines(page)).toEqual([4, 10, 13, 15, 18]);
  });

  test('code samples, comments and prose do not', () => {
    const page = [
      `\`\`\`\`md\n\`\`\`js\n\n${SECRET}\n\`\`\`\n\n${SECRET}\n\`\`\`\``,
      `\n~~~\n\n${SECRET}\n~~~`,
      `\n{/*\n\n${SECRET}\n*/}`,
      `\n<Code code={\`\n\n${SECRET}\n\`} />`,
      "\nYou can\nimport your data, or call `{import('./core/secret')}`.",
    ];

    expect(lines(page)).toEqual([]);
  });
});

test("Svelte's markup imports, and takes the names that it destructures", () => {
  const page = [
    "<p>import('./core/secret') isn't code</p>",
    "{#await import('./core') then { Page }}{Page}{/await}",
    "{#await import('./core') then { inner: x }}{x}{/await}",
    "<button onclick={() => import('./core').then((m) => m.Page)}>a</button>",
    "<button onclick={() => { import('./core/secret'); }}>b</button>",
    "<!-- {import('./core/secret')} --> {\"import('./core/secret')\"}",
  ];

  expect(linesIn('a.svelte', page)).toEqual([3, 5]);
});

test("a Vue file's script may stand in another file", () => {
  expect(linesIn('a.vue', ['<template />', '<script lang="ts" src="./core/secret.ts"></script>'])).toEqual([2]);
});

test.each([
  ['vue', '<!-- @public -->\n<template />'],
  ['svelte', '<!--\n  @public\n  @allowlist app.*\n-->'],
  ['astro', '---\n---\n{/* @publicModule */}'],
  ['mdx', '{/** @public */}\n\n# Title'],
])('a comment in the markup of a .%s file opens it', (extension, text) => {
  const app = `import A from './core/A.${extension}';\nimport B from './core/B.${extension}';`;

  expect(placesIn({ [`core/A.${extension}`]: text, [`core/B.${extension}`]: '', 'app.ts': app })).toEqual([
    'app.ts:2 default',
  ]);
});

test('a comment in markup guards a folder, and exempts an import', () => {
  const files = {
    'ui/index.vue': '<!-- @boundary -->',
    'ui/a.ts': '',
    'a.vue': '<!-- spymodel-ignore -->\n<script src="./ui/a.ts"></script>',
    'b.vue': '<script src="./ui/a.ts"></script>',
  };

  expect(placesIn(files)).toEqual(['b.vue:1 ./ui/a.ts']);
});

describe('a bundler or a runner loads', () => {
  const targetsOf = (code) =>
    resultIn({
      'spymodel.boundaries.yml': 'rules: [{ from: app, deny: [lib] }]',
      'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./*'] } } },
      'lib/a.ts': '',
      'lib/b.ts': '',
      'lib/logo.svg': '',
      'lib/(deep)/c.ts': '',
      'app/main.ts': code,
    }).violations.map(({ actual, code }) => actual ?? code);

  test.each([
    ["import.meta.glob('../lib/*.ts')", ['lib/a.ts', 'lib/b.ts']],
    ["import.meta.glob<M>(['../lib/**/*.ts', '!**/a.ts', '!../lib/b.ts'], { eager: true })", ['lib/(deep)/c.ts']],
    ["import.meta.glob('@/lib/(deep)/*')", ['lib/(deep)/c.ts']],
    ["import.meta.glob('/lib/*.svg')", ['lib/logo.svg']],
    ["import.meta.glob('**/*.svg')", ['lib/logo.svg']],
    ["import.meta.glob('./a*', { base: '../lib' })", ['lib/a.ts']],
    ["import.meta.glob('../none/*')", []],
    ["import.meta.glob('~unknown/*')", ['import.unverifiable']],
    ["require.context('../lib', false, /\\.ts$/)", ['lib/a.ts', 'lib/b.ts']],
    ["require.context('@/lib', true, /c$/).keys()", ['lib/(deep)/c.ts']],
    ["import.meta.webpackContext('../lib', { regExp: /svg/ })", ['lib/logo.svg']],
    ["new Worker(new URL('../lib/a.ts', import.meta.url))", ['lib/a.ts']],
    ["new URL('../lib/logo.svg', import.meta.url); new URL('../lib/a.ts', base)", []],
    ["new URL('../lib/built.js', import.meta.url)", []],
    ["await vi.importActual<M>('../lib/a'); jest.requireActual('../lib/b')", ['lib/a.ts', 'lib/b.ts']],
    ["const load = createRequire(import.meta.url); load('../lib/a')", ['lib/a.ts']],
    ["import text from '!!raw-loader?a=1!../lib/a.ts'", ['lib/a.ts']],
  ])('%s', (code, targets) => {
    expect(targetsOf(code)).toEqual(targets);
  });
});

test.each([
  ["import('./core').then((m) => m.Page)", []],
  ["import('./core').then((m) => ({ default: m.Page, m: other.m }))", []],
  ["import('./core').then(function (m) { const { Page } = m; return <m.inner />; })", ['inner']],
  ["import('./core').then((m) => m.Page ?? m)", ['./core']],
  ["import('./core').then((m) => ({ m }))", ['./core']],
  ["import('./core').then((m) => m[name])", ['./core']],
  ["vi.importActual('./core').then((m) => m.inner)", ['inner']],
  ["const { Page } = jest.requireActual('./core')", []],
  ["import.meta.glob('./core/index.ts', { import: 'Page' })", []],
])('%s takes only the names that it reads', (code, names) => {
  expect(placesIn({ 'a.tsx': code })).toEqual(names.map((name) => `a.tsx:1 ${name}`));
});
