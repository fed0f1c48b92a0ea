// `deployments`, read as the whole branches that a host may fit. src/check/deployments.ts checks them.
import * as z from 'zod/mini';
import type { Branch, HostChoice, ValueEntry } from '../contract.ts';
import type * as D from '../definition.ts';
import { asTyped, type Form, key, list, listKey, map, oneOrMany, parts, range, refined, text } from '../forms.ts';
import { canonicalName, type HostNameKind, hostNames, unknownNameError } from '../host-names.ts';
import { errorAt, type Origin, within } from '../origin.ts';
import { absenceKeys, bareEntry, description, entryForm, NAME, variables } from './entry.ts';
import { moduleForm } from './module.ts';
import { valueKeys, withSoundBounds } from './values.ts';

function hostChoice(kind: HostNameKind): Form<string | readonly string[], HostChoice> {
  const names = oneOrMany({
    schema: () => parts().noted(z.string(), { examples: [...hostNames[kind].known] }),
    read(name, origin) {
      const canonical = canonicalName(kind, name);
      if (!canonical) throw errorAt(origin, unknownNameError(kind, name));
      return canonical;
    },
  });
  return {
    schema: names.schema,
    read: (written, origin) => ({
      origin,
      names: [...new Set(names.read(written, origin))],
      written: [written].flat(),
    }),
  };
}

/** The environment holds only text, so the contract's values become text too. */
function asText(value: unknown, origin: Origin): string {
  if (typeof value !== 'object' || value === null) return asTyped(value, origin);
  throw errorAt(origin, 'An environment variable holds text, not a list or a map.');
}

const environmentVariable: Form<D.EnvironmentVariableDefinition, ValueEntry> = entryForm({
  id: 'environmentVariable',
  naming: { name: key(text, NAME) },
  keys: () => ({ ...absenceKeys, ...valueKeys }),
  finish: (entry, origin) => ({
    ...withSoundBounds(entry, origin),
    value: entry.value && { value: asText(entry.value.value, within(origin, 'value')) },
    enum: entry.enum?.map((value, index) => asText(value, within(origin, 'enum', index))),
  }),
});

const environment: Form<D.EnvironmentDefinition, Pick<Branch, 'variables' | 'secrets'>> = map(
  'environment',
  {
    variables: listKey(variables(environmentVariable), 'Required environment variables. Values compare as text.'),
    secrets: listKey(
      list(refined(text, bareEntry)),
      'Variables that must be set and not empty. Their values are never shown.',
    ),
  },
  (read) => read,
);

const ANY_HOST: Branch = {
  arch: undefined,
  os: undefined,
  libc: undefined,
  interpreter: undefined,
  version: undefined,
  variables: [],
  secrets: [],
  modules: [],
};

const orAnyHost = (branches: Branch[]): Branch[] => (branches.length > 0 ? branches : [ANY_HOST]);
const interpreter = hostChoice('interpreter');
const version = refined(range, (written, origin) => ({ range: written, origin }));

const runtime: Form<D.RuntimeDefinition, Branch> = map(
  'runtime',
  {
    description,
    interpreter: key(interpreter, 'A JavaScript runtime, or a list of them.'),
    version: key(version, "A semver range for the runtime's version."),
    modules: listKey(list(moduleForm), 'More requirements on the module, on this runtime.'),
  },
  ({ interpreter, version, modules }) => ({ ...ANY_HOST, interpreter, version, modules }),
);

const system: Form<D.SystemDefinition, Branch[]> = map(
  'system',
  {
    description,
    os: key(hostChoice('os'), 'An operating system, or a list of them.'),
    libc: key(hostChoice('libc'), 'The C library of a Linux system.'),
    environment: key(environment, 'What the environment must hold.'),
    runtimes: listKey(list(runtime), 'The runtimes allowed on this system.'),
    pythons: listKey(list(runtime), "ImportSpy's name for `runtimes`."),
  },
  ({ os, libc, environment, runtimes, pythons }) =>
    orAnyHost([...runtimes, ...pythons]).map((branch) => ({ ...branch, os, libc, ...environment })),
);

const deployment: Form<D.DeploymentDefinition, Branch[]> = map(
  'deployment',
  {
    description,
    arch: key(hostChoice('arch'), 'A processor architecture, or a list of them.'),
    systems: listKey(list(system), 'The systems allowed on this architecture.'),
  },
  ({ arch, systems }) => orAnyHost(systems.flat()).map((branch) => ({ ...branch, arch })),
);

export const deployments = refined(list(deployment), (lists) => lists.flat());

/** `{ node: ">=20", bun: ">=1.2" }`, which is one deployment on any system. */
export const runtimes: Form<D.RuntimesDefinition, Branch[]> = {
  schema: () => z.record(z.string(), range.schema()),
  read(written, origin) {
    const branches = Object.entries(written).map(([name, versions]) => ({
      ...ANY_HOST,
      interpreter: interpreter.read(name, within(origin, name)),
      version: version.read(versions, within(origin, name)),
    }));
    if (branches.length === 0) throw errorAt(origin, '`runtimes` must not be empty.');
    return branches;
  },
};
