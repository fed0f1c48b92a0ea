import { isDeepStrictEqual } from 'node:util';
import type { Node } from 'oxc-parser';
import { once } from '../../base/once.ts';
import type { LookUp } from '../../types/type.ts';
import { shallow } from '../circles.ts';
import { type SourceFile, startOf } from '../source-file.ts';
import { nameOf } from '../syntax.ts';
import { bindBody, DEFAULT_BINDING } from './bindings.ts';
import { type Declaration, EMPTY, isWritten, lazy, lazyMembers, memberOf, named, UNKNOWN } from './declaration.ts';
import { findType, importedType } from './definitions.ts';
import { namedValue } from './expressions.ts';
import { type DeclaredModule, findValue, type Scope } from './scope.ts';
import { memberSlot, type Slot, slotOf, type Thing } from './slots.ts';
import { withDocumentedType } from './typed.ts';

export type Surroundings = Pick<Scope, 'moduleAt' | 'onDisk' | 'budget'>;

export function rootScope(source: SourceFile, surroundings: Surroundings): Scope {
  const empty = { values: new Map(), types: new Map(), followed: new WeakSet() };
  return { ...surroundings, ...empty, source, parent: undefined, kind: 'function', depth: 0 };
}

/** Whether a file gives its exports through `module.exports`, or TypeScript's `export =`. */
export function isCommonJs(source: SourceFile): boolean {
  if (source.module.staticExports.length > 0) return false;
  return !source.module.hasModuleSyntax || /\bmodule\.exports\b|^\s*export\s*=/m.test(source.text);
}

export function declareModule(source: SourceFile, surroundings: Surroundings): DeclaredModule & { scope: Scope } {
  const scope = rootScope(source, surroundings);
  const [module, initial] = [slotOf(() => EMPTY), slotOf(() => EMPTY)];
  const exported = Object.assign(memberSlot(module.reference.thing, 'exports'), initial);
  scope.values.set('module', module).set('exports', initial);
  const { thing: abandoned } = initial.reference;
  const program = source.program();
  bindBody(program, scope);

  if (!isCommonJs(source) && !program.body.some(({ type }) => type === 'TSExportAssignment')) {
    return { scope, ...esModule(program.body, scope) };
  }
  const place = startOf(source.file);
  const required = lazy(() => ({ ...exported.reference.read(), place: exported.reference.read().place ?? place }));
  const member = lazyMembers((key) =>
    key === 'default' && !isWritten(required().member?.('__esModule')) ? required() : required().member?.(key),
  );
  // A file's `@typedef` comments are exports too.
  const typeNamed: LookUp = (...name) => required().typeNamed?.(...name) ?? findType(scope, ...name);
  const strays = once(() => straysOf(abandoned, exported));
  return { scope, strays, required: () => ({ ...required(), typeNamed }), namespace: { place, member, typeNamed } };
}

function straysOf(abandoned: Thing, exported: Slot): ReturnType<NonNullable<DeclaredModule['strays']>> {
  const lastAssigned = ({ history }: Slot): number => history?.at(-1)?.until ?? -1;
  const real = exported.reference.read();
  const assigned =
    exported.reference.thing === abandoned ? [] : [...abandoned.slots].filter(([, slot]) => slot.history);
  return new Map(
    assigned.flatMap(([key, slot]): [string, 'absent' | 'overwrites'][] => {
      const member = real.member?.(key);
      if (!member) return [[key, 'absent']];
      // `module.exports.run = run; exports.run = run` overwrites nothing.
      const isOther =
        isWritten(member) && !member.mayBeAbsent && !isDeepStrictEqual(member.place, slot.reference.read().place);
      return isOther && lastAssigned(slot) > lastAssigned(exported) ? [[key, 'overwrites']] : [];
    }),
  );
}

/** Where an export comes from: a binding in this file, an expression, or another module. */
type Origin =
  { local: string } | { expression: Node; statement: Node } | { specifier: string; name: string | undefined };

function esModule(statements: Node[], scope: Scope): DeclaredModule {
  const origins = exportOrigins(statements, scope.source);
  for (const [name, origin] of origins) {
    const thing =
      'local' in origin && origin.local !== name ? scope.values.get(origin.local)?.reference.thing : undefined;
    thing?.additions.push((declaration) => named(declaration, name));
  }
  const namespaceAt = (specifier: string): Declaration => scope.moduleAt(specifier)?.namespace ?? UNKNOWN;
  const own: Declaration = {
    member: lazyMembers((key) => {
      const origin = origins.get(key);
      if (!origin) return undefined;
      if ('local' in origin) return { ...findValue(scope, origin.local), mayBeAbsent: false };
      if ('specifier' in origin) {
        return origin.name === undefined
          ? namespaceAt(origin.specifier)
          : memberOf(namespaceAt(origin.specifier), origin.name);
      }
      const { expression, statement } = origin;
      return withDocumentedType(namedValue(statement, expression, scope, statement.start), scope, statement.start);
    }),
    typeNamed(key, typeArguments) {
      // A declaration file exports all that it declares, and JavaScript its `@typedef` comments.
      const origin =
        origins.get(key) ?? (/\.d\.[cm]?ts$|\.[cm]?jsx?$/.test(scope.source.file) ? { local: key } : undefined);
      if (!origin) return undefined;
      if ('local' in origin) return findType(scope, origin.local, typeArguments);
      if ('expression' in origin) return findType(scope, nameOf(origin.expression), typeArguments);
      const { specifier, name } = origin;
      return name === undefined
        ? undefined
        : shallow(() => importedType(namespaceAt(specifier), name, typeArguments), undefined);
    },
  };
  const stars = once(() =>
    statements.flatMap((node) =>
      node.type === 'ExportAllDeclaration' && !node.exported ? [scope.moduleAt(node.source.value)] : [],
    ),
  );
  const namespace: Declaration = {
    place: startOf(scope.source.file),
    member: lazyMembers((key) =>
      key === 'default' ? own.member?.(key) : throughStars({ own, stars }, (exports) => exports.member?.(key)),
    ),
    typeNamed: (...name) => throughStars({ own, stars }, (exports) => exports.typeNamed?.(...name)),
  };
  return { namespace, own, stars, required: () => namespace };
}

/** Asks a module, and then each that its `export *` reaches, once. What is only unknown gives way to what is written. */
function throughStars<T extends { unknown?: boolean | undefined } | ReturnType<LookUp>>(
  start: Pick<DeclaredModule, 'own' | 'stars'>,
  ask: (exports: Declaration) => T | undefined,
): T | undefined {
  const reached = new Set<Partial<DeclaredModule> | undefined>([start]);
  let doubtful: T | undefined;
  for (const module of reached) {
    const found = ask(module?.own ?? module?.namespace ?? UNKNOWN);
    if (found && (module?.own || !('unknown' in found && found.unknown))) return found;
    doubtful ??= found;
    for (const next of module?.stars?.() ?? []) reached.add(next);
  }
  return doubtful;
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
