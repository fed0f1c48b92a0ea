import type { Node } from 'oxc-parser';
import { once } from '../../base/once.ts';
import { type SourceFile, startOf } from '../source-file.ts';
import { nameOf } from '../syntax.ts';
import { bindStatements, DEFAULT_BINDING } from './bindings.ts';
import { acyclic, type Declaration } from './declaration.ts';
import { namedValue } from './expressions.ts';
import { type DeclaredModule, declarationIn, findType, findValue, memberSlot, type Scope, slotOf } from './scope.ts';
import { withAnnotation } from './typed.ts';

export function rootScope(source: SourceFile, moduleAt: Scope['moduleAt'], onDisk: boolean): Scope {
  return { source, onDisk, moduleAt, parent: undefined, depth: 0, values: new Map(), types: new Map() };
}

/** Whether a file gives its exports through `module.exports`, or TypeScript's `export =`. */
export function isCommonJs(source: SourceFile): boolean {
  if (source.module.staticExports.length > 0) return false;
  return !source.module.hasModuleSyntax || /\bmodule\.exports\b|^\s*export\s*=/m.test(source.text);
}

export function declareModule(source: SourceFile, moduleAt: Scope['moduleAt']): DeclaredModule & { scope: Scope } {
  const scope = rootScope(source, moduleAt, true);
  const commonJsModule = slotOf();
  const exported = memberSlot(commonJsModule, 'exports');
  scope.values.set('module', commonJsModule).set('exports', exported);
  const statements = source.program().body;
  bindStatements(statements, scope);

  if (!isCommonJs(source) && !statements.some(({ type }) => type === 'TSExportAssignment')) {
    const namespace = esNamespace(statements, scope);
    return { scope, namespace, required: () => namespace };
  }
  const required = (): Declaration => ({ place: startOf(source.file), ...declarationIn(exported) });
  const member = acyclic((key) => {
    const value = required();
    return key === 'default' && !value.member?.('__esModule') ? value : value.member?.(key);
  });
  return { scope, required, namespace: { place: startOf(source.file), member } };
}

/** Where an export comes from: a binding in this file, an expression, or another module. */
type Origin =
  { local: string } | { expression: Node; statement: Node } | { specifier: string; name: string | undefined };

function esNamespace(statements: Node[], scope: Scope): Declaration {
  const origins = once(() => exportOrigins(statements, scope.source));
  const stars = statements.flatMap((node) =>
    node.type === 'ExportAllDeclaration' && !node.exported ? node.source.value : [],
  );

  const lookUp =
    (space: 'member' | 'typeNamed') =>
    (key: string): Declaration | undefined => {
      const origin = origins().get(key);
      if (!origin) {
        for (const specifier of key === 'default' ? [] : stars) {
          const found = scope.moduleAt(specifier)?.namespace[space]?.(key);
          if (found) return found;
        }
        return undefined;
      }
      if ('local' in origin) return space === 'member' ? findValue(scope, origin.local) : findType(scope, origin.local);
      if ('specifier' in origin) {
        const namespace = scope.moduleAt(origin.specifier)?.namespace;
        return origin.name === undefined ? namespace : namespace?.[space]?.(origin.name);
      }
      const { expression, statement } = origin;
      if (space === 'typeNamed') return expression.type === 'Identifier' ? findType(scope, expression.name) : undefined;
      return withAnnotation(
        namedValue(statement, expression, scope, statement.start),
        undefined,
        scope,
        statement.start,
      );
    };
  return {
    place: startOf(scope.source.file),
    member: acyclic(lookUp('member')),
    typeNamed: acyclic(lookUp('typeNamed')),
  };
}

function exportOrigins(statements: Node[], source: SourceFile): Map<string, Origin> {
  const origins = new Map<string, Origin>();
  // The parser's records already list each name that `export const { a, b } = …` declares.
  for (const { exportName, localName } of source.module.staticExports.flatMap(({ entries }) => entries)) {
    if (exportName.name !== null && localName.name !== null) origins.set(exportName.name, { local: localName.name });
  }
  for (const statement of statements) {
    if (statement.type === 'ExportNamedDeclaration') {
      for (const { exported, local } of statement.specifiers) {
        const specifier = statement.source?.value;
        origins.set(nameOf(exported), specifier ? { specifier, name: nameOf(local) } : { local: nameOf(local) });
      }
    } else if (statement.type === 'ExportAllDeclaration' && statement.exported) {
      origins.set(nameOf(statement.exported), { specifier: statement.source.value, name: undefined });
    } else if (statement.type === 'ExportDefaultDeclaration') {
      const node = statement.declaration;
      const isDeclaration = /Declaration$|^TSDeclareFunction$/.test(node.type);
      const local = ('id' in node && node.id?.name) || DEFAULT_BINDING;
      origins.set('default', isDeclaration ? { local } : { expression: node, statement });
    }
  }
  return origins;
}
