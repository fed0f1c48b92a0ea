import { quote } from '../../text/quote.ts';
import { entry, of, type Words } from './entry.ts';

const eachOf = (count: string): string => (count === '2' ? 'neither alternative' : `none of the ${count} alternatives`);

const partOf = (words: Words): string => `${of(words)}${words.detail && `: ${words.detail}`}`;

export const entries = {
  'no-alternative': entry(
    'invalid',
    (words) =>
      `${partOf(words)} ${words.subject === '1' ? 'does not fit its one alternative' : `fits ${eachOf(words.subject)}`}`,
    'Make any one of them hold.',
  ),
  'unknown-alternative': entry(
    'unverifiable',
    (words) => `${partOf(words)} may fit an alternative, but that cannot be checked`,
    'Make that alternative checkable, or make another one hold.',
  ),
  'no-match': entry(
    'missing',
    ({ path, scope, subject }) =>
      scope === 'superclass' ? `No superclass of ${path} matches ${subject}` : `Nothing matches ${path}`,
    ({ detail, scope, path, subject }) =>
      detail
        ? `Did you mean \`${detail}\`? Rename it.`
        : `${path === subject ? 'Export' : 'Add'} at least one ${scope} whose name matches \`${subject}\`.`,
  ),
  'slow-glob': entry(
    'unverifiable',
    ({ expected }) => `The glob ${expected} takes too long to match`,
    'Write it with fewer wildcards, and without a repetition inside a repetition.',
  ),
  present: entry('invalid', (words) => `${partOf(words)} exists, and the contract forbids it`, 'Remove it.'),
  commented: entry(
    'unverifiable',
    (words) => `${of(words)} cannot be held to ${words.expected}, which YAML reads as a comment`,
    ({ expected }) =>
      `Put it in quotes in the contract: ${quote(expected)}. If it is a comment, put a space after the #.`,
  ),
};
