import { expect, test } from 'vitest';
import { checkContract, formatViolations } from '../../src/index.ts';

const contract = {
  any_of: [
    { description: 'A wrapped plugin.', variables: [{ name: 'plugin', functions: ['register'] }] },
    {
      description: 'A bare one.',
      variables: [{ name: 'name', annotation: 'string' }, 'version'],
      functions: ['register'],
    },
  ],
};

test('the closest alternative is shown in full and in the diff, and the others briefly', () => {
  const { violations } = checkContract({ name: 1, version: '1', regsiter() {}, plugins: [] }, contract);

  expect(formatViolations(violations)).toMatchInlineSnapshot(`
    "1 violation

    - Contract
    + Module

    - const name: string
    + const name = 1
    - function register()

    module.invalid  The module fits neither alternative
      Make any one of them hold.
      Alternative 1: A wrapped plugin.
        variable.missing  plugin does not exist. Did you mean \`plugins\`?
      Alternative 2: A bare one. (the closest)
        variable.mismatch  name is 1, not of type string
          Give it a value of type string.
        function.missing  register does not exist
          Did you mean \`regsiter\`? Rename it."
  `);
});

test('where none is closer than another, each is shown in full', () => {
  expect(formatViolations(checkContract({}, contract).violations)).toMatchInlineSnapshot(`
    "1 violation

    - Contract
    + Module

      // alternative 1
    -   const plugin
      // alternative 2
    -   const name: string
    -   const version
    -   function register()

    module.invalid  The module fits neither alternative
      Make any one of them hold.
      Alternative 1: A wrapped plugin.
        variable.missing  plugin does not exist
          Export a value as \`plugin\`.
      Alternative 2: A bare one.
        variable.missing  name does not exist
          Export a value as \`name\`.
        variable.missing  version does not exist
          Export a value as \`version\`.
        function.missing  register does not exist
          Export a function as \`register\`."
  `);
});

test("each alternative's violations are data, in the caller's own wording", () => {
  const messages = { 'function.missing': '{path} manque' };

  const { violations } = checkContract({ name: 'a', version: '1' }, contract, { messages });

  expect(violations).toMatchObject([
    {
      code: 'module.invalid',
      alternatives: [
        { description: 'A wrapped plugin.', violations: [{ code: 'variable.missing', path: 'plugin' }] },
        { description: 'A bare one.', closest: true, violations: [{ message: 'register manque' }] },
      ],
    },
  ]);
});

test('the text stops after ten alternatives, but keeps the closest', () => {
  const any_of = Array.from({ length: 30 }, (_, n) => ({ variables: [`first${n}`, `last${n}`] }));

  const text = formatViolations(checkContract({ first24: 1 }, { any_of }).violations);

  expect(text.match(/^ {2}(?:Alternative|…).*$/gm).slice(-3)).toEqual([
    '  Alternative 10',
    '  Alternative 25 (the closest)',
    '  … and 19 more',
  ]);
});
