import { entry } from './entry.ts';

export const calls = {
  'call-threw': entry(
    'unverifiable',
    ({ path, subject, detail }) => `${path}(${subject}) failed: ${detail}`,
    'Make it work where the check runs, or give `call` the arguments that it needs.',
  ),
  'new-threw': entry(
    'unverifiable',
    ({ path, subject, detail }) => `new ${path}(${subject}) failed: ${detail}`,
    'Make it work where the check runs, or give `new` the arguments that it needs.',
  ),
  'not-awaited': entry(
    'unverifiable',
    ({ path, subject }) => `${path}(${subject}) gives a promise, which a synchronous check cannot wait for`,
    "Pass the module's path in place of the module, and await the check: `await expect('./plugin').toSatisfyContract(…)`.",
  ),
  'not-settled': entry(
    'unverifiable',
    ({ path, subject, detail }) => `${path}(${subject}) gave a promise that did not settle within ${detail} s`,
    'Make it settle where the check runs, or allow more time with the option `timeout`, or `--timeout`.',
  ),
};
