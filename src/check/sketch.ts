// Lines of code for the diff. The module's line shows only what the contract speaks of, so that
// the two differ where the contract is broken and nowhere else.
import type { ClassEntry, MethodEntry, SignatureEntry } from '../contract/contract.ts';
import { propertyKey } from '../text/quote.ts';
import { endsInSymbol, type Site } from './context.ts';

const isExport = (site: Site): boolean => site.within.length === 0 && site.scope !== 'environment';
const keyOf = ({ name, route }: Site): string => (/^\d+$/.test(name) || endsInSymbol(route) ? name : propertyKey(name));

/** `const name: type = value` for an export, `name: value` in an object, `name = value` in a class. */
export function valueLine(
  site: Site,
  { type, value }: { type?: string | undefined; value?: string | undefined },
  prefix = '',
): string {
  if (site.route.at(-1) === 'result') return `${keyOf(site)}() => ${value || type || '…'}`;
  if (isExport(site) && site.name === 'default') return `export default ${value || type || '…'}`;
  const name =
    site.scope === 'environment' ? `env.${keyOf(site)}` : `${isExport(site) ? 'const ' : prefix}${keyOf(site)}`;
  if (site.scope === 'variable' && !isExport(site)) return [name, value ?? type].filter(Boolean).join(': ');
  return `${name}${type ? `: ${type}` : ''}${value ? ` = ${value}` : ''}`;
}

export function blockHeader(site: Site, value: unknown, prefix = ''): string {
  return valueLine(site, { value: Array.isArray(value) ? '[' : '{' }, prefix);
}

export function classLine(
  site: Site,
  superclasses: readonly string[] = [],
  decorators: readonly string[] = [],
): string {
  const head = site.name === 'default' && isExport(site) ? 'export default class' : `class ${keyOf(site)}`;
  return `${decorated(decorators)}${head}${superclasses.length > 0 ? ` extends ${superclasses.join(', ')}` : ''}`;
}

export function requiredClassLine(site: Site, entry: ClassEntry): string {
  return classLine(
    site,
    entry.superclasses.flatMap(({ name, absent }) => (absent ? [] : name)),
    entry.decorators,
  );
}

const decorated = (decorators: readonly string[]): string => decorators.map((name) => `@${name} `).join('');

export type Callee = SignatureEntry & Partial<Pick<MethodEntry, 'static' | 'decorators'>>;

/** The head of a function, to which each key adds its part. */
export interface Head {
  decorators: readonly string[] | undefined;
  async: boolean | undefined;
  parameters: string[];
  /** A comment after the last parameter. */
  inside: string;
  returns: string | undefined;
  /** A comment at the end of the line. */
  after: string;
}

export function functionLine(site: Site, entry: Callee, head: Partial<Head>): string {
  const { decorators = [], async, parameters = [], inside, returns, after } = head;
  const isDefault = isExport(site) && site.name === 'default';
  const modifiers = `${decorated(decorators)}${entry.static ? 'static ' : ''}${isDefault ? 'export default ' : ''}${async ? 'async ' : ''}`;
  const name = isExport(site) ? `function ${isDefault ? '' : keyOf(site)}` : keyOf(site);
  const list = [...parameters, ...(inside ? [`/* ${inside} */`] : [])].join(', ');
  return `${modifiers}${name}(${list})${returns ? `: ${returns}` : ''}${after ? ` // ${after}` : ''}`;
}
