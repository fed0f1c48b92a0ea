// Questions to the project's compiler in the terms of a check.
import { oncePerKey } from '../base/once.ts';
import { type Ask, compilerFor } from '../compiler/ask.ts';
import type {
  Answers,
  Failure,
  LiveKind,
  Mistake,
  Question,
  Subject,
  Vocabulary,
  Wanted,
} from '../compiler/questions.ts';
import { wantedFor } from '../compiler/wanted.ts';
import type { Annotation } from '../contract/contract.ts';
import { errorAt } from '../contract/origin.ts';
import type { TypeScope } from '../contract/type-scope.ts';
import { classesOf, declaredNames, isObject, prototypeOf } from '../reflect/live.ts';
import { typingsFor } from '../source/declarations/typings.ts';
import { didYouMean } from '../text/nearest.ts';
import type { Context } from './context.ts';
import { folderOf } from './contract-names.ts';

export type Asked<Answer> = { answer: Answer } | { failure: Failure };

export function wantedOf({ type, written, origin }: Annotation): Wanted {
  const exact = origin.key === 'satisfies';
  // The tree keeps only the name of `import('vite').Plugin`.
  return exact || /\bimport\s*\(/.test(written) ? { text: written, exact } : wantedFor(type);
}

export function kindOfValue(value: unknown): LiveKind {
  return value === null ? 'null' : typeof value;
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
    ask: compilerFor({ file: typingsFor(source.file) ?? source.file, passed: passedAs(module) }, dependsOn),
    vocabularyOf: oncePerKey(vocabularyOf),
  };
  compilers.set(module, compiler);
  const outcome = compiler.ask(compiler.vocabularyOf(scope), question);
  if ('mistake' in outcome) throw errorFor(outcome.mistake, scope);
  return outcome;
}

function passedAs(module: Context['module']): Subject['passed'] {
  const passed = module.passed();
  if (passed?.name !== undefined) return { name: passed.name };
  const value = passed && module.exports().main?.value;
  if (!isObject(value)) return undefined;
  const inherited = classesOf(value).flatMap((each) => declaredNames(prototypeOf(each) ?? {}));
  return { keys: [...declaredNames(value), ...inherited], isFunction: typeof value === 'function' };
}

function vocabularyOf(scope: TypeScope): Vocabulary {
  const types = new Map(scope.annotations.map(wantedOf).map((wanted) => [JSON.stringify(wanted), wanted]));
  return {
    folder: folderOf(scope),
    specifiers: scope.types.map(({ specifier }) => specifier),
    types: [...types.values()],
  };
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
