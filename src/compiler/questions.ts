// What passes between a check and the compiler's thread. All of it is plain data.
import type { Route } from './route.ts';

/** One of a contract's types, in TypeScript. */
export interface Wanted {
  text: string;
  /** Set for `satisfies`, which has none of the latitude that annotations have. */
  exact: boolean;
}

/** The types of one contract, and where their names come from. */
export interface Vocabulary {
  /** Where relative specifiers start. */
  folder: string;
  specifiers: string[];
  /** Every type that may be asked about. A program that holds them all serves every question. */
  types: Wanted[];
}

export interface Subject {
  /** The module's source, or its `.d.ts`. */
  file: string;
  /** The export that was checked in place of the whole module. Where its name is unknown, its keys may tell. */
  passed?: { name: string } | Looks | undefined;
}

export interface Looks {
  keys: string[];
  isFunction: boolean;
}

/** Where a function is written, as an offset into its file. */
export interface Position {
  file: string;
  start: number;
}

/** Do the parameters accept these types, and is the result assignable to that one? */
export interface SignatureQuestion {
  about: 'call' | 'construct';
  route: Route;
  parameters: (Wanted | undefined)[];
  result: Wanted | undefined;
  /** Which overload is meant. Without it, the one that comes closest. */
  overload?: number | undefined;
  /** The function itself, which may say more than the type that it was exported under. */
  written?: Position | undefined;
  /** Whether the live function is async. */
  isAsync?: boolean | undefined;
}

/** What `typeof` gives, or `null`. */
export type LiveKind =
  'null' | 'undefined' | 'string' | 'number' | 'bigint' | 'boolean' | 'symbol' | 'object' | 'function';

/** Is the value assignable to this type? */
export interface ValueQuestion {
  about: 'value';
  route: Route;
  type: Wanted;
  /** The live value rules out the members of a union that are of another kind, or at least the absent ones. */
  kind?: LiveKind | 'present' | undefined;
  /** As in a `SignatureQuestion`, where the value is a function. */
  written?: Position | undefined;
  /** The same for its members, by name. */
  functions?: Record<string, Position> | undefined;
}

/** What must a live value of this type look like? */
export interface ShapeQuestion {
  about: 'shape';
  type: Wanted;
}

export type Question = SignatureQuestion | ValueQuestion | ShapeQuestion;

export interface Answers {
  call: SignatureAnswer;
  construct: SignatureAnswer;
  value: Fit;
  shape: Shape;
}

export interface SignatureAnswer {
  parameters: (Fit | undefined)[];
  result: Fit | undefined;
}

/** `found` is the module's type, as the compiler prints it. `where` leads to a part of it: `.items[].id`. */
export type Fit = { found?: string | undefined } & (
  | { verdict: true }
  | { verdict: false; where: string; fault: Fault }
  | { verdict: undefined; where: string; doubt: Doubt }
);

export type Fault =
  | { kind: 'unassignable'; source: string; target: string }
  | { kind: 'missing' | 'optional'; member: string; source: string };

export type Doubt =
  | { kind: 'any' | 'too-large' }
  | { kind: 'unresolved' | 'unknown-name'; name: string }
  /** A literal that would fit has become a string or a number, and so may others that would not. */
  | { kind: 'widened' }
  /** A type parameter that nothing fills. */
  | { kind: 'generic' }
  /** The types do not show the route, or the value at its end. */
  | { kind: 'lost' }
  /** The live function cannot be of the type that it has. */
  | { kind: 'contradicted' };

/** The alternatives of which a live value must be one. */
export type Shape = Form[];

export type Form =
  | { kind: 'anything' }
  | { kind: 'primitive'; typeOf: string }
  | { kind: 'literal'; value: string | number | boolean | null }
  | { kind: 'array'; element: Shape }
  | { kind: 'object'; isCallable: boolean; members: Member[] };

export interface Member {
  name: string;
  /** The name is that of a well-known symbol. */
  isSymbol: boolean;
  optional: boolean;
  shape: Shape;
}

/** The contract's mistake: one of its `types`, or else the type that was asked about, cannot be found. */
export interface Mistake {
  at: { specifier: number } | { type: Wanted };
  cause:
    | { kind: 'no-module' }
    | { kind: 'no-name'; name: string; lookalike?: string }
    | { kind: 'other'; text: string };
}

/** Why there is no answer at all. */
export type Failure =
  | { kind: 'absent' }
  | { kind: 'unsupported'; version: string }
  | { kind: 'needs-node'; version: string; runtime: string }
  | { kind: 'crashed'; message: string }
  | { kind: 'timed-out'; seconds: number };

export interface Request {
  subject: Subject;
  vocabulary: Vocabulary;
  question: Question;
  /** Set on a check's first question, before which any file may have been edited. */
  isFirst: boolean;
}

export type Outcome<Answer> = { answer: Answer } | { mistake: Mistake } | { failure: Failure };

/** `files` are those of the project on which the outcome rests. */
export type Reply = Outcome<Answers[keyof Answers]> & { files?: string[] };
