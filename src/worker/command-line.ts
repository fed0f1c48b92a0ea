import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { semver } from '../base/dependencies.ts';

export type RuntimeName = 'node' | 'bun' | 'deno';

export interface Runtime {
  name: RuntimeName;
  version: string;
  binary: string;
}

interface CommandLine {
  binary: string;
  args: string[];
  env: Record<string, string>;
}

const built = (name: string): URL => new URL(`./${name}.cjs`, import.meta.url);

/** A worker on the runtime of this process, in which tsx loads every file. It takes one tsconfig. */
export function ownCommandLine(tsconfig: string | undefined): CommandLine {
  if (process.versions.deno) return commandLineOf({ name: 'deno', version: '', binary: process.execPath });
  // Bun reads TypeScript itself.
  const loader = process.versions.bun
    ? []
    : ['--import', pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href];
  return {
    binary: process.execPath,
    args: [
      ...process.execArgv.filter((flag) => !flag.startsWith('--inspect')),
      ...loader,
      fileURLToPath(built('worker')),
    ],
    env: tsconfig === undefined ? {} : { TSX_TSCONFIG_PATH: tsconfig },
  };
}

/** A worker on any runtime, which then installs nothing and reads no `.env`. */
export function commandLineOf({ name, version, binary }: Runtime): CommandLine {
  const flags = {
    node: () =>
      semver().satisfies(version, '>=19 <20.6')
        ? ['--no-warnings', '--experimental-loader', built('worker-hooks').href]
        : [],
    bun: () => ['--no-install', semver().lt(version, '1.3.3') ? '--env-file=/dev/null' : '--no-env-file'],
    deno: () => ['run', '--quiet', '--allow-all', '--no-lock', '--cached-only', '--unstable-sloppy-imports'],
  };
  const env: CommandLine['env'] = name === 'deno' ? { NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1' } : {};
  return { binary, args: [...flags[name](), fileURLToPath(built('worker'))], env };
}
