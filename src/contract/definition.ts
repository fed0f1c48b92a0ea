// A contract as users write it. These types are recursive, which zod cannot infer into a declaration
// file, so they are written out; the compiler holds schema.ts to them key by key.

/** A key with nothing after it is unset. */
type Unsettable<T> = { [Key in keyof T]?: T[Key] | null | undefined };
type OneOrMany<T> = T | readonly T[];
/** A bare string is an entry with only a name. */
type Entries<T> = readonly (string | T)[];
export type Variables<T> = Entries<T> | { readonly [name: string]: unknown };

interface EntryKeys {
  /** Shown with a violation. */
  description: string;
  /** May be absent or `undefined`. */
  optional: boolean;
}

interface MemberKeys {
  variables: Variables<VariableDefinition>;
  functions: Entries<FunctionDefinition>;
  classes: Entries<ClassDefinition>;
  /** No members but those listed. */
  exact: boolean;
}

interface ValueKeys {
  value: unknown;
  /** A TypeScript type, or ImportSpy's spelling of one. */
  annotation: string;
  enum: readonly unknown[];
  pattern: string;
  min: number;
  max: number;
}

interface SignatureKeys {
  arguments: Entries<ArgumentDefinition>;
  return_annotation: string;
  /** The caller passes this many, so no more may be required. */
  max_arguments: number;
  async: boolean;
}

export interface ElementDefinition extends Unsettable<EntryKeys & MemberKeys & ValueKeys> {
  /** Holds for every element or own value. */
  each?: ElementDefinition | null | undefined;
}

export interface VariableDefinition extends ElementDefinition {
  name: string | number;
}

export interface AttributeDefinition extends VariableDefinition {
  /** `class` or `static`, `instance`, or either when unset. */
  type?: 'class' | 'static' | 'instance' | null | undefined;
}

export interface ArgumentDefinition
  extends Unsettable<EntryKeys & Pick<ValueKeys, 'value' | 'annotation'> & { name: string }> {}

export interface FunctionDefinition extends Unsettable<EntryKeys & MemberKeys & SignatureKeys> {
  name: string;
}

export interface MethodDefinition
  extends Unsettable<EntryKeys & SignatureKeys & { static: boolean; decorators: readonly string[] }> {
  name: string;
}

interface ClassKeys {
  methods: Entries<MethodDefinition>;
  attributes: Entries<AttributeDefinition>;
  superclasses: Entries<ClassDefinition>;
  decorators: readonly string[];
  exact: boolean;
}

export interface ClassDefinition extends Unsettable<EntryKeys & ClassKeys> {
  name: string;
}

export interface ImportsDefinition extends Unsettable<{ allow: readonly string[]; deny: readonly string[] }> {}

interface ModuleKeys {
  description: string;
  /** The file's base name, or a glob for it. */
  filename: string;
  /** A semver range. */
  version: string | number;
  imports: ImportsDefinition;
}

export interface ModuleDefinition extends Unsettable<ModuleKeys & MemberKeys> {}

export interface EnvironmentVariableDefinition extends Unsettable<EntryKeys & ValueKeys> {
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

export interface RootDefinition
  extends ModuleDefinition,
    Unsettable<{ $schema: string; extends: OneOrMany<string>; deployments: readonly DeploymentDefinition[] }> {}

/** The same data as a `spymodel.yml`. */
export interface ContractDefinition extends RootDefinition {
  [extension: `x-${string}`]: unknown;
}
