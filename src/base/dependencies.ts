// Every test file pays again for what it loads, and checks are synchronous. So libraries are
// required on first use, and only here.
import { ContractError } from './contract-error.ts';
import { once } from './once.ts';

function library<T>(name: string, load: () => T): () => T {
  return once(() => {
    try {
      return load();
    } catch (error) {
      throw installError(name, error);
    }
  });
}

/** spymodel's own installation is at fault. As a `ContractError`, this cannot become a verdict on a module. */
export function installError(name: string, error: unknown): ContractError {
  const [cause = ''] = String((error as Error | undefined)?.message).split('\n');
  const advice = /native binding|@esbuild\/|another platform/i.test(cause)
    ? `its native binding for ${process.platform} ${process.arch} is missing. Install the dependencies again on this machine, with the optional ones.`
    : `${cause}\nInstall the dependencies again.`;
  return new ContractError(
    `spymodel cannot load ${name}: ${advice}\nIf this program is bundled, keep \`spymodel\` external: it needs its own files.`,
  );
}

export const isInstallError = ({ message }: ContractError): boolean => message.startsWith('spymodel cannot load ');

export const oxcParser = library('oxc-parser', (): typeof import('oxc-parser') => require('oxc-parser'));
export const oxcResolver = library('oxc-resolver', (): typeof import('oxc-resolver') => require('oxc-resolver'));
export const commentParser = library('comment-parser', (): typeof import('comment-parser') =>
  require('comment-parser'),
);
export const semver = library('semver', (): typeof import('semver') => require('semver'));
export const picomatch = library('picomatch', (): typeof import('picomatch') => require('picomatch'));
export const tinyglobby = library('tinyglobby', (): typeof import('tinyglobby') => require('tinyglobby'));
export const detectLibc = library('detect-libc', (): typeof import('detect-libc') => require('detect-libc'));
export const yaml = library('yaml', (): typeof import('yaml') => require('yaml'));
export const magicString = library('magic-string', (): typeof import('magic-string').default =>
  require('magic-string'),
);
export const jsoncParser = library('jsonc-parser', (): typeof import('jsonc-parser') => require('jsonc-parser'));
export const gitignore = library('ignore', (): typeof import('ignore') => require('ignore'));
export const esbuild = library('esbuild', (): typeof import('esbuild') => require('esbuild'));
export const zlib = once((): typeof import('node:zlib') => require('node:zlib'));
