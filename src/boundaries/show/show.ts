import { sortedByKey } from '../../base/sorted.ts';
import { printable } from '../../text/printable.ts';
import type { RuleDefinition } from '../rules/definition.ts';
import type { Outline } from './outline.ts';

interface Branch {
  isBoundary?: boolean;
  members: string[];
  children: Map<string, Branch>;
}

/** `[R]` is a rule of spymodel.boundaries.yml, `[B]` a boundary, `[P]` a public member, `[E]` a list of a config. */
export function formatTree({ boundaries, embargoes, rules = [] }: Outline): string {
  const root: Branch = { members: rules.map((rule) => `[R] ${formatRule(rule)}`), children: new Map() };
  const branchAt = (name: string): Branch =>
    (name === '.' ? [] : name.split('/')).reduce((parent, segment) => {
      const child = parent.children.get(segment) ?? { members: [], children: new Map() };
      parent.children.set(segment, child);
      return child;
    }, root);

  for (const boundary of boundaries) {
    branchAt(boundary.path).isBoundary = true;
    for (const { file, name, allowlist } of boundary.public) {
      branchAt(file).members.push(
        `[P] ${name === '*' ? '(whole module)' : name}${allowlist ? ` (only for ${allowlist.join(', ')})` : ''}`,
      );
    }
  }
  for (const { path, ...lists } of embargoes) {
    for (const [key, entries] of Object.entries(lists))
      branchAt(path).members.push(`[E] ${key}: ${entries.join(', ') || 'none'}`);
  }
  const linesOf = (name: string, { isBoundary, members, children }: Branch): string[] => {
    const nested = sortedByKey(children).flatMap(([segment, child]) => linesOf(segment, child));
    return [`${isBoundary ? '[B] ' : ''}${name}`, ...[...members, ...nested].map((line) => `  ${line}`)];
  };
  return linesOf('.', root).map(printable).join('\n');
}

function formatRule(rule: RuleDefinition): string {
  const show = (value: unknown): string =>
    Array.isArray(value)
      ? value.map((item) => (Array.isArray(item) ? `[${show(item)}]` : item)).join(', ') || 'none'
      : String(value).trim();
  const keys = Object.entries(rule).filter(([, value]) => value !== undefined && value !== null);
  return keys.map(([key, value]) => `${key}: ${show(value)}`).join('; ');
}

export function formatMermaid({ boundaries, imports }: Outline): string {
  const names = [...new Set([...boundaries.map(({ path }) => path), ...imports.flatMap(({ from, to }) => [from, to])])];
  const numbers = new Map(names.map((name, index) => [name, index]));
  const id = (name: string): string => `b${numbers.get(name)}`;
  // Mermaid reads quotes, markup and backticks inside a label, and `#35;` as a character.
  const label = (name: string): string =>
    name.replace(/[^\p{L}\p{N} ./@_-]/gu, (character) => `#${character.codePointAt(0)};`);
  return [
    'flowchart LR',
    ...names.map((name) => `  ${id(name)}["${name === '.' ? '(root)' : label(name)}"]`),
    ...imports.map(({ from, to, count }) => `  ${id(from)} -->|${count}| ${id(to)}`),
  ].join('\n');
}
