import path from 'node:path';
import { oncePerKey } from '../base/once.ts';
import { type Declaration, layered, typesLead } from './declarations/declaration.ts';
import { declarationOf } from './declarations/expressions.ts';
import { declareModule, rootScope } from './declarations/modules.ts';
import { type DeclaredModule, findType } from './declarations/scope.ts';
import { typingsFor } from './declarations/typings.ts';
import { createResolver, type Resolver } from './resolve.ts';
import { parseSource, readSource, SCRIPT_EXTENSIONS, type SourceFile, type Unreadable } from './source-file.ts';

/** The source files of one check. Each is read at most once, and only when asked about. */
export interface Project {
  resolver: Resolver;
  sourceOf(file: string): SourceFile | Unreadable;
  moduleOf(file: string): ProjectModule | undefined;
}

export interface ProjectModule extends DeclaredModule {
  /** Whether a type name means a class in this file. */
  isClassName(name: string): boolean;
}

export function createProject(): Project {
  const resolver = createResolver();
  const sourceOf = oncePerKey(readSource);

  const moduleOf = oncePerKey((file: string): ProjectModule | undefined => {
    const source = SCRIPT_EXTENSIONS.includes(path.extname(file)) ? sourceOf(file) : undefined;
    if (!source || 'problem' in source) return undefined;
    const { scope, namespace, required } = declareModule(source, (specifier, by) => {
      const target = resolver.resolve(file, specifier, by);
      return target === undefined ? undefined : moduleOf(target);
    });
    const typings = typingsFor(file);
    const typed = typings === undefined ? undefined : moduleOf(typings);
    return {
      namespace: layered(namespace, typed?.namespace, typesLead) ?? namespace,
      required: () => layered(required(), typed?.required(), typesLead),
      isClassName: (name) => findType(scope, name)?.form === 'class',
    };
  });
  return { resolver, sourceOf, moduleOf };
}

/** Reads the text that a live function gives of itself. Native and bound functions have none to read. */
export function declarationOfText(text: string): Declaration | undefined {
  const isMethod = !/^(?:class\b|(?:async\s+)?function\b|(?:async\s*)?(?:\(|[\w$]+\s*=>))/.test(text);
  for (const wrapped of isMethod ? [`({${text}})`] : [`(${text})`, `({${text}})`]) {
    const source = parseSource('function.js', wrapped);
    const statement = 'problem' in source ? undefined : source.program().body[0];
    if ('problem' in source || statement?.type !== 'ExpressionStatement') continue;
    const { expression } = statement;
    const method = expression.type === 'ObjectExpression' ? expression.properties[0] : undefined;
    return declarationOf(
      method?.type === 'Property' ? method.value : expression,
      rootScope(source, () => undefined, false),
    );
  }
  return undefined;
}
