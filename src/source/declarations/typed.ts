// What a type annotation says about the value that it is on.
import type { TSInterfaceDeclaration, TSSignature, TSType, TSTypeAnnotation } from 'oxc-parser';
import { keyword, type Type } from '../../types/type.ts';
import { type JsDoc, jsDocAt } from '../jsdoc.ts';
import { dottedName, keyOf, stringOf } from '../syntax.ts';
import { typeFromSyntax } from '../type-syntax.ts';
import { acyclic, bodyLeads, type Declaration, lastMember, layered, type Signature } from './declaration.ts';
import { signatureOf } from './functions.ts';
import { findType, findValue, placeIn, type Scope } from './scope.ts';

const resolverFor =
  (scope: Scope) =>
  (name: string): Type | undefined => {
    const declaration = findType(scope, name);
    return declaration?.form === 'class' ? keyword('object') : declaration?.type;
  };

function typeIn(node: TSType, scope: Scope): Type {
  return typeFromSyntax(node, { text: scope.source.text, resolve: resolverFor(scope) });
}

export function annotatedType(annotation: TSTypeAnnotation | null | undefined, scope: Scope): Type | undefined {
  return annotation ? typeIn(annotation.typeAnnotation, scope) : undefined;
}

export function jsDocIn(scope: Scope, offset: number): JsDoc | undefined {
  return jsDocAt(scope.source, offset, resolverFor(scope));
}

/** Adds a TypeScript annotation to a value, or else the `@type` of its JSDoc comment. */
export function withAnnotation(
  value: Declaration,
  annotation: TSTypeAnnotation | null | undefined,
  scope: Scope,
  docAt: number,
): Declaration {
  const typed = annotation ? typeDeclaration(annotation.typeAnnotation, scope) : documentedType(scope, docAt);
  return typed ? { ...layered(value, typed, bodyLeads), type: typed.type } : value;
}

function documentedType(scope: Scope, docAt: number): Declaration | undefined {
  const type = jsDocIn(scope, docAt)?.type;
  if (type?.kind !== 'function') return type && { type };
  const parameters = type.parameters.map((slot) => ({ ...slot, names: [], default: undefined, place: undefined }));
  return { type, signatures: () => [{ parameters, returns: type.returns, async: undefined }] };
}

export function typeDeclaration(node: TSType, scope: Scope): Declaration {
  const { signatures, member, instance } = shapeOf(node, scope) ?? {};
  return {
    type: typeIn(node, scope),
    ...(signatures && { signatures }),
    ...(member && { member }),
    ...(instance && { instance }),
  };
}

function shapeOf(node: TSType, scope: Scope): Declaration | undefined {
  switch (node.type) {
    case 'TSFunctionType':
      return { signatures: () => [signatureOf(node, scope)] };
    case 'TSTypeLiteral':
      return membersDeclaration(node.members, scope);
    case 'TSIntersectionType':
      return node.types.map((part) => shapeOf(part, scope)).reduce((first, second) => layered(first, second));
    case 'TSTypeQuery':
      return findValue(scope, dottedName(node.exprName) ?? '');
    // Type arguments are not substituted, so a generic type is known by its name alone.
    case 'TSTypeReference':
      return node.typeArguments ? undefined : deferred(() => findType(scope, dottedName(node.typeName) ?? ''));
    case 'TSImportType':
      if (node.typeArguments) return undefined;
      return deferred(() =>
        scope.moduleAt(stringOf(node.source) ?? '')?.namespace.typeNamed?.(dottedName(node.qualifier) ?? ''),
      );
    default:
      return undefined;
  }
}

/** Naming a type must not yet read the file that declares it. */
function deferred(find: () => Declaration | undefined): Declaration {
  const signatures = acyclic(() => find()?.signatures?.());
  return { signatures: () => signatures('call') ?? [], member: acyclic((key) => find()?.member?.(key)) };
}

export function interfaceDeclaration(node: TSInterfaceDeclaration, scope: Scope): Declaration {
  const own = membersDeclaration(node.body.body, scope);
  const parents = node.extends
    .filter(({ typeArguments }) => !typeArguments)
    .map(
      ({ expression }) =>
        () =>
          findType(scope, dottedName(expression) ?? ''),
    );
  return {
    ...own,
    type: keyword(own.signatures?.().length ? 'function' : 'object'),
    member: acyclic((key) => own.member?.(key) ?? lastMember(parents, key)),
  };
}

function membersDeclaration(members: TSSignature[], scope: Scope): Declaration {
  const signaturesOf = (nodes: TSSignature[]): Signature[] =>
    nodes.flatMap((node) => ('params' in node ? signatureOf(node, scope) : []));
  return {
    signatures: () => signaturesOf(members.filter(({ type }) => type === 'TSCallSignatureDeclaration')),
    member(key) {
      const named = members.filter((member) => 'key' in member && keyOf(member) === key);
      const [first] = named;
      if (!first) return undefined;
      const place = placeIn(scope, first);
      if (first.type !== 'TSPropertySignature') return { place, signatures: () => signaturesOf(named) };
      return { ...(first.typeAnnotation && typeDeclaration(first.typeAnnotation.typeAnnotation, scope)), place };
    },
  };
}
