// Lines of code for the diff. The module's line shows only what the contract speaks of, so that
// the two differ where the contract is broken and nowhere else.
import type { ArgumentEntry, ClassEntry, MethodEntry, SignatureEntry } from '../contract/contract.ts';
import type { Parameter, Signature } from '../source/declarations/declaration.ts';
import { propertyKey } from '../text/quote.ts';
import { printType } from '../types/type.ts';
import { type Context, endsInSymbol, type Site } from './context.ts';

const isExport = (site: Site): boolean => site.within.length === 0 && site.scope !== 'environment';
const keyOf = ({ name, route }: Site): string => (/^\d+$/.test(name) || endsInSymbol(route) ? name : propertyKey(name));

/** `const name: type = value` for an export, `name: value` in an object, `name = value` in a class. */
export function valueLine(
  site: Site,
  { type, value }: { type?: string | undefined; value?: string | undefined },
  prefix = '',
): string {
  if (site.route.at(-1) === 'result') return `${keyOf(site)}() => ${value ?? type ?? '…'}`;
  if (isExport(site) && site.name === 'default') return `export default ${value ?? type ?? '…'}`;
  const name =
    site.scope === 'environment' ? `env.${keyOf(site)}` : `${isExport(site) ? 'const ' : prefix}${keyOf(site)}`;
  if (site.scope === 'variable' && !isExport(site)) return [name, value ?? type].filter(Boolean).join(': ');
  return `${name}${type ? `: ${type}` : ''}${value ? ` = ${value}` : ''}`;
}

export { requiredValueLine } from './values.ts';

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
    entry.superclasses.map(({ name }) => name),
    entry.decorators,
  );
}

const decorated = (decorators: readonly string[]): string => decorators.map((name) => `@${name} `).join('');

type Callee = SignatureEntry & Partial<Pick<MethodEntry, 'static' | 'decorators'>>;

interface FunctionParts {
  async: boolean | undefined;
  parameters: string[];
  returns: string | undefined;
  decorators?: readonly string[] | undefined;
}

function functionLine(
  site: Site,
  entry: Callee,
  { async, parameters, returns, decorators = [] }: FunctionParts,
): string {
  const isDefault = isExport(site) && site.name === 'default';
  const modifiers = `${decorated(decorators)}${entry.static ? 'static ' : ''}${isDefault ? 'export default ' : ''}${async ? 'async ' : ''}`;
  const name = isExport(site) ? `function ${isDefault ? '' : keyOf(site)}` : keyOf(site);
  return `${modifiers}${name}(${parameters.join(', ')})${returns ? `: ${returns}` : ''}`;
}

export function requiredFunctionLine(site: Site, entry: Callee, { show }: Context): string {
  const parameters = entry.arguments.map(({ name, optional, annotation, value }, index) =>
    parameterText(name || `arg${index + 1}`, optional, annotation?.written, value && show(value.value).text),
  );
  const limit = entry.maxArguments === undefined ? [] : [`/* at most ${entry.maxArguments} required */`];
  return functionLine(site, entry, {
    async: entry.async,
    parameters: [...parameters, ...limit],
    returns: entry.returns?.written,
    decorators: entry.decorators,
  });
}

export function actualFunctionLine(
  site: Site,
  entry: Callee,
  signature: Signature | undefined,
  { show }: Context,
): string {
  const parameterOf = (parameter: Parameter, required: ArgumentEntry | undefined): string => {
    const { names, rest, optional, type, default: initial } = parameter;
    const value =
      required?.value && initial ? (initial.literal ? show(initial.literal.value).text : initial.text) : undefined;
    return parameterText(
      `${rest ? '...' : ''}${names[0] ?? '{…}'}`,
      optional && !value,
      required?.annotation && type && printType(type),
      value,
    );
  };
  return functionLine(site, entry, {
    async: entry.async !== undefined && signature?.async,
    parameters: signature?.parameters.map((parameter, index) => parameterOf(parameter, entry.arguments[index])) ?? [
      '…',
    ],
    returns: entry.returns && signature?.returns && printType(signature.returns),
    decorators: entry.decorators?.length ? site.declaration()?.decorators : undefined,
  });
}

function parameterText(name: string, optional: boolean, type: string | undefined, value: string | undefined): string {
  return `${name}${optional ? '?' : ''}${type ? `: ${type}` : ''}${value ? ` = ${value}` : ''}`;
}
