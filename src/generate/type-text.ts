// A contract's annotations and values, spelt as TypeScript types.
import type { Annotation } from '../contract/contract.ts';
import { usesPlaceholder } from '../contract/placeholders.ts';
import type { TypeScope } from '../contract/type-scope.ts';
import { quote } from '../text/quote.ts';
import { isKeyword, membersOf, printType, type Type } from '../types/type.ts';

const GLOBAL_TYPES = new RegExp(
  `^(?:${[
    '(?:Readonly|Weak)?(?:Map|Set)|Date|RegExp|Promise(?:Like)?|ArrayLike|(?:Type|Range|Syntax)?Error|ArrayBuffer|(?:Big)?(?:Uint|Int|Float)\\d+Array',
    '(?:Async)?(?:Iterable(?:Iterator)?|Iterator|Generator)|Symbol|PropertyKey|URL|URLSearchParams|AbortSignal|Buffer',
    'Partial|Required|Readonly|Record|Pick|Omit|Exclude|Extract|NonNullable|Awaited|ReturnType|Parameters|InstanceType',
  ].join('|')})$`,
);
const BARE_GENERICS: Record<string, string> = { Map: 'Map<any, any>', Set: 'Set<any>', Promise: 'Promise<any>' };

const AS_VALUE: Record<string, string> = {
  int: 'number',
  array: 'readonly unknown[]',
  function: '((...args: any[]) => any)',
  None: '(void | null | undefined)',
};
// A parameter is compared the other way round: `object` there would refuse a plugin that takes `Options`.
const AS_PARAMETER: Record<string, string> = {
  int: 'number',
  object: 'any',
  array: 'any',
  function: 'any',
  None: 'never',
};

export interface TypeSpeller {
  value(annotation: Annotation): string;
  parameter(annotation: Annotation): string;
  /** The names met so far that are not global, each with the module that it comes from, if that is known. */
  foreign: Map<string, string | undefined>;
}

/** A name for which `homeOf` knows no module becomes `any`, so that the file compiles alone. */
export function typeSpeller(homeOf: (name: string, scope: TypeScope) => string | undefined): TypeSpeller {
  const foreign = new Map<string, string | undefined>();
  function spell(type: Type, keywords: Record<string, string>, scope: TypeScope): string {
    return printType(type, (part) => {
      if (part.kind === 'keyword') return keywords[part.name];
      // A predicate names a parameter, which may have another name here.
      if (part.kind === 'other' && /^asserts\s|^[\w$]+ is /.test(part.text))
        return part.text.startsWith('asserts ') ? 'void' : 'boolean';
      if (part.kind === 'named' && part.arguments.length === 0 && Object.hasOwn(BARE_GENERICS, part.name))
        return BARE_GENERICS[part.name];
      const written = part.kind === 'named' ? part.name : part.text.replace(/'[^']*'|"[^"]*"/g, '');
      const names = (
        part.kind === 'named' ? written.split('.', 1) : (written.match(/(?<![.\w])[A-Z]\w*/g) ?? [])
      ).filter((name) => !GLOBAL_TYPES.test(name));
      for (const name of names) foreign.set(name, foreign.get(name) ?? homeOf(name, scope));
      return names.every((name) => foreign.get(name)) ? undefined : 'any';
    });
  }
  const isAnyRecord = (type: Type): boolean => type.kind === 'record' && isKeyword(type.value, 'any');
  return {
    foreign,
    // `readonly` admits an array that is declared `as const`, as a check of the live value does.
    value: ({ type, scope }) =>
      membersOf(type)
        .map(
          (member) => `${member.kind === 'array' ? 'readonly ' : ''}${grouped(member, spell(member, AS_VALUE, scope))}`,
        )
        .join(' | '),
    parameter: ({ type, scope }) => (isAnyRecord(type) ? 'any' : spell(type, AS_PARAMETER, scope)),
  };
}

const grouped = (type: Type, text: string): string => (type.kind === 'function' ? `(${text})` : text);

/** The type of a contract's value. Only a `const` keeps a literal type; a property widens to `string`. */
export function typeOfValue(value: unknown, isConst: boolean): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === 'object') return Array.isArray(value) ? 'readonly unknown[]' : 'object';
  if (typeof value === 'string') return isConst && !usesPlaceholder(value) ? quote(value) : 'string';
  return isConst && (typeof value === 'boolean' || Number.isFinite(value)) ? String(value) : typeof value;
}
