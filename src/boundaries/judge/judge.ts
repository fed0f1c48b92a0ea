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

  function breachOf({ importer, found, target }: Edge, scope: Breach['scope'], objection: Objection): Breach {
    const imported = target.kind === 'file' ? target.name : undefined;
    const { specifier, types } = found;
    return {
      scope,
      path: specifier,
      location: placeOf(importer, found),
      target: imported && tree.fileOf(imported),
      actual: verbatim(imported ?? specifier),
      ...objection,
      importer,
      imported,
      typeOnly: types === true || (scope === 'boundary' && types?.includes(objection.subject ?? '') === true),
    };
  }

  function breachesOf(edge: Edge): Breach[] {
    const { importer, found, target } = edge;
    const breaches: Breach[] = [];
    if (target.kind === 'file') {
      const boundary = crossed(codebase, importer, target.name);
      for (const name of boundary ? (found.names ?? [undefined]) : []) {
        const objection = boundary && markerObjection(importer, target.name, name, boundary);
        if (objection)
          breaches.push(breachOf(edge, 'boundary', { ...objection, path: name ?? found.specifier, subject: name }));
      }
      for (const objection of embargoObjections(codebase, importer, target.name))
        breaches.push(breachOf(edge, objection.scope, objection));
    }
    for (const rule of rules) {
      const objection = rule.judge(edge);
      if (objection) breaches.push(breachOf(edge, 'import', objection));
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
