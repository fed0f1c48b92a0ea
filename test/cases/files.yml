- title: a specifier is judged by where it leads
  file: relay/plugin.js
  module: |
    export const lazy = () => [
      require('./../a'), require('./b/../../b'), require('.//../c'), require('./%2e%2e/d'), require('./..\\e'), require('./..'),
      require('zod/../f'), require('./g/../g'), require('../relay/h'), require('./i?from=../..'), require('zod/v4'),
    ];
  contract: 'imports: { allow: ["./**", "zod/**"] }'
  violations:
    - import.invalid ./../a
    - import.invalid ./b/../../b
    - import.invalid .//../c
    - import.invalid ./%2e%2e/d
    - import.invalid ./..\e
    - import.invalid ./..
    - import.invalid zod/../f

- title: another spelling does not get round deny
  file: relay/plugin.js
  module: |
    export const lazy = () => [
      require('./x/../keys'), require('../relay/keys'), require('./keys?raw'), require('./keys/'), require('./../db/a'),
      require('zod/../left-pad'), require('./keys/../public'),
    ];
  contract: 'imports: { deny: [./keys, "../db/**", left-pad] }'
  violations:
    - import.invalid ./x/../keys
    - import.invalid ../relay/keys
    - import.invalid ./keys?raw
    - import.invalid ./keys/
    - import.invalid ./../db/a
    - import.invalid zod/../left-pad

- title: createRequire and getBuiltinModule are imports
  file: plugin.js
  module: |
    import { createRequire as make } from 'node:module';
    export function lazy(name) {
      const load = make(process.execPath);
      return [load('vm'), process.getBuiltinModule('child_process'), process.getBuiltinModule(name)];
    }
  contract: "imports: { deny: [node:vm, node:child_process] }"
  violations: [import.unverifiable name, import.invalid vm, import.invalid child_process]

- title: a glob that backtracks is unverifiable
  file: aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.js
  module: |
    export const aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa = () =>
      require('aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa');
  contract: |
    filename: &glob '*a*a*a*a*a*a*a*a*a*a*a*a*a*a*b'
    imports: { deny: [*glob] }
    functions: [{ matching: *glob }]
  violations:
    - filename.unverifiable
    - import.unverifiable aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa
    - function.unverifiable *a*a*a*a*a*a*a*a*a*a*a*a*a*a*b

- title: a prerelease counts as its release
  module: export const version = '2.0.0-alpha.1';
  files: { a.yml: "version: ^2.0.0", b.yml: 'version: "2.0.0"' }
  contract: '{ extends: [./a.yml, ./b.yml], version: "<2.0.0" }'
  violations: [version.mismatch]
  says: [not <2.0.0]

- title: a range that names a prerelease tells prereleases apart
  module: export const version = '2.0.0-alpha.1';
  files: { a.yml: "version: 2.0.0-alpha.1" }
  contract: '{ extends: ./a.yml, version: ">=2.0.0-beta.1" }'
  violations: [version.mismatch]
  says: [not >=2.0.0-beta.1]
