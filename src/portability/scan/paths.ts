// Which built-in an expression stands for: `node:fs.glob`, `Promise.try`, or `Set.prototype` for a set.
import type { Node } from 'oxc-parser';
import { oncePerKey } from '../../base/once.ts';
import { loadersIn } from '../../source/loaders.ts';
import { calleeName, dottedName, keyOf, stringOf, unwrap } from '../../source/syntax.ts';
import { builtinNamed, table } from '../table.ts';
import type { Binding, Tree, Value } from './tree.ts';

export interface Paths {
  of(node: Node): string | undefined;
  ofValue(value: Value): string | undefined;
  /** The expression that names a module, if this node loads one. */
  specifierOf(node: Node): Node | undefined;
  /** Whether a call is one that gives nothing for a missing module, rather than throwing. */
  isGetBuiltinModule(node: Node): boolean;
  /** Whether a `require` starts its paths from some other file. */
  isForeignRequire(node: Node): boolean;
}

export const GLOBAL = 'globalThis';
const GLOBAL_NAMES = new Set([GLOBAL, 'global', 'self']);
/** What compilers wrap around a `require` that was an `import`. */
const INTEROP = /^_+(?:importDefault|importStar|toESM|interop_?(?:Require|Default|Namespace)\w*)(?:\$\d+)?$/i;
const ITERABLE = /^(?:Array|Map|Set)\.prototype\.(?:keys|values|entries)$/;
const MAX_STEPS = 64;

/** A path that ends in `#` is a module as `import` sees it. */
export function memberOf(holder: string | undefined, key: string | undefined): string | undefined {
  if (holder === undefined || key === undefined) return undefined;
  if (holder === GLOBAL) return GLOBAL_NAMES.has(key) ? GLOBAL : key;
  if (key === 'default' && /^(?:node:|bun\b)[^.#]*#?$/.test(holder)) return holder.replace('#', '');
  return holder.endsWith('#') ? holder + key : `${holder.replace('#', '.')}.${key}`;
}

export function pathsIn(tree: Tree): Paths {
  const loaderOf = loadersIn(tree.source);
  const known = new Map<Binding, string | undefined>();
  // esbuild calls it `__require` in an ES module.
  const loaderIn = (node: Node) =>
    node.type === 'CallExpression'
      ? loaderOf(node.callee) || (dottedName(node.callee) === '__require' && 'require')
      : false;

  /** A specifier is often put in a variable, to hide it from bundlers. */
  function constantIn(node: Node): Node {
    const [value, other] = (node.type === 'Identifier' && tree.bindingOf(node)?.values) || [];
    return (!other && value?.keys.length === 0 && value.from) || node;
  }

  function specifierOf(node: Node): Node | undefined {
    switch (node.type) {
      case 'ImportDeclaration':
      case 'ImportExpression':
      case 'ExportAllDeclaration':
      case 'ExportNamedDeclaration':
        return node.source ? constantIn(node.source) : undefined;
      case 'TSImportEqualsDeclaration':
        return node.moduleReference.type === 'TSExternalModuleReference' ? node.moduleReference.expression : undefined;
      case 'CallExpression':
        return node.arguments[0] && loaderIn(node) ? constantIn(node.arguments[0]) : undefined;
      default:
        return undefined;
    }
  }

  function ofValue({ from, keys }: Value, steps = 0): string | undefined {
    return keys.reduce<string | undefined>(memberOf, from && of(from, steps));
  }

  function ofBinding(binding: Binding, steps: number): string | undefined {
    if (!known.has(binding)) {
      known.set(binding, undefined);
      const values = binding.values.filter(({ from }) => !from || !isNullish(from));
      const paths = new Set(values.map((value) => ofValue(value, steps)));
      known.set(binding, (paths.size === 1 ? [...paths][0] : undefined) ?? ofType(binding.type));
    }
    return known.get(binding);
  }

  function ofType(type: Node | undefined): string | undefined {
    if (type?.type === 'TSArrayType') return 'Array.prototype';
    if (type?.type === 'TSTypeOperator' && type.operator === 'readonly') return ofType(type.typeAnnotation);
    const name = type?.type === 'TSTypeReference' ? dottedName(type.typeName) : undefined;
    const collection = name && /^(?:Readonly)?(Array|Map|Set)$/.exec(name)?.[1];
    return collection && !isOwnType(name) ? `${collection}.prototype` : undefined;
  }

  const isOwnType = oncePerKey(
    (name: string): boolean =>
      tree.source.module.staticImports.some(({ entries }) =>
        entries.some(({ localName }) => localName.value === name),
      ) || new RegExp(`\\b(?:class|interface|type)\\s+${name}\\b`).test(tree.source.text),
  );

  function of(expression: Node, taken = 0): string | undefined {
    if (taken > MAX_STEPS) return undefined;
    const [node, steps] = [unwrap(expression), taken + 1];
    const specifier = stringOf(specifierOf(node));
    if (specifier !== undefined) {
      const name = builtinNamed(specifier);
      return name && /^(?:Import|Export)/.test(node.type) ? `${name}#` : name;
    }
    switch (node.type) {
      case 'Identifier': {
        const binding = tree.bindingOf(node);
        return binding ? ofBinding(binding, steps) : memberOf(GLOBAL, node.name);
      }
      case 'MetaProperty':
        return node.meta.name === 'import' ? 'import.meta' : undefined;
      case 'MemberExpression': {
        const key = keyOf(node);
        const path = memberOf(of(node.object, steps), key);
        const method = key === undefined ? undefined : table().distinctive.get(key);
        return method && (!path || table().lacking(path) === undefined) ? method : path;
      }
      case 'ArrayExpression':
        return 'Array.prototype';
      case 'NewExpression':
        return memberOf(of(node.callee, steps), 'prototype');
      case 'CallExpression': {
        const [first] = node.arguments;
        if (first && INTEROP.test(calleeName(node.callee) ?? '')) return of(first, steps);
        return ITERABLE.test(of(node.callee, steps) ?? '') ? 'Iterator.prototype' : undefined;
      }
      case 'SequenceExpression':
        return of(node.expressions.at(-1) as Node, steps);
      case 'AssignmentExpression':
        return node.operator === '=' ? of(node.right, steps) : undefined;
      case 'ConditionalExpression':
        return [node.consequent, node.alternate].some((side) => of(side, steps) === GLOBAL) ? GLOBAL : undefined;
      default:
        return undefined;
    }
  }

  return {
    of: (node) => of(node),
    ofValue: (value) => ofValue(value),
    specifierOf,
    isGetBuiltinModule: (node) => loaderIn(node) === 'getBuiltinModule',
    isForeignRequire: (node) => loaderIn(node) === 'foreign require',
  };
}

export function isNullish(node: Node): boolean {
  if (node.type === 'UnaryExpression') return node.operator === 'void';
  return node.type === 'Literal' ? node.raw === 'null' : dottedName(node) === 'undefined';
}
