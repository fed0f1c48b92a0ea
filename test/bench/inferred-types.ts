// What it costs to ask the compiler: 100 plugins whose types are inferred, less the same plugins with their types
// written out, against `tsc --noEmit` on them.
import fs from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../support/files.ts';
import { compare } from './measure.ts';

const COUNT = 100;

const HOST = `import type { EventEmitter } from 'node:events';
  export interface Context { events: EventEmitter; log(message: string): void }
  export interface Plugin { name: string; setup(context: Context): Promise<void>; lookup(id: string): number }
  export const definePlugin = (plugin: Plugin): Plugin => plugin;`;

const CONTRACT = `types: ./host.ts
variables:
  - name: default
    functions:
      - { name: setup, arguments: [{ annotation: Context }], return_annotation: Promise<void> }
      - { name: lookup, arguments: [{ annotation: string }], return_annotation: number }`;

// An inferred result is one that no reading of the syntax can settle.
const inferred = (index) => `import type { Context } from '../host';
  export default {
    name: 'plugin-${index}',
    async setup(context: Context) { context.log('${index}'); },
    lookup: (id: string) => id.length + ${index},
  };`;
const written = (index) =>
  inferred(index).replace('Context) {', 'Context): Promise<void> {').replace(') =>', '): number =>');

/** `compiler` is the name under which a version of TypeScript is installed in `home`. */
export function inferredTypes(home, node, compiler, pairs) {
  const installed = (file) => path.join(home, 'node_modules', file);

  function vitest(name, plugin) {
    const cwd = path.join(home, 'work', `${name}-${compiler}`);
    writeFiles(cwd, {
      'package.json': { type: 'module' },
      'tsconfig.json': {
        compilerOptions: { strict: true, module: 'preserve', target: 'esnext', types: ['node'], skipLibCheck: true },
        include: ['plugins'],
      },
      'host.ts': HOST,
      'spymodel.yml': CONTRACT,
      'a.test.js':
        "import { describeContract } from 'spymodel/vitest'; describeContract('plugins/*.ts', 'spymodel.yml');",
      ...Object.fromEntries(Array.from({ length: COUNT }, (_, index) => [`plugins/${index}.ts`, plugin(index)])),
    });
    fs.mkdirSync(path.join(cwd, 'node_modules'));
    fs.symlinkSync(installed(compiler), path.join(cwd, 'node_modules/typescript'), 'junction');
    const args = [installed('vitest/vitest.mjs'), 'run', '--reporter=json'];
    return { node, cwd, args, findings: ({ stdout }) => Array(JSON.parse(stdout).numPassedTests).fill('passed') };
  }

  const ours = vitest('inferred', inferred);
  const tsc = {
    ...ours,
    args: [installed(`${compiler}/bin/tsc`), '--noEmit'],
    findings: ({ status }) => Array(status === 0 ? COUNT : 0).fill('passed'),
  };
  const checks = compare({ ours, theirs: vitest('written', written), found: COUNT }, pairs);
  return {
    ...checks,
    ours: checks.ours - checks.theirs,
    theirs: compare({ ours, theirs: tsc, found: COUNT }, pairs).theirs,
  };
}
