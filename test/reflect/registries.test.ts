import { expect, test } from 'vitest';
import { project } from '../support/project.ts';

test("finding a module's file runs no code of other modules", async () => {
  const { output } = await project({
    'getter.cjs': "Object.defineProperty(module, 'exports', { get() { globalThis.ran?.('getter'); return {}; } });",
    'member.cjs': "module.exports = { get run() { globalThis.ran?.('member'); } };",
    'proxy.cjs': 'module.exports = new Proxy({}, new Proxy({}, { get: (_, trap) => void globalThis.ran?.(trap) }));',
    'plugin.cjs': 'exports.run = () => {};',
    'main.cjs': `const { checkContract } = require('spymodel');
      for (const name of ['getter', 'member', 'proxy']) require('./' + name + '.cjs');
      const plugin = require('./plugin.cjs');
      globalThis.ran = console.log;
      for (const module of [plugin, { ...plugin }]) console.log(checkContract(module, { filename: 'plugin.cjs' }).ok);`,
  }).node(['main.cjs']);

  expect(output).toBe('true\ntrue\n');
});
