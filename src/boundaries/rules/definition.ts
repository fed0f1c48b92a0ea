// spymodel.boundaries.yml, as it is written. A key with nothing after it is absent.

type Maybe<T> = T | null | undefined;

/** A path or a glob from the root, or a list of them. One that starts with `!` takes away from the others. */
export type Paths = string | readonly string[];

export interface RuleDefinition {
  description?: Maybe<string>;
  except?: Maybe<Paths>;
  ignore_types?: Maybe<boolean>;
  layers?: Maybe<readonly Paths[]>;
  independent?: Maybe<Paths>;
  through_index?: Maybe<Paths>;
  acyclic?: Maybe<Paths>;
  from?: Maybe<Paths>;
  allow?: Maybe<Paths>;
  deny?: Maybe<Paths>;
  allow_packages?: Maybe<string | readonly string[]>;
  deny_packages?: Maybe<string | readonly string[]>;
}

export interface BoundariesDefinition {
  $schema?: Maybe<string>;
  root?: Maybe<string>;
  exclude?: Maybe<Paths>;
  aliases?: Maybe<Readonly<Record<string, string | readonly string[]>>>;
  virtual?: Maybe<string | readonly string[]>;
  rules?: Maybe<readonly RuleDefinition[]>;
}
