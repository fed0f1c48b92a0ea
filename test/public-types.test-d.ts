// Compiled against the packed package by test/public-types.test.ts; nothing runs it.
import { expectTypeOf } from 'expect-type';
import {
  assertContract,
  type ContractDefinition,
  type ContractError,
  type ContractViolationError,
  checkBoundaries,
  checkContract,
  defineContract,
  formatViolations,
  guard,
  importChecked,
  inferContract,
  type Violation,
} from 'spymodel';

const plugin = { run: (task: string) => task };

expectTypeOf(checkContract(plugin, 'spymodel.yml')).toEqualTypeOf<{ ok: boolean; violations: Violation[] }>();
expectTypeOf(assertContract(plugin, new URL('file:///spymodel.yml'), { logLevel: 'DEBUG' })).toEqualTypeOf(plugin);
expectTypeOf(importChecked<typeof plugin>('./plugin.js', { functions: ['run'] })).resolves.toEqualTypeOf(plugin);
expectTypeOf(inferContract([plugin], { exact: true })).toEqualTypeOf<ContractDefinition>();
expectTypeOf(checkBoundaries('src', { exclude: ['dist'] }).violations).toEqualTypeOf<Violation[]>();
expectTypeOf(formatViolations).returns.toBeString();
expectTypeOf<ContractViolationError['violations']>().toEqualTypeOf<Violation[]>();
expectTypeOf<ContractError>().toExtend<Error>();
expectTypeOf<'method.missing'>().toExtend<Violation['code']>();
expectTypeOf<'method.lost'>().not.toExtend<Violation['code']>();

guard<typeof plugin>('spymodel.yml', { onImport: (importer) => expectTypeOf(importer).toEqualTypeOf(plugin) });

defineContract({
  'x-note': 1,
  variables: { engine: 'docker' },
  classes: ['A', { name: 'B', attributes: [{ name: 'c', type: 'instance', each: { variables: ['d'] } }] }],
});
defineContract({ functions: ['run'] } as const);
defineContract({
  runtimes: { node: '>=20' },
  any_of: [{ functions: [{ matching: 'on*', length: { max: 2 }, any_of: [{ async: true }, { length: 3 }] }] }],
  functions: [{ name: 'default', call: [{}], returns: { variables: [{ symbol: 'meta', absent: true }] } }],
  classes: [{ name: 'Store', new: [], methods: [{ name: 'read', own: true }] }],
});
// @ts-expect-error an entry that names nothing
defineContract({ functions: [{ async: true }] });
// @ts-expect-error a name in an alternative
defineContract({ functions: [{ name: 'run', any_of: [{ name: 'other' }] }] });
// @ts-expect-error a key of functions on a method
defineContract({ classes: [{ name: 'A', methods: [{ name: 'run', call: [] }] }] });
// @ts-expect-error a misspelt key
defineContract({ functions: [{ name: 'run', argumnets: [] }] });
// @ts-expect-error an unknown code
checkContract(plugin, 'spymodel.yml', { messages: { 'method.lost': 'x' } });
