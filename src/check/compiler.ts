// Questions to the project's compiler in the terms of a check, and its answers as breaches.
import { oncePerKey } from '../base/once.ts';
import { type Ask, compilerFor } from '../compiler/ask.ts';
import type { Answers, Doubt, Failure, Fit, Mistake, Question, Vocabulary, Wanted } from '../compiler/questions.ts';
import { wantedFor } from '../compiler/wanted.ts';
import type { Annotation } from '../contract/contract.ts';
import { locate } from '../contract/locate.ts';
import { errorAt } from '../contract/origin.ts';
import type { TypeScope } from '../contract/type-scope.ts';
import { typingsFor } from '../source/declarations/typings.ts';
import { didYouMean } from '../text/nearest.ts';
import type { Reason } from '../violations/catalogue.ts';
import { because, toHaveCompiler } from '../violations/wording/compiler.ts';
import type { Context } from './context.ts';

export type Asked<Answer> = { answer: Answer } | { failure: Failure };

/** A reason, and the `detail` that goes with it. */
export interface Grounds {
  reason: Reason;
  detail?: string | undefined;
}

export function wantedOf({ type, written, origin }: Annotation): Wanted {
  return origin.key === 'satisfies' ? { text: written, exact: true } : wantedFor(type);
}

const compilers = new WeakMap<Context['module'], { ask: Ask; vocabularyOf(scope: TypeScope): Vocabulary }>();

/** Gives nothing if the module has no source. A type that cannot be found is a `ContractError`. */
export function askCompiler<Q extends Question>(
  question: Q,
  scope: TypeScope,
  { module, dependsOn }: Context,
): Asked<Answers[Q['about']]> | undefined {
  const source = module.source();
  if (!source || 'problem' in source) return undefined;
  const compiler = compilers.get(module) ?? {
    ask: compilerFor({ file: typingsFor(source.file) ?? source.file }, dependsOn),
    vocabularyOf: oncePerKey(vocabularyOf),
  };
  compilers.set(module, compiler);
  const outcome = compiler.ask(compiler.vocabularyOf(scope), question);
  if ('mistake' in outcome) throw errorFor(outcome.mistake, scope);
  return outcome;
}

function vocabularyOf(scope: TypeScope): Vocabulary {
  const types = new Map(scope.annotations.map(wantedOf).map((wanted) => [JSON.stringify(wanted), wanted]));
  return {
    folder: folderOf(scope),
    specifiers: scope.types.map(({ specifier }) => specifier),
    types: [...types.values()],
  };
}

/** A contract that is an object has several folders in which its paths may start. */
export function folderOf({ folders, types }: TypeScope): string {
  const known = folders.flatMap((folder) => (typeof folder === 'function' ? folder() : folder) ?? []);
  const hasTypes = (folder: string): boolean => types.every(({ specifier }) => 'file' in locate(specifier, [folder]));
  return (known.length > 1 && known.find(hasTypes)) || (known[0] ?? process.cwd());
}

function errorFor({ at, cause }: Mistake, { types, annotations }: TypeScope): Error {
  if ('specifier' in at) {
    const { specifier, origin } = types[at.specifier] as TypeScope['types'][number];
    return errorAt(origin, `The compiler finds no types in \`${specifier}\`. A path starts with ./ or ../.`);
  }
  const isMeant = (annotation: Annotation): boolean => JSON.stringify(wantedOf(annotation)) === JSON.stringify(at.type);
  const { written, origin } = annotations.find(isMeant) as Annotation;
  if (cause.kind !== 'no-name')
    return errorAt(origin, `\`${written}\` is not a type: ${'text' in cause ? cause.text : ''}`);
  const places = types.map(({ specifier }) => specifier).join(' or ');
  const hint = places ? didYouMean(cause.lookalike) : ' Name the file or package that exports it under `types`.';
  return errorAt(origin, `Cannot find the type \`${cause.name}\`${places && ` in ${places}`}.${hint}`);
}

/** What is wrong with a type that does not fit. */
export function faultOf({ where, fault }: Fit & { verdict: false }): string {
  return fault.kind === 'unassignable'
    ? because.unassignable(where, fault.source, fault.target)
    : because[fault.kind](where, fault.member);
}

export function groundsOfDoubt(doubt: Doubt, where: string): Grounds {
  switch (doubt.kind) {
    case 'any':
      return { reason: 'any-type', detail: because.any(where) };
    case 'unresolved':
      return { reason: 'unresolved-type', detail: because.unresolved(where, doubt.name) };
    case 'unknown-name':
      return { reason: 'undefined-name', detail: doubt.name };
    case 'generic':
      return { reason: 'open-type' };
    case 'too-large':
      return { reason: 'large-type' };
    case 'lost':
      return { reason: 'untraced-type' };
  }
}

export function groundsOfFailure(failure: Failure): Grounds {
  switch (failure.kind) {
    case 'absent':
      return { reason: 'no-compiler', detail: toHaveCompiler.absent };
    case 'unsupported':
      return { reason: 'no-compiler', detail: toHaveCompiler.unsupported(failure.version) };
    case 'needs-node':
      return { reason: 'no-compiler', detail: toHaveCompiler.needsNode(failure.version, failure.runtime) };
    case 'crashed':
      return { reason: 'compiler-failed', detail: because.crashed(failure.message) };
    case 'timed-out':
      return { reason: 'compiler-failed', detail: because.late(failure.seconds) };
  }
}
