// The values of `on`.
import { ContractError } from '../base/contract-error.ts';
import { semver } from '../base/dependencies.ts';
import { type PathOrUrl, toPath } from '../base/paths.ts';
import { didYouMean, lookalike } from '../text/nearest.ts';
import type { RuntimeName } from '../worker/command-line.ts';

export type Wanted = 'all' | { name: RuntimeName; range: string | undefined } | { binary: string };

export const NAMES: readonly RuntimeName[] = ['node', 'bun', 'deno'];

/** `option` is how the caller spells it, for errors. */
export function parseWanted(value: PathOrUrl, option: string): Wanted {
  const text = toPath(value);
  if (text === 'all') return text;
  const [, written = '', range] = /^([a-z]+)(?:@(.*))?$/is.exec(text) ?? [];
  const name = NAMES.find((known) => known === written.toLowerCase());
  if (name && (range === undefined || (range !== '' && semver().validRange(range)))) return { name, range };
  if (/[\\/]/.test(text)) return { binary: text };
  const advice = name ? '' : didYouMean(lookalike(written, [...NAMES, 'all']));
  throw new ContractError(
    `${option} takes node, bun or deno, one with a version such as node@22, the path of a binary, or all; not \`${text}\`.${advice}`,
  );
}
