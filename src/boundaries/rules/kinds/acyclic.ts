import { once, oncePerKey } from '../../../base/once.ts';
import { within } from '../../../contract/origin.ts';
import { isDeclarationFile } from '../../../source/source-file.ts';
import type { Finding } from '../../../violations/finding.ts';
import { folderOf } from '../../tree/tree.ts';
import { type Arrow, knotsOf, shortestCycle } from '../knots.ts';
import { assertSeveral, partingOf } from '../path-sets.ts';
import type { Breach, Edge, Merge, RuleKind } from '../rule.ts';

interface Step extends Arrow {
  edge: Edge;
}

/**
 * No cycle among the matches. Each import within a knot is a breach, so that a baseline knows them one by one and
 * a new one fails, and those of one knot are reported as one.
 */
export const acyclic: RuleKind = ({ paths, edges, origin, tree }) => {
  const matches = paths('acyclic');
  const advice = (folder: string): string => `Write '${folder}*' for its folders, or '${folder}**' for its files.`;
  assertSeveral(matches, within(origin, 'acyclic'), tree, advice);

  function arrowBetween(importer: string, imported: string): Arrow | undefined {
    const { shared, from = shared, to = shared } = partingOf(matches.unitsOf(importer), matches.unitsOf(imported));
    return from === undefined || to === undefined || from === to ? undefined : { from, to };
  }

  function stepOf(edge: Edge): Step | undefined {
    const { importer, found, target } = edge;
    if (target.kind !== 'file' || found.lazy || found.types === true) return undefined;
    const arrow = [importer, target.name].some(isDeclarationFile) ? undefined : arrowBetween(importer, target.name);
    return arrow && { ...arrow, edge };
  }

  const steps = once(() => edges().flatMap((edge) => stepOf(edge) ?? []));
  const knots = once(() => knotsOf(steps().filter(({ edge }) => !edge.found.ignoredBy)));
  // An ignore comment earns its place if its import would otherwise close a cycle.
  const knotsWithIgnored = once(() => knotsOf(steps()));

  const mergeOf = oncePerKey(
    (knot: Step[]): Merge =>
      (breaches) => {
        const starts = breaches.flatMap((breach) => {
          const arrow = arrowBetween(breach.importer, breach.imported ?? '');
          return arrow ? { ...arrow, breach } : [];
        });
        const { start, rest } = shortestCycle(knot, starts);
        return knotFinding(start, rest, new Set(knot.map(({ from }) => from)).size);
      },
  );

  return {
    judge(edge) {
      const step = stepOf(edge);
      const knotOf = step && (edge.found.ignoredBy ? knotsWithIgnored() : knots());
      const knot = step && knotOf?.get(step.from);
      if (!knot || knot !== knotOf?.get(step.to)) return undefined;
      return { reason: 'cycle', path: 'cycle', merge: mergeOf(knot) };
    },
    unitOf: (name) => matches.unitsOf(name).findLast((unit) => unit !== name),
  };
};

function knotFinding({ from, to, breach }: Arrow & { breach: Breach }, rest: Step[], size: number): Finding {
  const way = [from, to, ...rest.map((step) => step.to)];
  const places = [
    `${breach.importer}:${breach.location?.line}`,
    ...rest.map(({ edge }) => `${edge.importer}:${edge.found.line}`),
  ];
  return {
    ...breach,
    actual: { data: way, text: compact(way).join(' → ') },
    // Between folders, the way alone does not tell which imports make it.
    subject:
      from === breach.importer && rest.every((step) => step.from === step.edge.importer) ? '' : places.join(', '),
    detail: size > way.length - 1 ? String(size) : '',
  };
}

const ROOMY = 240;

/** A long way round must fit in a message, so a folder is not said again while it stays the same. */
function compact(way: string[]): string[] {
  if (way.join('').length < ROOMY) return way;
  return way.map((name, index) => {
    const folder = folderOf(name);
    return index > 0 && folder !== '' && folder === folderOf(way[index - 1] ?? '')
      ? `.${name.slice(folder.length)}`
      : name;
  });
}
