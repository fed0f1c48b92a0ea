// The key `imports`.
import { isBuiltin } from 'node:module';
import path from 'node:path';
import type { ImportRules } from '../contract/keys/module.ts';
import { type Origin, within } from '../contract/origin.ts';
import { importsOf } from '../source/imports.ts';
import { isRelative, withoutQuery } from '../source/resolve.ts';
import { relativePath } from '../text/place.ts';
import { any, type Verdict } from '../types/verdict.ts';
import { verbatim } from '../violations/finding.ts';
import { type Breach, breach, type Context, type Site, withoutSource } from './context.ts';
import { matchersOf } from './patterns.ts';

export function checkImports({ allow, deny }: ImportRules, site: Site, origin: Origin, context: Context): Breach[] {
  const [source, file] = [context.module.source(), context.module.file()];
  if (!source || 'problem' in source || file === undefined) return [withoutSource(site, origin, context)];
  const seen = new Set<string>();
  return importsOf(source).flatMap(({ specifier, computed, start }) => {
    if (seen.has(specifier)) return [];
    seen.add(specifier);
    const at = { ...site, path: specifier, place: () => source.placeOf(start) };
    if (computed) return breach(at, 'computed-import', origin);

    const normal = normalSpellings(specifier, file);
    const fits = (spellings: string[], glob: string): Verdict =>
      specifier === glob || any(spellings.map((spelling) => fitsSpecifier(spelling, glob, context)));
    const facts = { actual: verbatim(specifier), lines: { module: `import ${context.show(specifier).text}` } };
    const deniable = [specifier, ...normal, ...normal.map(withoutQuery)];
    const denials = deny.map((glob) => fits(deniable, glob));
    const permissions = allow?.map((glob) => fits(normal, glob)) ?? [true];

    const byGlob = (reason: 'denied-import' | 'slow-glob', key: string, globs: readonly string[], index: number) =>
      breach(at, reason, within(origin, key, index), { ...facts, expected: verbatim(globs[index] ?? '') });
    if (denials.includes(true)) return byGlob('denied-import', 'deny', deny, denials.indexOf(true));
    if (allow && any(permissions) === false) {
      const expected = { data: allow, text: allow.join(', ') };
      return breach(at, 'unlisted-import', within(origin, 'allow'), { ...facts, expected });
    }
    if (denials.includes(undefined)) return byGlob('slow-glob', 'deny', deny, denials.indexOf(undefined));
    return allow && !any(permissions) ? byGlob('slow-glob', 'allow', allow, permissions.indexOf(undefined)) : [];
  });
}

/** What a specifier comes to once its `.` and `..` are followed, so that `./../x` is not taken for something in `./`. */
function normalSpellings(specifier: string, file: string): string[] {
  const bare = specifier.replace(/^node:/, '');
  if (isBuiltin(bare)) return [bare, `node:${bare}`];
  // As in a URL, which an import is. A query stays as it is.
  const [, address = '', query = ''] = /^(.[^?#]*)(.*)$/s.exec(specifier) ?? [];
  const written = address.replaceAll('\\', '/').replace(/%2e/gi, '.');
  const [scheme = ''] = /^[a-z][a-z+.-]+:\/*/i.exec(written) ?? [];
  const normal = path.posix.normalize(written.slice(scheme.length));
  if (!isRelative(written) && !path.isAbsolute(written)) return [scheme + normal + query];

  const dotted = (relative: string): string => (isRelative(relative) ? relative : `./${relative}`);
  const folder = path.dirname(file);
  // `../relay/x` in the folder `relay` is `./x` as well.
  const shortest = dotted(relativePath(path.resolve(folder, written), folder));
  return [isRelative(written) ? dotted(normal) : normal, shortest].map((spelling) => spelling + query);
}

function fitsSpecifier(spelling: string, glob: string, context: Context): Verdict {
  // Globs treat `.` and `..` as steps in a path, which no wildcard matches. Here they are names.
  const asNames = (text: string): string =>
    text.replace(/(?<=^|[/{,])\.\.?(?=[/},]|$)/g, (dots) => `%${dots.length}`).replace(/^node:/, 'node:/');
  return (
    spelling === glob || matchersOf(context).glob(asNames(glob === 'node:*' ? 'node:**' : glob))(asNames(spelling))
  );
}
