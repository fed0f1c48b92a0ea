import type { SyntaxName } from '../../src/portability/scan/syntax.ts';

/** A runtime has a piece of syntax if it loads this module. */
export const SYNTAX_SAMPLES: Record<SyntaxName, string> = {
  'using declarations': '{ using a = null; }',
  'await using declarations': '{ await using a = null; }',
  'import attributes': "import data from './data.json' with { type: 'json' }; export default data;",
  'import assertions': "import data from './data.json' assert { type: 'json' }; export default data;",
  'source imports': "import source empty from './empty.wasm'; export default empty;",
  'deferred imports': "import defer * as empty from './empty.mjs'; export default empty;",
  'class decorators': 'const mark = () => {}; @mark class A {}',
  'accessor fields': 'export class A { accessor b = 1; }',
  'RegExp v flag': "export default /[a--b]/v.test('a');",
  'RegExp modifiers': "export default /(?i:a)/.test('a');",
  'RegExp duplicate group names': "export default /(?<a>b)|(?<a>c)/.test('b');",
};

/** What the samples import. */
export const SAMPLE_FILES: Record<string, string> = {
  'data.json': '{}',
  'empty.mjs': 'export {};',
  'empty.wasm': '\0asm\x01\0\0\0',
};
