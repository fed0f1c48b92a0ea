// The one path from a module and a contract to violations. Every entry point goes through it.
import path from 'node:path';
import { types } from 'node:util';
import { ContractError } from '../base/contract-error.ts';
import type { Log } from '../base/log.ts';
import { isFile, type PathOrUrl, toPath } from '../base/paths.ts';
import type { Context } from '../check/context.ts';
import { type Extent, findBreaches } from '../check/contract.ts';
import type { Invoke } from '../check/invoke.ts';
import type { Contract } from '../contract/contract.ts';
import { type ContractInput, loadContract } from '../contract/load.ts';
import { locate, notFound } from '../contract/locate.ts';
import { reflectHost } from '../reflect/host.ts';
import { isObject } from '../reflect/live.ts';
import { type ModuleReflection, reflectModule } from '../reflect/module.ts';
import { type Callers, isInPackage } from '../reflect/stack.ts';
import { createResolver } from '../source/resolve.ts';
import { startOf } from '../source/source-file.ts';
import { formatPlace } from '../text/place.ts';
import type { Finding } from '../violations/finding.ts';
import { formatViolations } from '../violations/pretty.ts';
import { type Redact, redactor } from '../violations/secrets.ts';
import { show } from '../violations/show.ts';
import type { Violation } from '../violations/violation.ts';
import { toViolation } from '../violations/word.ts';
import { createInvocations } from './invocations.ts';
import { type CheckOptions, type LoadOptions, secondsOf } from './options.ts';
import { secretsOf } from './secrets.ts';

/** Where a check was asked for. */
export interface Setting {
  /** The test, or the file that made the call. Relative paths start beside it. */
  file(): string | undefined;
  callers: Callers;
}

export interface Report {
  violations: Violation[];
  /** The violations before they were worded, in which secrets may still stand. */
  findings: Finding[];
  /** Other files than the module and the contract on which the verdict rests. */
  dependencies: string[];
  /** The failure message. */
  format(color?: boolean): string;
  names(): { module: string | undefined; contract: string | undefined };
}

export function settingAt(callers: Callers): Setting {
  return { file: () => callers()[0]?.file, callers };
}

const folderOf = (file: string | undefined): string | undefined => file && path.dirname(file);

function findFile(what: string, reference: PathOrUrl, setting: Setting): string {
  const located = locate(toPath(reference), [() => folderOf(setting.file()), process.cwd()]);
  if ('tried' in located) throw new ContractError(notFound(what, String(reference), located.tried));
  return located.file;
}

/** A module's path may leave out its extension or `index`, as an import may. */
export function findModuleFile(reference: PathOrUrl, setting: Setting): string {
  const written = toPath(reference);
  if (path.isAbsolute(written) && isFile(written)) return written;
  const resolver = createResolver();
  for (const folder of [folderOf(setting.file()) ?? [], process.cwd()].flat()) {
    const file = resolver.resolve(path.join(folder, 'index.js'), path.resolve(folder, written));
    if (file) return file;
  }
  return findFile('module', reference, setting);
}

export function reflectFile(received: object, file: string): ModuleReflection {
  return reflectModule(received, file, () => []);
}

export function findContract(input: ContractInput, setting: Setting, moduleFile: () => string | undefined): Contract {
  return loadContract(input, [() => folderOf(setting.file()), () => folderOf(moduleFile()), process.cwd()]);
}

export function reflect(received: unknown, source: PathOrUrl | undefined, setting: Setting): ModuleReflection {
  if (types.isPromise(received))
    throw new ContractError('Received a promise, not a module. Is an `await` missing before `import()`?');
  if (!isObject(received)) {
    throw new ContractError(
      `Received ${received === null || received === undefined ? received : `a ${typeof received}`}, not a module or another object.`,
    );
  }
  return reflectModule(received, findSource(source, setting), setting.callers);
}

export function findSource(source: PathOrUrl | undefined, setting: Setting): string | undefined {
  return source === undefined ? undefined : findFile('`source` file', source, setting);
}

export function check(
  module: ModuleReflection,
  contract: Contract,
  extent: Extent,
  options: CheckOptions = {},
  log: Log = {},
  invoke: Invoke = createInvocations().invoke,
): Report {
  const host = reflectHost(options.host);
  const redact = redactor(secretsOf(contract, module.file, options.host));
  const { debug } = log;
  const dependencies = new Set<string>();
  const context: Context = {
    module,
    invoke,
    dependsOn: (file) => dependencies.add(file),
    instances: options.instances ?? {},
    redact,
    show: (value) => show(value, redact),
    trace:
      debug &&
      ((scope, name, { place }) =>
        debug(`checking ${scope}${name && ` ${redact(name)}`}${place ? ` (${formatPlace(place())})` : ''}`)),
  };
  const findings = findBreaches(contract, host, extent, context);
  return {
    ...reportOf(findings, module.file, contract, options, redact),
    dependencies: [...dependencies, ...module.filesRead().filter((file) => !isInPackage(file))],
  };
}

/** As `check`, but it waits for the promises that `call` gives. */
export async function checkAwaiting(
  module: ModuleReflection,
  contract: Contract,
  extent: Extent,
  options: LoadOptions = {},
  log: Log = {},
): Promise<Report> {
  const { invoke, settle } = createInvocations();
  let report: Report;
  do report = check(module, contract, extent, options, log, invoke);
  while (await settle(secondsOf(options)));
  return report;
}

const unloaded = (file: string | undefined): ModuleReflection => reflectModule({}, file, () => []);

/** Checks the machine alone, before the code in `file` has run. */
export function checkHostOnly(file: string | undefined, contract: Contract, options?: CheckOptions, log?: Log): Report {
  return check(unloaded(file), contract, 'host', options, log);
}

/** Checks `portable`, which needs neither the host nor the live module. */
export function checkSourceOnly(file: string, contract: Contract, options?: CheckOptions): Report {
  return check(unloaded(file), contract, 'portable', options);
}

/** The report on a module that could not be loaded or looked at. */
export function unloadable(
  file: string,
  failure: Pick<Finding, 'reason' | 'detail' | 'subject'>,
  contract: Contract,
  options: CheckOptions = {},
): Report {
  const finding: Finding = { scope: 'module', path: '', location: startOf(file), ...failure };
  // A feature that this runtime lacks may be the very cause.
  const { findings, dependencies } = checkSourceOnly(file, contract, options);
  const redact = redactor(secretsOf(contract, () => file, options.host));
  return { ...reportOf([finding, ...findings], () => file, contract, options, redact), dependencies };
}

export function reportOf(
  findings: Finding[],
  file: () => string | undefined,
  contract: Contract,
  options: CheckOptions,
  redact?: Redact,
): Report {
  const violations = findings.map((finding) => toViolation(finding, options.messages, redact));
  const names = () => ({ module: file(), contract: contract.file });
  return {
    violations,
    findings,
    dependencies: [],
    names,
    format: (color) => formatViolations(violations, { ...names(), color }),
  };
}
