import fs from 'node:fs';
import path from 'node:path';
import { ContractError } from './contract-error.ts';
import { statOf } from './paths.ts';

/** Replaces a file's content whole or not at all. Its mode, its owner and the links to it stay as they are. */
export function writeAtomically(file: string, content: Uint8Array | string): void {
  const stats = statOf(file);
  const real = stats ? fs.realpathSync(file) : file;
  const temporary = path.join(path.dirname(real), `.spymodel-${process.pid}.tmp`);
  try {
    // Private until it has the mode of the file that it replaces.
    fs.writeFileSync(temporary, content, { flush: true, ...(stats && { mode: 0o600 }) });
    if (stats) {
      const written = fs.statSync(temporary);
      if (written.uid !== stats.uid || written.gid !== stats.gid) fs.chownSync(temporary, stats.uid, stats.gid);
      fs.chmodSync(temporary, stats.mode);
    }
    fs.renameSync(temporary, real);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw new ContractError(`This file could not be written, and is unchanged: ${(error as Error).message}`, { file });
  }
}
