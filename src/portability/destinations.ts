// Where an import leads: to files of the module's own package, or to another package.
import fs from 'node:fs';
import path from 'node:path';
import { oxcResolver } from '../base/dependencies.ts';
import { once } from '../base/once.ts';
import { isFile } from '../base/paths.ts';
import { anyCaseResolver, type Meant } from '../source/letter-case.ts';
import { createResolver, isJavaScript, isRelative } from '../source/resolve.ts';
import type { Package, Packages } from './packages.ts';
import { releasesOf } from './releases.ts';
import type { Load } from './scan/scan.ts';
import { ALL, type Releases, RUNTIMES } from './table.ts';

export interface Destination extends Meant {
  /** The releases on which the import leads here. */
  releases: Releases;
  /** Nothing for a file of the module's own package. */
  other: Package | undefined;
}

const PACKAGE_NAME = /^(?:@[^/]+\/)?\w[^/:]*/;

/** Gives nothing for an import that does not resolve. */
export function destinationsFrom(entry: string, packages: Packages): (importer: string, load: Load) => Destination[] {
  const own = packages.holding(entry);
  const resolve = anyCaseResolver(createResolver());
  // Linux echoes the case that it was asked for, even on a disk that ignores case.
  const showsTrueCase = once(
    () => process.platform !== 'linux' || !isFile(path.join(path.dirname(entry), inOtherCase(path.basename(entry)))),
  );

  /** Most imports in JavaScript need no resolver, which would start with an empty memory in every check of a suite. */
  function evident(importer: string, specifier: string): string | undefined {
    if (!isRelative(specifier)) {
      const name = PACKAGE_NAME.exec(specifier)?.[0];
      return name && name !== own?.name ? packages.installed(name, path.dirname(importer))?.file : undefined;
    }
    const file = path.resolve(path.dirname(importer), /\.[cm]?js$/.test(specifier) ? specifier : `${specifier}.js`);
    return isFile(file) && showsTrueCase() && fs.realpathSync.native(file) === file ? file : undefined;
  }

  function destinationOf({ file, isMiscased }: Meant, releases: Releases): Destination {
    const found = packages.holding(file);
    return { file, isMiscased, releases, other: found?.file === own?.file ? undefined : found };
  }

  return (importer, { specifier, by }) => {
    const plain = isJavaScript(importer) ? evident(importer, specifier) : undefined;
    const meant = plain ? { file: plain, isMiscased: false } : resolve(importer, specifier, by);
    const isMapped = specifier.startsWith('#') || `${specifier}/`.startsWith(`${own?.name}/`);
    if (!meant || !isMapped) return meant ? [destinationOf(meant, ALL)] : [];

    // A package's `imports` and `exports` can give each runtime a file of its own.
    return RUNTIMES.map((runtime) => {
      const resolver = new (oxcResolver().ResolverFactory)({ conditionNames: [runtime, 'node', by] });
      const file = runtime === 'node' ? undefined : resolver.sync(path.dirname(importer), specifier).path;
      return destinationOf({ ...meant, file: file ?? meant.file }, releasesOf(runtime));
    });
  };
}

const inOtherCase = (name: string): string => (name === name.toUpperCase() ? name.toLowerCase() : name.toUpperCase());
