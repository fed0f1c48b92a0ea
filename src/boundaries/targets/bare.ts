// A specifier that is no relative path: an alias, a workspace, a package, or a module that a framework provides.
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { statOf } from '../../base/paths.ts';
import type { Meant } from '../../source/letter-case.ts';
import { mapped } from '../../source/resolve.ts';
import { isOutside } from '../tree/tree.ts';
import { usesSvelteKit } from './aliases.ts';
import type { Config } from './configs.ts';
import { entriesOf } from './entries.ts';
import type { Lookup, Request } from './lookup.ts';
import { isInstalled, packageNameOf } from './packages.ts';
import type { PackageTarget, Target } from './target.ts';

const HAS_SCHEME = /^[a-z][\w+.-]+:/i;
/** No package can have such a name, so it is an alias even if only a bundler knows it. */
const NO_PACKAGE = /^(?:[#~$/]|@\/)/;
const FROM_SVELTEKIT = /^\$(?:app\/|env\/|service-worker$)/;

type Step = (request: Request, lookup: Lookup) => Target | undefined;

/** The first that has an answer decides. */
const STEPS: Step[] = [stated, throughTsconfig, throughOtherConfigs, throughManifest];

export function bareTarget(request: Request, lookup: Lookup): Target {
  for (const step of STEPS) {
    const target = step(request, lookup);
    if (target) return target;
  }
  return unaccounted(request, lookup);
}

/** The paths that an alias stands for, whether or not they exist. */
export function aliasedPaths({ file, folder, specifier }: Request, lookup: Lookup): string[] {
  const [manifest] = specifier.startsWith('#') ? lookup.configs.above(folder, 'package.json') : [];
  const sources = [
    mapped(lookup.aliases, specifier),
    mapped(lookup.resolver.tsconfigOf(file)?.paths ?? {}, specifier),
    lookup.configAliases(folder, specifier).filter((target) => path.isAbsolute(target)),
    manifest ? entriesOf(manifest, specifier, 'import') : [],
    NO_PACKAGE.test(specifier) ? [] : lookup.resolver.pathsOf(file, specifier),
  ];
  return sources.find((paths) => paths.length > 0) ?? [];
}

function asPackage(specifier: string): PackageTarget {
  if (isBuiltin(specifier)) return { kind: 'package', specifier: specifier.replace(/^(?:node:)?/, 'node:') };
  // Deno's `npm:react@19/jsx-runtime` is React.
  return { kind: 'package', specifier: specifier.replace(/^(?:npm|jsr):\/?(@?[^@]+)(?:@[^/]*)?/, '$1') };
}

/** What spymodel.boundaries.yml says outranks all but the built-ins and SvelteKit's modules. */
function stated(request: Request, lookup: Lookup): Target | undefined {
  const { specifier, folder } = request;
  const isSvelteKits = FROM_SVELTEKIT.test(specifier) && usesSvelteKit(lookup.packages, folder);
  if (isBuiltin(specifier) || isSvelteKits || lookup.isVirtual(specifier)) return asPackage(specifier);
  const paths = mapped(lookup.aliases, specifier);
  return paths.length > 0 ? (firstOf(paths, request, lookup) ?? { kind: 'unresolved' }) : undefined;
}

function throughTsconfig(request: Request, lookup: Lookup): Target | undefined {
  const found = lookup.resolver.pathsOf(request.file, request.specifier).length > 0 && lookup.find(request);
  if (!found || isInstalled(found.file)) return undefined;
  // With a `baseUrl`, this may as well be a linked workspace.
  const isWorkspace = !isMapped(request, lookup) && workspaceOf(request, lookup);
  return isWorkspace ? undefined : traced(found, request, lookup);
}

function throughOtherConfigs(request: Request, lookup: Lookup): Target | undefined {
  const targets = lookup.configAliases(request.folder, request.specifier);
  const external = targets.find((target) => !path.isAbsolute(target));
  return external === undefined ? firstOf(targets, request, lookup) : asPackage(external);
}

/** A workspace's entries, and a package's own `imports`. */
function throughManifest(request: Request, lookup: Lookup): Target | undefined {
  const { specifier, folder, by } = request;
  const { tree } = lookup;
  const isOwn = specifier.startsWith('#');
  const manifest = isOwn ? lookup.configs.above(folder, 'package.json')[0] : workspaceOf(request, lookup);
  if (!manifest) return undefined;
  const workspace = packageNameOf(specifier);
  const entries = entriesOf(manifest, isOwn ? specifier : `.${specifier.slice(workspace.length)}`, by);
  for (const entry of entries) {
    const source = lookup.sourceOf(manifest, entry);
    const target = source === undefined ? undefined : lookup.localTarget(source);
    if (target && isOwn) return target;
    if (target) return isOutside(target.name) ? asPackage(specifier) : { ...target, workspace };
  }
  if (isOwn) return undefined;
  // No rule reaches into a workspace that lies beside the app root.
  const isBeside = isOutside(tree.nameOf(manifest.folder)) && !tree.root.startsWith(manifest.folder + path.sep);
  if (isBeside) return asPackage(specifier);
  const [output] = entries;
  return output === undefined ? { kind: 'unresolved' } : { kind: 'unresolved', output: tree.nameOf(output) };
}

function unaccounted(request: Request, lookup: Lookup): Target {
  const { specifier, folder } = request;
  const { packages, configs } = lookup;
  // Types take a kind of file by its pattern, as in `typeof import('*.svg')`.
  if (HAS_SCHEME.test(specifier) || /^(?:\/\/|\*)/.test(specifier)) return asPackage(specifier);
  const isAlias = looksLikeAlias(request, lookup);
  const name = packageNameOf(specifier);
  const isKnown = [name, `@types/${name.replace(/^@(.*)\//, '$1__')}`].some(
    (known) => (packages.rangeOf(folder, known) ?? packages.installedAt(folder, known)) !== undefined,
  );
  if (isKnown && !isAlias) return asPackage(specifier);

  const found = lookup.find(request);
  if (found) return traced(found, request, lookup);
  if (lookup.isAmbient(folder, specifier)) return asPackage(specifier);
  const cause = configs.missingAbove(folder);
  if (!isAlias) return { ...asPackage(specifier), isUnknown: true, cause };
  // An alias that is known leads to a file that is missing, whatever else is.
  return aliasedPaths(request, lookup).length > 0 ? { kind: 'unresolved' } : { kind: 'unresolved', cause };
}

function workspaceOf({ folder, specifier }: Request, { packages }: Lookup): Config | undefined {
  const isName = specifier !== '' && !NO_PACKAGE.test(specifier) && !HAS_SCHEME.test(specifier);
  return isName ? packages.workspaceOf(folder, packageNameOf(specifier)) : undefined;
}

function isMapped({ file, specifier }: Request, { resolver }: Lookup): boolean {
  const { '*': _, ...paths } = resolver.tsconfigOf(file)?.paths ?? {};
  return mapped(paths, specifier).length > 0;
}

function looksLikeAlias(request: Request, lookup: Lookup): boolean {
  const { file, folder, specifier } = request;
  if (NO_PACKAGE.test(specifier) || isMapped(request, lookup)) return true;
  if (lookup.configAliases(folder, specifier).length > 0) return true;
  const baseUrl = lookup.resolver.tsconfigOf(file)?.baseUrl;
  const [first = '', second] = specifier.split('/');
  return baseUrl !== undefined && second !== undefined && statOf(path.join(baseUrl, first))?.isDirectory() === true;
}

function firstOf(paths: string[], request: Request, lookup: Lookup): Target | undefined {
  for (const written of paths) {
    const found = lookup.find(request, written);
    if (found) return traced(found, request, lookup);
  }
  return undefined;
}

/** An alias may lead to an installed package, or to another package's build. */
function traced(found: Meant, { specifier, folder }: Request, lookup: Lookup): Target {
  const target = lookup.localTarget(found);
  if (!target) return asPackage(specifier);
  const [manifest] = lookup.configs.above(path.dirname(found.file), 'package.json');
  if (!manifest || manifest === lookup.configs.above(folder, 'package.json')[0]) return target;
  const source = lookup.sourceOf(manifest, found.file);
  if (source === found.file) return target;
  return (source !== undefined && lookup.localTarget(source)) || { kind: 'unresolved', output: target.name };
}
