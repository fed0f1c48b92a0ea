import { entry } from './entry.ts';

const HOST_NOUNS: Record<string, string> = { arch: 'architecture', os: 'system', libc: 'C library' };

/** An alias lets several versions of Node stand side by side. */
function installCommand(wanted: string): string {
  const [name, range] = wanted.split('@');
  const alias = name === 'node' ? `node-${/\d[\d.]*/.exec(range ?? '')?.[0] ?? 'latest'}@npm:` : '';
  const written = /^[\w@.]+$/.test(wanted) ? alias + wanted : `"${alias}${wanted}"`;
  return `\`npm install --save-dev ${written}\`.`;
}

export const hosts = {
  host: entry(
    'invalid',
    ({ subject, actual, expected }) =>
      `The ${HOST_NOUNS[subject] ?? subject} is ${actual}, and the contract allows ${expected}`,
    'Run on an allowed host, or add this one to `deployments`.',
  ),
  'unknown-host': entry(
    'unverifiable',
    ({ subject, expected }) => `The host's ${subject} is unknown, and the contract allows ${expected}`,
    ({ subject }) => `Pass it as the option \`host.${subject}\`.`,
  ),
  'not-installed': entry(
    'unverifiable',
    ({ subject, detail }) => `${subject} is not installed${detail && `, only ${detail}`}`,
    ({ subject }) => `Get it from npm: ${installCommand(subject)}`,
  ),
  'no-allowed-runtime': entry(
    'unverifiable',
    ({ subject }) => `No version of ${subject} that the contract allows is installed`,
    ({ subject }) => `Get one from npm, as with ${installCommand(subject.replace(/\W.*/, ''))}`,
  ),
  'no-binary': entry(
    'unverifiable',
    ({ subject, detail }) => `${subject} ${detail ? 'does not run as Node, Bun or Deno' : 'does not exist'}`,
    `Give the path of a runtime's binary, or get one from npm, as with ${installCommand('bun')}`,
  ),
  'old-runtime': entry(
    'unverifiable',
    ({ subject, detail }) => `${subject} is too old to run the check, which needs ${detail} or later`,
    'Run on a later version, and hold the code to this one with `portable: true`.',
  ),
  unstarted: entry(
    'unverifiable',
    ({ subject, detail }) => `The check did not start in ${subject}: ${detail}`,
    'See what the runtime printed. NODE_OPTIONS may hold a flag that it does not know.',
  ),
  'cut-short': entry(
    'unverifiable',
    ({ detail }) => `The module loaded, but its check was cut short: ${detail}`,
    'Make what the contract reads, calls or constructs return.',
  ),
  'own-failure': entry(
    'unverifiable',
    ({ detail }) => `spymodel itself failed during this check: ${detail}`,
    'This says nothing about the module. If the installation is whole, report it as a fault of spymodel.',
  ),
  unset: entry(
    'missing',
    ({ path, detail }) => `The environment variable ${path} is ${detail ? 'empty' : 'not set'}`,
    ({ path }) => `Set ${path} where the module runs.`,
  ),
};
