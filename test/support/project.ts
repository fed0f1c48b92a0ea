import fs from 'node:fs';
import path from 'node:path';
import { inject } from 'vitest';
import { readFiles, writeFiles } from './files.ts';
import { run } from './run.ts';

export const root = path.resolve(import.meta.dirname, '../..');
export const installed = (file) => path.join(inject('scratch'), 'node_modules', file);

export const babelConfig = {
  presets: [['@babel/preset-env', { targets: { node: 'current' } }], '@babel/preset-typescript'],
};

/** A user's project with these files, in which the packed package and the runners are installed. */
export function project(files = {}) {
  const dir = fs.mkdtempSync(path.join(inject('scratch'), 'project-'));
  writeFiles(dir, { 'package.json': { type: 'module' }, ...files });
  const node = (args, env) => run(process.execPath, args, { cwd: dir, env });

  async function runTests(script, args, env) {
    const result = await node([installed(script), ...args, '--outputFile=report.json'], env);
    const report = path.join(dir, 'report.json');
    const suites = fs.existsSync(report) ? JSON.parse(fs.readFileSync(report, 'utf8')).testResults : [];
    const tests = suites.flatMap((suite) => suite.assertionResults);
    if (tests.length === 0) throw new Error(`No test ran.\n${suites[0]?.message}\n${result.output}`);
    return {
      ...result,
      tests: tests.map(({ title, status, failureMessages }) => ({ title, status, failure: failureMessages?.[0] })),
    };
  }

  return {
    dir,
    path: (name) => path.join(dir, name),
    write: (more) => writeFiles(dir, more),
    node,
    spymodel: (args, env) => node([installed('spymodel/dist/cli.cjs'), ...args], env),
    tsc: (args = []) => node([installed('typescript/bin/tsc'), ...args]),
    vitest: (args = [], env = {}) =>
      runTests('vitest/vitest.mjs', ['run', '--reporter=default', '--reporter=json', ...args], env),
    jest: (args = [], env = {}) => runTests('jest/bin/jest.js', ['--json', ...args], env),
  };
}

/** Violations as `code path`, the form in which most tests state them. */
export const summary = (violations) => violations.map(({ code, path }) => `${code} ${path}`.trim());

/** Tests that did not pass, with their messages, so that `toEqual([])` shows why. */
export const failures = ({ tests }) => tests.filter(({ status }) => status !== 'passed');

/** A copy of one of the examples, as a user's project. */
export function example(name) {
  const files = Object.entries(readFiles(path.join(root, 'examples', name)));
  return project(Object.fromEntries(files.filter(([file]) => !file.startsWith('node_modules/'))));
}
