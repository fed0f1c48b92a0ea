// Regular expressions and globs can backtrack for years on a short text, so they run against the clock.
import { picomatch } from '../base/dependencies.ts';
import { oncePerKey } from '../base/once.ts';
import {
  MILLISECONDS_FOR_ONE,
  NEGLIGIBLE_MILLISECONDS,
  testInBun,
  testInProcess,
  testInTime,
} from '../base/timed-match.ts';
import { compilePattern } from '../contract/pattern.ts';
import type { Verdict } from '../types/verdict.ts';
import type { Context } from './context.ts';

const MILLISECONDS_FOR_ALL = 3000;
/** Below this bound on its steps, a run takes less time than setting the clock would. */
const FEW_STEPS = 1e6;
/** Below this one, it ends in time without a clock. */
const BEARABLE_STEPS = 1e9;

/** Each gives `undefined` where the time has run out. */
export interface Matchers {
  pattern(source: string): (text: string) => Verdict;
  glob(glob: string): (text: string) => Verdict;
}

const testHere = process.versions.bun ? testInBun : testInTime;
const byModule = new WeakMap<object, Matchers>();

/** The matchers of one check, which share its time. */
export function matchersOf({ module }: Context): Matchers {
  const matchers = byModule.get(module) ?? createMatchers();
  byModule.set(module, matchers);
  return matchers;
}

function createMatchers(): Matchers {
  let spentByAll = 0;

  function limited(regex: RegExp): (text: string) => Verdict {
    const { repeatsGroups, longestWithin } = costOf(regex.source);
    const longestSafe = repeatsGroups ? -1 : longestWithin(FEW_STEPS);
    // Bun's engine cannot be interrupted. It bounds repeated groups by itself, but not a row of loops.
    const longestInterruptible = process.versions.bun ? longestWithin(BEARABLE_STEPS) : Number.POSITIVE_INFINITY;
    let spent = 0;
    return (text) => {
      if (text.length <= longestSafe) return regex.test(text);
      if (spent >= MILLISECONDS_FOR_ONE || spentByAll >= MILLISECONDS_FOR_ALL) return undefined;
      const { verdict, milliseconds } = (text.length > longestInterruptible ? testInProcess : testHere)(regex, text);
      const used = verdict === undefined ? MILLISECONDS_FOR_ONE : milliseconds;
      if (used < NEGLIGIBLE_MILLISECONDS) return verdict;
      spent += used;
      spentByAll += used;
      return verdict;
    };
  }

  return {
    pattern: oncePerKey((source: string) => limited(compilePattern(source))),
    glob: oncePerKey((glob: string) => limited(picomatch().makeRe(glob, { dot: true, windows: false }))),
  };
}

/** Without a repeated group or a backreference, each choice doubles the steps and each loop multiplies them by the length. */
function costOf(source: string): { repeatsGroups: boolean; longestWithin(steps: number): number } {
  const syntax = source.replace(/\\[pPu]\{[\w=]*\}|\\./gs, 'x').replace(/\[[^\]]*\]/g, 'x');
  const loops = syntax.match(/[*+{]/g)?.length ?? 0;
  const choices = syntax.match(/\||(?<![(*+}])\?/g)?.length ?? 0;
  const starts = syntax.startsWith('^') && !syntax.includes('|') ? 0 : 1;
  return {
    repeatsGroups: /\\[1-9k]/.test(source) || /\)[*+{]/.test(syntax),
    longestWithin: (steps) => (steps / 2 ** choices) ** (1 / Math.max(1, loops + starts)) - 1,
  };
}
