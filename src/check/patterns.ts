// Regular expressions and globs can backtrack for years on a short text, so they run against the clock.
import vm from 'node:vm';
import { picomatch } from '../base/dependencies.ts';
import { once, oncePerKey } from '../base/once.ts';
import { compilePattern } from '../contract/pattern.ts';
import type { Verdict } from '../types/verdict.ts';
import type { Context } from './context.ts';

const MILLISECONDS_FOR_ONE = 1000;
const MILLISECONDS_FOR_ALL = 3000;
/** A quicker run is not counted, so that an ordinary pattern may be tried on any number of values. */
const NEGLIGIBLE_MILLISECONDS = 10;
/** Below this bound on its steps, a run takes less time than setting the clock would. */
const FEW_STEPS = 1e6;

/** Each gives `undefined` where the time has run out. */
export interface Matchers {
  pattern(source: string): (text: string) => Verdict;
  glob(glob: string): (text: string) => Verdict;
}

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
    const longestSafe = longestSafeText(regex.source);
    let spent = 0;
    return (text) => {
      if (text.length <= longestSafe) return regex.test(text);
      if (spent >= MILLISECONDS_FOR_ONE || spentByAll >= MILLISECONDS_FOR_ALL) return undefined;
      const { verdict, milliseconds } = testInTime(regex, text);
      const used = verdict === undefined ? MILLISECONDS_FOR_ONE : milliseconds;
      if (used < NEGLIGIBLE_MILLISECONDS) return verdict;
      spent += used;
      spentByAll += used;
      // Bun's engine gives up by itself, and calls that no match.
      return process.versions.bun && !verdict ? undefined : verdict;
    };
  }

  return {
    pattern: oncePerKey((source: string) => limited(compilePattern(source))),
    glob: oncePerKey((glob: string) => limited(picomatch().makeRe(glob, { dot: true, windows: false }))),
  };
}

/** Without a repeated group or a backreference, each choice doubles the steps and each loop multiplies them by the length. */
function longestSafeText(source: string): number {
  if (/\\[1-9k]/.test(source)) return -1;
  const syntax = source.replace(/\\[pPu]\{[\w=]*\}|\\./gs, 'x').replace(/\[[^\]]*\]/g, 'x');
  if (/\)[*+{]/.test(syntax)) return -1;
  const loops = syntax.match(/[*+{]/g)?.length ?? 0;
  const choices = syntax.match(/\||(?<![(*+}])\?/g)?.length ?? 0;
  const starts = syntax.startsWith('^') && !syntax.includes('|') ? 0 : 1;
  return (FEW_STEPS / 2 ** choices) ** (1 / Math.max(1, loops + starts)) - 1;
}

const clock = once(() => ({ script: new vm.Script('run()'), sandbox: vm.createContext({}) }));

function testInTime(regex: RegExp, text: string, tries = 3): { verdict: Verdict; milliseconds: number } {
  const { script, sandbox } = clock();
  const before = process.cpuUsage();
  const used = (): number => process.cpuUsage(before).user / 1000;
  sandbox.run = () => regex.test(text);
  try {
    return { verdict: script.runInContext(sandbox, { timeout: MILLISECONDS_FOR_ONE }), milliseconds: used() };
  } catch {
    // The time is up, or the engine's stack is full. On a busy machine the time may have gone to other processes.
    const wasStarved = used() < NEGLIGIBLE_MILLISECONDS && tries > 1;
    return wasStarved ? testInTime(regex, text, tries - 1) : { verdict: undefined, milliseconds: used() };
  }
}
