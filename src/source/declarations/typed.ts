// Adds types to what the code declares. They never add a member, and never take one away.
import type { TSTypeAnnotation } from 'oxc-parser';
import { memberType } from '../../types/members.ts';
import type { Type } from '../../types/type.ts';
import { type JsDoc, jsDocAt } from '../jsdoc.ts';
import { typeFromSyntax } from '../type-syntax.ts';
import { type Declaration, extended, lazy, lazyMembers, UNKNOWN } from './declaration.ts';
import { namesIn, typeContextOf } from './definitions.ts';
import { instanceOf } from './instances.ts';
import type { Scope } from './scope.ts';

export function annotatedType(annotation: TSTypeAnnotation | null | undefined, scope: Scope): Type | undefined {
  return annotation ? typeFromSyntax(annotation.typeAnnotation, typeContextOf(scope)) : undefined;
}

export function jsDocIn(scope: Scope, offset: number): JsDoc | undefined {
  return jsDocAt(scope.source, offset, () => namesIn(scope));
}

/** Adds a TypeScript annotation to a value, or else the `@type` of its JSDoc comment. */
export function withAnnotation(
  value: Declaration,
  annotation: TSTypeAnnotation | null | undefined,
  scope: Scope,
  docAt: number,
): Declaration {
  return annotation ? withType(value, annotatedType(annotation, scope)) : withDocumentedType(value, scope, docAt);
}

export function withDocumentedType(value: Declaration, scope: Scope, docAt: number): Declaration {
  return withType(value, jsDocIn(scope, docAt)?.type);
}

export function withType(value: Declaration, type: Type | undefined): Declaration {
  if (!type) return value;
  return extended(value, (option) => ({
    ...option,
    type,
    member: lazyMembers((key) => {
      const member = option.member?.(key);
      const stated = member?.type ? undefined : memberType(type, key);
      return stated ? withType(member ?? UNKNOWN, stated) : member;
    }),
  }));
}

/** Joins compiled code with its .d.ts file. A member that only that file has is unknown, and not there for sure. */
export function withTypings(value: Declaration, given: Declaration | undefined): Declaration {
  if (!given) return value;
  // One .d.ts file names another by its compiled file, which then comes joined with it.
  const typings = given.typings ?? given;
  const joined = (code: Declaration | undefined, typed: Declaration | undefined): Declaration | undefined =>
    typed ? withTypings(code ?? UNKNOWN, typed) : code;
  if (value.typings === typings) return value;
  return extended(value, (option) => ({
    ...option,
    typings,
    type: typings.type ?? option.type,
    names: [...(option.names ?? []), ...(typings.names ?? [])],
    isPrivate: option.isPrivate || typings.isPrivate,
    member: lazyMembers((key) => joined(option.member?.(key), typings.member?.(key))),
    prototype: lazy(() => withTypings(option.prototype?.() ?? UNKNOWN, instanceOf(typings))),
    parent() {
      const parent = option.parent?.();
      // A .d.ts file may put classes of its own between two real ones.
      return parent?.typings ? parent : joined(parent, typings.parent?.());
    },
    withTypeArguments: (typeArguments) =>
      withTypings(
        option.withTypeArguments?.(typeArguments) ?? option,
        typings.withTypeArguments?.(typeArguments) ?? typings,
      ),
    typeNamed: (...name) => typings.typeNamed?.(...name) ?? option.typeNamed?.(...name),
  }));
}
