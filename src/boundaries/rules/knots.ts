// Cycles in a graph. Nothing here recurses, since a chain of imports can be longer than the call stack is deep.

export interface Arrow {
  from: string;
  to: string;
}

function groupedBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** For each node that lies on a cycle, the arrows of its knot: of the nodes that can all reach each other. */
export function knotsOf<T extends Arrow>(arrows: readonly T[]): Map<string, T[]> {
  // Kosaraju's algorithm: what reaches a node, taken in the reverse of the order in which a search finishes them.
  const incoming = groupedBy(arrows, ({ to }) => to);
  const leaderOf = new Map<string, string>();
  for (const leader of finishingOrder(arrows).reverse()) {
    const pending = leaderOf.has(leader) ? [] : [leader];
    for (const node of pending) {
      if (leaderOf.has(node)) continue;
      leaderOf.set(node, leader);
      for (const { from } of incoming.get(node) ?? []) pending.push(from);
    }
  }
  const inner = arrows.filter(({ from, to }) => leaderOf.get(from) === leaderOf.get(to));
  const byLeader = groupedBy(inner, ({ from }) => leaderOf.get(from) ?? '');
  return new Map(inner.map(({ from }) => [from, byLeader.get(leaderOf.get(from) ?? '') ?? []]));
}

function finishingOrder(arrows: readonly Arrow[]): string[] {
  const unfollowed = groupedBy(arrows, ({ from }) => from);
  const seen = new Set<string>();
  const finished: string[] = [];
  for (const start of unfollowed.keys()) {
    const trail = seen.has(start) ? [] : [start];
    for (let node = trail.at(-1); node !== undefined; node = trail.at(-1)) {
      seen.add(node);
      const arrow = unfollowed.get(node)?.pop();
      if (!arrow) finished.push(trail.pop() as string);
      else if (!seen.has(arrow.to)) trail.push(arrow.to);
    }
  }
  return finished;
}

/** The shortest way round a knot that begins with one of `starts`, which are among its arrows. */
export function shortestCycle<T extends Arrow, S extends Arrow>(
  knot: readonly T[],
  starts: readonly S[],
): { start: S; rest: T[] } {
  const graph = shrinkingGraph(knot);
  let best: { start: S; rest: T[] } | undefined;
  for (const [home, firsts] of groupedBy(starts, ({ from }) => from)) {
    const limit = best?.rest.length ?? Number.POSITIVE_INFINITY;
    if (limit === 1) break;
    if (graph.has(home)) best = wayHome(graph, home, firsts, limit) ?? best;
    // Every cycle through these arrows has been seen. Without them, a long ring is not walked once for each node.
    for (const arrow of firsts) graph.remove(arrow);
  }
  return best ?? { start: starts[0] as S, rest: [] };
}

interface Graph<T> {
  has(node: string): boolean;
  arrowsFrom(node: string): Iterable<T>;
  remove(arrow: Arrow): void;
}

/** A node that nothing leads to any more is on no cycle, and goes with its arrows. */
function shrinkingGraph<T extends Arrow>(arrows: readonly T[]): Graph<T> {
  const outgoing = new Map<string, Map<string, T>>();
  const inDegree = new Map<string, number>();
  for (const arrow of arrows) {
    const targets = outgoing.get(arrow.from) ?? new Map<string, T>();
    if (targets.has(arrow.to)) continue;
    outgoing.set(arrow.from, targets.set(arrow.to, arrow));
    inDegree.set(arrow.to, (inDegree.get(arrow.to) ?? 0) + 1);
  }
  return {
    has: (node) => inDegree.get(node) !== 0,
    arrowsFrom: (node) => outgoing.get(node)?.values() ?? [],
    remove(first) {
      const pending = [first];
      for (const { from, to } of pending) {
        if (!outgoing.get(from)?.delete(to)) continue;
        inDegree.set(to, (inDegree.get(to) ?? 1) - 1);
        if (inDegree.get(to) === 0) for (const arrow of outgoing.get(to)?.values() ?? []) pending.push(arrow);
      }
    },
  };
}

/** A search by breadth for a way back that takes fewer than `limit` further arrows. */
function wayHome<T extends Arrow, S extends Arrow>(
  graph: Graph<T>,
  home: string,
  firsts: readonly S[],
  limit: number,
): { start: S; rest: T[] } | undefined {
  interface Reached {
    start: S;
    length: number;
    by?: [arrow: T, from: Reached];
  }
  const reached = new Map<string, Reached>();
  for (const start of firsts) if (!reached.has(start.to)) reached.set(start.to, { start, length: 0 });
  for (const [node, here] of reached) {
    if (here.length + 1 >= limit) return undefined;
    for (const arrow of graph.arrowsFrom(node)) {
      if (arrow.to === home) {
        const rest = [arrow];
        for (let { by } = here; by; by = by[1].by) rest.push(by[0]);
        return { start: here.start, rest: rest.reverse() };
      }
      if (!reached.has(arrow.to)) reached.set(arrow.to, { ...here, length: here.length + 1, by: [arrow, here] });
    }
  }
  return undefined;
}
