import type { Finding } from '../../violations/finding.ts';
import type { Codebase } from '../codebase.ts';
import { listed } from '../rules/listed.ts';

/** What the importer's `__embargo__.json`, and that of the imported file, have against an import. */
export function embargoObjections({ embargoOf }: Codebase, importer: string, target: string): Omit<Finding, 'path'>[] {
  const imports = embargoOf(importer)?.imports;
  const { exports, bypass } = embargoOf(target) ?? {};
  const objections: Omit<Finding, 'path'>[] = [];
  if (imports && !imports.has(target))
    objections.push({
      scope: 'import',
      reason: 'embargoed-import',
      rule: imports.place,
      expected: listed(imports.written),
    });
  if (exports && !bypass?.has(importer) && !exports.has(target))
    objections.push({
      scope: 'export',
      reason: 'embargoed-export',
      rule: exports.place,
      expected: listed(exports.written),
    });
  return objections;
}
