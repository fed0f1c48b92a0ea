import type { Finding } from '../../violations/finding.ts';
import type { Codebase } from '../codebase.ts';
import type { Breach, Merge } from '../rules/rule.ts';
import type { Position, ScannedImport } from '../scan/scan.ts';
import type { Target } from '../targets/target.ts';
import type { Judge } from './judge.ts';

export interface Judged {
  importer: string;
  breaches: Breach[];
  /** The ignore comments that exempt nothing. */
  idleIgnores: Position[];
  /** The imports that may deserve a warning. */
  doubts: { found: ScannedImport; target: Target }[];
}

export function judgeFile(codebase: Codebase, judge: Judge, importer: string, ignoreTypes: boolean): Judged {
  const { imports, problem, ignores = [] } = codebase.scanOf(importer);
  const breaches: Breach[] = [];
  if (problem) {
    const facts = { detail: problem.cause, location: codebase.placeOf(importer, problem) };
    breaches.push({ scope: 'import', reason: 'unreadable', path: '', ...facts, importer, typeOnly: false });
  }
  const doubts: Judged['doubts'] = [];
  const used: number[] = [];
  for (const found of imports) {
    for (const target of codebase.targetsOf(importer, found)) {
      const against = judge(importer, found, target);
      const isDoubtful = target.kind === 'file' ? target.isMiscased : target.kind === 'unresolved' || target.isUnknown;
      if (found.ignoredBy) {
        if (against.length > 0 || isDoubtful) used.push(...found.ignoredBy);
        continue;
      }
      if (isDoubtful) doubts.push({ found, target });
      if (against.length > 0) breaches.push(...against.filter(({ typeOnly }) => !(typeOnly && ignoreTypes)));
    }
  }
  return { importer, breaches, doubts, idleIgnores: ignores.filter((_, index) => !used.includes(index)) };
}

/** Breaches with one cause become one finding, which stands where the first of them did. */
export function merged(breaches: readonly Breach[]): Finding[] {
  const groups = new Map<Merge | Breach, Breach[]>();
  for (const breach of breaches) {
    const group = groups.get(breach.merge ?? breach);
    if (group) group.push(breach);
    else groups.set(breach.merge ?? breach, [breach]);
  }
  return [...groups].map(([key, group]) => (typeof key === 'function' ? key(group) : key));
}
