import { alternatives } from '../../text/printable.ts';
import type { Shown } from '../../violations/finding.ts';

const MAX_LISTED = 12;

/** What a rule allows, for a message. */
export function listed(entries: readonly string[]): Shown {
  const rest = entries.length > MAX_LISTED ? [`${entries.length - MAX_LISTED} more`] : [];
  return { data: entries, text: entries.length === 0 ? '' : alternatives([...entries.slice(0, MAX_LISTED), ...rest]) };
}
