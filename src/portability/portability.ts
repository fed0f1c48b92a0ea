// Holds a module's source to every host that its contract lists. Nothing here depends on the machine that asks.
import { oncePerKey } from '../base/once.ts';
import type { Finding } from '../violations/finding.ts';
import { unfitDependencies } from './dependencies.ts';
import { missingFeatures } from './features.ts';
import { type Graph, graphOf } from './graph.ts';
import { createPackages } from './packages.ts';
import { looksAt } from './scan/files.ts';
import { featureKey } from './scan/scan.ts';
import { NONE } from './table.ts';
import { releasesIn, type Target } from './targets.ts';

export interface PortabilityOptions {
  /** The paths of features that polyfills supply. */
  assume: readonly string[];
  dependencies: boolean;
}

export interface Portability {
  findings: Finding[];
  /** The source files on which the findings rest. */
  files: string[];
}

export function findUnportable(file: string, targets: Target[], options: PortabilityOptions): Portability {
  const allowed = targets.reduce((all, target) => all | releasesIn(target), NONE);
  const assumed = new Set(options.assume.map(featureKey));
  const packages = createPackages();
  const files: string[] = [];
  const looks = oncePerKey((each: string) => {
    files.push(each);
    return looksAt(each);
  });

  function judge(graph: Graph, supplied: string[]): Finding[] {
    return [
      ...missingFeatures(graph, allowed, assumed, new Set(supplied)),
      ...graph.findings,
      ...(options.dependencies ? unfitDependencies(graph, targets, allowed, packages) : []),
    ];
  }

  // The quick look can only find too much. So it may acquit, and nothing is accused without an exact one.
  const quick = graphOf(file, allowed, (each) => looks(each).quick(allowed), packages);
  if (judge(quick, []).length === 0) return { findings: [], files };
  const exact = graphOf(file, allowed, (each) => looks(each).exact(), packages);
  const supplied = [...exact.files.values()].flatMap(({ scan }) => scan.supplies);
  return { findings: judge(exact, supplied), files };
}
