import type { Category, Scope } from '../violation.ts';

export interface Words {
  scope: Scope;
  path: string;
  expected: string;
  actual: string;
  subject: string;
  detail: string;
}

export interface Entry {
  category: Category;
  message(words: Words): string;
  fix(words: Words): string;
}

export const entry = (category: Category, message: Entry['message'], fix: Entry['fix'] | string): Entry => ({
  category,
  message,
  fix: typeof fix === 'string' ? () => fix : fix,
});

export const PASS_SOURCE = "Pass the module's file as the `source` option.";
export const PASS_INSTANCE =
  'Give the class `new` in the contract, or pass a live object through the `instances` option';
export const DECLARE_IN = 'in TypeScript, JSDoc or a .d.ts file';
export const of = ({ path, scope }: Words): string =>
  path || `The ${scope === 'module' ? 'module' : `module's ${scope}`}`;
