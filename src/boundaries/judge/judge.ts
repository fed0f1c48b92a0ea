// Holds one import to the markers and configs.

import { oncePerKey } from '../../base/once.ts';
import { alternatives } from '../../text/printable.ts';
import { type Finding, type Shown, verbatim } from '../../violations/finding.ts';
import { type Boundary, type Codebase, crossed } from '../codebase.ts';
import type { ModuleList } from '../rules/embargo.ts';
import type { ScannedImport } from '../scan/scan.ts';
import { allowlistTest } from '../tree/path-patterns.ts';
import { openingOf, publicNamesOf } from './visibility.ts';

export interface Breach extends Finding {
  /** Whether only types depend on it. */
  typeOnly: boolean;
}

export type Judge = (importer: string, found: ScannedImport) => Breach[];

const MAX_LISTED = 12;

function listed(entries: readonly string[]): Shown {
  const rest = entries.length > MAX_LISTED ? [`${entries.length - MAX_LISTED} more`] : [];
  return { data: entries, text: entries.length === 0 ? '' : alternatives([...entries.slice(0, MAX_LISTED), ...rest]) };
}

export function createJudge(codebase: Codebase): Judge {
  const { embargoOf, placeOf, tree } = codebase;
  const testFor = oncePerKey(allowlistTest);
  const publicNames = oncePerKey((file: string) => listed(publicNamesOf(codebase, file)));

  function exportRule(importer: string, target: string): ModuleList | undefined {
    const embargo = embargoOf(target);
    return embargo?.exports && !embargo.bypass?.has(importer) ? embargo.exports : undefined;
  }

  function embargoBreaches(importer: string, target: string): Omit<Finding, 'path'>[] {
    const imports = embargoOf(importer)?.imports;
    const exports = exportRule(importer, target);
    const breaches: Omit<Finding, 'path'>[] = [];
    if (imports && !imports.has(target))
      breaches.push({
        scope: 'import',
        reason: 'embargoed-import',
        rule: imports.place,
        expected: listed(imports.written),
      });
    if (exports && !exports.has(target))
      breaches.push({
        scope: 'export',
        reason: 'embargoed-export',
        rule: exports.place,
        expected: listed(exports.written),
      });
    return breaches;
  }

  /** `name` is absent where the module is taken whole. */
  function markerBreach(
    importer: string,
    target: string,
    name: string | undefined,
    boundary: Boundary,
  ): Omit<Finding, 'path' | 'scope'> | undefined {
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
      rule: placeOf(opening.file, opening.grant),
      detail: importer,
      expected: listed(allowlist),
    };
  }

  return (importer, found) => {
    const { specifier, names, types } = found;
    const target = codebase.targetOf(importer, specifier, found.required);
    if (!target) return [];
    const typeOnly = types === true;
    if ('unresolved' in target) {
      const path = target.unresolved;
      // A specifier may name a folder, whose own rules would then apply.
      const candidates = path === undefined ? [] : [path, `${path.replace(/\/$/, '')}/index.ts`];
      const couldApply =
        path === undefined ||
        embargoOf(importer)?.imports ||
        candidates.some((name) => exportRule(importer, name) ?? crossed(codebase, importer, name));
      return couldApply
        ? [{ scope: 'import', reason: 'unresolved', path: specifier, location: placeOf(importer, found), typeOnly }]
        : [];
    }

    const embargoed = embargoBreaches(importer, target.name);
    const boundary = crossed(codebase, importer, target.name);
    if (!boundary && embargoed.length === 0) return [];

    const breaches: Breach[] = [];
    const facts = {
      location: placeOf(importer, found),
      target: tree.fileOf(target.name),
      actual: verbatim(target.name),
    };
    for (const name of names ?? [undefined]) {
      const breach = boundary && markerBreach(importer, target.name, name, boundary);
      const isType = typeOnly || (Array.isArray(types) && types.includes(name ?? ''));
      if (breach)
        breaches.push({
          ...breach,
          ...facts,
          scope: 'boundary',
          path: name ?? specifier,
          subject: name,
          typeOnly: isType,
        });
    }
    for (const breach of embargoed) breaches.push({ ...breach, ...facts, path: specifier, typeOnly });
    return breaches;
  };
}
