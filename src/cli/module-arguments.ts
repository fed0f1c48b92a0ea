import path from 'node:path';
import { ContractError } from '../base/contract-error.ts';
import { isGlob } from '../base/globs.ts';
import { statOf } from '../base/paths.ts';
import { findModules } from '../engine/find-files.ts';
import { createResolver } from '../source/resolve.ts';
import { didYouMean, lookalike } from '../text/nearest.ts';
import { usageError } from './command.ts';

/** The files that the arguments name. One that names nothing is an error, even if others do. */
export function modulesIn(args: string[]): string[] {
  const cwd = process.cwd();
  const exclusions = args.filter((arg) => arg.startsWith('!'));
  const patterns = args.filter((arg) => !arg.startsWith('!'));
  if (patterns.length === 0) throw usageError('Name at least one module, or a glob for modules.');
  const files = patterns.flatMap((pattern) => {
    const named = isGlob(pattern, cwd) || statOf(pattern)?.isFile() ? pattern : resolved(pattern, cwd);
    const found = named ? findModules([named, ...exclusions], cwd) : [];
    // A pattern whose matches are all excluded did name something.
    if (found.length > 0 || (named && findModules([named], cwd).length > 0)) return found;
    const advice = statOf(pattern)?.isDirectory()
      ? ' It is a folder without an index file; name its modules with a glob.'
      : didYouMean(lookalike(pattern, ['infer', 'types', 'matrix', 'boundaries']));
    throw new ContractError(`No module matches \`${pattern}\`.${advice}`);
  });
  if (files.length === 0) throw new ContractError('Every module that matches is excluded.');
  return [...new Set(files)];
}

/** A path that leaves out its extension or `index`, or else the name of a package. */
function resolved(written: string, cwd: string): string | undefined {
  const { resolve } = createResolver();
  const importer = path.join(cwd, 'index.js');
  return resolve(importer, path.resolve(written)) ?? (statOf(written) ? undefined : resolve(importer, written));
}
