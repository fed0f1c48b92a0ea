// Sets of releases: from a range, and back to words or a range.
import { semver } from '../base/dependencies.ts';
import { oncePerKey } from '../base/once.ts';
import { NONE, type Releases, RUNTIMES, type Runtime, table } from './table.ts';

const bit = (index: number): Releases => 1n << BigInt(index);

const matching = oncePerKey((runtime: Runtime) =>
  oncePerKey((range: string): Releases => {
    const parsed = new (semver().Range)(range, { loose: true });
    return table().releases.reduce(
      (found, release, index) =>
        release.runtime === runtime && parsed.test(release.version) ? found | bit(index) : found,
      NONE,
    );
  }),
);

export function releasesOf(runtime: Runtime, range = '*'): Releases {
  return matching(runtime)(range);
}

export function isCovered(name: string): name is Runtime {
  return (RUNTIMES as readonly string[]).includes(name);
}

export function versionsOf(runtime: Runtime): string[] {
  return table().releases.flatMap((release) => (release.runtime === runtime ? release.version : []));
}

/** Releases that follow one another. */
interface Span {
  first: string;
  last: string;
  /** Nothing if the span runs to the end of the table. */
  next: string | undefined;
}

function spansOf(runtime: Runtime, releases: Releases): Span[] {
  const own = table().releases.flatMap((release, index) =>
    release.runtime === runtime ? { version: release.version, isIn: (releases & bit(index)) !== NONE } : [],
  );
  const spans: Span[] = [];
  for (const [index, { version, isIn }] of own.entries()) {
    if (!isIn) continue;
    const first = own[index - 1]?.isIn ? spans.pop()?.first : undefined;
    spans.push({ first: first ?? version, last: version, next: own[index + 1]?.version });
  }
  return spans;
}

export const runtimesIn = (releases: Releases): Runtime[] =>
  RUNTIMES.filter((runtime) => (releases & releasesOf(runtime)) !== NONE);

/** `node 18.0.0 to 20.15.1, 21.0.0 to 22.0.0 and bun 1.2.0` */
export function inWords(releases: Releases): string {
  const spanInWords = ({ first, last, next }: Span): string =>
    next === undefined ? `${first} onwards` : [...new Set([first, last])].join(' to ');
  return runtimesIn(releases)
    .map((runtime) => `${runtime} ${spansOf(runtime, releases).map(spanInWords).join(', ')}`)
    .join(' and ');
}

/**
 * For each runtime that is in trouble, the range of its allowed releases that are not; failing that, of its others.
 * Where no release will do, it is `no node`.
 */
export function rangesWithout(trouble: Releases, allowed: Releases): string {
  const ranges = runtimesIn(trouble & allowed).map((runtime) => {
    const sound = releasesOf(runtime) & ~trouble;
    const spans = spansOf(runtime, sound & allowed || sound);
    return spans.length > 0 ? `${runtime} ${spans.map(asRange).join(' || ')}` : `no ${runtime}`;
  });
  return ranges.join(' and ');
}

function asRange({ first, last, next }: Span): string {
  if (next === undefined) return `>=${first}`;
  const [from, to, after] = [first, last, next].map((version) => Number.parseInt(version, 10));
  return from === to && to !== after ? `^${first}` : `>=${first} <${next}`;
}
