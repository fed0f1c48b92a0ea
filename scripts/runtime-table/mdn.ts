// What MDN's browser-compat-data (CC0) adds to the probes: releases that npm lacks, and which names are standard.
import fs from 'node:fs';
import semver from 'semver';
import type { Runtime } from '../../src/portability/table.ts';
import { npm, withFileOf } from './releases.ts';

interface Support {
  version_added: string | false;
  version_removed?: string;
  flags?: unknown;
}

type Feature = { __compat?: { support: Record<string, Support | Support[]> } } & { [name: string]: Feature };

interface Data {
  api: Feature;
  javascript: { builtins: Feature };
  browsers: Record<string, { releases: Record<string, unknown> }>;
}

export interface Mdn {
  version: string;
  releasesOf(runtime: Runtime): string[];
  /** The release in which a global or its member came to stay. */
  addedIn(runtime: Runtime, path: string): string | undefined;
  /** The global names of a browser's window and workers. */
  browserGlobals: string[];
  isInLanguage(global: string): boolean;
  isStandard(global: string, member: string): boolean;
  /** The names of all members of web interfaces. */
  webMembers: Set<string>;
}

const NAME = '@mdn/browser-compat-data';
const idOf = (runtime: Runtime): string => (runtime === 'node' ? 'nodejs' : runtime);
const namesIn = (feature: Feature | undefined): string[] =>
  Object.keys(feature ?? {}).filter((name) => /^[a-z][a-z\d]*$/i.test(name));

export async function loadMdn(): Promise<Mdn> {
  const version = npm(['view', NAME, 'version']);
  const { api, javascript, browsers } = await withFileOf(
    `${NAME}@${version}`,
    'data.json',
    (file): Data => JSON.parse(fs.readFileSync(file, 'utf8')),
  );

  function featureAt(path: string): Feature | undefined {
    const [global = '', ...members] = path.replace('.prototype.', '.').split('.');
    return members.reduce<Feature | undefined>(
      (feature, name) => feature?.[`${name}_static`] ?? feature?.[name],
      javascript.builtins[global] ?? api[global],
    );
  }

  return {
    version,
    releasesOf: (runtime) =>
      Object.keys(browsers[idOf(runtime)]?.releases ?? {}).flatMap((name) => semver.coerce(name)?.version ?? []),
    addedIn(runtime, path) {
      const [latest] = [featureAt(path)?.__compat?.support[idOf(runtime)] ?? []].flat();
      const isPlain = latest?.version_added && !latest.version_removed && !latest.flags;
      return isPlain ? semver.coerce(String(latest.version_added))?.version : undefined;
    },
    browserGlobals: [api, api.Window, api.WorkerGlobalScope].flatMap(namesIn),
    isInLanguage: (global) => global in javascript.builtins,
    isStandard: (global, member) =>
      Boolean(featureAt(`${global}.${member}`) ?? (global.endsWith('Array') && featureAt(`TypedArray.${member}`))),
    webMembers: new Set(namesIn(api).flatMap((name) => namesIn(api[name]))),
  };
}
