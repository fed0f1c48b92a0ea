import { expect, test } from 'vitest';
import { checkContract, formatViolations } from '../../src/index.ts';
import { project } from '../support/project.ts';

test('the diff has the shape of the code', async () => {
  const { spymodel } = project({
    'plugin.ts': [
      'export const leaked = 1;',
      'export default { meta: { type: "style", tags: ["a", 2] }, create(a, b) {} };',
      'export class Store { static kind = "disk"; size: string = ""; get(id: number) {} }',
    ].join('\n'),
    'spymodel.yml': `filename: index
variables:
  - name: default
    variables:
      - name: meta
        variables: [{ name: type, enum: [problem, layout] }, { name: tags, each: { annotation: string } }]
    functions: [{ name: create, max_arguments: 1 }]
classes:
  - name: Store
    superclasses: [Plugin]
    attributes: [{ name: kind, value: memory }, { name: size, annotation: number }]
    methods: [{ name: get, async: true, arguments: [{ name: key, annotation: string }] }, close]
exact: true
deployments: [{ systems: [{ environment: { secrets: [UNSET_TOKEN] } }] }]`,
  });

  expect((await spymodel(['plugin.ts'])).stdout).toMatchInlineSnapshot(`
    "plugin.ts breaks spymodel.yml in 13 places

    - Contract
    + Module

    - // index
    + // plugin.ts
      export default {
        meta: {
    -     type: 'problem' | 'layout'
    +     type: 'style'
          tags: [
    -       1: string
    +       1: 2
          ]
        }
    -   create(/* at most 1 required */)
    +   create(a, b)
      }
    - class Store extends Plugin
    + class Store
      class Store {
    -   static kind = 'memory'
    +   static kind = 'disk'
    -   size: number
    +   size: string
    -   async get(key: string)
    +   get(id: number)
    -   close()
      }
    + const leaked
    - env.UNSET_TOKEN = [secret]

    filename.mismatch  The file is named plugin.ts, not index
      plugin.ts:1:1, required at spymodel.yml:1
      Rename it to fit index.

    variable.invalid  default.meta.type is 'style', not one of 'problem', 'layout'
      plugin.ts:2:26, required at spymodel.yml:6
      Use one of those values.

    variable.mismatch  default.meta.tags.1 is 2, not of type string
      plugin.ts:2:53, required at spymodel.yml:6
      Give it a value of type string.

    function.invalid  default.create requires 2 arguments, and its caller passes 1
      plugin.ts:2:59, required at spymodel.yml:7
      Remove the others, or make them optional with \`?\` or a default.

    superclass.missing  Store does not extend Plugin
      plugin.ts:3:14, required at spymodel.yml:10
      Extend \`Plugin\`, or a class that does.

    attribute.mismatch  Store.kind is 'disk', not 'memory'
      plugin.ts:3:29, required at spymodel.yml:11
      Set it to 'memory'.

    attribute.mismatch  Store.size is declared as string, not number
      plugin.ts:3:44, required at spymodel.yml:11
      Declare it as number.

    method.mismatch  Store.get is not declared async
      plugin.ts:3:63, required at spymodel.yml:12
      Declare it \`async\`.

    argument.mismatch  Store.get: argument 1 is \`id\`, not \`key\`
      plugin.ts:3:67, required at spymodel.yml:12
      Rename it to \`key\`, or put the arguments in the contract's order.

    argument.mismatch  Store.get: \`id\` is number, not string
      plugin.ts:3:67, required at spymodel.yml:12
      Declare \`id\` as string.

    method.missing  Store.close does not exist
      plugin.ts:3:14, required at spymodel.yml:12
      Add the method \`close\`.

    variable.invalid  leaked is not listed, and the contract is exact
      plugin.ts:1:14, required at spymodel.yml:13
      Remove it, or add it to the contract.

    environment.missing  The environment variable UNSET_TOKEN is not set
      required at spymodel.yml:14
      Set UNSET_TOKEN where the module runs.

    1 module checked: 13 violations in 1
    "
  `);
});

test('two long strings are shown from where they differ', () => {
  const { violations } = checkContract({ url: `${'x'.repeat(200)}/a` }, { variables: { url: `${'x'.repeat(200)}/b` } });

  expect(violations[0].message).toBe(`url is '…${'x'.repeat(19)}/a', not '…${'x'.repeat(19)}/b'`);
});

test('the text stops at a hundred violations, and the data does not', () => {
  const { violations } = checkContract(
    { list: Array(150).fill(1) },
    { variables: [{ name: 'list', each: { annotation: 'string' } }] },
  );

  const text = formatViolations(violations);

  expect(violations).toHaveLength(150);
  expect(text.match(/^variable\.mismatch/gm)).toHaveLength(100);
  expect(text).toMatch(/^150 violations\n[\s\S]*… and 50 more$/);
});

test('a description is shown once for a run of violations', () => {
  const { violations } = checkContract({}, { description: 'The plugin interface.', functions: ['a', 'b'] });

  expect(formatViolations(violations).match(/The plugin interface/g)).toHaveLength(1);
});

test('no violations give no text', () => {
  expect(formatViolations([])).toBe('');
});
