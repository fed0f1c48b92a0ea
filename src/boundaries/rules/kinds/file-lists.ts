import { within } from '../../../contract/origin.ts';
import { verbatim } from '../../../violations/finding.ts';
import { listed } from '../listed.ts';
import { pathSet } from '../path-sets.ts';
import type { RuleKind } from '../rule.ts';
import { entriesAt } from '../rules-file.ts';

/** `deny` and `allow`. */
export const fileLists: RuleKind = ({ definition, origin, paths, tree }) => {
  const [denied, allowed] = [paths('deny'), definition.allow ? paths('allow') : undefined];
  // `domain/**` is the folder `domain`, whose files may import each other.
  const homes = pathSet(
    entriesAt(definition.from, within(origin, 'from')).map((entry) => ({
      ...entry,
      text: entry.text.replace(/(?<=.)\/\*\*(?:\/\*)?$/, ''),
    })),
    tree,
  );

  return {
    judge({ importer, target }) {
      if (target.kind !== 'file') return undefined;
      const entry = denied.entryFor(target.name);
      if (entry) return { reason: 'denied-by-rule', expected: verbatim(entry.text) };
      if (!allowed || allowed.has(target.name)) return undefined;
      const [home] = homes.unitsOf(importer);
      if (home !== undefined && homes.unitsOf(target.name)[0] === home) return undefined;
      return { reason: 'unlisted-by-rule', expected: listed(allowed.written), subject: 'allow' };
    },
    unitOf: (name) =>
      [homes, denied, allowed].map((set) => set?.unitsOf(name)[0]).find((unit) => unit && unit !== name),
  };
};
