import type { Branch, HostChoice, ValueEntry } from './contract.ts';
import type {
  DeploymentDefinition,
  EnvironmentVariableDefinition,
  RuntimeDefinition,
  SystemDefinition,
} from './definition.ts';
import {
  asTyped,
  entryOf,
  listOf,
  moduleRulesOf,
  noteDescription,
  rangeOf,
  valueEntryOf,
  variablesOf,
} from './entries.ts';
import { canonicalName, type HostNameKind, unknownNameError } from './host-names.ts';
import { errorAt, type Origin, within } from './origin.ts';

type RuntimePart = Pick<Branch, 'interpreter' | 'version' | 'modules'>;
type SystemPart = Omit<Branch, 'arch'>;

/** Flattens one deployment into the whole branches that a host may fit. */
export function branchesOf(deployment: DeploymentDefinition, origin: Origin): Branch[] {
  noteDescription(deployment, origin);
  const arch = choiceOf('arch', deployment.arch, origin);
  const systems = listOf(deployment.systems, within(origin, 'systems'), systemParts).flat();
  return (systems.length > 0 ? systems : systemParts({}, origin)).map((system) => ({ arch, ...system }));
}

function systemParts(system: SystemDefinition, origin: Origin): SystemPart[] {
  noteDescription(system, origin);
  const shared = {
    os: choiceOf('os', system.os, origin),
    libc: choiceOf('libc', system.libc, origin),
    variables: variablesOf(
      system.environment?.variables,
      within(origin, 'environment', 'variables'),
      environmentVariableOf,
    ),
    secrets: listOf(system.environment?.secrets, within(origin, 'environment', 'secrets'), (name, at) =>
      entryOf({ name }, at),
    ),
  };
  const runtimes = (['runtimes', 'pythons'] as const).flatMap((key) =>
    listOf(system[key], within(origin, key), runtimePart),
  );
  return (runtimes.length > 0 ? runtimes : [runtimePart({}, origin)]).map((runtime) => ({ ...shared, ...runtime }));
}

function runtimePart(runtime: RuntimeDefinition, origin: Origin): RuntimePart {
  noteDescription(runtime, origin);
  const range = rangeOf(runtime.version, within(origin, 'version'));
  return {
    interpreter: choiceOf('interpreter', runtime.interpreter, origin),
    version: range === undefined ? undefined : { range, origin: within(origin, 'version') },
    modules: listOf(runtime.modules, within(origin, 'modules'), moduleRulesOf),
  };
}

function choiceOf(
  kind: HostNameKind,
  value: string | readonly string[] | null | undefined,
  parent: Origin,
): HostChoice | undefined {
  if (value === undefined || value === null) return undefined;
  const origin = within(parent, kind);
  const written = typeof value === 'string' ? [value] : value;
  const names = listOf(written, origin, (name, at) => {
    const canonical = canonicalName(kind, name);
    if (!canonical) throw errorAt(at, unknownNameError(kind, name));
    return canonical;
  });
  return { origin, names, written };
}

/** The environment holds only text, so the contract's values become text too. */
function environmentVariableOf(written: EnvironmentVariableDefinition, origin: Origin): ValueEntry {
  const entry = valueEntryOf(written, origin);
  const asText = (value: unknown, at: Origin): string => {
    if (typeof value === 'object' && value !== null)
      throw errorAt(at, 'An environment variable holds text, not a list or a map.');
    return asTyped(value, at);
  };
  return {
    ...entry,
    value: entry.value && { value: asText(entry.value.value, within(origin, 'value')) },
    enum: entry.enum && listOf(entry.enum, within(origin, 'enum'), asText),
  };
}
