import { entry } from './entry.ts';

const HOST_NOUNS: Record<string, string> = { arch: 'architecture', os: 'system', libc: 'C library' };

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
  unset: entry(
    'missing',
    ({ path, detail }) => `The environment variable ${path} is ${detail ? 'empty' : 'not set'}`,
    ({ path }) => `Set ${path} where the module runs.`,
  ),
};
