import fs from 'node:fs';
import type { Answers, Question, Reply, Request, Wanted } from '../../questions.ts';
import { type Compiler, slashed } from '../compilers/compiler.ts';
import { sessionsOf } from '../programs/sessions.ts';
import { isInPackage } from '../programs/stamps.ts';
import { type Inquiry, mistakeIn } from './inquiry.ts';
import { shapeOf } from './shape.ts';
import { answerSignature } from './signature.ts';
import { answerValue } from './value.ts';

export function answerer(compiler: Compiler): (request: Request) => Reply {
  const sessionFor = sessionsOf(compiler);
  return ({ question, isFirst, ...request }) => {
    const subject = { ...request.subject, file: slashed(request.subject.file) };
    const vocabulary = { ...request.vocabulary, folder: slashed(fs.realpathSync.native(request.vocabulary.folder)) };
    const session = sessionFor(subject.file, vocabulary, isFirst);
    const compilation = session.compilationOf(subject.file);
    const inquiry: Inquiry = { session, compilation, subject, vocabulary };
    const files = isFirst ? compilation.sourcesOf(subject.file).files.filter((file) => !isInPackage(file)) : [];
    const [mistake] = typesIn(question).flatMap((wanted) => mistakeIn(inquiry, wanted) ?? []);
    return mistake ? { mistake, files } : { answer: answer(inquiry, question), files };
  };
}

function typesIn(question: Question): Wanted[] {
  return 'type' in question ? [question.type] : [...question.parameters, question.result].flatMap((each) => each ?? []);
}

function answer(inquiry: Inquiry, question: Question): Answers[keyof Answers] {
  if (question.about === 'value') return answerValue(inquiry, question);
  if (question.about !== 'shape') return answerSignature(inquiry, question);
  const { program, read } = inquiry.compilation;
  const wanted = read(question.type);
  return 'kind' in wanted ? [{ kind: 'anything' }] : shapeOf(program, wanted.type);
}
