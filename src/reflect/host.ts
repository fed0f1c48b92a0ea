import { ContractError } from '../base/contract-error.ts';
import { detectLibc, semver } from '../base/dependencies.ts';
import { once } from '../base/once.ts';
import { canonicalName, type HostNameKind, unknownNameError } from '../contract/host-names.ts';

/** Stands in for parts of the real machine, so that one machine can test a whole matrix. */
export interface HostOverrides {
  arch?: string | undefined;
  os?: string | undefined;
  libc?: string | undefined;
  interpreter?: string | undefined;
  version?: string | undefined;
  /** Replaces the whole environment. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
}

export interface Host {
  arch: string;
  os: string;
  interpreter: string;
  /** Unknown where the interpreter is overridden and its version is not. */
  version: string | undefined;
  /** `none` on systems other than Linux. Probed on first use. */
  libc(): string | undefined;
  env(name: string): string | undefined;
  envNames(): string[];
}

export function reflectHost(overrides: HostOverrides = {}): Host {
  const named = (kind: HostNameKind): string | undefined => {
    const written = overrides[kind];
    const name = written === undefined ? undefined : canonicalName(kind, String(written));
    if (written !== undefined && !name)
      throw new ContractError(`Option \`host.${kind}\`: ${unknownNameError(kind, String(written))}`);
    return name;
  };
  // Bun, Deno and Electron all report a version of Node as well.
  const actual = ['bun', 'deno', 'electron'].find((name) => process.versions[name]) ?? 'node';
  const [os, interpreter, libc] = [named('os') ?? process.platform, named('interpreter') ?? actual, named('libc')];
  const version = overrides.version === undefined ? undefined : String(overrides.version);
  if (version !== undefined && !semver().coerce(version)) {
    throw new ContractError(`Option \`host.version\`: \`${version}\` is not a version such as 22.1.0.`);
  }
  const env = overrides.env ?? process.env;
  const envNames = once(() => Object.keys(env));
  // Windows ignores the case of names. Jest and worker threads have copies of the environment, which do not.
  const ignoresCase = os === 'win32' || (process.platform === 'win32' && !overrides.env);
  const byUpperCase = once(() => new Map(envNames().map((name) => [name.toUpperCase(), env[name]])));
  return {
    arch: named('arch') ?? process.arch,
    os,
    interpreter,
    version: version ?? (interpreter === actual ? process.versions[actual] : undefined),
    libc: once(() => libc ?? (os === 'linux' ? (detectLibc().familySync() ?? undefined) : 'none')),
    env(name) {
      const exact = Object.hasOwn(env, name) ? env[name] : undefined;
      const value = exact ?? (ignoresCase ? byUpperCase().get(name.toUpperCase()) : undefined);
      return value === undefined ? undefined : String(value);
    },
    envNames,
  };
}
