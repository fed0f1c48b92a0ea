// A validated contract: shorthands are expanded, types are parsed, and every part knows its origin.
import type { Type } from '../types/type.ts';
import type { Origin } from './origin.ts';

export interface Contract {
  /** Absent if the contract was given as an object. */
  file: string | undefined;
  module: ModuleRules;
  deployments: Branch[];
  /** The contracts that it extends directly. */
  bases: Contract[];
}

export interface ModuleRules extends MemberRules {
  filename: string | undefined;
  version: string | undefined;
  imports: { allow: readonly string[] | undefined; deny: readonly string[] } | undefined;
}

export interface MemberRules {
  origin: Origin;
  variables: VariableEntry[];
  functions: FunctionEntry[];
  classes: ClassEntry[];
  exact: boolean;
}

export interface Entry {
  origin: Origin;
  /** Empty on an `each` entry, and on an argument that may have any name. */
  name: string;
  optional: boolean;
}

export interface Annotation {
  written: string;
  type: Type;
}

export interface ValueEntry extends Entry {
  /** Boxed, since `undefined` means that no value is demanded. */
  value: { value: unknown } | undefined;
  annotation: Annotation | undefined;
  enum: readonly unknown[] | undefined;
  pattern: string | undefined;
  min: number | undefined;
  max: number | undefined;
}

export interface VariableEntry extends ValueEntry, MemberRules {
  each: VariableEntry | undefined;
}

export interface AttributeEntry extends VariableEntry {
  side: 'static' | 'instance' | undefined;
}

export interface ArgumentEntry extends Entry, Pick<ValueEntry, 'value' | 'annotation'> {}

export interface SignatureEntry extends Entry {
  arguments: ArgumentEntry[];
  returns: Annotation | undefined;
  maxArguments: number | undefined;
  async: boolean | undefined;
}

export interface FunctionEntry extends SignatureEntry, MemberRules {}

export interface MethodEntry extends SignatureEntry {
  static: boolean;
  decorators: readonly string[];
}

export interface ClassEntry extends Entry {
  methods: MethodEntry[];
  attributes: AttributeEntry[];
  superclasses: ClassEntry[];
  decorators: readonly string[];
  exact: boolean;
}

/** One whole path through `deployments`. A part that is left out fits any host. */
export interface Branch {
  arch: HostChoice | undefined;
  os: HostChoice | undefined;
  libc: HostChoice | undefined;
  interpreter: HostChoice | undefined;
  version: { range: string; origin: Origin } | undefined;
  variables: ValueEntry[];
  secrets: Entry[];
  modules: ModuleRules[];
}

export interface HostChoice {
  origin: Origin;
  names: string[];
  written: readonly string[];
}

/** A contract and all that it extends, each once, with the bases first. */
export function lineageOf(contract: Contract, seen: Set<Contract> = new Set()): Contract[] {
  if (seen.has(contract)) return [];
  seen.add(contract);
  return [...contract.bases.flatMap((base) => lineageOf(base, seen)), contract];
}

export function namesMembers({ variables, functions, classes, exact }: MemberRules): boolean {
  return exact || variables.length + functions.length + classes.length > 0;
}

export function constrainsModule(rules: ModuleRules): boolean {
  return namesMembers(rules) || [rules.filename, rules.version, rules.imports].some((rule) => rule !== undefined);
}

export function constrainsHost({ arch, os, libc, interpreter, version, variables, secrets }: Branch): boolean {
  return [arch, os, libc, interpreter, version].some(Boolean) || variables.length + secrets.length > 0;
}

/** Whether anything in the contract, on any runtime, is a demand on the module. */
export function describesModule(contract: Contract): boolean {
  return lineageOf(contract).some(
    ({ module, deployments }) =>
      constrainsModule(module) || deployments.some(({ modules }) => modules.some(constrainsModule)),
  );
}

/** The names of all secrets, which may hold placeholders. The runtimes of one system share its list. */
export function secretNamesOf(contract: Contract): string[] {
  const lists = new Set(lineageOf(contract).flatMap(({ deployments }) => deployments.map(({ secrets }) => secrets)));
  return [...new Set([...lists].flatMap((secrets) => secrets.map(({ name }) => name)))];
}
