import type { Place } from '../text/place.ts';

export const SCOPES = [
  'variable',
  'function',
  'class',
  'attribute',
  'method',
  'argument',
  'return',
  'superclass',
  'decorator',
  'filename',
  'version',
  'arch',
  'os',
  'runtime',
  'environment',
  'feature',
  'dependency',
  'import',
  'export',
  'boundary',
  'module',
] as const;
export const CATEGORIES = ['missing', 'mismatch', 'invalid', 'unverifiable'] as const;

export type Scope = (typeof SCOPES)[number];
export type Category = (typeof CATEGORIES)[number];
export type ViolationCode = `${Scope}.${Category}`;

/** One way in which a module breaks its contract, or an import a boundary. Plain data. */
export interface Violation {
  code: ViolationCode;
  scope: Scope;
  category: Category;
  /** `Extension.run`, `default.meta.type`, `tags.0` */
  path: string;
  message: string;
  fix: string;
  expected?: unknown;
  actual?: unknown;
  /** In the source. */
  location?: Place;
  /** In the contract, or the marker or config of a boundary. */
  rule?: Place;
  /** The file that an import names. */
  target?: string;
  /** The nearest `description` in the contract. */
  description?: string;
  diff?: Diff;
  /** Under the option `on`, the runtime that it is from: `bun 1.5.0`. */
  host?: string;
  /** For an `any_of`, why each of its alternatives does not hold. */
  alternatives?: Alternative[];
}

export interface Alternative {
  description?: string;
  /** In the contract. */
  rule?: Place;
  /** Set on the one that comes nearer to holding than any other. */
  closest?: true;
  violations: Violation[];
}

/** The violation as lines of code: what the contract asks for, what the module has, and the blocks around them. */
export interface Diff {
  within: string[];
  contract?: string;
  module?: string;
}

export interface CheckResult {
  ok: boolean;
  violations: Violation[];
}

type Wording = string | { message?: string; fix?: string };

/** Replacement wording by code. In a string, `{path}`, `{expected}` and `{actual}` are filled in. */
export type Messages = Partial<Record<ViolationCode, Wording | ((violation: Violation) => Wording)>>;
