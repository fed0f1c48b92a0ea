import path from 'node:path';
import { ContractError } from '../src/base/contract-error.ts';
import { isPathOrUrl, type PathOrUrl, toPath } from '../src/base/paths.ts';
import { locateBaseline } from '../src/baseline/baseline.ts';
import type { ContractInput } from '../src/contract/load.ts';
import { findModules } from '../src/engine/find-files.ts';
import { assertCheckOptions } from '../src/engine/options.ts';
import { callersOf } from '../src/reflect/stack.ts';
import { relativePath } from '../src/text/place.ts';
import { printable } from '../src/text/printable.ts';
import { sifterFor } from './baseline.ts';
import type { SpymodelMatchers } from './create-matchers.ts';
import { MATCHER_OPTIONS, type MatcherOptions, SIFT, type Sifting } from './options.ts';
import { limitFor } from './time-limit.ts';

export interface DescribeOptions extends MatcherOptions {
  /** A file of known violations, which pass. `spymodel --baseline FILE --update-baseline` writes it. */
  baseline?: PathOrUrl | undefined;
  /** Where the patterns start. The default is the folder of the test file. */
  cwd?: PathOrUrl | undefined;
  /** Globs for files to leave out. */
  ignore?: string | readonly string[] | undefined;
  /** One part of the files, such as `'2/4'`, for a CI matrix. */
  shard?: string | undefined;
}

/** Adds one test for each file that the patterns match. `contract` may be a function of the file's absolute path. */
export type DescribeContract = (
  patterns: string | readonly string[],
  contract: ContractInput | ((file: string) => ContractInput),
  options?: DescribeOptions,
) => void;

type Register = (title: string, body: () => Promise<void> | void, milliseconds?: number) => unknown;

export interface Runner {
  describe(title: string, body: () => void): unknown;
  test: Register & { skip: Register };
  expect(file: string): Pick<SpymodelMatchers<unknown>, 'toSatisfyContract'>;
  testPath(): string | undefined;
  fetchAhead?(files: readonly string[], position: number): void;
}

export function describeContractIn(runner: Runner): DescribeContract {
  return function describeContract(patterns, contract, options = {}) {
    assertCheckOptions(options, [...MATCHER_OPTIONS, 'baseline', 'cwd', 'ignore', 'shard']);
    const { cwd: from = '.', ignore = [], shard, baseline, ...rest } = options;
    const globs = [patterns].flat();
    if (globs.length === 0 || globs.some((glob) => typeof glob !== 'string' || glob === '')) {
      throw new ContractError('`describeContract` takes a glob, or a list of globs, as its first argument.');
    }
    const testFile = runner.testPath() ?? callersOf(describeContract)()[0]?.file;
    const folder = path.resolve(testFile === undefined ? '.' : path.dirname(testFile));
    const cwd = path.resolve(folder, toPath(from));
    const known = baseline === undefined ? undefined : locateBaseline(baseline, [folder, process.cwd()]);
    const checkOptions: MatcherOptions & Sifting = {
      ...rest,
      [SIFT]: known === undefined ? undefined : sifterFor(known, testFile),
    };
    const files = findModules(globs, cwd, [ignore].flat());
    const selected = shardOf(files, shard);
    // In a list, one misspelt glob would hide behind the matches of the others.
    const barren = globs.filter(
      (glob) =>
        !glob.startsWith('!') && (files.length === 0 || (globs.length > 1 && findModules([glob], cwd).length === 0)),
    );

    const folders = [folder, path.dirname(files[0] ?? folder), process.cwd()];
    const limit = limitFor(rest, typeof contract === 'function' ? undefined : contract, folders);

    runner.describe(isPathOrUrl(contract) ? path.basename(toPath(contract)) : 'contract', () => {
      for (const glob of files.length === 0 && barren.length === 0 ? globs : barren) {
        runner.test(printable(`${glob} matches a file`), () => {
          throw new ContractError(`No module matches \`${glob}\` in ${cwd}.`);
        });
      }
      // Runners fail a suite without tests, and a matrix may have more shards than there are files.
      if (selected.length === 0 && files.length > 0)
        runner.test.skip(`shard ${shard} has none of the ${files.length} files`, () => {});
      for (const [position, file] of selected.entries()) {
        runner.test(
          printable(relativePath(file, cwd)),
          async () => {
            if (rest.on === undefined) runner.fetchAhead?.(selected, position);
            await runner
              .expect(file)
              .toSatisfyContract(typeof contract === 'function' ? contract(file) : contract, checkOptions);
          },
          limit,
        );
      }
    });
  };
}

function shardOf(files: string[], shard: string | undefined): string[] {
  if (shard === undefined) return files;
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(shard)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count)
    throw new ContractError(`Option \`shard\` is \`${shard}\`. Write it as "2/4": the second of four parts.`);
  return files.filter((_, position) => position % count === index - 1);
}
