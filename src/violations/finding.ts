import type { Place } from '../text/place.ts';
import type { Reason } from './catalogue.ts';
import type { Alternative, Diff, Scope } from './violation.ts';

/** A value in two forms: as data for `expected` and `actual`, and as text for a message. */
export interface Shown {
  data: unknown;
  text: string;
}

/** A violation before it is worded. */
export interface Finding {
  scope: Scope;
  reason: Reason;
  path: string;
  expected?: Shown | undefined;
  actual?: Shown | undefined;
  /** What the reason is about within `path`: an argument, a decorator, an imported name. */
  subject?: string | undefined;
  /** A lookalike name, or the cause of a failure. */
  detail?: string | undefined;
  /** A sentence to add to the fix. */
  advice?: string | undefined;
  location?: Place | undefined;
  rule?: Place | undefined;
  target?: string | undefined;
  description?: string | undefined;
  diff?: Diff | undefined;
  host?: string | undefined;
  alternatives?: (Omit<Alternative, 'violations'> & { findings: Finding[] })[] | undefined;
}

/** A name, type or other text that is shown as it is. */
export function verbatim(text: string): Shown {
  return { data: text, text };
}
