import { oncePerKey } from '../../base/once.ts';
import type { Boundary, Codebase } from '../codebase.ts';
import { listed } from '../rules/listed.ts';
import type { Objection } from '../rules/rule.ts';
import { allowlistTest } from '../tree/path-patterns.ts';
import { openingOf, publicNamesOf } from './visibility.ts';

/** What the markers have against taking a name across a boundary. `name` is absent where the module is taken whole. */
export type MarkerJudge = (
  importer: string,
  target: string,
  name: string | undefined,
  boundary: Boundary,
) => Objection | undefined;

export function createMarkerJudge(codebase: Codebase): MarkerJudge {
  const testFor = oncePerKey((entry: string) => allowlistTest(entry, codebase.tree.root));
  const publicNames = oncePerKey((file: string) => listed(publicNamesOf(codebase, file)));

  return (importer, target, name, boundary) => {
    const opening = openingOf(codebase, target, name);
    if (!opening) {
      return {
        reason: name === undefined ? 'private-module' : 'private-name',
        rule: boundary.place,
        detail: boundary.name || '.',
        expected: publicNames(target),
      };
    }
    const { allowlist } = opening.grant;
    if (!allowlist || allowlist.some((entry) => testFor(entry)(importer))) return undefined;
    return {
      reason: 'not-allowlisted',
      rule: codebase.placeOf(opening.file, opening.grant),
      detail: importer,
      expected: listed(allowlist),
    };
  };
}
