// Every test file pays again for what it loads, and checks are synchronous. So libraries are
// required on first use, and only here.
import { once } from './once.ts';

export const oxcParser = once((): typeof import('oxc-parser') => require('oxc-parser'));
export const oxcResolver = once((): typeof import('oxc-resolver') => require('oxc-resolver'));
export const commentParser = once((): typeof import('comment-parser') => require('comment-parser'));
export const semver = once((): typeof import('semver') => require('semver'));
export const picomatch = once((): typeof import('picomatch') => require('picomatch'));
export const tinyglobby = once((): typeof import('tinyglobby') => require('tinyglobby'));
export const detectLibc = once((): typeof import('detect-libc') => require('detect-libc'));
export const yaml = once((): typeof import('yaml') => require('yaml'));
export const magicString = once((): typeof import('magic-string').default => require('magic-string'));
export const jsoncParser = once((): typeof import('jsonc-parser') => require('jsonc-parser'));
export const gitignore = once((): typeof import('ignore') => require('ignore'));
export const zlib = once((): typeof import('node:zlib') => require('node:zlib'));
