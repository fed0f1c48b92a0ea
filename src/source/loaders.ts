// Which functions load a module when they are called, under whatever name a file keeps them.
import type { Node, Span } from 'oxc-parser';
import { once } from '../base/once.ts';
import type { SourceFile } from './source-file.ts';
import { dottedName, isFunction, keyOf, nameOf, unwrap, walk } from './syntax.ts';

/** A `foreign require` resolves from some other file than the one that calls it. */
export type Loader = 'require' | 'foreign require' | 'getBuiltinModule';

type Meaning = Loader | 'createRequire';

interface Binding {
  scope: Span;
  /** Each expression that it is given, or the key by which it is imported or destructured. */
  values: (Node | string)[];
}

/** Matches in every file that may call a loader by another name than `require`. */
export const RENAMES_LOADER =
  /\b(?:createRequire|getBuiltinModule)\b|(?:[=?]|\|\|)\s*(?:module\.)?require(?:\.bind)?\b(?!\s*\(\s*['"`]|\.)/;

const MEMBERS = new Map<string, Meaning>([
  ['module.require', 'require'],
  ['import.meta.require', 'require'],
  ['module.parent.require', 'foreign require'],
  ['require.main.require', 'foreign require'],
  ['process.mainModule.require', 'foreign require'],
]);
const MAX_STEPS = 8;

const byKey = (key: string | undefined): Meaning | undefined =>
  key === 'createRequire' || key === 'getBuiltinModule' ? key : undefined;

/** Tells of a callee which loader it is, if any. */
export function loadersIn(source: SourceFile): (callee: Node) => Loader | undefined {
  const textOf = ({ start, end }: Span): string => source.text.slice(start, end);
  const bindings = once(() => (RENAMES_LOADER.test(source.text) ? bindingsIn(source) : new Map<string, Binding[]>()));
  const known = new Map<Binding, Meaning | undefined>();

  function kept(name: string, at: number, steps: number): Meaning | undefined {
    const binding = innermost(bindings().get(name), at);
    if (binding && !known.has(binding)) {
      known.set(binding, undefined);
      const meanings = binding.values.map((value) => (typeof value === 'string' ? byKey(value) : of(value, steps)));
      known.set(binding, meanings.find(Boolean));
    }
    return binding && known.get(binding);
  }

  function of(expression: Node, taken: number): Meaning | undefined {
    if (taken > MAX_STEPS) return undefined;
    const [node, steps] = [unwrap(expression), taken + 1];
    switch (node.type) {
      case 'Identifier':
        return kept(node.name, node.start, steps) ?? (node.name === 'require' ? 'require' : byKey(node.name));
      case 'MemberExpression': {
        const key = keyOf(node);
        const builtIn = key === 'require' ? MEMBERS.get(dottedName(node) ?? textOf(node)) : byKey(key);
        return builtIn ?? kept(textOf(node), node.start, steps);
      }
      case 'CallExpression': {
        const { callee, arguments: given } = node;
        if (callee.type === 'MemberExpression' && keyOf(callee) === 'bind') return of(callee.object, steps);
        if (of(callee, steps) !== 'createRequire') return undefined;
        return given[0] && isOwnFile(given[0]) ? 'require' : 'foreign require';
      }
      case 'ConditionalExpression':
        return of(node.consequent, steps) ?? of(node.alternate, steps);
      case 'LogicalExpression':
        return of(node.right, steps) ?? of(node.left, steps);
      case 'SequenceExpression':
        return of(node.expressions.at(-1) as Node, steps);
      default:
        return undefined;
    }
  }

  function isOwnFile(argument: Node): boolean {
    const values = argument.type === 'Identifier' && innermost(bindings().get(argument.name), argument.start)?.values;
    return [argument, ...(values || [])]
      .map((value) => (typeof value === 'string' ? '' : textOf(value)))
      .some((text) => /\bimport\.meta\.(?:url|filename)\b|\b__filename\b/.test(text) && !/\.\.|resolve\(/.test(text));
  }

  return (callee) => {
    const meaning = of(callee, 0);
    return meaning === 'createRequire' ? undefined : meaning;
  };
}

function innermost(bindings: Binding[] | undefined, at: number): Binding | undefined {
  let found: Binding | undefined;
  for (const binding of bindings ?? []) {
    const { start, end } = binding.scope;
    if (start <= at && at < end && (!found || start > found.scope.start)) found = binding;
  }
  return found;
}

/** Every name that the file declares, and every property that it assigns, by its text. */
function bindingsIn({ program, text }: SourceFile): Map<string, Binding[]> {
  const file: Span = { start: -1, end: Number.POSITIVE_INFINITY };
  const bindings = new Map<string, Binding[]>();
  const assignments: [name: string, value: Node][] = [];
  const blocks: Node[] = [];

  function bind(name: string, scope: Span, value?: Node | string | null): void {
    const others = bindings.get(name) ?? [];
    others.push({ scope, values: value ? [value] : [] });
    bindings.set(name, others);
  }

  function declare(pattern: Node | null, scope: Span, value?: Node | string | null): void {
    if (pattern?.type === 'Identifier') bind(pattern.name, scope, value);
    else if (pattern?.type === 'AssignmentPattern') declare(pattern.left, scope, value ?? pattern.right);
    else if (pattern?.type === 'RestElement') declare(pattern.argument, scope);
    else if (pattern?.type === 'Property') declare(pattern.value, scope, keyOf(pattern));
    else if (pattern?.type === 'ArrayPattern') for (const element of pattern.elements) declare(element, scope);
    else if (pattern?.type === 'ObjectPattern') for (const property of pattern.properties) declare(property, scope);
  }

  walk(program(), (node) => {
    while ((blocks.at(-1) ?? file).end <= node.start) blocks.pop();
    if (node.type === 'ImportSpecifier') bind(node.local.name, file, nameOf(node.imported));
    if (node.type === 'FunctionDeclaration') declare(node.id, blocks.at(-1) ?? file);
    if (node.type === 'AssignmentExpression')
      assignments.push([text.slice(node.left.start, node.left.end), node.right]);
    if (node.type === 'PropertyDefinition' && node.value)
      assignments.push([`this.${text.slice(node.key.start, node.key.end)}`, node.value]);
    if (node.type === 'VariableDeclaration') {
      const scope = (node.kind === 'var' ? blocks.findLast(isFunction) : blocks.at(-1)) ?? file;
      for (const { id, init } of node.declarations) declare(id, scope, init);
    }
    if (isFunction(node) && 'params' in node) for (const parameter of node.params) declare(parameter, node);
    if (isFunction(node) || /^(?:Block|For(?:In|Of)?)Statement$/.test(node.type)) blocks.push(node);
  });

  for (const [name, value] of assignments) {
    const binding = innermost(bindings.get(name), value.start);
    if (binding) binding.values.push(value);
    else bind(name, file, value);
  }
  return bindings;
}
