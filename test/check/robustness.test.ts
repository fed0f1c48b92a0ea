import { expect, test } from 'vitest';
import { checkContract } from '../../src/index.ts';
import { project, summary } from '../support/project.ts';

const nested = (depth, wrap, innermost) => Array.from({ length: depth }).reduce(wrap, innermost);

test.each([
  ['each', 50, (inner) => [inner, inner], (inner) => ({ each: inner })],
  [
    'matching',
    28,
    (inner) => ({ a: inner, b: inner, c: inner }),
    (inner) => ({ variables: [{ matching: '*', ...inner }] }),
  ],
  ['any_of', 18, (inner) => [inner, inner, inner], (inner) => ({ each: { any_of: [{ value: 0 }, inner] } })],
])('nested %s ends on values that share their parts, with the right verdict', (_, depth, share, wrap) => {
  const contract = { variables: [{ name: 'a', ...nested(depth, wrap, { annotation: 'number' }) }] };

  expect(checkContract({ a: nested(depth, share, 1) }, contract).ok).toBe(true);
  expect(checkContract({ a: nested(depth, share, 'x') }, contract).ok).toBe(false);
});

test('a value that is met twice is reported by both of its paths', () => {
  const shared = { id: 1 };
  const contract = { variables: [{ name: 'list', each: { variables: [{ name: 'id', annotation: 'string' }] } }] };

  expect(summary(checkContract({ list: [shared, shared] }, contract).violations)).toEqual([
    'variable.mismatch list.0.id',
    'variable.mismatch list.1.id',
  ]);
});

test('many exact alternatives beside many entries end', () => {
  const many = (make) => Array.from({ length: 8000 }, (_, n) => make(n));
  const contract = {
    variables: many((n) => ({ name: `optional${n}`, optional: true })),
    any_of: many((n) => ({ exact: true, variables: [`key${n}`] })),
  };

  expect(checkContract({ optional1: 1, key7999: 1 }, contract).violations).toEqual([]);
});

test('many variables on many runtimes fit a small heap', async () => {
  const { node } = project({
    'host.js': `import { checkContract } from 'spymodel';
      const many = (make) => Array.from({ length: 4000 }, (_, n) => make(n));
      const environment = { variables: many((n) => 'UNSET_' + n), secrets: many((n) => 'SECRET_' + n) };
      const runtimes = many((n) => ({ version: '>=0.' + n, modules: [{ variables: ['a'], exact: true }] }));
      console.log(checkContract({ a: 1 }, { deployments: [{ systems: [{ environment, runtimes }] }] }).violations.length);`,
  });

  expect((await node(['--max-old-space-size=256', 'host.js'])).output).toBe('8000\n');
});

test("a failure of spymodel's own is thrown, and a getter's is a violation", async () => {
  const { node } = project({
    'host.js': `import { checkContract } from 'spymodel';
      const module = { run(a, b) {}, get broken() { return null.x; } };
      console.log(checkContract(module, { variables: ['broken'] }).violations[0].code);
      delete Array.prototype.findLastIndex;
      try { checkContract(module, { functions: [{ name: 'run', max_arguments: 1 }] }); }
      catch (error) { console.log(error.name); }`,
  });

  expect((await node(['host.js'])).output).toBe('variable.unverifiable\nTypeError\n');
});
