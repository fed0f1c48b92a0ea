/** Yes, no, or `undefined` where it cannot be told. */
export type Verdict = boolean | undefined;

export function all(verdicts: Iterable<Verdict>): Verdict {
  return decidedBy(false, verdicts);
}

export function any(verdicts: Iterable<Verdict>): Verdict {
  return decidedBy(true, verdicts);
}

function decidedBy(decisive: boolean, verdicts: Iterable<Verdict>): Verdict {
  let unknown = false;
  for (const verdict of verdicts) {
    if (verdict === decisive) return decisive;
    unknown ||= verdict === undefined;
  }
  return unknown ? undefined : !decisive;
}
