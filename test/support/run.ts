import { spawn } from 'node:child_process';

const NOT_INHERITED = /^(?:VITEST|NODE_OPTIONS$|NODE_ENV$|FORCE_COLOR$|GITHUB_ACTIONS$|npm_)/;

/** Starts a process without colour, and without the variables that would tell it of the outer test run. */
export function start(command, args, { cwd, env = {}, shell = false }) {
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));
  return spawn(command, args, { cwd, shell, env: { ...Object.fromEntries(inherited), NO_COLOR: '1', ...env } });
}

export function run(command, args, options) {
  const child = start(command, args, options);
  const result = { stdout: '', stderr: '' };
  child.stdin.end();
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      result[stream] += text;
    });
  }
  return new Promise((resolve, reject) => {
    child
      .on('error', reject)
      .on('close', (status) => resolve({ ...result, status, output: result.stdout + result.stderr }));
  });
}
