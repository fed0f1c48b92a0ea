import { ContractError } from '../base/contract-error.ts';
import type { Place } from '../text/place.ts';

/** Where one value stands in a contract. Origins form a tree of the same shape as the data. */
export interface Origin {
  /** Counts up through the contract, so that violations can be put in its order. */
  order: number;
  parent: Origin | undefined;
  key: string;
  children?: Map<string, Origin>;
  /** Absent in a contract that was given as an object. */
  place?: () => Place;
  /** A scalar as it was typed: `20.10`, where the data says 20.1. */
  written?: string;
  description?: string;
  /** What stands in place of a value that YAML took for a comment: `#fff`. */
  comment?: string;
  /** On an entry, and on the contract: the places in it that have a `comment`. */
  comments?: Origin[];
}

export interface ContractDocument {
  data: unknown;
  origin: Origin;
  /** The origins that have a `comment`. */
  commented?: Origin[];
}

export const MAX_DEPTH = 64;
export const MAX_NODES = 100_000;
export const TOO_DEEP = `The contract nests deeper than the limit of ${MAX_DEPTH} levels.`;
export const TOO_MANY_NODES = 'The contract has more than the limit of 100,000 nodes, with its aliases expanded.';

/** Makes the origins of one document, and holds it to the limits as it grows. */
export function originFactory(): (
  parent: Origin | undefined,
  key: string,
  depth: number,
  place?: () => Place,
) => Origin {
  let count = 0;
  return (parent, key, depth, place) => {
    const origin: Origin = { order: count++, parent, key, ...(place && { place }) };
    if (depth > MAX_DEPTH) throw new ContractError(TOO_DEEP, place?.());
    if (count > MAX_NODES) throw new ContractError(TOO_MANY_NODES, place?.());
    if (parent) parent.children = (parent.children ?? new Map<string, Origin>()).set(key, origin);
    return origin;
  };
}

/** The origin at a path below `origin`, or the deepest one on the way there. */
export function within(origin: Origin, ...path: readonly PropertyKey[]): Origin {
  let current = origin;
  for (const key of path) {
    const child = current.children?.get(String(key));
    if (!child) break;
    current = child;
  }
  return current;
}

/** Hands each value that was read as a comment to the entry that it stands in, or else to the contract. */
export function noteComments({ origin: root, commented = [] }: ContractDocument): void {
  root.comments = [];
  for (const origin of commented) {
    let owner = origin;
    while (!owner.comments && owner.parent && !(owner.parent === root && owner.key.startsWith('x-')))
      owner = owner.parent;
    owner.comments?.push(origin);
  }
}

export function descriptionAt(origin: Origin | undefined): string | undefined {
  return origin && (origin.description ?? descriptionAt(origin.parent));
}

function pathOf({ parent, key }: Origin): string {
  if (!parent) return 'contract';
  return /^\d+$/.test(key) ? `${pathOf(parent)}[${key}]` : `${pathOf(parent)}.${key}`;
}

export function errorAt(origin: Origin, cause: string): ContractError {
  return origin.place ? new ContractError(cause, origin.place()) : new ContractError(`${pathOf(origin)}: ${cause}`);
}
