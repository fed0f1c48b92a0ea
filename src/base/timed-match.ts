// Ways to stop a regular expression that takes too long.
import path from 'node:path';
import vm from 'node:vm';
import { once } from './once.ts';

export const MILLISECONDS_FOR_ONE = 1000;
/** A quicker run is not counted, so that an ordinary pattern may be tried on any number of values. */
export const NEGLIGIBLE_MILLISECONDS = 10;

interface TimedMatch {
  /** `undefined` where the time has run out. */
  verdict: boolean | undefined;
  milliseconds: number;
}

const clock = once(() => ({ script: new vm.Script('run()'), sandbox: vm.createContext({}) }));

export function testInTime(regex: RegExp, text: string, tries = 3): TimedMatch {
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

let giveUps = 0;

/**
 * Bun's engine gives up by itself, and may call that no match. It then runs the same source another way, so the
 * source is changed, lest a verdict turn on which check came first.
 */
export function testInBun({ source, flags }: RegExp, text: string): TimedMatch {
  const match = testInTime(new RegExp(`${source}(?:${giveUps}){0}`, flags), text);
  if (match.verdict || match.milliseconds < NEGLIGIBLE_MILLISECONDS) return match;
  giveUps++;
  return { ...match, verdict: undefined };
}

const MATCH_INPUT = `const [source, flags, text] = await Bun.stdin.json();
  const before = performance.now();
  const verdict = new RegExp(source, flags).test(text);
  console.log(JSON.stringify({ verdict, milliseconds: performance.now() - before }));`;

/** For Bun, which stops a match only with its process. */
export function testInProcess({ source, flags }: RegExp, text: string): TimedMatch {
  const { spawnSync }: typeof import('node:child_process') = require('node:child_process');
  const { status, stdout } = spawnSync(process.execPath, ['--eval', MATCH_INPUT], {
    input: JSON.stringify([source, flags, text]),
    encoding: 'utf8',
    timeout: MILLISECONDS_FOR_ONE,
    killSignal: 'SIGKILL',
    // Away from the project's bunfig.toml, and as Bun even in a compiled program.
    cwd: path.dirname(process.execPath),
    env: { BUN_BE_BUN: '1' },
  });
  return status === 0 ? JSON.parse(stdout) : { verdict: undefined, milliseconds: MILLISECONDS_FOR_ONE };
}
