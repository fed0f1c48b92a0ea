import { describe, expect, test } from 'vitest';
import { checkContract } from '../../src/index.ts';
import { project, summary } from '../support/project.ts';

const rule = { meta: { type: 'problem', schema: [] }, create: (context) => context };

test.each([
  [
    'eslint-rule',
    rule,
    { meta: { type: 'style', fixable: true, schema: true, messages: { a: 1 } }, async create() {} },
    [
      'function.mismatch default.create',
      'variable.invalid default.meta.type',
      'variable.mismatch default.meta.messages.a',
      'variable.invalid default.meta.fixable',
      'variable.mismatch default.meta.schema',
    ],
  ],
  [
    'eslint-rule',
    { default: rule },
    { default: rule.create },
    ['function.missing default.create', 'variable.missing default.meta'],
  ],
  [
    'eslint-plugin',
    { rules: { rule }, configs: { all: [] } },
    {
      meta: { name: 1 },
      rules: { old: rule.create, empty: {} },
      configs: { all: 'x' },
      processors: { md: { preprocess() {} } },
    },
    [
      'variable.mismatch default.meta.name',
      'variable.mismatch default.rules.old',
      'function.missing default.rules.old.create',
      'function.missing default.rules.empty.create',
      'variable.mismatch default.configs.all',
      'function.missing default.processors.md.postprocess',
    ],
  ],
  [
    'rollup-plugin',
    { name: 'a', load: { order: 'pre', handler() {} }, banner: '/**/' },
    { load: { order: 'first', handler() {} }, transform: 'x' },
    ['variable.missing name', 'variable.mismatch load', 'variable.mismatch transform'],
  ],
  [
    'vite-plugin',
    { name: 'a', enforce: 'pre', config() {} },
    { name: '', enforce: 'first', apply: 'dev', configureServer: {} },
    [
      'variable.invalid name',
      'variable.invalid enforce',
      'variable.mismatch apply',
      'variable.mismatch configureServer',
    ],
  ],
  [
    'webpack-plugin',
    class {
      apply(compiler) {
        return compiler;
      }
    },
    class {
      install() {}
    },
    ['method.missing default.apply'],
  ],
  [
    'svgo-plugin',
    { name: 'a', fn() {} },
    { description: 1, fn: (a, b, c, d) => [a, b, c, d] },
    ['variable.missing name', 'variable.mismatch description', 'function.invalid fn'],
  ],
])('%s holds for a good plugin and not for a broken one', (name, good, broken, violations) => {
  const contract = new URL(`../../contracts/${name}.yml`, import.meta.url);

  expect(checkContract(good, contract).violations).toEqual([]);
  expect(summary(checkContract(broken, contract).violations)).toEqual(violations);
});

/** Every violation, and for an `any_of` those of its closest alternative as well. */
const spelt = (violations) =>
  violations.flatMap((violation) => [
    ...summary([violation]),
    ...spelt(violation.alternatives?.find(({ closest }) => closest)?.violations ?? []),
  ]);

const creator = 'const creator = () => (PLUGIN); creator.postcss = true; export default creator;';
const postcss = (plugin) => creator.replace('PLUGIN', plugin);
const stylelint = "const rule = Object.assign((primary) => () => {}, { ruleName: 'a/b', messages: { x: () => '' } });";
const parser = "{ parse() {}, locStart() {}, locEnd() {}, astFormat: 'x' }";

describe.each(
  Object.entries({
    'eslint-plugin': [
      ['export const rules = { a: { create() {} } };', []],
      ['export const rules = { a: {} };', ['module.invalid', 'function.missing rules.a.create']],
      ['export const meta = {};', ['module.invalid', 'variable.missing {rules,configs,processors,languages}']],
    ],
    'fastify-plugin': [
      ['export default async (app, options) => {};', []],
      ['export default (app, options, done) => done();', []],
      ['export default (app) => Promise.resolve();', []],
      ['export default async (app, options, done) => {};', ['function.invalid default', 'function.invalid default']],
      ['export default { register() {} };', ['function.mismatch default']],
      [
        "export default Object.assign(() => {}, { [Symbol.for('plugin-meta')]: { dependencies: 'db' } });",
        ["variable.mismatch default[Symbol.for('plugin-meta')].dependencies"],
      ],
    ],
    'hapi-plugin': [
      ["export const plugin = { pkg: { name: 'a' }, async register(server, options) {} };", []],
      ["export const name = 'a'; export function register() {}", []],
      ["export default { name: 'a', dependencies: { b: '1.x' }, register() {} };", []],
      ['export const plugin = { register() {} };', ['module.invalid', 'variable.invalid plugin']],
      [
        "export const plugin = { name: 'a', register(server, options, next) {} };",
        ['module.invalid', 'function.invalid plugin.register'],
      ],
    ],
    'postcss-plugin': [
      [postcss("{ postcssPlugin: 'a', Declaration: { color() {} }, OnceExit(root, helpers) {} }"), []],
      [postcss('{ plugins: [] }'), []],
      ["export default () => ({ postcssPlugin: 'a' });", ['variable.missing default.postcss']],
      [postcss('{ Once() {} }'), ['variable.invalid default()']],
      [
        postcss("{ postcssPlugin: 'a', RuleExit: {}, AtRule: { media: 1 } }"),
        ['function.mismatch default().RuleExit', 'variable.mismatch default().AtRule'],
      ],
    ],
    'stylelint-rule': [
      [`${stylelint} export default rule;`, []],
      [`${stylelint} export default { ruleName: 'a/b', rule };`, []],
      [`${stylelint} export default [{ ruleName: 'a/b', rule }];`, []],
      [
        `${stylelint} delete rule.ruleName; export default rule;`,
        ['module.invalid', 'variable.missing default.ruleName'],
      ],
      [`${stylelint} export default { ruleName: 'b', rule };`, ['module.invalid', 'variable.invalid default.ruleName']],
    ],
    'prettier-plugin': [
      [`export const languages = [{ name: 'X', parsers: ['x'] }], parsers = { x: ${parser} };`, []],
      ['export default { printers: { x: { print() {} }, lazy: async () => ({}) } };', []],
      ['export default {};', ['variable.missing default.{languages,parsers,printers,options}']],
      [
        `export const parsers = { x: { ...${parser}, astFormat: undefined } };`,
        ['module.invalid', 'variable.invalid parsers.x', 'variable.missing parsers.x.astFormat'],
      ],
      ["export default { options: { a: { type: 'number' } } };", ['variable.invalid default.options.a.type']],
    ],
    'next-route': [
      ["export async function GET(request, context) {} export const revalidate = false, runtime = 'edge';", []],
      ['export {};', ['function.missing {GET,HEAD,POST,PUT,PATCH,DELETE,OPTIONS}']],
      ['export const POST = () => {}; export default () => {};', ['variable.invalid default']],
      ["export const GET = {}, dynamic = 'always';", ['function.mismatch GET', 'variable.invalid dynamic']],
    ],
    migration: [
      ['export async function up(db) {} export async function down(db) {}', []],
      ['export default { up() {}, down() {} };', []],
      ['export default class { up() {} down() {} }', []],
      ['export function up() {}', ['module.invalid', 'function.missing down']],
      ['export default { up() {} };', ['module.invalid', 'function.missing default.down']],
    ],
  }),
)('%s, on a file', (name, modules) => {
  test.each(modules)('%s', async (code, violations) => {
    const module = await import(project({ 'plugin.js': code }).path('plugin.js'));

    const result = checkContract(module, new URL(`../../contracts/${name}.yml`, import.meta.url));

    expect(spelt(result.violations)).toEqual(violations);
  });
});
