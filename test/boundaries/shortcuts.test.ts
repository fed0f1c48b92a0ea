// What is done for speed alone gives the answers of the plain way.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCodebase } from '../../src/boundaries/codebase.ts';
import { checkBoundaries } from '../../src/index.ts';
import { createResolver } from '../../src/source/resolve.ts';
import { core } from '../support/boundaries.ts';
import { project } from '../support/project.ts';

test("a relative path that the tree's listing answers means the file that the resolver finds", () => {
  const endings = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.d.ts', '.json', '.vue', '.js.ts', '.ios.ts', '.css'];
  const files = fc.subarray([...endings, '/index.ts', '/index.js'].map((ending) => `lib/a${ending}`));
  const compilerOptions = fc.constantFrom({}, { moduleSuffixes: ['.ios', ''] });

  fc.assert(
    fc.property(files, compilerOptions, fc.constantFrom('', '*.ts', '*.js'), (names, options, ignored) => {
      const { dir, path } = project({
        'tsconfig.json': { compilerOptions: options },
        '.gitignore': ignored,
        ...Object.fromEntries([...names, 'app/x.ts', 'app/y.js'].map((name) => [name, ''])),
      });
      const [{ targetsOf }, resolver] = [readCodebase(dir), createResolver()];
      for (const importer of ['app/x.ts', 'app/y.js']) {
        for (const specifier of ['', ...endings].map((ending) => `../lib/a${ending}`)) {
          const file = resolver.resolve(path(importer), specifier);
          if (file) expect(path(targetsOf(importer, { specifier })[0].name)).toBe(file);
        }
      }
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('a tree that the CLI reads on several threads has the verdict of one thread', async () => {
  const code = (index) => `${'\n'.repeat(index % 50)}import { inner } from '../core';`;
  const names = Array.from({ length: 3000 }, (_, index) => [`app/${index}.ts`, index % 7 ? code(index) : 'import {']);
  const { dir, spymodel, write } = project({ ...core, ...Object.fromEntries(names) });
  const essence = ({ violations }) => violations.map(({ message, location }) => `${message} ${location.line}`);

  const { stdout } = await spymodel(['boundaries', 'check', '--format', 'json']);
  expect(essence(JSON.parse(stdout))).toEqual(essence(checkBoundaries(dir)));

  write({ 'app/8.ts': '/** @allowlist a */', 'app/9.ts': '/** @allowlist a */' });
  expect(await spymodel(['boundaries', 'check'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('app/8.ts:1:5: `@allowlist` needs'),
  });
});
