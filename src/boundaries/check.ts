import path from 'node:path';
import { ContractError } from '../base/contract-error.ts';
import { isPathOrUrl, type PathOrUrl, toPath } from '../base/paths.ts';
import { type Checked, type Listable, locateBaseline, readBaseline, updateBaseline } from '../baseline/baseline.ts';
import { assertKnownKeys, assertMessages } from '../engine/options.ts';
import { formatPlace } from '../text/place.ts';
import { catalogue } from '../violations/catalogue.ts';
import type { CheckResult, Messages } from '../violations/violation.ts';
import { toViolation } from '../violations/word.ts';
import { assertHasSources, type Codebase, type CodebaseOptions, embargoFiles, readCodebase } from './codebase.ts';
import { createJudge } from './judge/judge.ts';
import { type Judged, judgeFile, merged } from './judge/judge-file.ts';
import { unreadRulesFiles, warningsAbout } from './judge/warnings.ts';
import type { Breach } from './rules/rule.ts';
import { RULES_FILE } from './rules/rules-file.ts';
import { openCache } from './scan/cache.ts';
import { importersIn } from './tree/importers.ts';

export interface BoundaryOptions {
  /** Check only the imports of these files, folders or globs, given from the app root. */
  paths?: string | readonly string[] | undefined;
  /** Globs for files to leave out. */
  exclude?: string | readonly string[] | undefined;
  /** Exempt what only types import. */
  ignoreTypes?: boolean | undefined;
  /** Keep each file's scan under node_modules/.cache. */
  cache?: boolean | undefined;
  /** A file of known violations, which pass. `spymodel boundaries check --update-baseline` writes it. */
  baseline?: PathOrUrl | undefined;
  messages?: Messages | undefined;
}

export interface BoundaryResult extends CheckResult {
  /** Present if something may hide a breach, a comment has no effect, or an entry of the baseline is mended. */
  warnings?: string[];
}

/** Every import under `root` that breaks a marker, an `__embargo__.json` or spymodel.boundaries.yml. No project code runs. */
export function checkBoundaries(root: PathOrUrl = '.', options: BoundaryOptions = {}): BoundaryResult {
  const { ok, violations, warnings } = runBoundaryCheck(root, options);
  return { ok, violations, ...(warnings.length > 0 && { warnings }) };
}

export interface BoundaryRun extends Required<BoundaryResult> {
  fileCount: number;
  /** How many violations the baseline passed, or lists now that it is written. */
  knownCount: number;
}

interface CliSettings extends Pick<CodebaseOptions, 'onListed' | 'scanAhead'> {
  writeBaseline?: boolean;
}

export function runBoundaryCheck(
  root: PathOrUrl,
  options: BoundaryOptions,
  { writeBaseline = false, ...tuning }: CliSettings = {},
): BoundaryRun {
  assertKnownKeys(options, ['paths', 'exclude', 'ignoreTypes', 'cache', 'baseline', 'messages']);
  assertMessages(options.messages);
  if (!isPathOrUrl(root)) throw new ContractError('The app root must be a path or a file URL.');
  const [paths, exclude] = [textsOf(options, 'paths'), textsOf(options, 'exclude')];
  const baselineFile = options.baseline === undefined ? undefined : locateBaseline(options.baseline);
  const baseline = baselineFile === undefined || writeBaseline ? undefined : readBaseline(baselineFile);

  const folder = path.resolve(toPath(root));
  const cache = options.cache ? openCache(folder) : undefined;
  const codebase = readCodebase(folder, { exclude, cache, ...tuning });
  const importers = paths.length > 0 ? importersIn(codebase.tree, paths, [folder, process.cwd()]) : codebase.sources;
  assertHasRules(codebase);
  const judge = createJudge(codebase);
  const judged = importers.map((importer) => judgeFile(codebase, judge, importer, options.ignoreTypes ?? false));
  const run = { fileCount: importers.length, warnings: warningsAbout(codebase, judged) };
  cache?.save();

  if (baselineFile !== undefined && writeBaseline) {
    const knownCount = updateBaseline(
      baselineFile,
      judged.map((file) => asChecked(file, codebase)),
    );
    return { ...run, ok: true, violations: [], knownCount };
  }
  const all = judged.flatMap(({ breaches }) => breaches);
  const sifted = baseline && judged.map((file) => baseline.sift(asChecked(file, codebase)));
  const breaches = sifted?.flatMap(({ violations }) => violations) ?? all;
  const mended = [...(sifted?.flatMap(({ warnings }) => warnings) ?? []), ...(baseline?.orphans('boundaries') ?? [])];
  return {
    ...run,
    ok: breaches.length === 0,
    violations: merged(breaches).map((finding) => toViolation(finding, options.messages)),
    warnings: [...run.warnings, ...mended],
    knownCount: all.length - breaches.length,
  };
}

function textsOf(options: BoundaryOptions, key: 'paths' | 'exclude'): string[] {
  const texts: unknown[] = [options[key] ?? []].flat();
  if (texts.every((text) => typeof text === 'string')) return texts;
  throw new ContractError(`Option \`${key}\` must be a path or a glob, or a list of them.`);
}

function asChecked({ importer, breaches }: Judged, { tree }: Codebase): Checked<Breach & Listable> {
  const violations = breaches.map(
    (breach) => ({ ...breach, code: `${breach.scope}.${catalogue[breach.reason].category}` }) as Breach & Listable,
  );
  return { check: 'boundaries', file: tree.fileOf(importer), violations };
}

/** Reads every rule on the way, so that a mistake in one is reported whether or not an import meets it. */
export function assertHasRules(codebase: Codebase): void {
  assertHasSources(codebase);
  const { sources, scanOf, placeOf, tree } = codebase;
  const rules = codebase.rules();
  const configs = embargoFiles(codebase).map(codebase.embargoOf);
  const isMarked = sources.map(scanOf).some(({ boundary }) => boundary);
  if (isMarked || rules.length > 0 || configs.some((config) => config?.imports ?? config?.exports)) return;

  const [doubt] = [
    ...unreadRulesFiles(codebase).map(([place, text]) => `${formatPlace(place)}: ${text}`),
    ...sources.flatMap((name) => {
      const { problem, doubts = [] } = scanOf(name);
      if (problem) return `${name} could not be read: ${problem.cause}.`;
      return doubts.map((at) => `${formatPlace(placeOf(name, at))}: ${at.warning}`);
    }),
  ];
  throw new ContractError(
    `There is no rule under ${tree.root}. Write a ${RULES_FILE}, mark a folder with \`@boundary\`, add an __embargo__.json, or run \`spymodel boundaries init\`.${doubt ? `\n${doubt}` : ''}`,
  );
}
