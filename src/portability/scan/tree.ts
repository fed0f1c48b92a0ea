// The code of a file that runs, without its types, and the variables in it.
import type { Node } from 'oxc-parser';
import { once } from '../../base/once.ts';
import type { SourceFile } from '../../source/source-file.ts';
import { isFunction, keyOf, nameOf, walk } from '../../source/syntax.ts';

export interface Binding {
  /** All that it is ever given. */
  values: Value[];
  /** The type that it is declared with. */
  type: Node | undefined;
  isExported: boolean;
}

/** An expression or an import statement, and the keys by which a part of it is taken. */
export interface Value {
  /** Nothing where the file does not say, as for a parameter. */
  from: Node | undefined;
  keys: string[];
}

export interface Tree {
  source: SourceFile;
  /** In source order. */
  nodes: Node[];
  parentOf(node: Node): Node | undefined;
  /** Nothing for a global. */
  bindingOf(identifier: Node & { name: string }): Binding | undefined;
  /** What a property of a pattern takes. */
  destructured: Map<Node, Value>;
  /** Whether an identifier reads or writes a variable, rather than declaring it or naming a property. */
  isReference(identifier: Node): boolean;
  referencesTo(binding: Binding): Node[];
  namesInTypes: Set<string>;
}

const RUNS =
  /^(?!TS)|^TS(?:\w*Expression|TypeAssertion|Enum\w+|Module\w+|ParameterProperty|ExportAssignment|ImportEqualsDeclaration)$/;
const BLOCK = /^(?:Program|(?:Block|For|ForIn|ForOf|Switch)Statement|StaticBlock|TSModuleBlock)$/;
const UNKNOWN: Value = { from: undefined, keys: [] };

function isType(node: Node): boolean {
  const { declare, importKind, exportKind } = node as { declare?: boolean; importKind?: string; exportKind?: string };
  return !RUNS.test(node.type) || declare === true || importKind === 'type' || exportKind === 'type';
}

export function treeOf(source: SourceFile): Tree {
  const parents = new Map<Node, Node | undefined>();
  const namesInTypes = new Set<string>();
  walk(source.program(), (node, parent) => {
    if (!isType(node)) return parents.set(node, parent);
    walk(node, (inner) => inner.type !== 'Identifier' || namesInTypes.add(inner.name));
    return false;
  });
  const nodes = [...parents.keys()];
  const scopes = new Map<Node, Map<string, Binding>>();
  const declaring = new Set<Node>();
  const destructured = new Map<Node, Value>();

  function around(node: Node, isScope: (outer: Node) => boolean): Node {
    let outer = parents.get(node) as Node;
    while (outer.type !== 'Program' && !isScope(outer)) outer = parents.get(outer) as Node;
    return outer;
  }
  const blockOf = (node: Node): Node => around(node, ({ type }) => BLOCK.test(type));

  function bindingOf(identifier: Node & { name: string }): Binding | undefined {
    for (let outer = parents.get(identifier); outer; outer = parents.get(outer)) {
      const binding = scopes.get(outer)?.get(identifier.name);
      if (binding) return binding;
    }
    return undefined;
  }

  /** Gives each variable in a pattern its part of a value. */
  function spread(pattern: Node | null, value: Value, give: (id: Node & { name: string }, part: Value) => void): void {
    if (pattern?.type === 'Identifier') give(pattern, value);
    else if (pattern?.type === 'AssignmentPattern') spread(pattern.left, value, give);
    else if (pattern?.type === 'TSParameterProperty') spread(pattern.parameter, value, give);
    else if (pattern?.type === 'RestElement') spread(pattern.argument, UNKNOWN, give);
    else if (pattern?.type === 'ArrayPattern') {
      for (const [index, element] of pattern.elements.entries()) spread(element, part(value, String(index)), give);
    } else if (pattern?.type === 'ObjectPattern') {
      for (const property of pattern.properties) {
        if (property.type === 'Property') destructured.set(property, part(value, keyOf(property) ?? '?'));
        spread(property.type === 'Property' ? property.value : property, destructured.get(property) ?? UNKNOWN, give);
      }
    }
  }

  function declare(pattern: Node | null, scope: Node, value: Value | undefined): void {
    const isExport = ({ type }: Node): boolean => type.startsWith('Export');
    const isExported = pattern !== null && scope.type === 'Program' && isExport(around(pattern, isExport));
    spread(pattern, value ?? UNKNOWN, (identifier, taken) => {
      const names = scopes.get(scope) ?? new Map<string, Binding>();
      const type = (identifier as { typeAnnotation?: { typeAnnotation: Node } }).typeAnnotation?.typeAnnotation;
      const binding = names.get(identifier.name) ?? { values: [], type, isExported };
      if (value) binding.values.push(taken);
      scopes.set(scope, names.set(identifier.name, binding));
      declaring.add(identifier);
    });
  }

  /** The first parameter of the callback in `import('x').then(…)` is the module. */
  function firstArgumentOf(callback: Node): Value {
    const call = parents.get(callback);
    const callee = call?.type === 'CallExpression' && call.arguments[0] === callback ? call.callee : undefined;
    const isThen = callee?.type === 'MemberExpression' && keyOf(callee) === 'then';
    return isThen && callee.object.type === 'ImportExpression' ? whole(callee.object) : UNKNOWN;
  }

  for (const node of nodes) {
    switch (node.type) {
      case 'VariableDeclaration': {
        const scope = node.kind === 'var' ? around(node, isFunction) : blockOf(node);
        const isLoop = /^For(?:In|Of)/.test(parents.get(node)?.type ?? '');
        for (const { id, init } of node.declarations)
          declare(id, scope, init ? whole(init) : isLoop ? UNKNOWN : undefined);
        break;
      }
      case 'FunctionDeclaration':
        // Outside strict mode, one in a block is seen by the whole function.
        declare(node.id, around(node, isFunction), whole(node));
        break;
      case 'FunctionExpression':
      case 'ClassExpression':
        declare(node.id, node, whole(node));
        break;
      case 'ClassDeclaration':
      case 'TSEnumDeclaration':
      case 'TSModuleDeclaration':
      case 'TSImportEqualsDeclaration':
        declare(node.id, blockOf(node), whole(node));
        break;
      case 'CatchClause':
        declare(node.param, node, UNKNOWN);
        break;
      case 'ImportSpecifier':
      case 'ImportDefaultSpecifier':
      case 'ImportNamespaceSpecifier': {
        const keys = node.type === 'ImportSpecifier' ? [nameOf(node.imported)] : [];
        if (node.type === 'ImportDefaultSpecifier') keys.push('default');
        declare(node.local, blockOf(node), { from: parents.get(node), keys });
        break;
      }
    }
    if (isFunction(node) && 'params' in node) {
      for (const [index, parameter] of node.params.entries())
        declare(parameter, node, index === 0 ? firstArgumentOf(node) : UNKNOWN);
    }
  }
  for (const node of nodes) {
    if (node.type === 'AssignmentExpression')
      spread(node.left, whole(node.right), (identifier, taken) => bindingOf(identifier)?.values.push(taken));
  }

  const isReference = (identifier: Node): boolean =>
    parents.has(identifier) &&
    !declaring.has(identifier) &&
    !isLabel(identifier, parents.get(identifier) as Node, parents);
  const references = once(() => {
    const found = new Map<Binding | undefined, Node[]>();
    for (const node of nodes) {
      if (node.type !== 'JSXIdentifier' && (node.type !== 'Identifier' || !isReference(node))) continue;
      const binding = bindingOf(node);
      if (!found.get(binding)?.push(node)) found.set(binding, [node]);
    }
    return found;
  });
  return {
    source,
    nodes,
    parentOf: (node) => parents.get(node),
    bindingOf,
    destructured,
    isReference,
    referencesTo: (binding) => references().get(binding) ?? [],
    namesInTypes,
  };
}

const whole = (from: Node): Value => ({ from, keys: [] });
const part = ({ from, keys }: Value, key: string): Value => ({ from, keys: [...keys, key] });

/** Whether an identifier is only a name: of a property, a label, an import or an export. */
function isLabel(identifier: Node, parent: Node, parents: Map<Node, Node | undefined>): boolean {
  switch (parent.type) {
    case 'MemberExpression':
      return parent.property === identifier && !parent.computed;
    case 'ExportSpecifier':
      return parent.local !== identifier || Boolean((parents.get(parent) as { source?: Node }).source);
    case 'TSEnumMember':
      return parent.id === identifier;
    case 'MetaProperty':
    case 'LabeledStatement':
    case 'BreakStatement':
    case 'ContinueStatement':
    case 'ImportSpecifier':
    case 'ExportAllDeclaration':
      return true;
    default:
      return 'key' in parent && parent.key === identifier && !('computed' in parent && parent.computed);
  }
}
