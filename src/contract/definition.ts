// A contract as users write it. Each group of keys stands beside its table in ./keys.
import type { AbsenceKeys, EntryKeys, NamingKeys } from './keys/entry.ts';
import type { AttributeKeys, ClassKeys, FunctionKeys, MemberKeys, MethodKeys, VariableKeys } from './keys/members.ts';
import type { FileKeys } from './keys/module.ts';
import type { RootKeys } from './keys/root.ts';
import type { ArgumentKeys, SignatureKeys } from './keys/signatures.ts';
import type { TypeKeys, ValueKeys } from './keys/values.ts';

/** A key with nothing after it is unset. */
type Unsettable<T> = { [Key in keyof T]?: T[Key] | null | undefined };
type OneOrMany<T> = T | readonly T[];
/** A bare string is an entry with only a name. */
export type Entries<T> = readonly (string | T)[];
export type Variables<T> = Entries<T> | { readonly [name: string]: unknown };

type Rules<Keys> = Unsettable<Keys> & {
  /** Further keys for the same thing, of which one set must hold. */
  any_of?: readonly Rules<Keys>[] | null | undefined;
};

type Named<Keys, Name = string> = Rules<EntryKeys & AbsenceKeys & TypeKeys & Keys> &
  Unsettable<Omit<NamingKeys, 'name'> & { name: Name }> &
  ({ name: Name } | { matching: string } | { symbol: string });

export interface ElementDefinition extends Rules<EntryKeys & ValueKeys & TypeKeys & MemberKeys & VariableKeys> {}
export type VariableDefinition = Named<ValueKeys & MemberKeys & VariableKeys, string | number>;
export type AttributeDefinition = Named<AttributeKeys & ValueKeys & MemberKeys & VariableKeys, string | number>;
export type FunctionDefinition = Named<SignatureKeys & FunctionKeys & MemberKeys>;
export type MethodDefinition = Named<SignatureKeys & MethodKeys> & Unsettable<{ static: boolean }>;
export type ClassDefinition = Named<ClassKeys>;

export interface ArgumentDefinition
  extends Rules<EntryKeys & AbsenceKeys & ArgumentKeys>,
    Unsettable<{ name: string }> {}

export interface ImportsDefinition extends Unsettable<{ allow: readonly string[]; deny: readonly string[] }> {}

export interface ModuleDefinition extends Rules<Pick<EntryKeys, 'description'> & FileKeys & TypeKeys & MemberKeys> {}

export interface EnvironmentVariableDefinition extends Rules<EntryKeys & AbsenceKeys & ValueKeys> {
  name: string;
}

export interface EnvironmentDefinition
  extends Unsettable<{ variables: Variables<EnvironmentVariableDefinition>; secrets: readonly string[] }> {}

export interface RuntimeDefinition
  extends Unsettable<{
    description: string;
    interpreter: OneOrMany<string>;
    version: string | number;
    modules: readonly ModuleDefinition[];
  }> {}

export interface SystemDefinition
  extends Unsettable<{
    description: string;
    os: OneOrMany<string>;
    libc: OneOrMany<string>;
    environment: EnvironmentDefinition;
    runtimes: readonly RuntimeDefinition[];
    /** ImportSpy's name for `runtimes`. */
    pythons: readonly RuntimeDefinition[];
  }> {}

export interface DeploymentDefinition
  extends Unsettable<{ description: string; arch: OneOrMany<string>; systems: readonly SystemDefinition[] }> {}

export interface RuntimesDefinition {
  readonly [interpreter: string]: string | number;
}

export interface PortableDefinition extends Unsettable<{ assume: readonly string[]; dependencies: boolean }> {}

export interface RootDefinition extends ModuleDefinition, Unsettable<RootKeys> {}

/** The same data as a `spymodel.yml`. */
export interface ContractDefinition extends RootDefinition {
  [extension: `x-${string}`]: unknown;
}
