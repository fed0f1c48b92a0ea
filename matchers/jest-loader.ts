// Jest reads and compiles every module again for each test file, which costs more than a check does. So the engine
// is compiled once for the process, and only run in each file's sandbox, where it sees that file's `process.env` and
// `require.cache`. Libraries stay outside. Neither is within reach of the test's mocks.
import Module, { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import vm from 'node:vm';

type Engine = typeof import('./jest-engine.ts');

const ENGINE = './jest-engine.cjs';

export function loadEngine(): Engine {
  const sandbox = findSandbox();
  const outside: NodeJS.Process = vm.runInThisContext('process');
  if (!sandbox || !outside.getBuiltinModule) return createRequire(import.meta.url)(ENGINE);

  const requireOutside = outside.getBuiltinModule('node:module').createRequire(import.meta.url);
  const [fs, path] = [outside.getBuiltinModule('node:fs'), outside.getBuiltinModule('node:path')];
  const folder = path.dirname(fileURLToPath(import.meta.url));
  const scripts: Map<string, vm.Script> = vm.runInThisContext(
    "globalThis[Symbol.for('spymodel.scripts')] ??= new Map()",
  );
  const modules = new Map<string, { exports: unknown }>();

  function load(specifier: string): unknown {
    if (specifier === 'node:module') return Module;
    if (!/^\.\/[^/]+\.cjs$/.test(specifier)) return requireOutside(specifier);
    const known = modules.get(specifier);
    if (known) return known.exports;
    const filename = path.join(folder, specifier);
    const wrapped = (): string =>
      `(function (exports, require, module, __filename) {${fs.readFileSync(filename, 'utf8')}\n})`;
    const script = scripts.get(filename) ?? new vm.Script(wrapped(), { filename });
    scripts.set(filename, script);
    const module = { exports: {} };
    modules.set(specifier, module);
    script.runInContext(sandbox as vm.Context)(module.exports, load, module, filename);
    return module.exports;
  }
  return load(ENGINE) as Engine;
}

/** The object behind this file's `globalThis`. Node has no way to ask for it, but gives it to a getter as `this`. */
function findSandbox(): vm.Context | undefined {
  const key = '__spymodel_sandbox__';
  let receiver: object = globalThis;
  Reflect.defineProperty(globalThis, key, {
    configurable: true,
    get() {
      receiver = this;
      return undefined;
    },
  });
  Reflect.get(globalThis, key);
  Reflect.deleteProperty(globalThis, key);
  return [receiver, globalThis].find((candidate) => vm.isContext(candidate));
}
