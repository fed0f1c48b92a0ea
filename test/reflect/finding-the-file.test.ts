import { expect, test } from 'vitest';
import { project } from '../support/project.ts';

test('in plain Node the file is found from the call, and never guessed', async () => {
  const { output } = await project({
    'a.js': 'export const x = 1; export const named = {};',
    'b.js': 'export const x = 1;',
    'inner.cjs': 'exports.x = 1;',
    'outer.js': "export { default } from './inner.cjs';",
    'main.js': `import { checkContract } from 'spymodel';
      import * as a from './a.js';
      import { named } from './a.js';
      const probe = { filename: 'other' };
      const show = (label, { violations: [{ actual, code }] }) => console.log(label, actual ?? code);

      show('namespace', checkContract(a, probe));
      show('named export', checkContract(named, probe));
      show('inline', checkContract(
        await import('./b.js'), probe));
      { const a = await import('./b.js'); show('shadowed', checkContract(a, probe)); }
      let later; later = await import('./b.js');
      show('assigned', checkContract(later, probe));
      show('first', checkContract(a, probe)); show('second', checkContract(later, probe));
      show('re-export', checkContract(await import('./outer.js'), probe));
      const name = './inner.cjs';
      show('computed CommonJS', checkContract(await import(name), probe));

      ((a) => show('parameter', checkContract(a, probe)))(later);
      let twice = a; twice = later;
      show('reassigned', checkContract(twice, probe));
      for (const a of [later]) show('loop', checkContract(a, probe));`,
  }).node(['main.js']);

  expect(output.trim().split('\n')).toEqual([
    'namespace a.js',
    'named export a.js',
    'inline b.js',
    'shadowed b.js',
    'assigned b.js',
    'first a.js',
    'second b.js',
    're-export outer.js',
    'computed CommonJS inner.cjs',
    'parameter filename.unverifiable',
    'reassigned filename.unverifiable',
    'loop filename.unverifiable',
  ]);
});
