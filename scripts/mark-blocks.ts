// For `npm run coverage`. Much of the source runs only in the packed package, in Jest's sandbox or in processes that
// are killed, where V8's and Istanbul's counts are lost. So each block writes its place to a file when it first runs.
import path from 'node:path';
import MagicString from 'magic-string';
import { type Node, parseSync, visitorKeys } from 'oxc-parser';

export const LOG_VARIABLE = 'SPYMODEL_COVERAGE';
export const root = path.resolve(import.meta.dirname, '..');

export interface Block {
  /** `file:line:column`, from the root of the repository. */
  place: string;
  node: Node;
}

/** The bodies of functions, branches, cases and handlers. */
export function blocksIn(file: string, text: string): Block[] {
  const blocks: Block[] = [];
  const name = path.relative(root, file).replaceAll(path.sep, '/');
  function visit(node: Node | null): void {
    if (!node) return;
    const isFunction = /^(?:Arrow)?Function(?:Declaration|Expression)$|^CatchClause$/.test(node.type);
    const bodies =
      node.type === 'IfStatement'
        ? [node.consequent, node.alternate]
        : node.type === 'SwitchCase'
          ? [node.consequent[0]]
          : [];
    for (const body of isFunction && 'body' in node ? [node.body as Node | null] : bodies) {
      const lines = body && text.slice(0, body.start).split('\n');
      if (lines) blocks.push({ node: body, place: `${name}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}` });
    }
    for (const key of visitorKeys[node.type] ?? []) for (const child of [Reflect.get(node, key)].flat()) visit(child);
  }
  visit(parseSync(file, text).program);
  return blocks;
}

/** A plugin for Vite and for the build. It does nothing unless the variable names a file. */
export function markBlocks(): {
  name: string;
  enforce: 'pre';
  transform(text: string, id: string): string | undefined;
}[] {
  const log = process.env[LOG_VARIABLE];
  const prelude = `import { appendFileSync as __append } from 'node:fs'; const __seen = new Set();
    function __ran(place) { try { if (__seen.size < __seen.add(place).size) __append(${JSON.stringify(log)}, place + '\\n'); } catch {} }`;

  function transform(text: string, id: string): string | undefined {
    if (!/^(?:src|matchers)[\\/].*(?<!\.d)\.ts$/.test(path.relative(root, id))) return undefined;
    const edited = new MagicString(text.replace(/^#!/, '//'));
    for (const { node, place } of blocksIn(id, text)) {
      // A function that is sent elsewhere as text leaves the prelude behind.
      const mark = `typeof __ran === 'function' && __ran(${JSON.stringify(place)})`;
      if (node.type === 'BlockStatement') edited.appendLeft(node.start + 1, `${mark};`);
      else if (node.type === 'VariableDeclaration') edited.appendLeft(node.start, `${mark};`);
      else if (node.type.endsWith('Statement')) edited.appendLeft(node.start, `{${mark};`).prependRight(node.end, '}');
      else edited.appendLeft(node.start, `(${mark},`).prependRight(node.end, ')');
    }
    return `${prelude.replace('\n', '')}${edited}`;
  }
  return log ? [{ name: 'mark-blocks', enforce: 'pre', transform }] : [];
}
