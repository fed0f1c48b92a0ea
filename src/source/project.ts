import path from 'node:path';
import { once, oncePerKey } from '../base/once.ts';
import type { LookUp } from '../types/type.ts';
import { type Declaration, lazy, UNKNOWN } from './declarations/declaration.ts';
import { findType } from './declarations/definitions.ts';
import { declarationOf } from './declarations/expressions.ts';
import { declareModule, rootScope } from './declarations/modules.ts';
import type { DeclaredModule } from './declarations/scope.ts';
import { withTypings } from './declarations/typed.ts';
import { typingsFor } from './declarations/typings.ts';
import { createResolver, type Resolver } from './resolve.ts';
import {
  parseSource,
  readSource,
  SCRIPT_EXTENSIONS,
  type SourceFile,
  startOf,
  type Unreadable,
} from './source-file.ts';

/** The source files of one check. Each is read at most once, and only when asked about. */
export interface Project {
  resolver: Resolver;
  filesRead: ReadonlySet<string>;
  sourceOf(file: string): SourceFile | Unreadable;
  moduleOf(file: string): ProjectModule | undefined;
}

export interface ProjectModule extends DeclaredModule {
  /** What the name of a type means in this file, or else in its .d.ts. */
  lookUp: LookUp;
}

// A factory may call others, each of which calls more.
const MAX_CALLS = 5000;

export function createProject(): Project {
  const resolver = createResolver();
  const filesRead = new Set<string>();
  const sourceOf = oncePerKey((file: string) => {
    filesRead.add(file);
    return readSource(file);
  });

  const budget = { calls: MAX_CALLS };

  const moduleOf = oncePerKey((file: string): ProjectModule | undefined => {
    if (!SCRIPT_EXTENSIONS.includes(path.extname(file))) return undefined;
    const moduleAt = (specifier: string, by?: 'import' | 'require'): DeclaredModule | undefined => {
      const target = resolver.resolve(file, specifier, by);
      return target === undefined ? undefined : moduleOf(target);
    };
    // A package's code is often large, and is not read where only its types are asked for.
    const code = once(() => {
      const source = sourceOf(file);
      return 'problem' in source ? undefined : declareModule(source, { moduleAt, onDisk: true, budget });
    });
    const inCode: LookUp = (...name) => {
      const scope = code()?.scope;
      return scope && findType(scope, ...name);
    };
    const typings = typingsFor(file);
    const typed = typings === undefined ? undefined : moduleOf(typings);
    if (!typed) {
      const declared = code();
      return declared && { ...declared, lookUp: inCode };
    }
    const joined = lazy(() => withTypings(code()?.namespace ?? UNKNOWN, typed.namespace));
    return {
      namespace: {
        place: startOf(file),
        member: (key) => joined().member?.(key),
        typeNamed: typed.namespace.typeNamed,
      },
      required: lazy(() => withTypings(code()?.required() ?? UNKNOWN, typed.required())),
      strays: () => code()?.strays?.() ?? new Map(),
      lookUp: (...name) => typed.lookUp(...name) ?? inCode(...name),
    };
  });
  return { resolver, filesRead, sourceOf, moduleOf };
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
      rootScope(source, { moduleAt: () => undefined, onDisk: false, budget: { calls: MAX_CALLS } }),
    );
  }
  return undefined;
}
