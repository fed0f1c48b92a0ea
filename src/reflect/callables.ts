// Joins a live function or class with its declaration. Its own text is the last resort: runners rewrite it.

import { types } from 'node:util';
import { type Declaration, type Signature, typesLead } from '../source/declarations/declaration.ts';
import { typingsFor } from '../source/declarations/typings.ts';
import { declarationOfText } from '../source/project.ts';
import { isJavaScript } from '../source/resolve.ts';
import {
  type Callable,
  classesOf,
  classNameOf,
  declaredNames,
  isClass,
  isConstructible,
  isMockFunction,
  prototypeOf,
  sourceTextOf,
} from './live.ts';
import type { ModuleReflection } from './module.ts';

type Declared = () => Declaration | undefined;

const parsedTexts = new WeakMap<Callable, Declaration | undefined>();

function ownDeclaration(value: Callable): Declaration | undefined {
  if (!parsedTexts.has(value)) parsedTexts.set(value, declarationOfText(sourceTextOf(value)));
  return parsedTexts.get(value);
}

/** The class and its ancestors, nearest first. */
function lineOf(value: Callable): Callable[] {
  const prototype = prototypeOf(value);
  return [value, ...(prototype ? classesOf(prototype) : []).filter((owner) => owner !== value)];
}

/** One signature for each overload, or none for a native, bound or mock function that has no source. */
export function signaturesOf(value: Callable | undefined, declaration: Declaration | undefined): Signature[] {
  if (value && isMockFunction(value)) return [];
  const declared = declaration?.signatures?.() ?? [];
  if (!value || (declared.length > 0 && declared.every(({ async }) => async !== undefined))) return declared;
  // A class without a constructor has its parent's.
  for (const owner of isClass(value) ? lineOf(value) : [value]) {
    const own = ownDeclaration(owner);
    const signatures = own?.signatures?.() ?? [];
    if (!own || signatures.length > 0) return typesLead(signatures, declared);
  }
  return declared;
}

const PLAIN_HEAD = /^(async\s+)?(?:function\b[\s*]*)?[\w$]*\s*\(([\w$,\s]*)\)/;

/**
 * The head of a function with only plain parameters, if its text stands unchanged in untyped JavaScript.
 * Its own text is then the source, and the file need not be parsed to count them.
 */
export function plainHeadOf(
  value: Callable,
  module: ModuleReflection,
): { parameters: number; async: boolean } | undefined {
  const text = sourceTextOf(value);
  const [head, async, parameters = ''] = PLAIN_HEAD.exec(text) ?? [];
  const file = module.file() ?? '';
  if (!head || /^async\s*\(/.test(head) || !isJavaScript(file) || !module.text()?.includes(text) || typingsFor(file))
    return undefined;
  return { parameters: parameters.match(/[\w$]+/g)?.length ?? 0, async: async !== undefined };
}

export function isAsync(value: Callable | undefined, signatures: Signature[]): boolean | undefined {
  if (value && isMockFunction(value)) return undefined;
  return signatures[0]?.async ?? (value && (types.isAsyncFunction(value) || undefined));
}

/** Whether it was written as a class, even if a compiler has made a function of it. */
export function isWrittenAsClass(value: Callable, declared: Declared): boolean {
  if (isClass(value)) return true;
  const prototype = prototypeOf(value);
  // Plain functions are the common case, and can be told without reading the source.
  return prototype !== undefined && declaredNames(prototype).length > 0 && declared()?.form === 'class';
}

/** A class, or a function that can serve as one. An arrow function compiled to ES5 only seems to. */
export function canBeClass(value: Callable, declared: Declared): boolean {
  return isClass(value) || (isConstructible(value) && declared()?.form !== 'arrow');
}

export interface Ancestor {
  value: Callable;
  name: string;
  declaration: Declared;
  /** Whether it has this name, live or in the source: compilers rename classes. */
  isNamed(name: string): boolean;
}

export function ancestorsOf(value: Callable, declared: Declared): Ancestor[] {
  let previous = declared;
  return lineOf(value)
    .slice(1)
    .map((ancestor) => {
      const child = previous;
      const declaration: Declared = () => child()?.parent?.();
      previous = declaration;
      const name = classNameOf(ancestor);
      const isRenamed = (wanted: string): boolean =>
        /^_*$|^_*\$?\d*$/.test(name.replace(wanted, '')) && declaration()?.name === wanted;
      return { value: ancestor, name, declaration, isNamed: (wanted) => name === wanted || isRenamed(wanted) };
    });
}

/** What the source gives each instance under this name, in this class or one that it extends. */
export function instanceMemberOf(value: Callable, declared: Declared, name: string): Declaration | undefined {
  const inSource = declared()?.instance?.()?.member?.(name);
  if (inSource) return inSource;
  for (const owner of lineOf(value)) {
    const member = ownDeclaration(owner)?.instance?.()?.member?.(name);
    if (member?.field) return member;
  }
  return undefined;
}

export function ownFieldNames(value: Callable, declared: Declared): string[] {
  return (declared()?.instance?.() ?? ownDeclaration(value)?.instance?.())?.fieldNames?.() ?? [];
}
