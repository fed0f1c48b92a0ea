import { oncePerKey } from '../../../base/once.ts';
import { errorAt, within } from '../../../contract/origin.ts';
import { cut } from '../../../text/printable.ts';
import { normalized } from '../../tree/path-patterns.ts';
import { pathSet } from '../path-sets.ts';
import type { RuleKind } from '../rule.ts';
import { entriesAt, type Written } from '../rules-file.ts';

/** No layer imports one above it. */
export const layers: RuleKind = ({ definition, origin, tree }) => {
  const at = within(origin, 'layers');
  const written = (definition.layers ?? []).map((layer, index) => entriesAt(layer, within(at, index)));
  if (written.length < 2) throw errorAt(at, '`layers` needs two layers or more, from the top down.');
  assertDistinct(written.flat());
  const sets = written.map((entries) => pathSet(entries, tree));

  /** Of `app` and `app/shared`, the closer fit has the file. */
  const layerOf = oncePerKey((name: string) => {
    const fits = sets.flatMap((set, height) => {
      const entry = set.entryFor(name)?.text;
      if (entry === undefined) return [];
      const unit = entry.endsWith('**') ? normalized(entry).replace(/\/?\*\*$/, '') : (set.unitsOf(name).at(-1) ?? '');
      return { height, entry, unit, wildcards: entry.split('*').length };
    });
    return fits.sort((a, b) => b.unit.length - a.unit.length || a.wildcards - b.wildcards)[0];
  });

  return {
    judge({ importer, target }) {
      const [from, to] = [layerOf(importer), target.kind === 'file' ? layerOf(target.name) : undefined];
      if (!from || !to || to.height >= from.height) return undefined;
      return { reason: 'higher-layer', subject: from.entry, detail: to.entry };
    },
    unitOf: (name) => layerOf(name)?.entry,
  };
};

function assertDistinct(entries: Written[]): void {
  const seen = new Set<string>();
  for (const { text, origin } of entries.filter((entry) => !entry.text.startsWith('!'))) {
    if (seen.has(normalized(text))) throw errorAt(origin, `\`${cut(text, 200)}\` stands twice in these layers.`);
    seen.add(normalized(text));
  }
}
