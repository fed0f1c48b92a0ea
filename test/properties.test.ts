import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ContractError, checkContract, formatViolations } from '../src/index.ts';
import { formatGithub, formatJson, formatSarif } from '../src/violations/machine-formats.ts';
import { cases } from './support/cases.ts';
import { project, summary } from './support/project.ts';

const settings = (numRuns) => ({ seed: 1, numRuns: Number(process.env.RUNS ?? numRuns) });

function expectVerdictOrContractError(check) {
  let violations = [];
  try {
    ({ violations } = check());
  } catch (error) {
    expect(error).toBeInstanceOf(ContractError);
  }
  // No getter of these modules throws, so this would be a fault in the check itself.
  expect(violations.filter(({ message }) => message.includes('threw'))).toEqual([]);
}

test('any text given as a contract loads, or throws ContractError', () => {
  const { path, write } = project({ 'plugin.ts': "import 'fs'; export const a = 1;" });
  const noise = fc.oneof(
    fc.constantFrom(
      ...':-[]{},&*!|>\'"#?%@`\t\n',
      '<<',
      '*a',
      '&a ',
      '!!',
      '---',
      'null',
      '~',
      '.inf',
      '__proto__',
      '\\',
      '(',
    ),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const mutated = fc
    .tuple(
      fc.constantFrom(...cases.map(({ files }) => files['spymodel.yml'])),
      fc.array(fc.tuple(fc.nat(), fc.nat(8), noise), { maxLength: 3 }),
    )
    .map(([text, edits]) =>
      edits.reduce(
        (edited, [at, length, insert]) =>
          edited.slice(0, at % edited.length) + insert + edited.slice((at % edited.length) + length),
        text,
      ),
    );

  fc.assert(
    fc.property(
      fc.oneof(
        { arbitrary: mutated, weight: 4 },
        fc.array(noise).map((parts) => parts.join('')),
        fc.uint8Array().map(Buffer.from),
      ),
      (content) => {
        write({ 'spymodel.yml': content });
        expectVerdictOrContractError(() =>
          checkContract({ a: 1 }, path('spymodel.yml'), { source: path('plugin.ts') }),
        );
      },
    ),
    settings(1500),
  );
});

test('any text given as an annotation loads, or throws ContractError', () => {
  const token = fc.constantFrom(
    ...'[]<>(){}|&,;:?.\'"`-',
    'string',
    'int',
    'list[',
    'dict[',
    'Callable[',
    'tuple[',
    '...',
    '=>',
    'keyof ',
    'typeof ',
    'import(',
    'A',
    'Map',
    'Record<',
    '1n',
    ' extends ',
    'function',
    '/*',
    '\n',
  );
  const text = fc.oneof(
    fc.array(token, { minLength: 1, maxLength: 8 }).map((parts) => parts.join('')),
    fc.string({ unit: 'binary' }),
  );

  fc.assert(
    fc.property(
      text,
      fc.anything({ withMap: true, withSet: true, withBigInt: true, withNullPrototype: true }),
      (annotation, value) => {
        expectVerdictOrContractError(() => checkContract({ value }, { variables: [{ name: 'value', annotation }] }));
      },
    ),
    settings(3000),
  );
});

test('breaking any one requirement yields a violation at its path, and no other', () => {
  // Each requirement comes with a value that holds and one that does not.
  const leaf = fc.oneof(
    fc.integer().map((n) => ['variables', { value: n }, n, String(n)]),
    fc.integer().map((n) => ['variables', { min: n }, n, n - 1]),
    fc.nat(9).map((n) => ['variables', { max: n }, 'x'.repeat(n), 'x'.repeat(n + 1)]),
    fc.string().map((text) => ['variables', { enum: [text, 1] }, text, `${text}!`]),
    fc.constantFrom(
      ['variables', {}, 0, undefined],
      ['variables', { pattern: '^a+$' }, 'aa', 'ab'],
      ['variables', { annotation: 'list[int]' }, [1], [1.5]],
      ['variables', { optional: true, annotation: 'string' }, undefined, null],
      ['functions', { arguments: ['a'] }, (a) => a, (b) => b],
      ['functions', { max_arguments: 1 }, (a) => a, (a, b) => a + b],
      ['functions', { async: true }, async () => {}, () => {}],
      ['variables', { absent: true }, undefined, null],
      ['variables', { min: 1 }, new Set([1]), {}],
      ['variables', { any_of: [{ annotation: 'string' }, { value: 1 }] }, 1, 2],
      ['functions', { length: { min: 2 } }, (a, b) => a + b, (a, b = 1) => a + b],
      ['functions', { any_of: [{ async: true }, { length: 1 }] }, (a) => a, () => {}],
      ['functions', { call: [1] }, (n) => n.toFixed(), (n) => n.trim()],
      ['classes', { new: [0] }, Array, Symbol],
      ['classes', { superclasses: ['Error'] }, class extends Error {}, class {}],
    ),
  );
  const { tree } = fc.letrec((tie) => ({
    tree: fc.dictionary(fc.constantFrom('a', 'b', 'c', 'toString'), fc.oneof({ maxDepth: 3 }, leaf, tie('tree')), {
      minKeys: 1,
    }),
  }));
  const entries = (node, prefix) => Object.entries(node).map(([name, child]) => [name, child, prefix + name]);
  const pathsOf = (node, prefix = '') =>
    entries(node, prefix).flatMap(([, child, path]) => (Array.isArray(child) ? path : pathsOf(child, `${path}.`)));
  const moduleOf = (node, broken, prefix = '') =>
    Object.fromEntries(
      entries(node, prefix).map(([name, child, path]) => [
        name,
        Array.isArray(child) ? child[path === broken ? 3 : 2] : moduleOf(child, broken, `${path}.`),
      ]),
    );
  const contractOf = (node) => {
    const contract = { variables: [], functions: [], classes: [] };
    for (const [name, child] of Object.entries(node)) {
      const [list, rules] = Array.isArray(child) ? child : ['variables', contractOf(child)];
      contract[list].push({ name, ...rules });
    }
    return contract;
  };

  fc.assert(
    fc.property(tree, fc.nat(), (spec, pick) => {
      const broken = pathsOf(spec)[pick % pathsOf(spec).length];

      expect(summary(checkContract(moduleOf(spec), contractOf(spec)).violations)).toEqual([]);
      expect(checkContract(moduleOf(spec, broken), contractOf(spec)).violations.map(({ path }) => path)).toEqual([
        broken,
      ]);
    }),
    settings(150),
  );
});

test('any_of holds just where the keys beside it and one of its alternatives do', () => {
  const name = fc.constantFrom('a', 'b', 'c');
  const demand = fc.oneof(
    name.map((name) => ({ name })),
    name.map((name) => ({ name, absent: true })),
    fc.tuple(name, fc.nat(1)).map(([name, value]) => ({ name, value })),
    fc.nat(1).map((value) => ({ matching: '[ab]', value })),
  );
  const { rules } = fc.letrec((tie) => ({
    rules: fc.record({
      variables: fc.array(demand, { minLength: 1, maxLength: 2 }),
      any_of: fc.oneof({ maxDepth: 3 }, fc.constant(undefined), fc.array(tie('rules'), { minLength: 1, maxLength: 3 })),
    }),
  }));
  const meets = (module, { name, matching, absent, value }) => {
    const values = (matching ? ['a', 'b'] : [name]).flatMap((key) => module[key] ?? []);
    return absent ? values.length === 0 : values.length > 0 && values.every((found) => found === (value ?? found));
  };
  const holds = (module, { variables, any_of }) =>
    variables.every((entry) => meets(module, entry)) && (any_of?.some((other) => holds(module, other)) ?? true);

  fc.assert(
    fc.property(fc.dictionary(name, fc.nat(1)), rules, (module, contract) => {
      const inside = { variables: [{ name: 'inner', ...contract }] };
      const returned = { functions: [{ name: 'make', call: [], returns: contract }] };
      let calls = 0;
      const make = () => ++calls && module;

      expect(checkContract(module, contract).ok).toBe(holds(module, contract));
      expect(checkContract({ inner: module }, inside).ok).toBe(holds(module, contract));
      expect(checkContract({ make }, returned).ok).toBe(holds(module, contract));
      expect(calls).toBe(1);
    }),
    settings(300),
  );
});

test("no secret's value appears in any output", () => {
  const around = fc.oneof(
    fc.string({ maxLength: 5 }),
    fc.constantFrom('x'.repeat(72), 'x'.repeat(292), 'x'.repeat(992), '\'\\\n"'),
  );
  const secrets = fc.oneof(
    fc.tuple(around, around).map(([before, after]) => `${before}Zq7Zq7Zq7${after}`),
    fc.constantFrom('7351973519', '0007351973519.0'),
  );

  fc.assert(
    fc.property(secrets, around, (secret, padding) => {
      const text = padding + secret;
      const module = {
        text,
        version: text,
        number: Number(secret),
        nested: { list: [secret], [text]: 1 },
        either: text,
        make: () => ({ text }),
        fail() {
          throw new Error(text);
        },
        table: new Map([[text, 1]]),
        thrower: Object.defineProperty({}, 'token', {
          get() {
            throw new Error(`bad ${text} ${JSON.stringify(text)}`);
          },
        }),
      };
      const environment = {
        secrets: ['TOKEN'],
        variables: [
          { name: 'TOKEN', value: 'x', enum: ['y'], pattern: '^$', annotation: 'int', max: 1 },
          { name: 'COPY', value: `${padding}y`, annotation: 'number', max: 1 },
        ],
      };
      const contract = {
        version: '1',
        variables: [
          { name: 'text', value: `${padding}!`, enum: [`${secret}!`], annotation: 'number' },
          { name: 'number', max: 1 },
          { name: 'nested', value: { list: [secret] }, exact: true, each: { annotation: 'string' } },
          { name: 'table', each: { annotation: 'string' } },
          { name: 'thrower', variables: ['token'] },
          { name: 'either', any_of: [{ description: text, value: 1 }, { any_of: [{ max: 1 }] }] },
        ],
        functions: [
          { name: 'make', call: [], returns: { variables: [{ matching: '*', value: 1 }] } },
          { name: 'fail', call: [text] },
        ],
        deployments: [{ systems: [{ environment }] }],
      };

      const { violations } = checkContract(module, contract, { host: { env: { TOKEN: secret, COPY: text } } });

      expect(violations.length).toBeGreaterThan(10);
      const outputs = [
        JSON.stringify(violations),
        formatViolations(violations),
        formatJson(violations),
        formatGithub(violations),
        formatSarif(violations, '1'),
      ];
      expect(outputs.join('\n')).not.toMatch(/Zq7|73519/);
    }),
    settings(200),
  );
});
