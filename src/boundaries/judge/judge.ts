// Holds one import to the markers, the configs and the rules.
import { oncePerKey } from '../../base/once.ts';
import { plural } from '../../text/printable.ts';
import { verbatim } from '../../violations/finding.ts';
import { type Codebase, crossed } from '../codebase.ts';
import type { Breach, Edge, Merge, Objection } from '../rules/rule.ts';
import type { ScannedImport } from '../scan/scan.ts';
import type { MissingConfig, Target, Unresolved } from '../targets/target.ts';
import { embargoObjections } from './embargoes.ts';
import { createMarkerJudge } from './markers.ts';

export type Judge = (importer: string, found: ScannedImport, target: Target) => Breach[];

export function createJudge(codebase: Codebase): Judge {
  const { placeOf, tree } = codebase;
  const rules = codebase.rules();
  const markerObjection = createMarkerJudge(codebase);

  function breachesOf(edge: Edge): Breach[] {
    const { importer, found, target } = edge;
    const { specifier, names, types } = found;
    const imported = target.kind === 'file' ? target.name : undefined;
    const breaches: Breach[] = [];
    const add = (scope: Breach['scope'], objection: Objection, typeOnly = types === true): unknown =>
      breaches.push({
        scope,
        path: specifier,
        location: placeOf(importer, found),
        target: imported && tree.fileOf(imported),
        actual: verbatim(imported ?? specifier),
        ...objection,
        importer,
        imported,
        typeOnly,
      });

    if (imported !== undefined) {
      const boundary = crossed(codebase, importer, imported);
      for (const name of boundary ? (names ?? [undefined]) : []) {
        const objection = boundary && markerObjection(importer, imported, name, boundary);
        const isType = types === true || types?.includes(name ?? '') === true;
        if (objection) add('boundary', { ...objection, path: name ?? specifier, subject: name }, isType);
      }
      for (const { scope, ...objection } of embargoObjections(codebase, importer, imported)) add(scope, objection);
    }
    for (const rule of rules) {
      const objection = rule.judge(edge);
      if (objection) add('import', objection);
    }
    return breaches;
  }

  /** Without a name it could be any file. A specifier may name a folder, whose own rules would then apply. */
  function couldBreakRule(importer: string, found: ScannedImport, { name }: Unresolved): boolean {
    if (name === undefined || codebase.embargoOf(importer)?.imports) return true;
    return [name, `${name.replace(/\/$/, '')}/index.ts`].some(
      (candidate) =>
        crossed(codebase, importer, candidate) !== undefined ||
        (codebase.embargoOf(candidate)?.exports && !codebase.embargoOf(candidate)?.bypass?.has(importer)) ||
        rules.some((rule) => rule.judge({ importer, found, target: { kind: 'file', name: candidate } })),
    );
  }

  const mergeOf = oncePerKey(
    ({ written, place }: MissingConfig): Merge =>
      (breaches) => ({
        scope: 'import',
        reason: 'missing-config',
        path: written,
        location: place,
        subject: plural(breaches.length, 'import'),
        detail: `${breaches[0]?.path} in ${breaches[0]?.importer}`,
      }),
  );

  return (importer, found, target) => {
    if (target.kind !== 'unresolved') return breachesOf({ importer, found, target });
    if (!couldBreakRule(importer, found, target)) return [];
    return [
      {
        scope: 'import',
        reason: target.output === undefined ? 'unresolved' : 'untraced',
        path: found.specifier,
        detail: target.output,
        location: placeOf(importer, found),
        merge: target.cause && mergeOf(target.cause),
        importer,
        typeOnly: found.types === true,
      },
    ];
  };
}
