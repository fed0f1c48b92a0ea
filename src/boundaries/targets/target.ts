import type { Place } from '../../text/place.ts';

/** What an import names. */
export type Target = FileTarget | PackageTarget | Unresolved;

export interface FileTarget {
  kind: 'file';
  name: string;
  /** Set if it was reached by the name of its workspace. */
  workspace?: string;
  isMiscased?: boolean;
}

/** A package, a built-in, or a module that a framework provides. */
export interface PackageTarget {
  kind: 'package';
  /** A built-in's always starts with `node:`. */
  specifier: string;
  /** Nothing installs or declares it, so it may be an alias that only a bundler knows. */
  isUnknown?: boolean;
  cause?: MissingConfig | undefined;
}

/** It should name a local file, and does not. */
export interface Unresolved {
  kind: 'unresolved';
  /** Where the file would be, if that is known. */
  name?: string;
  /** The build output at which it points, and whose source was not found. */
  output?: string;
  cause?: MissingConfig | undefined;
}

/** A config that a tsconfig takes its settings from, and that does not exist. */
export interface MissingConfig {
  written: string;
  place: Place;
}
