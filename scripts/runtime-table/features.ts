// From all that the probes saw to what is worth knowing. Every choice here is a rule; no feature is listed.
import { lastName, prefixesOf } from '../../src/portability/table.ts';
import type { Mdn } from './mdn.ts';
import type { Probe } from './run-probe.ts';

/** The kinds that a path has had, in any release. */
export type Kinds = Map<string, Set<string>>;

const isOnly = (kinds: Set<string> | undefined, ...allowed: string[]): boolean =>
  [...(kinds ?? [])].every((kind) => allowed.includes(kind));

/** The path that must exist for this one to count as missing. */
export function holderOf(path: string): string | undefined {
  // Iterators are older than the global that names them.
  if (path === 'import.meta' || path.startsWith('Iterator.prototype.')) return undefined;
  return prefixesOf(path.replace('.prototype.', '.')).at(-2);
}

/** Whether code that reads this path counts on its being there. */
export function isFeature(path: string, kinds: Kinds, mdn: Mdn): boolean {
  const own = kinds.get(path);
  const [root = '', ...members] = path.split(/[.#]/);
  const isFunction = own?.has('function') === true && isOnly(own, 'function', 'undefined');
  if ([root, ...members].includes('constructor')) return false;
  if (path.includes('#') || path.startsWith('import.meta.')) return true;
  // Runtimes keep other members of an instance in different places, so only standard methods can be compared.
  if (members.includes('prototype')) return members.length === 2 && isFunction && mdn.isStandard(root, lastName(path));
  // A flag or an empty slot, such as `process.browser`, is read in order to see whether it is set.
  if (own?.has('boolean') || isOnly(own, 'undefined')) return false;
  if (members.length === 0) return !isOnly(own, 'string', 'undefined');
  if (members.length === 1) return isFunction || !members[0]?.startsWith('_');
  // Deeper down is mostly state, which differs from one process to the next.
  const holder = holderOf(path) ?? '';
  const isStatic = isOnly(kinds.get(holder), 'function', 'namespace') && !lastName(holder).startsWith('_');
  return isStatic && !members[1]?.startsWith('_') && (isFunction || isOnly(own, 'symbol'));
}

/**
 * The methods of the language whose name alone says what they are, each under its shortest path. Such a name has
 * several words, is on no web interface, and is on nothing at all in some release. Nor is it a conversion to an
 * encoding, such as `toHex`, which any library might offer.
 */
export function distinctiveMethods(differing: string[], probes: Probe['names'][], mdn: Mdn): string[] {
  const namesInEach = probes.map((names) => new Set(Object.keys(names).map(lastName)));
  const isDistinctive = (name: string): boolean =>
    /^[a-z]+[A-Z]/.test(name) &&
    !mdn.webMembers.has(name) &&
    namesInEach.some((names) => !names.has(name)) &&
    !(name.startsWith('to') && Buffer.isEncoding(name.slice(2)));
  const longestFirst = differing
    .filter((path) => mdn.isInLanguage(path.replace(/\.prototype\.\w+$/, '')) && path.includes('.'))
    .filter((path) => isDistinctive(lastName(path)))
    .sort((a, b) => b.length - a.length);
  return [...new Map(longestFirst.map((path) => [lastName(path), path])).values()].sort();
}
