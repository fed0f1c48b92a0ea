const HINTS: [RegExp, string][] = [
  [/^\s*```/, 'Remove the Markdown fence around the text.'],
  [/[\u00a0\u202f\u3000]/, 'This line holds a no-break or wide space; replace it with a plain one.'],
  [/^\s*\/[/*]/, 'JSON has no comments, and those of YAML start with `#`.'],
];

/** What pasting from a web page or a chat tends to leave on a line, as a sentence to append to a syntax error. */
export function pasteHint(text: string, offset: number): string | undefined {
  const [line = ''] = text.slice(text.slice(0, offset).lastIndexOf('\n') + 1).split('\n', 1);
  return HINTS.find(([pattern]) => pattern.test(line))?.[1];
}
