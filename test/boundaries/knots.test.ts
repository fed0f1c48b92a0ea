import fc from 'fast-check';
import { expect, test } from 'vitest';
import { knotsOf, shortestCycle } from '../../src/boundaries/rules/knots.ts';

function distance(arrows, from, to) {
  let reached = [from];
  for (let steps = 0; steps <= arrows.length; steps++) {
    if (reached.includes(to)) return steps;
    reached = arrows.filter((arrow) => reached.includes(arrow.from)).map((arrow) => arrow.to);
  }
  return Number.POSITIVE_INFINITY;
}

test('knots and their shortest cycles are those that a plain search finds', () => {
  const node = fc.constantFrom(...'abcdefgh');
  const arrow = fc.record({ from: node, to: node, isStart: fc.boolean() }).filter(({ from, to }) => from !== to);

  fc.assert(
    fc.property(fc.array(arrow, { maxLength: 18, size: 'max' }), (arrows) => {
      const knots = new Set(knotsOf(arrows).values());
      const back = ({ from, to }) => distance(arrows, to, from);

      expect(new Set([...knots].flat())).toEqual(new Set(arrows.filter((one) => Number.isFinite(back(one)))));
      for (const knot of knots) {
        const starts = knot.filter(({ isStart }) => isStart);
        if (starts.length === 0) continue;
        const { start, rest } = shortestCycle(knot, starts);
        expect(rest.length).toBe(Math.min(...starts.map(back)));
        expect([start, ...rest].map(({ to }) => to)).toEqual([...rest, start].map(({ from }) => from));
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('a ring that is longer than the call stack is deep is one knot', () => {
  const ring = Array.from({ length: 50_000 }, (_, index) => ({ from: `${index}`, to: `${(index + 1) % 50_000}` }));

  expect(shortestCycle(knotsOf(ring).get('0'), ring).rest).toHaveLength(49_999);
});
