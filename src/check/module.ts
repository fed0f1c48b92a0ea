// The keys of a module: its file name, version, imports and exports.
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { picomatch, semver } from '../base/dependencies.ts';
import { once } from '../base/once.ts';
import { type ModuleRules, namesMembers } from '../contract/contract.ts';
import { type Origin, within } from '../contract/origin.ts';
import { type Import, importsOf } from '../source/imports.ts';
import { manifestOf } from '../source/manifest.ts';
import { SCRIPT_EXTENSIONS, startOf } from '../source/source-file.ts';
import { relativePath } from '../text/place.ts';
import { verbatim } from '../violations/finding.ts';
import type { Scope } from '../violations/violation.ts';
import { weigh } from './alternatives.ts';
import { type Breach, breach, type Context, guarded, memberSite, type Site, withoutSource } from './context.ts';
import { checkMembers, type Holder } from './members.ts';

export function moduleSite({ module }: Context, scope: Scope = 'module'): Site {
  const place = () => {
    const file = module.file();
    return file === undefined ? undefined : startOf(file);
  };
  return { scope, name: '', path: '', route: [], id: '', within: [], declaration: module.declaration, place };
}

/** `alsoListed` gives the rules of other contracts, whose names `exact` allows too. */
export function checkModule(rules: ModuleRules, alsoListed: () => ModuleRules[], context: Context): Breach[] {
  const site = moduleSite(context);
  // Their own `exact` is left out, since it may in turn ask what holds here.
  const inForce = (other: ModuleRules): ModuleRules[] =>
    weigh(
      other,
      site,
      (own, beside) => checkOwnKeys({ ...own, exact: false }, beside, context),
      () => [],
    ).inForce();
  const others = once(() => alsoListed().flatMap((other) => (other === rules ? [] : inForce(other))));
  return weigh(rules, site, (own, beside) => checkOwnKeys(own, beside, context), others).breaches();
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
  ].flat();
}

function moduleHolder({ module }: Context): Holder {
  const owner = module.exports();
  return { owner, value: owner.main?.value };
}

export function fitsFilename(file: string, glob: string): boolean {
  const { base, name, ext } = path.parse(file);
  const names = SCRIPT_EXTENSIONS.includes(ext) ? [base, name] : [base];
  const normalized = names.map((candidate) => candidate.normalize());
  if (normalized.includes(glob.normalize())) return true;
  const matches = (candidate: string): boolean => picomatch().isMatch(candidate, glob.normalize(), { dot: true });
  // A negated glob fits only if it rules out neither spelling.
  return glob.startsWith('!') ? normalized.every(matches) : normalized.some(matches);
}

export function checkFilename(globs: string[], site: Site, origin: Origin, context: Context): Breach[] {
  const file = context.module.file();
  if (file === undefined) return [withoutSource(site, origin, context)];
  if (globs.some((glob) => fitsFilename(file, glob))) return [];
  const [expected, actual] = [globs.join(' or '), path.basename(file)];
  const lines = { contract: `// ${expected}`, module: `// ${actual}` };
  return [breach(site, 'filename', origin, { expected: verbatim(expected), actual: verbatim(actual), lines })];
}

function checkVersion(range: string, site: Site, origin: Origin, context: Context): Breach[] {
  const judge = (version: unknown, subject: string, at: Site): Breach[] => {
    const parsed = typeof version === 'string' || typeof version === 'number' ? parseVersion(String(version)) : null;
    if (parsed && semver().satisfies(parsed, range, { includePrerelease: true })) return [];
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

function parseVersion(text: string): string | null {
  return semver().valid(/^v?\d+(?:\.\d+)?$/.test(text) ? semver().coerce(text) : text);
}

function checkImports(
  { allow, deny }: NonNullable<ModuleRules['imports']>,
  site: Site,
  origin: Origin,
  context: Context,
): Breach[] {
  const source = context.module.source();
  if (!source || 'problem' in source) return [withoutSource(site, origin, context)];
  const seen = new Set<string>();
  return importsOf(source).flatMap(({ specifier, computed, start }: Import) => {
    if (seen.has(specifier)) return [];
    seen.add(specifier);
    const at = { ...site, path: specifier, place: () => source.placeOf(start) };
    if (computed) return breach(at, 'computed-import', origin);
    const facts = { actual: verbatim(specifier), lines: { module: `import ${context.show(specifier).text}` } };
    const denied = deny.findIndex((glob) => fitsSpecifier(specifier, glob));
    if (denied >= 0)
      return breach(at, 'denied-import', within(origin, 'deny', denied), {
        ...facts,
        expected: verbatim(deny[denied] ?? ''),
      });
    if (!allow || allow.some((glob) => fitsSpecifier(specifier, glob))) return [];
    return breach(at, 'unlisted-import', within(origin, 'allow'), {
      ...facts,
      expected: { data: allow, text: allow.join(', ') },
    });
  });
}

function fitsSpecifier(specifier: string, glob: string): boolean {
  const bare = specifier.replace(/^node:/, '');
  const spellings = isBuiltin(bare) ? [bare, `node:${bare}`] : [specifier];
  // Globs treat `.` and `..` as steps in a path, which no wildcard matches. Here they are names.
  const asNames = (text: string): string =>
    text.replace(/(?<=^|[/{,])\.\.?(?=[/},]|$)/g, (dots) => `%${dots.length}`).replace(/^node:/, 'node:/');
  const pattern = asNames(glob === 'node:*' ? 'node:**' : glob);
  return spellings.some(
    (spelling) => spelling === glob || picomatch().isMatch(asNames(spelling), pattern, { dot: true }),
  );
}
