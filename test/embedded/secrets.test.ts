import { expect, test } from 'vitest';
import { checkContract } from '../../src/index.ts';
import { project } from '../support/project.ts';

const SECRET = 'tok-51xq';
const withSecret = (name) => ({ deployments: [{ systems: [{ environment: { secrets: [name] } }] }] });

async function causeOf(thrown, shown = 'inspect(cause, { depth: null, showHidden: true })') {
  const { output } = await project({
    'plugin.js': `const secret = process.env.TOKEN; throw (globalThis.thrown = ${thrown});`,
    'main.js': `import { inspect } from 'node:util'; import { importChecked } from 'spymodel';
      const { cause } = await importChecked('./plugin.js', ${JSON.stringify(withSecret('TOKEN'))}).catch((error) => error);
      console.log(${shown});`,
  }).node(['main.js'], { TOKEN: SECRET });
  return output;
}

test.each([
  "new Error('no ' + secret)",
  "'no ' + secret",
  "new Error('a', { cause: new Error('b', { cause: { deep: [[[[{ secret }]]]] } }) })",
  'new AggregateError([new TypeError(secret)])',
  "Object.assign(new Error('a'), { stack: 'at ' + secret })",
  "Object.assign(new Error('a'), { headers: new Map([['key', secret]]), url: new URL('https://a/' + secret) })",
  "Object.assign(new Error('a'), { [secret]: 1 })",
  "new DOMException(secret, 'AbortError')",
  '((error) => Object.assign(error, { cause: error }))(new Error(secret))',
])('the cause %s keeps no secret', async (thrown) => {
  const output = await causeOf(thrown);

  expect(output).toContain('[secret]');
  expect(output).not.toContain('51xq');
});

test('a cause keeps its class and code, and is itself where it holds no secret', async () => {
  const facts = 'cause instanceof RangeError, cause.code, cause === thrown';

  expect(await causeOf("Object.assign(new RangeError(secret), { code: 'E' })", facts)).toBe('true E false\n');
  expect(await causeOf("Object.assign(new RangeError('a'), { code: 'E' })", facts)).toBe('true E true\n');
});

test.each([
  ['<basename>_TOKEN', 'PAY.v2_TOKEN'],
  ['<stem>_TOKEN', 'PAY_TOKEN'],
  ['KEY_OF_<dirname>', 'KEY_OF_SHOP'],
])('the secret %s is hidden in violations, errors and what a module prints', async (name, variable) => {
  const secret = `process.env['${variable}']`;
  const { output } = await project({
    'spymodel.yml': { variables: [{ name: 'url', pattern: '^wss' }], ...withSecret(name) },
    'SHOP/PAY.v2.js': `console.log(${secret}); export const url = 'k=' + ${secret};`,
    'SHOP/PAY.v2.mjs': `throw new Error(${secret});`,
  }).spymodel(['SHOP/*'], { [variable]: SECRET });

  expect(output).toMatch(/k=\[secret\][\s\S]*loaded: \[secret\]/);
  expect(output).not.toContain('51xq');
});

test("where the module's file is unknown, each variable that a secret's name could mean is hidden", () => {
  const contract = { variables: { a: '', b: '' }, ...withSecret('<basename>_TOKEN') };
  const env = { PAY_TOKEN: SECRET, MODE: 'open' };

  const { violations } = checkContract({ a: SECRET, b: 'open' }, contract, { host: { env } });

  expect(violations.flatMap(({ actual }) => actual ?? [])).toEqual(['[secret]', 'open']);
});
