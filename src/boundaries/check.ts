import fs from 'node:fs';
import path from 'node:path';
import { ContractError } from '../base/contract-error.ts';
import { oncePerKey } from '../base/once.ts';
import { isPathOrUrl, type PathOrUrl, toPath } from '../base/paths.ts';
import { assertKnownKeys, assertMessages } from '../engine/options.ts';
import { formatPlace, relativePath } from '../text/place.ts';
import type { Finding } from '../violations/finding.ts';
import type { CheckResult, Messages } from '../violations/violation.ts';
import { toViolation } from '../violations/word.ts';
import { type Codebase, embargoFiles, readCodebase } from './codebase.ts';
import { createJudge } from './judge/judge.ts';
import { openCache } from './scan/cache.ts';
import type { Position } from './scan/scan.ts';
import { allowlistTest, pathTest } from './tree/path-patterns.ts';

export interface BoundaryOptions {
  /** Check only the imports of these files, folders or globs, given from the app root. */
  paths?: string | readonly string[] | undefined;
  /** Globs for files to leave out. */
  exclude?: string | readonly string[] | undefined;
  /** Exempt what only types import. */
  ignoreTypes?: boolean | undefined;
  /** Keep each file's scan under node_modules/.cache. */
  cache?: boolean | undefined;
  messages?: Messages | undefined;
}

export interface BoundaryResult extends CheckResult {
  /** Present if an ignore comment exempts nothing, or an allowlist names nobody. */
  warnings?: string[];
}

/** Every import under `root` that crosses a boundary or breaks an `__embargo__.json`. No project code runs. */
export function checkBoundaries(root: PathOrUrl = '.', options: BoundaryOptions = {}): BoundaryResult {
  const { fileCount, ...result } = runBoundaryCheck(root, options);
  return result;
}

export function runBoundaryCheck(root: PathOrUrl, options: BoundaryOptions): BoundaryResult & { fileCount: number } {
  assertKnownKeys(options, ['paths', 'exclude', 'ignoreTypes', 'cache', 'messages']);
  assertMessages(options.messages);
  if (!isPathOrUrl(root)) throw new ContractError('The app root must be a path or a file URL.');
  const folder = path.resolve(toPath(root));
  const cache = options.cache ? openCache(folder) : undefined;
  const codebase = readCodebase(folder, { exclude: [options.exclude ?? []].flat(), scan: cache?.scan });
  const importers = importersIn(codebase, [options.paths ?? []].flat());
  assertHasRules(codebase);

  const { findings, warnings } = judgeAll(codebase, importers, options.ignoreTypes ?? false);
  cache?.save();
  const violations = findings.map((finding) => toViolation(finding, options.messages));
  return {
    ok: violations.length === 0,
    violations,
    ...(warnings.length > 0 && { warnings }),
    fileCount: importers.length,
  };
}

export function assertHasSources({ sources, tree }: Codebase): void {
  if (sources.length === 0) throw new ContractError(`There is no source file under ${tree.root}.`);
}

/** Reads every rule on the way, so that a mistake in one is reported whether or not an import meets it. */
export function assertHasRules(codebase: Codebase): void {
  assertHasSources(codebase);
  const configs = embargoFiles(codebase).map(codebase.embargoOf);
  const scans = codebase.sources.map(codebase.scanOf);
  if (configs.some((config) => config?.imports ?? config?.exports) || scans.some(({ boundary }) => boundary)) return;
  const broken = codebase.sources.find((name) => codebase.scanOf(name).problem);
  const doubt = broken === undefined ? '' : ` ${broken} could not be read: ${codebase.scanOf(broken).problem?.cause}.`;
  throw new ContractError(
    `There is no rule under ${codebase.tree.root}. Mark a folder with \`@boundary\`, add an __embargo__.json, or run \`spymodel boundaries init\`.${doubt}`,
  );
}

function importersIn({ sources, tree }: Codebase, paths: string[]): string[] {
  if (paths.length === 0) return sources;
  const tests = paths.map((written) => {
    // A pre-commit hook passes paths from the working directory, which need not be the app root.
    const spellings = [...(path.isAbsolute(written) ? [] : [written]), relativePath(path.resolve(written), tree.root)];
    const test = spellings.map(pathTest).find((candidate) => tree.names.some(candidate));
    if (test || fs.existsSync(tree.fileOf(written)) || fs.existsSync(written)) return test;
    throw new ContractError(`\`${written}\` names nothing under ${tree.root}.`);
  });
  const importers = sources.filter((name) => tests.some((test) => test?.(name)));
  if (importers.length === 0) throw new ContractError(`There is no source file to check in ${paths.join(', ')}.`);
  return importers;
}

function judgeAll(
  codebase: Codebase,
  importers: string[],
  ignoreTypes: boolean,
): { findings: Finding[]; warnings: string[] } {
  const judge = createJudge(codebase);
  const namesSomeone = oncePerKey((entry: string) => codebase.tree.names.some(allowlistTest(entry)));
  const findings: Finding[] = [];
  const warnings = new Set<string>();
  for (const importer of importers) {
    const { imports, problem, ignores = [], exports = [], publicModule } = codebase.scanOf(importer);
    const warn = (position: Position, text: string): unknown =>
      warnings.add(`${formatPlace(codebase.placeOf(importer, position))}: ${text}`);
    if (problem)
      findings.push({
        scope: 'import',
        reason: 'unreadable',
        path: '',
        detail: problem.cause,
        location: codebase.placeOf(importer, problem),
      });

    const idle = new Map(ignores.entries());
    for (const found of imports) {
      for (const { typeOnly, ...finding } of judge(importer, found)) {
        for (const index of found.ignoredBy ?? []) idle.delete(index);
        if (!found.ignoredBy && !(typeOnly && ignoreTypes)) findings.push(finding);
      }
    }
    for (const position of idle.values()) warn(position, 'This ignore comment exempts nothing.');
    for (const grant of [publicModule, ...exports.map((exported) => exported.grant)]) {
      for (const entry of grant?.allowlist ?? [])
        if (grant && !namesSomeone(entry)) warn(grant, `The allowlist entry \`${entry}\` names no file.`);
    }
  }
  return { findings, warnings: [...warnings] };
}
