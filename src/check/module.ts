// The keys of a module: its file name, version, imports and exports.
import path from 'node:path';
import { semver } from '../base/dependencies.ts';
import { once, oncePerKey } from '../base/once.ts';
import { type ModuleRules, namesMembers } from '../contract/contract.ts';
import { type Origin, within } from '../contract/origin.ts';
import { manifestOf } from '../source/manifest.ts';
import { SCRIPT_EXTENSIONS, startOf } from '../source/source-file.ts';
import { relativePath } from '../text/place.ts';
import { all, any, type Verdict } from '../types/verdict.ts';
import { verbatim } from '../violations/finding.ts';
import type { Scope } from '../violations/violation.ts';
import { weigh } from './alternatives.ts';
import { type Breach, breach, type Context, guarded, memberSite, type Site, withoutSource } from './context.ts';
import { checkType } from './entries.ts';
import { checkImports } from './imports.ts';
import { checkMembers, type Holder } from './members.ts';
import { matchersOf } from './patterns.ts';

export function moduleSite({ module }: Context, scope: Scope = 'module'): Site {
  const place = () => {
    const file = module.file();
    return file === undefined ? undefined : startOf(file);
  };
  return { scope, name: '', path: '', route: [], id: '', within: [], declaration: module.declaration, place };
}

/**
 * Checks several sets of rules for the one module. The `exact` of each allows the names of the others, and those of
 * `alsoListed`, which is to give these too.
 */
export function checkModule(all: ModuleRules[], alsoListed: () => ModuleRules[], context: Context): Breach[] {
  const inForce = oncePerKey((rules: ModuleRules) => {
    // Their `exact` is left out, since it may in turn ask what holds here.
    const check = (own: ModuleRules): Breach[] => checkOwnKeys({ ...own, exact: false }, () => [], context);
    return weigh(rules, moduleSite(context), check, () => []).inForce();
  });
  const listedBy = (others: ModuleRules[]) => {
    const sets = others.flatMap(inForce);
    const [variables, functions, classes] = [
      sets.flatMap((set) => set.variables),
      sets.flatMap((set) => set.functions),
      sets.flatMap((set) => set.classes),
    ];
    return { variables, functions, classes };
  };
  const listedByAll = once(() => listedBy(alsoListed()));
  const hasExactAlternative = ({ any_of }: ModuleRules): boolean =>
    any_of.some((alternative) => alternative.exact || hasExactAlternative(alternative));

  return all.flatMap((rules) => {
    // An exact alternative must not count the names of the others beside it.
    const isApart = all.length === 1 || hasExactAlternative(rules);
    const others = once(() => [
      { ...rules, ...(isApart ? listedBy(alsoListed().filter((other) => other !== rules)) : listedByAll()) },
    ]);
    return weigh(rules, moduleSite(context), (own, beside) => checkOwnKeys(own, beside, context), others).breaches();
  });
}

function checkOwnKeys(rules: ModuleRules, beside: () => ModuleRules[], context: Context): Breach[] {
  const checkKey = (scope: Scope, key: string, check: (site: Site, origin: Origin) => Breach[]): Breach[] => {
    const [site, origin] = [moduleSite(context, scope), within(rules.origin, key)];
    if (scope !== 'module') context.trace?.(scope, '', origin);
    return guarded(site, origin, () => check(site, origin));
  };
  const { filename, version, imports } = rules;
  return [
    filename === undefined
      ? []
      : checkKey('filename', 'filename', (site, origin) => checkFilename([filename], site, origin, context)),
    version === undefined
      ? []
      : checkKey('version', 'version', (site, origin) => checkVersion(version, site, origin, context)),
    imports ? checkKey('import', 'imports', (site, origin) => checkImports(imports, site, origin, context)) : [],
    namesMembers(rules)
      ? checkKey('module', '', (site) => checkMembers(rules, moduleHolder(context), site, context, beside))
      : [],
    rules.satisfies ? checkKey('module', 'satisfies', (site) => checkType(rules, undefined, site, context)) : [],
  ].flat();
}

function moduleHolder({ module }: Context): Holder {
  const owner = module.exports();
  return { owner, value: owner.main?.value };
}

export function fitsFilename(file: string, glob: string, context: Context): Verdict {
  const { base, name, ext } = path.parse(file);
  const names = SCRIPT_EXTENSIONS.includes(ext) ? [base, name] : [base];
  const normalized = names.map((candidate) => candidate.normalize());
  if (normalized.includes(glob.normalize())) return true;
  const verdicts = normalized.map(matchersOf(context).glob(glob.normalize()));
  // A negated glob fits only if it rules out neither spelling.
  return glob.startsWith('!') ? all(verdicts) : any(verdicts);
}

export function checkFilename(globs: string[], site: Site, origin: Origin, context: Context): Breach[] {
  const file = context.module.file();
  if (file === undefined) return [withoutSource(site, origin, context)];
  const verdict = any(globs.map((glob) => fitsFilename(file, glob, context)));
  if (verdict) return [];
  const [expected, actual] = [globs.join(' or '), path.basename(file)];
  if (verdict === undefined) return [breach(site, 'slow-glob', origin, { expected: verbatim(expected) })];
  const lines = { contract: `// ${expected}`, module: `// ${actual}` };
  return [breach(site, 'filename', origin, { expected: verbatim(expected), actual: verbatim(actual), lines })];
}

function checkVersion(range: string, site: Site, origin: Origin, context: Context): Breach[] {
  const judge = (version: unknown, subject: string, at: Site): Breach[] => {
    const parsed = typeof version === 'string' || typeof version === 'number' ? parseVersion(String(version)) : null;
    if (parsed && fitsRange(parsed, range)) return [];
    const actual = typeof version === 'string' ? verbatim(version) : context.show(version);
    const lines = { contract: `// version ${range}`, module: `// version ${actual.text}` };
    return [
      breach({ ...site, place: at.place }, 'version', origin, { expected: verbatim(range), actual, subject, lines }),
    ];
  };

  for (const name of ['version', 'VERSION', '__version__']) {
    const exported = context.module.exports().read(name)?.value;
    if (exported !== undefined) return judge(exported, `the export \`${name}\``, memberSite(site, 'version', name));
  }
  const file = context.module.file();
  if (file === undefined) return [withoutSource(site, origin, context)];
  const manifest = manifestOf(file);
  if (manifest?.problem)
    return [breach(site, 'threw', origin, { detail: `${relativePath(manifest.file)}: ${manifest.problem}` })];
  if (manifest?.fields.version !== undefined) return judge(manifest.fields.version, 'package.json', site);
  return [
    breach(site, 'no-version', origin, { expected: verbatim(range), lines: { contract: `// version ${range}` } }),
  ];
}

/** A prerelease counts as its release, unless the range speaks of prereleases of that very version. */
function fitsRange(version: string, range: string): boolean {
  const { coerce, satisfies } = semver();
  const release = coerce(version)?.version ?? version;
  const namesPrerelease = [...range.matchAll(/\d+\.\d+\.\d+(?=-\w)/g)].some(([named]) => named === release);
  return satisfies(namesPrerelease ? version : release, range, { includePrerelease: true });
}

function parseVersion(text: string): string | null {
  return semver().valid(/^v?\d+(?:\.\d+)?$/.test(text) ? semver().coerce(text) : text);
}
