import fs from 'node:fs';
import path from 'node:path';
import { statOf, upFrom } from '../../base/paths.ts';
import type { Answers, Question, Reply, Request, Vocabulary, Wanted } from '../questions.ts';
import { type Compiler, type Config, slashed } from './compiler.ts';
import { ambientFilesOf, ownerOf } from './config.ts';
import { type Inquiry, mistakeIn } from './inquiry.ts';
import { openSession, type Session } from './session.ts';
import { shapeOf } from './shape.ts';
import { answerSignature } from './signature.ts';
import { areCurrent, isInPackage, type Stamps, stampOf } from './stamps.ts';
import { answerValue } from './value.ts';

const MAX_SESSIONS = 4;

/** Answers requests, and keeps what it has compiled until a file is edited. */
export function answerer(compiler: Compiler): (request: Request) => Reply {
  const sessions = new Map<string, Session>();
  const configs = new Map<string, { config: Config; stamps: Stamps }>();

  function readConfig(file: string, module: string, mayBeStale: boolean): Config {
    const known = configs.get(file);
    // Which files a tsconfig lists depends on the folders too.
    const watched = [file, path.posix.dirname(file), path.posix.dirname(module)];
    if (
      known &&
      !(
        mayBeStale &&
        !areCurrent(
          known.stamps,
          watched.filter((each) => known.stamps.has(each)),
        )
      )
    ) {
      for (const each of watched) if (!known.stamps.has(each)) known.stamps.set(each, stampOf(each));
      return known.config;
    }
    const config = compiler.readConfig(file);
    configs.set(file, { config, stamps: new Map(watched.map((each) => [each, stampOf(each)])) });
    return config;
  }

  function sessionFor(file: string, vocabulary: Vocabulary, mayBeStale: boolean): Session {
    const owner = ownerOf(file, (config) => readConfig(config, file, mayBeStale));
    const root = owner ? '' : packageRootOf(file);
    const key = JSON.stringify([owner?.file, ambientFilesOf(owner), root, vocabulary]);
    const known = sessions.get(key);
    sessions.delete(key);
    if (known && mayBeStale && !known.isCurrent(file)) {
      known.dispose();
      configs.clear();
      return sessionFor(file, vocabulary, false);
    }
    const session = known ?? openSession(compiler, owner, root, vocabulary);
    sessions.set(key, session);
    for (const [oldest, dropped] of [...sessions].slice(0, -MAX_SESSIONS)) {
      sessions.delete(oldest);
      dropped.dispose();
    }
    return session;
  }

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

/** The nearest folder that has packages, from which @types/node is found. */
function packageRootOf(file: string): string {
  const folders = [...upFrom(path.dirname(file))].map(slashed).filter((folder) => !isInPackage(folder));
  return folders.find((folder) => statOf(`${folder}/node_modules`)) ?? path.posix.dirname(file);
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
