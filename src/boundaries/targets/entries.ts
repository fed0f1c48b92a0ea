// The files that a package.json offers under a name, whether or not they have been built.
import path from 'node:path';
import { mapped } from '../../source/resolve.ts';
import { type Config, fieldsOf, textsOf } from './configs.ts';

/** For `.`, `./file` or `#name`: what Node would load first, then what other conditions offer. */
export function entriesOf({ folder, fields }: Config, subpath: string, by: 'import' | 'require'): string[] {
  const offered = subpath.startsWith('#') ? fields.imports : fields.exports;
  const isByPath = Object.keys(fieldsOf(offered)).some((key) => /^[.#]/.test(key));
  const map = Object.entries(isByPath ? fieldsOf(offered) : { '.': offered });
  const written =
    offered === undefined && !subpath.startsWith('#')
      ? legacyEntries(fields, subpath)
      : mapped(Object.fromEntries(map.map(([key, value]) => [key, pathsIn(value, by)])), subpath);
  return written.map((entry) => path.resolve(folder, entry));
}

function legacyEntries(fields: Config['fields'], subpath: string): string[] {
  if (subpath !== '.') return [subpath];
  const entries = ['main', 'module', 'source', 'types', 'typings'].flatMap((field) => textsOf(fields[field]));
  return entries.length > 0 ? entries : ['index'];
}

const MAX_DEPTH = 8;

function pathsIn(value: unknown, by: string, depth = 0): string[] {
  if (typeof value === 'string') return value.startsWith('./') ? [value] : [];
  const isActive = ([condition]: [string, unknown]): number => Number(['node', by, 'default'].includes(condition));
  const branches = depth < MAX_DEPTH ? Object.entries(fieldsOf(value)) : [];
  return branches.sort((a, b) => isActive(b) - isActive(a)).flatMap(([, branch]) => pathsIn(branch, by, depth + 1));
}
