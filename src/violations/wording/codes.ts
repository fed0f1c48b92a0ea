// What a violation's code means, for tools that describe a rule apart from its results.
import type { Category, Violation } from '../violation.ts';

const SUBJECTS: Partial<Record<string, string>> = {
  return: "A function's result",
  filename: "The module's file name",
  version: "The module's version",
  arch: "The host's architecture",
  os: "The host's system",
  runtime: "The host's runtime",
  environment: 'An environment variable',
  boundary: 'An import across a boundary',
  feature: 'A feature of the runtime',
  module: 'The module',
};

const MEANINGS: Record<Category, { verdict: string; meaning: string; help: string }> = {
  missing: {
    verdict: 'is missing',
    meaning: 'Something that is required is absent.',
    help: 'Provide it, or change the rule that asks for it.',
  },
  mismatch: {
    verdict: 'differs from the contract',
    meaning: 'It is present, with another kind, value, name or type than the contract states.',
    help: 'Change the code to fit, or change the rule.',
  },
  invalid: {
    verdict: 'is not allowed',
    meaning: 'It is outside the set that a rule allows.',
    help: 'Use what is allowed, or widen the rule.',
  },
  unverifiable: {
    verdict: 'could not be checked',
    meaning: 'Nothing passes in silence, so what cannot be checked fails.',
    help: 'Make it checkable.',
  },
};

export function describeCode({ scope, category }: Violation): { title: string; description: string; help: string } {
  const { verdict, meaning, help } = MEANINGS[category];
  const title = `${SUBJECTS[scope] ?? `${/^[aeiou]/.test(scope) ? 'An' : 'A'} ${scope}`} ${verdict}`;
  return {
    title,
    description: `${title}. ${meaning}`,
    help: `${help} Each result says how, and gives the file and line of its rule.`,
  };
}
