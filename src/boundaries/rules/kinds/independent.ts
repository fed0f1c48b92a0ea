import { oncePerKey } from '../../../base/once.ts';
import { within } from '../../../contract/origin.ts';
import { isIndex, PLATFORMS } from '../../tree/path-patterns.ts';
import { assertSeveral, partingOf } from '../path-sets.ts';
import type { RuleKind } from '../rule.ts';

const COMPANION = new RegExp(`(?:\\.(?:test|spec|stories|module|d|${PLATFORMS.join('|')}))*\\.[^./]+$`);

/** No match imports another. */
export const independent: RuleKind = ({ paths, origin, tree }) => {
  const matches = paths('independent');
  assertSeveral(matches, within(origin, 'independent'), tree, (folder) => `Write '${folder}*' for what it holds.`);
  // `cart.ts`, `cart.test.ts`, `cart.css` and `cart/` are one feature.
  const unitsOf = oncePerKey((name: string) =>
    matches.unitsOf(name).map((unit) => (unit === name ? unit.replace(COMPANION, '') : unit)),
  );
  /** An index among the matches gathers them for the outside. */
  const gathers = (name: string, to: string): boolean =>
    isIndex(name) && matches.unitsOf(name).at(-1) === name && to.startsWith(name.replace(/[^/]*$/, ''));

  return {
    judge({ importer, target }) {
      if (target.kind !== 'file') return undefined;
      const { from, to } = partingOf(unitsOf(importer), unitsOf(target.name));
      if (from === undefined || to === undefined || gathers(importer, to)) return undefined;
      return { reason: 'not-independent', subject: from, detail: to };
    },
    unitOf: (name) => unitsOf(name).at(-1),
  };
};
