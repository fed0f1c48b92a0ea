import { expect, test } from 'vitest';
import { anyCaseResolver } from '../../src/source/letter-case.ts';
import { createResolver } from '../../src/source/resolve.ts';
import { project } from '../support/project.ts';

const { path } = project({
  'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./*'] } } },
  'ui/Button.tsx': '',
  'ui/button.css': '',
  'ui/Menu/index.ts': '',
});
const resolve = (specifier) => anyCaseResolver(createResolver())(path('main.ts'), specifier);

test.each([
  ['./ui/Button', 'ui/Button.tsx', false],
  ['./ui/button', 'ui/Button.tsx', true],
  ['./UI/Button.js', 'ui/Button.tsx', true],
  ['./ui/button.js', 'ui/Button.tsx', true],
  ['./ui/Button.css?inline', 'ui/button.css', true],
  ['@/ui/menu', 'ui/Menu/index.ts', true],
])('%s means %s', (specifier, file, isMiscased) => {
  expect(resolve(specifier)).toEqual({ file: path(file), isMiscased });
});

test('what no file spells in any case does not resolve', () => {
  expect(resolve('./ui/Buttons')).toBeUndefined();
});
