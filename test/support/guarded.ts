// A framework that guards itself, and importers of it in every form.

const options = (module) =>
  `{ module: ${module}, onImport: (importer) => (globalThis.log ?? console.log)('accepted', importer.id) }`;

export const guardedFiles = {
  'spymodel.yml': 'variables: [{ name: id, annotation: string }]',
  'framework.js': `import { guard } from 'spymodel';\nexport default 'api';\nguard('spymodel.yml', ${options('import.meta.url')});`,
  'framework.cjs': `const { guard } = require('spymodel');\nexports.api = 1;\nguard('spymodel.yml', ${options('__filename')});`,
};

/** Importers that satisfy the contract if `id` is a string, and break it if not. */
export const importers = (id) => ({
  'static.js': `import api from './framework.js'; export const id = api && ${id};`,
  'reexport.js': `export * from './framework.js'; export const id = ${id}; // no line end`,
  'awaits.js': `import './framework.js'; await new Promise((resolve) => setTimeout(resolve, 5)); export const id = ${id};`,
  'dynamic.js': `const { default: api } = await import('./framework.js'); export const id = api && ${id};`,
  'of-commonjs.js': `import './framework.cjs'; export const id = ${id};`,
  'create-require.js': `import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url); const { api } = require('./framework.cjs'); export const id = api && ${id};`,
  'required.cjs': `require('./framework.cjs'); exports.id = ${id};`,
  'node_modules/extension/index.js': `import 'framework'; export const id = ${id};`,
  'node_modules/extension/package.json': { name: 'extension', type: 'module', main: 'index.js' },
  'node_modules/legacy/index.js': `require('../../framework.cjs'); exports.id = ${id};`,
  'node_modules/legacy/package.json': { name: 'legacy', main: 'index.js' },
  'of-package.js': `import 'framework'; export const id = ${id};`,
  'node_modules/framework/index.js': guardedFiles['framework.js'],
  'node_modules/framework/spymodel.yml': guardedFiles['spymodel.yml'],
  'node_modules/framework/package.json': { name: 'framework', type: 'module', main: 'index.js' },
});

export const importerSpecifiers = [
  './static.js',
  './reexport.js',
  './awaits.js',
  './dynamic.js',
  './of-commonjs.js',
  './create-require.js',
  './required.cjs',
  'extension',
  'legacy',
  './of-package.js',
];
