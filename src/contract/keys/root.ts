// The keys that stand only at the top of a contract.
import * as z from 'zod/mini';
import { type Contract, constrainsHost, constrainsModule } from '../contract.ts';
import type * as D from '../definition.ts';
import { anyText, boolean, type Form, type Keys, key, list, listKey, map, oneOrMany, refined, text } from '../forms.ts';
import { errorAt, type Origin, within } from '../origin.ts';
import { typeScopeAt } from '../type-scope.ts';
import { deployments, runtimes } from './hosts.ts';
import { moduleKeys } from './module.ts';

export interface Portable {
  origin: Origin;
  assume: readonly string[];
  dependencies: boolean | undefined;
}

const portableOptions: Form<D.PortableDefinition, Portable> = map(
  'portable',
  {
    assume: listKey(list(text), 'Features that a polyfill provides, such as `Promise.withResolvers`.'),
    dependencies: key(boolean, 'Hold the `engines`, `os` and `cpu` of imported packages to the hosts. On by default.'),
  },
  (read, origin) => ({ ...read, origin }),
);

const portable: Form<boolean | D.PortableDefinition, Portable | undefined> = {
  schema: () => z.union([z.boolean(), portableOptions.schema()]),
  read: (written, origin) =>
    written === false ? undefined : portableOptions.read(written === true ? {} : written, origin),
};

/** A path or a package specifier, which is looked for from the contract's folder. */
export interface Reference {
  reference: string;
  origin: Origin;
}

const references = oneOrMany(refined(text, (reference, origin): Reference => ({ reference, origin })));

export interface RootKeys {
  $schema: string;
  extends: string | readonly string[];
  /** The modules that the type names of this contract come from. */
  types: string | readonly string[];
  deployments: readonly D.DeploymentDefinition[];
  /** One deployment on any system: `{ node: '>=20', bun: '>=1.2' }`. */
  runtimes: D.RuntimesDefinition;
  /** Hold the code to every host that the contract lists. */
  portable: boolean | D.PortableDefinition;
}

const rootKeys = {
  $schema: key(anyText, 'The JSON Schema that editors use for this file.'),
  extends: listKey(references, 'Contracts that must hold as well, by relative path or package specifier.'),
  types: listKey(references, 'The modules that the type names of this contract come from, by path or specifier.'),
  deployments: listKey(deployments, 'The hosts on which the module may run. The host must fit one whole branch.'),
  runtimes: key(runtimes, 'A semver range for each allowed runtime, on any system. It stands for `deployments`.'),
  portable: key(portable, 'Hold the code to every host that the contract lists, on any one machine.'),
} satisfies Keys<RootKeys>;

/** One contract, before its `extends` are followed. */
export interface Compiled extends Omit<Contract, 'file' | 'bases'> {
  extends: Reference[];
}

export const root: Form<D.RootDefinition, Compiled> = map(
  undefined,
  { ...rootKeys, ...moduleKeys },
  ({ $schema, extends: bases, types, deployments, runtimes, portable, ...rules }, origin) => {
    if (runtimes && deployments.length > 0) {
      const cause = '`runtimes` is short for one deployment, so it cannot stand beside `deployments`. Keep one.';
      throw errorAt(within(origin, 'runtimes'), cause);
    }
    typeScopeAt(origin).types = types.map(({ reference, origin }) => ({ specifier: reference, origin }));
    const module = { ...rules, origin };
    const branches = runtimes ?? deployments;
    const constrainsBranch = branches.some((branch) => constrainsHost(branch) || branch.modules.some(constrainsModule));
    if (constrainsModule(module) || constrainsBranch || portable || bases.length > 0)
      return { module, deployments: branches, portable, extends: bases };
    throw errorAt(
      origin,
      'The contract demands nothing, so every module would pass. Add a key such as `functions` or `deployments`.',
    );
  },
);
