// A validated contract: shorthands are expanded, types are parsed, and every part knows its origin.
import type { Read } from './forms.ts';
import type { entryKeys } from './keys/entry.ts';
import type { classKeys, functionKeys, memberKeys, methodKeys, variableKeys } from './keys/members.ts';
import type { fileKeys } from './keys/module.ts';
import type { Portable } from './keys/root.ts';
import type { argumentKeys, signatureKeys } from './keys/signatures.ts';
import type { Annotation, valueKeys } from './keys/values.ts';
import type { Origin } from './origin.ts';

export type { Annotation };

export interface Contract {
  /** Absent if the contract was given as an object. */
  file: string | undefined;
  module: ModuleRules;
  deployments: Branch[];
  portable: Portable | undefined;
  /** The contracts that it extends directly. */
  bases: Contract[];
}

/** Demands on one thing: the module, or what an entry names. */
export interface Rules {
  origin: Origin;
  any_of: this[];
  satisfies?: Annotation | undefined;
}

export interface MemberRules extends Rules, Read<typeof memberKeys> {}
export interface ModuleRules extends MemberRules, Read<typeof fileKeys> {}

export interface Entry extends Rules, Read<typeof entryKeys> {
  /** As messages show it. Empty on `each` and `returns`, and on an argument that may have any name. */
  name: string;
  matching?: string | undefined;
  symbol?: string | undefined;
  absent?: boolean;
  usesPlaceholder: boolean;
}

export interface ValueEntry extends Entry, Read<typeof valueKeys> {}
export interface VariableEntry extends ValueEntry, MemberRules, Read<typeof variableKeys> {}
export interface ArgumentEntry extends Entry, Read<typeof argumentKeys> {}
export interface SignatureEntry extends Entry, Read<typeof signatureKeys> {}
export interface FunctionEntry extends SignatureEntry, MemberRules, Read<typeof functionKeys> {}
export interface ClassEntry extends Entry, Read<typeof classKeys> {}

export interface AttributeEntry extends VariableEntry {
  side: 'static' | 'instance' | undefined;
}

export interface MethodEntry extends SignatureEntry, Read<typeof methodKeys> {
  static: boolean;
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

export function mayBeMissing({ optional, absent, any_of }: Entry): boolean {
  return optional || absent || any_of.some(mayBeMissing);
}

/** The names that an entry spells out: its own, or those of a glob that is only a list, such as `{GET,POST}`. */
export function speltNames({ name, matching }: Entry): string[] {
  return matching === undefined ? [name] : (/^\{([\w$,]+)\}$/.exec(matching)?.[1]?.split(',') ?? []);
}

export function namesMembers({ variables, functions, classes, exact }: MemberRules): boolean {
  return exact || variables.length + functions.length + classes.length > 0;
}

export function constrainsModule(rules: ModuleRules): boolean {
  return (
    namesMembers(rules) ||
    [rules.filename, rules.version, rules.imports, rules.satisfies, rules.any_of[0]].some(Boolean)
  );
}

export function constrainsHost({ arch, os, libc, interpreter, version, variables, secrets }: Branch): boolean {
  return [arch, os, libc, interpreter, version].some(Boolean) || variables.length + secrets.length > 0;
}

/** Whether anything in the contract, on any runtime, is a demand on the module. */
export function describesModule(contract: Contract): boolean {
  return lineageOf(contract).some(
    ({ module, deployments, portable }) =>
      portable || constrainsModule(module) || deployments.some(({ modules }) => modules.some(constrainsModule)),
  );
}

/** The names of all secrets, which may hold placeholders. The runtimes of one system share its list. */
export function secretNamesOf(contract: Contract): string[] {
  const lists = new Set(lineageOf(contract).flatMap(({ deployments }) => deployments.map(({ secrets }) => secrets)));
  return [...new Set([...lists].flatMap((secrets) => secrets.map(({ name }) => name)))];
}
