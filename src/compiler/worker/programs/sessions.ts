// Keeps what has been read and compiled until a file is edited.
import path from 'node:path';
import { statOf, upFrom } from '../../../base/paths.ts';
import type { Vocabulary } from '../../questions.ts';
import { type Compiler, type Config, slashed } from '../compilers/compiler.ts';
import { ambientFilesOf, ownerOf } from './config.ts';
import { openSession, type Session } from './session.ts';
import { addStamps, areCurrent, isInPackage, type Stamps } from './stamps.ts';

const MAX_SESSIONS = 4;

const foldersAbove = (file: string): string[] =>
  [...upFrom(path.dirname(file))].map(slashed).filter((folder) => !isInPackage(folder));

export function sessionsOf(compiler: Compiler): (file: string, vocabulary: Vocabulary, mayBeStale: boolean) => Session {
  const sessions = new Map<string, Session>();
  const configs = new Map<string, { config: Config; stamps: Stamps }>();

  function readConfig(file: string, module: string, mayBeStale: boolean): Config {
    // Whether a tsconfig lists the module depends on the folders between them too.
    const watched = [file, ...foldersAbove(module).filter((folder) => folder.startsWith(path.posix.dirname(file)))];
    const known = configs.get(file);
    const isCurrent = known && (!mayBeStale || areCurrent(known.stamps, watched));
    const entry = isCurrent ? known : { config: compiler.readConfig(file), stamps: new Map() };
    addStamps(entry.stamps, watched);
    configs.set(file, entry);
    return entry.config;
  }

  return function sessionFor(file, vocabulary, mayBeStale): Session {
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
  };
}

/** The nearest folder that has packages, from which @types/node is found. */
function packageRootOf(file: string): string {
  return foldersAbove(file).find((folder) => statOf(`${folder}/node_modules`)) ?? path.posix.dirname(file);
}
