// What the scenarios share. A side is a command with a way to read its findings, on which both sides must agree.
import path from 'node:path';
import { writeFiles } from '../support/files.ts';

export const range = (count) => Array.from({ length: count }, (_, index) => index);

/** A scenario that sets ten times the work against the usual size. */
export function scale(work, beside, side, found = 1) {
  return { work, beside, target: 11, isScale: true, prepare: () => ({ ours: side(10), theirs: side(1), found }) };
}

export function workbench(home, node) {
  const installed = (file) => path.join(home, 'node_modules', file);
  const folder = (name, files) => {
    const cwd = path.join(home, 'work', name);
    writeFiles(cwd, { 'package.json': { type: 'module' }, ...files });
    return cwd;
  };
  const runner =
    (args) =>
    (name, files, summarise = (tests) => tests) => ({
      node,
      cwd: folder(name, files),
      args,
      findings: ({ stdout }) =>
        summarise(
          JSON.parse(stdout)
            .testResults.flatMap((suite) => suite.assertionResults)
            .map(({ title, status }) => `${status} ${path.basename(title)}`)
            .sort(),
        ),
    });

  return {
    home,
    node,
    installed,
    folder,
    vitest: runner([installed('vitest/vitest.mjs'), 'run', '--reporter=json']),
    jest: runner([installed('jest/bin/jest.js'), '--json', '--runInBand']),
  };
}
