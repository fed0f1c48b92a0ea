const ATTRIBUTES = `((?:"[^"]*"|'[^']*'|[^>"'])*)`;
const COMMENT_OR_SCRIPT = new RegExp(
  String.raw`<!--[^]*?-->|(<script(?=[\s>])${ATTRIBUTES}(?<!/)>)([^]*?)</script\s*>`,
  'g',
);
const DATA_TYPE = /\btype\s*=\s*["']?(?!module|(?:text|application)\/(?:java|type)script|["'])/;

/** The scripts of a Vue or Svelte file, with the markup blanked so that every offset stays true. */
export function scriptsOfComponent(text: string): { code: string; lang: 'ts' | 'tsx' | 'jsx' } {
  let code = '';
  let lang: 'ts' | 'tsx' | 'jsx' = 'jsx';
  for (const match of text.matchAll(COMMENT_OR_SCRIPT)) {
    const [, tag, attributes = '', script = ''] = match;
    if (!tag || DATA_TYPE.test(attributes)) continue;
    const stated = /\blang\s*=\s*["']?(tsx|ts|typescript)\b/.exec(attributes)?.[1];
    if (stated && lang !== 'tsx') lang = stated === 'tsx' ? 'tsx' : 'ts';
    // The line break and semicolon end whatever the previous script left open.
    code += `${'\n;'.padEnd(match.index + tag.length - code.length)}${script}`;
  }
  return { code, lang };
}
