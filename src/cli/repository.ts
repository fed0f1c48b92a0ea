import fs from 'node:fs';
import path from 'node:path';
import { statOf, upFrom } from '../base/paths.ts';

/** The root of the repository that holds `cwd`, from which GitHub and code scanning read a path. */
export function repositoryRoot(cwd: string): string {
  const { GITHUB_WORKSPACE: named = '' } = process.env;
  const workspace = statOf(named) && fs.realpathSync.native(named);
  const folders = [...upFrom(cwd)];
  const inWorkspace = folders.slice(0, folders.findIndex((folder) => fs.realpathSync.native(folder) === workspace) + 1);
  const isCheckout = (folder: string): boolean => statOf(path.join(folder, '.git')) !== undefined;
  // A workflow may check out into a folder of its workspace, and a checkout may have submodules.
  return inWorkspace.findLast(isCheckout) ?? inWorkspace.at(-1) ?? folders.find(isCheckout) ?? cwd;
}
