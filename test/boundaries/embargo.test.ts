import { describe, expect, test } from 'vitest';
import { breachesIn } from '../support/boundaries.ts';
import { encodings } from '../support/encodings.ts';

const app = {
  'payments/payment.service.ts': "import './bank/client';",
  'payments/bank/client.ts': '',
  'orders/service.ts':
    "import '../payments/payment.service';\nimport '../payments/bank/client';\nimport 'node:fs';\nimport 'some-package';",
};
const withConfig = (config, options) => breachesIn({ ...app, 'payments/__embargo__.json': config }, options);
const deepImport = 'export.invalid orders/service.ts:2 ../payments/bank/client';

test.each([
  'payments/payment.service',
  'payments/payment.service.ts',
  './payments/payment.service.js',
  'payments\\payment.service',
  'payments/*.ts',
  'payments.payment.service',
  'payments.payment.service.ts',
])('the entry %s names the service', (entry) => {
  expect(withConfig({ allowed_export_modules: [entry], bypass_export_check_for_modules: ['payments'] })).toEqual([
    deepImport,
  ]);
});

test('neighbours are held to the exports too, unless they may bypass them', () => {
  expect(
    withConfig({ allowed_export_modules: ['payments/payment.service'], bypass_export_check_for_modules: ['orders'] }),
  ).toEqual(['export.invalid payments/payment.service.ts:1 ./bank/client']);
});

test('allowed imports are the only local ones, and an empty list allows nothing', () => {
  expect(breachesIn({ ...app, 'orders/__embargo__.json': { allowed_import_modules: ['payments.bank'] } })).toEqual([
    'import.invalid orders/service.ts:1 ../payments/payment.service',
  ]);
  expect(breachesIn({ ...app, '__embargo__.json': { allowed_import_modules: [] } })).toHaveLength(3);
});

test('only the nearest config applies', () => {
  expect(
    breachesIn({
      ...app,
      'payments/__embargo__.json': { allowed_export_modules: [] },
      'payments/bank/__embargo__.json': {},
    }),
  ).toEqual(['export.invalid orders/service.ts:1 ../payments/payment.service']);
});

test('a config above the app root does not apply, and a file above it is local', () => {
  const files = {
    '__embargo__.json': { allowed_export_modules: [] },
    'outside.ts': '',
    'src/a/__embargo__.json': { allowed_import_modules: ['b'] },
    'src/a/x.ts': "import '../b/y';\nimport '../../outside';",
    'src/b/y.ts': '',
  };

  expect(breachesIn(files, { root: 'src' })).toEqual(['import.invalid src/a/x.ts:2 ../../outside']);
});

test('paths narrow the importers, and not the rules', () => {
  expect(
    withConfig({ allowed_export_modules: [] }, { paths: ['payments/payment.service.ts', 'package.json'] }),
  ).toEqual(['export.invalid payments/payment.service.ts:1 ./bank/client']);
  expect(() => withConfig({ allowed_export_modules: [] }, { paths: ['ordres'] })).toThrow('`ordres` names nothing');
});

test.each(Object.entries(encodings))('a config and its sources may be saved as %s', (_, save) => {
  const files = {
    'café bar/__embargo__.json': save('{\n  "allowed_export_modules": ["café bar/menü"]\n}\n'),
    'café bar/menü.ts': '',
    'café bar/till.ts': '',
    'app.ts': save("// “prices”\nimport './café bar/menü';\nimport './café bar/till';\n"),
  };

  expect(breachesIn(files)).toEqual(['export.invalid app.ts:3 ./café bar/till']);
});

describe('a bad config names its file, line and cause', () => {
  test.each([
    [
      '{\n"allowed_export_modules": [],\n}',
      '3:1',
      'Invalid JSON: property name expected. JSON allows no comma after the last item.',
    ],
    ['// none\n{}', '1:1', 'Invalid JSON: invalid comment token'],
    ['', '1:1', 'This file is empty'],
    ['[]', '1:1', 'must be a JSON object'],
    ['['.repeat(100_000), '1:1', 'nests too deeply'],
    ['{"allowed_exports": []}', '1:2', 'Did you mean `allowed_export_modules`?'],
    ['{"allowed_export_modules": [],\n"allowed_export_modules": []}', '2:1', 'Duplicate key'],
    ['{"allowed_export_modules": "payments"}', '1:28', 'must be a list of paths'],
    ['{"allowed_export_modules": [\n""]}', '2:1', 'must be a list of paths'],
    [
      '{"allowed_export_modules": [\n"paymnets"]}',
      '2:1',
      '`paymnets` names no file or folder under the app root. Did you mean `payments`?',
    ],
    ['{"allowed_export_modules": ["**/*.vue"]}', '1:29', 'names no file or folder'],
  ])('%#', (text, place, cause) => {
    expect(() => withConfig(text)).toThrow(`payments/__embargo__.json:${place}: `);
    expect(() => withConfig(text)).toThrow(cause);
  });
});

test('a tree without files or without rules is an error', () => {
  expect(() => breachesIn({ '__embargo__.json': { allowed_import_modules: [] } })).toThrow('There is no source file');
  expect(() => withConfig({})).toThrow('There is no rule');
  expect(() => breachesIn(app, { root: 'gone' })).toThrow('The app root is not a folder');
});
