import { once, oncePerKey } from '../base/once.ts';
import { findCompiler } from './find.ts';
import type { Answers, Failure, Outcome, Question, Subject, Vocabulary } from './questions.ts';
import { askThread } from './thread.ts';

export type Ask = <Q extends Question>(vocabulary: Vocabulary, question: Q) => Outcome<Answers[Q['about']]>;

/** The compiler, for the length of one check. `onFile` hears of each file of the project that an answer rests on. */
export function compilerFor(subject: Subject, onFile: (file: string) => void): Ask {
  const installation = once(() => findCompiler(subject.file));
  const asked = new Set<Vocabulary>();
  // One check waits for a hanging compiler only once.
  let failure: Failure | undefined;

  function ask(vocabulary: Vocabulary, question: Question): Outcome<Answers[keyof Answers]> {
    const found = failure ?? installation();
    if ('kind' in found) return { failure: found };
    const { files = [], ...outcome } = askThread(found, {
      subject,
      vocabulary,
      question,
      isFirst: !asked.has(vocabulary),
    });
    asked.add(vocabulary);
    for (const file of files) onFile(file);
    if ('failure' in outcome) failure = outcome.failure;
    return outcome;
  }

  const outcomes = oncePerKey((_: Vocabulary) => new Map<string, Outcome<Answers[keyof Answers]>>());
  return ((vocabulary, question) => {
    const key = JSON.stringify(question);
    const outcome = outcomes(vocabulary).get(key) ?? ask(vocabulary, question);
    outcomes(vocabulary).set(key, outcome);
    return outcome;
  }) as Ask;
}
