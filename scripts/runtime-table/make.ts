// Writes src/portability/runtime-table.json. It needs Linux on x64, and downloads some 15 GB the first time.
import fs from 'node:fs';
import semver from 'semver';
import { lastName, RUNTIMES, type Runtime, type TableFile } from '../../src/portability/table.ts';
import { distinctiveMethods, holderOf, isFeature, type Kinds } from './features.ts';
import { loadMdn } from './mdn.ts';
import { builtinModules, PACKAGES, probeReleases, type Release, versionsOnNpm } from './releases.ts';

const mdn = await loadMdn();
const { modules, unprefixed } = await builtinModules();
const releases = {} as Record<Runtime, Release[]>;
for (const runtime of RUNTIMES) {
  const onNpm = versionsOnNpm(runtime);
  const others = mdn
    .releasesOf(runtime)
    .filter((version) => !onNpm.includes(version) && semver.satisfies(version, `${onNpm[0]} - ${onNpm.at(-1)}`));
  releases[runtime] = [
    ...(await probeReleases(runtime, onNpm, modules)),
    ...others.map((version) => ({ version, names: undefined })),
  ].sort((a, b) => semver.compare(a.version, b.version));
}

const probes = [...new Set(Object.values(releases).flatMap((list) => list.flatMap(({ names }) => names ?? [])))];
const kinds: Kinds = new Map();
for (const names of probes) {
  for (const [path, kind] of Object.entries(names)) kinds.set(path, (kinds.get(path) ?? new Set()).add(kind));
}

/** A release that could not be run lacks what both its neighbours lack, and what MDN says came after it. */
function lacksIn(runtime: Runtime, path: string): boolean[] {
  const holder = holderOf(path);
  const probed = releases[runtime].map(
    ({ names }) => names && !Object.hasOwn(names, path) && (holder === undefined || Object.hasOwn(names, holder)),
  );
  return releases[runtime].map(({ version }, index) => {
    if (probed[index] !== undefined) return probed[index];
    const isKnown = (lacks: boolean | undefined): boolean => lacks !== undefined;
    const [before, after] = [probed.slice(0, index).findLast(isKnown), probed.slice(index).find(isKnown)];
    return Boolean(before && (after || semver.gt(mdn.addedIn(runtime, path) ?? version, version)));
  });
}

/** `node 18.0.0-21.7.3,23.0.0 bun 1.1.0` */
function releasesLacking(path: string): string {
  const parts = RUNTIMES.flatMap((runtime) => {
    const lacks = lacksIn(runtime, path);
    const spans = releases[runtime].map(({ version }, index) => {
      if (!lacks[index]) return '';
      if (!lacks[index - 1]) return `,${version}`;
      return lacks[index + 1] ? '' : `-${version}`;
    });
    return lacks.includes(true) ? `${runtime} ${spans.join('').slice(1)}` : [];
  });
  return parts.join(' ');
}

const paths = [...kinds.keys()].sort();
const features = new Map(
  paths.filter((path) => isFeature(path, kinds, mdn)).map((path) => [path, releasesLacking(path)]),
);
const differing = [...features].filter(([path, lacking]) =>
  path.includes('#') ? lacking !== (features.get(path.replace('#', '.')) ?? '') : lacking !== '',
);

const lacking: TableFile['lacking'] = {};
for (const [path, written] of differing) {
  lacking[written] ??= [];
  const groups = lacking[written];
  const holder = path.slice(0, -lastName(path).length);
  const index = groups.findIndex((group) => group.slice(0, -lastName(group).length) === holder);
  if (index < 0) groups.push(path);
  else groups[index] += `|${lastName(path)}`;
}

const table: TableFile = {
  sources: `Probes of ${RUNTIMES.map((runtime) => PACKAGES[runtime].name).join(', ')}, and MDN's browser-compat-data ${mdn.version} (CC0). Written by \`npm run table\`.`,
  releases: Object.fromEntries(
    RUNTIMES.map((runtime) => [runtime, releases[runtime].map(({ version }) => version).join(' ')]),
  ) as TableFile['releases'],
  unprefixed: unprefixed.join(' '),
  everywhere: paths.filter((path) => /^\w+$/.test(path) && features.get(path) === '').join(' '),
  browserOnly: [...new Set(mdn.browserGlobals)]
    .filter((name) => !features.has(name))
    .sort()
    .join(' '),
  distinctive: distinctiveMethods(
    differing.map(([path]) => path),
    probes,
    mdn,
  ).join(' '),
  lacking,
};

// One line for each set of releases, so that a diff can be read.
const text = JSON.stringify(table, undefined, 1).replace(/\[\n[^\]]*\]/g, (list) => JSON.stringify(JSON.parse(list)));
fs.writeFileSync(new URL('../../src/portability/runtime-table.json', import.meta.url), `${text}\n`);
console.log(
  `${differing.length} features on ${probes.length} different releases, in ${Math.ceil(text.length / 1000)} kB`,
);
