import { checkContract } from '../../src/index.ts';
import { project, summary } from '../support/project.ts';

/** Checks the first of these files, which is never loaded. The host is one that most contracts here allow. */
export function check(files, contract, options) {
  const { path } = project(files);
  const source = path(Object.keys(files)[0]);
  const { violations } = checkContract({}, typeof contract === 'string' ? path(contract) : contract, {
    source,
    ...options,
  });
  return violations.filter(({ code }) => !/^(?:runtime|os|arch|filename)\./.test(code));
}

export const on = (runtimes, portable = true) => ({ portable, runtimes });

export const found = (...args) => summary(check(...args));

/** The paths of the features that one file is missing. */
export function missing(code, runtimes = { node: '>=18' }, file = 'plugin.js') {
  return found({ [file]: code }, on(runtimes)).map((line) => line.replace('feature.missing ', ''));
}
