import { expect, test } from 'vitest';
import { checkContract } from '../../src/index.ts';
import { summary } from '../support/project.ts';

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
