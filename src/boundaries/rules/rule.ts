// What every kind of rule is given, and what it gives back.
import type { Origin } from '../../contract/origin.ts';
import type { Finding } from '../../violations/finding.ts';
import type { ScannedImport } from '../scan/scan.ts';
import type { FileTarget, PackageTarget } from '../targets/target.ts';
import type { Tree } from '../tree/tree.ts';
import type { RuleDefinition } from './definition.ts';
import type { PathSet } from './path-sets.ts';

/** One import, and one thing that it names. */
export interface Edge {
  importer: string;
  found: ScannedImport;
  target: FileTarget | PackageTarget;
}

/** What a rule has against an import. The judge adds where it stands. */
export interface Objection extends Omit<Finding, 'scope' | 'path'> {
  path?: string;
  /** Breaches that share this function are reported as the one finding that it makes of them. */
  merge?: Merge | undefined;
}

export type Merge = (breaches: readonly Breach[]) => Finding;

export interface Breach extends Finding, Pick<Objection, 'merge'> {
  importer: string;
  /** The name of the file that is imported. */
  imported?: string | undefined;
  /** Whether only types depend on it. */
  typeOnly: boolean;
}

export interface RuleSource {
  definition: RuleDefinition;
  origin: Origin;
  tree: Tree;
  paths(key: 'independent' | 'through_index' | 'acyclic' | 'from' | 'allow' | 'deny'): PathSet;
  /** Every import of a local file that the rule holds. */
  edges(): Edge[];
}

export interface RuleTest {
  judge(edge: Edge): Objection | undefined;
  /** The folder or file by which `show` draws a file, if the rule parts them. */
  unitOf?(name: string): string | undefined;
}

export type RuleKind = (source: RuleSource) => RuleTest;

export interface Rule extends RuleTest {
  definition: RuleDefinition;
}
