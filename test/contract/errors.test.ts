import { describe, expect, test } from 'vitest';
import { ContractError, checkContract, defineContract } from '../../src/index.ts';
import { project, summary } from '../support/project.ts';

function errorOf(contract, files = {}) {
  const { path } = project({ 'spymodel.yml': contract, ...files });
  try {
    checkContract({}, path('spymodel.yml'));
  } catch (error) {
    return error;
  }
  throw new Error('The contract loaded');
}

describe('a bad contract names its file, line and cause', () => {
  test.each([
    [
      'an unknown key',
      'functions:\n  - name: f\n    argumnets: []',
      '3:5',
      'Unknown key `argumnets`. Did you mean `arguments`?',
    ],
    ['a key in the wrong place', 'variables:\n  - { name: v, async: true }', '2:16', 'allowed here: name,'],
    ['an x- key below the top', 'functions:\n  - { name: f, x-note: 1 }', '2:16', 'Unknown key `x-note`'],
    ['a key named __proto__', 'functions: [f]\n__proto__: 1', '2:1', 'Unknown key `__proto__`'],
    ['a list where a map belongs', '- functions', '1:1', 'A contract must be a map, not a list'],
    ['text where a list belongs', 'functions: run', '1:1', '`functions` must be a list, not `run`'],
    ['an empty entry', 'functions:\n  - a\n  -', '3:4', 'An entry of `functions` must be text or a map, not nothing'],
    ['an entry without a name', 'classes:\n  - methods: [a]', '2:5', 'This entry needs a `name`'],
    ['a word for a boolean', 'exact: yes', '1:1', '`exact` must be true or false, not `yes`'],
    [
      'an unknown attribute type',
      'classes:\n  - name: A\n    attributes: [{ name: a, type: field }]',
      '3:29',
      '`class`, `static` or `instance`',
    ],
    ['a negative count', 'functions: [{ name: f, max_arguments: -1 }]', '1:24', 'must be at least 0'],
    ['an empty enum', 'variables: [{ name: v, enum: [] }]', '1:24', '`enum` must not be empty'],
    ['bounds that cross', 'variables: [{ name: v, min: 2, max: 1 }]', '1:24', 'nothing can fit'],
    [
      'a bad pattern',
      'variables: [{ name: v, pattern: "(" }]',
      '1:24',
      'is not a regular expression: Unterminated group',
    ],
    ['a bad type', 'variables: [{ name: v, annotation: "Map<" }]', '1:24', '`Map<` is not a type'],
    [
      'code after a type',
      'variables: [{ name: v, annotation: "string; run()" }]',
      '1:24',
      'more text follows the type',
    ],
    ['an unquoted tuple', 'variables: [{ name: v, annotation: [string] }]', '1:24', 'Put the type in quotes'],
    ['a bad range', 'version: newest', '1:1', 'is not a semver range'],
    ['an unquoted range', 'version: >=20', '1:11', 'needs quotes'],
    ['an unknown architecture', 'deployments:\n  - arch: [x64, arn64]', '2:17', 'Did you mean `arm64`?'],
    [
      'an unknown interpreter',
      'deployments: [{ systems: [{ runtimes: [{ interpreter: v8 }] }] }]',
      '1:42',
      'Use node, bun, deno or electron',
    ],
    [
      'a list in the environment',
      'deployments: [{ systems: [{ environment: { variables: { A: [1] } } }] }]',
      '1:57',
      'holds text',
    ],
    ['a syntax error', 'functions: [a\nclasses: [B]', '2:1', 'Invalid YAML'],
    ['a Markdown fence', '```yaml\nfunctions: [a]\n```', '1:1', 'Remove the Markdown fence'],
    ['a no-break space', 'filename:\u00a0a\nfunctions: [a]', '1:1', 'no-break or wide space'],
    [
      'another code page',
      Buffer.from('variables:\n  a: \xcf\xf0\xe8\xe2\xe5\xf2', 'latin1'),
      '2:6',
      'Save the file as UTF-8',
    ],
    ['UTF-8 with a stray byte', Buffer.from('# \xe9\nfilename: caf\xc3\xa9', 'latin1'), '2:14', 'mixes encodings'],
    ['a tab indent', 'functions:\n\t- a', '2:1', 'indented with a tab'],
    ['a duplicate key', 'functions: [a]\nfunctions: [b]', '2:1', 'Duplicate key `functions`'],
    ['a second document', 'functions: [a]\n---\nfunctions: [b]', '2:1', 'second YAML document'],
    ['a tag that would run code', 'variables: { a: !!js/function "f()" }', '1:17', 'Unresolved tag'],
    ['an alias without an anchor', 'filename: *.ts', '1:11', 'put it in quotes'],
    ['a cycle of aliases', 'variables: &v [{ name: a, variables: *v }]', '1:38', 'a cycle'],
    ['a cycle of merges', 'x-a: &a { <<: *a }\nfunctions: [f]', '1:15', 'a cycle'],
    ['a missing base', 'extends: ./gone.yml', '1:1', 'Cannot find the contract `./gone.yml`'],
    ['an empty file', '', '1:1', 'The contract is empty'],
    ['only comments', '# later\n', '1:1', 'The contract is empty'],
    ['no demand', 'description: x\nfunctions: []\nexact: false\nimports: {}', '1:1', 'demands nothing'],
    [
      'two ways to name one member',
      'functions: [{ name: a, matching: b* }]',
      '1:24',
      '`matching` stands in place of `name`',
    ],
    ['a misspelt symbol', 'functions: [{ symbol: Symbol.itrator }]', '1:15', 'Did you mean `Symbol.iterator`?'],
    ['a demand on what is absent', 'variables: [{ name: a, absent: true, min: 1 }]', '1:38', '`min` cannot hold'],
    ['returns without call', 'functions: [{ name: a, returns: { min: 1 } }]', '1:24', '`returns` needs `call`'],
    [
      'returns without call in an alternative',
      'functions: [{ name: a, any_of: [{ returns: {} }] }]',
      '1:35',
      'needs `call`',
    ],
    ['a call that is no list', 'functions: [{ name: a, call: true }]', '1:24', '`call` must be a list'],
    ['a length without bounds', 'functions: [{ name: a, length: {} }]', '1:24', '`length` needs a number'],
    ['a length that nothing fits', 'functions: [{ name: a, length: { min: 2, max: 1 } }]', '1:34', 'nothing can fit'],
    ['no alternatives', 'any_of: []', '1:1', '`any_of` must not be empty'],
    ['an empty alternative', 'any_of: [{ functions: [a] }, {}]', '1:30', 'This alternative demands nothing'],
    [
      'an alternative whose keys are all idle',
      'variables: [{ name: a, any_of: [{ description: x, optional: true, exact: false, functions: [], min: }] }]',
      '1:33',
      'This alternative demands nothing',
    ],
    ['a name in an alternative', 'functions: [{ name: a, any_of: [{ name: b }] }]', '1:35', 'Unknown key `name`'],
    [
      'runtimes beside deployments',
      'deployments: [{ arch: x64 }]\nruntimes: { node: 20 }',
      '2:1',
      'beside `deployments`',
    ],
    ['an unknown runtime', 'runtimes: { nodee: 20 }', '1:13', 'Did you mean `node`?'],
    ['a runtime without a range', 'runtimes: { node: newest }', '1:13', 'not a semver range'],
    ['no runtimes', 'runtimes: {}', '1:1', '`runtimes` must not be empty'],
    ['no demand on the host', 'deployments: [{ systems: [{}] }]', '1:1', 'demands nothing'],
  ])('%s', (_, contract, place, cause) => {
    const error = errorOf(contract);

    expect(error).toBeInstanceOf(ContractError);
    expect(error.message).toContain(`spymodel.yml:${place}: `);
    expect(error.message).toContain(cause);
    expect(`${error.line}:${error.column}`).toBe(place);
  });
});

test('several mistakes are listed at once', () => {
  expect(errorOf('functons: [a]\nexact: 1').message).toMatch(/:1:1: Unknown key `functons`.*\n.*:2:1: `exact` must be/);
});

test('a cycle of extends shows its files', () => {
  const error = errorOf('extends: ./a.yml', { 'a.yml': 'extends: [./spymodel.yml]' });

  expect(error.message).toMatch(/a\.yml:1:11: .*cycle: .*spymodel\.yml → .*a\.yml → .*spymodel\.yml/);
});

test('a mistake in a base is reported in the base', () => {
  expect(errorOf('extends: ./a.yml', { 'a.yml': '\nfunctons: [a]' }).message).toContain('a.yml:2:1');
});

test('text from the contract cannot steer the terminal', () => {
  expect(errorOf('"\\e[2J": 1').message).toContain('Unknown key `\\u001b[2J`');
});

describe('a contract as an object', () => {
  test('is checked like a file', () => {
    const contract = defineContract({ 'x-note': 1, variables: { a: 1, b: undefined, c: null }, functions: null });

    expect(summary(checkContract({ a: 1, b: 2, c: 3 }, contract).violations)).toEqual(['variable.mismatch c']);
  });

  test('names the path of a mistake', () => {
    expect(() => defineContract({ classes: [{ name: 'A', method: [] }] })).toThrow(
      'contract.classes[0].method: Unknown key `method`. Did you mean `methods`?',
    );
  });

  test('holds only data', () => {
    const cyclic = { name: 'a' };
    cyclic.each = cyclic;

    expect(() => defineContract({ variables: [cyclic] })).toThrow('contains itself');
    expect(() => defineContract({ variables: { a: new Date() } })).toThrow('cannot hold a value of type Date');
    expect(() => defineContract({ variables: { a: 1, [Symbol.for('meta')]: 1 } })).toThrow(
      'contract.variables: A contract is plain data, and cannot have the key Symbol(meta).',
    );
    expect(() => checkContract({}, undefined)).toThrow('A contract is a path, a file URL or an object, not undefined');
  });
});
