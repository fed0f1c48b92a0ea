import type { CST, Document, ParsedNode, YAMLError, YAMLMap } from 'yaml';
import { ContractError } from '../base/contract-error.ts';
import { yaml } from '../base/dependencies.ts';
import { type Place, placesIn } from '../text/place.ts';
import { cut } from '../text/printable.ts';
import {
  type ContractDocument,
  MAX_DEPTH,
  MAX_NODES,
  type Origin,
  originFactory,
  TOO_DEEP,
  TOO_MANY_NODES,
} from './origin.ts';

type PlaceOf = (offset: number) => Place;

/** Parses YAML or JSON. A key with nothing after it becomes `undefined`, and an explicit null stays null. */
export function documentFromYaml(file: string, text: string): ContractDocument {
  const placeOf = placesIn(file, text);
  // The library's own check for duplicate keys takes quadratic time.
  const composer = new (yaml().Composer)({ schema: 'core', uniqueKeys: false, resolveKnownTags: false });
  const [document, second] = composer.compose(boundedTokens(text, placeOf), true, text.length);
  const problem = document?.errors[0] ?? document?.warnings[0];
  if (problem) throw new ContractError(explain(problem), placeOf(problem.pos[0]));
  if (second)
    throw new ContractError('A second YAML document starts here, and a contract is one.', placeOf(second.range[0]));
  return expand(document as Document.Parsed, placeOf);
}

const COUNTED = new Set([
  'scalar',
  'single-quoted-scalar',
  'double-quoted-scalar',
  'alias',
  'flow-seq-start',
  'flow-map-start',
]);
const MAX_TOKENS = 10 * MAX_NODES;

/** Parses token by token, to refuse an oversized contract before it fills the heap or the stack. */
function* boundedTokens(text: string, placeOf: PlaceOf): Generator<CST.Token> {
  const { CST, Lexer, Parser } = yaml();
  const parser = new Parser();
  let [nodes, tokens] = [0, 0];
  for (const lexeme of new Lexer().lex(text)) {
    if (COUNTED.has(CST.tokenType(lexeme) ?? '')) nodes++;
    // A node in a map has a key as well.
    if (nodes > 2 * MAX_NODES || ++tokens > MAX_TOKENS) throw new ContractError(TOO_MANY_NODES, placeOf(parser.offset));
    if (parser.stack.length > MAX_DEPTH + 2) throw new ContractError(TOO_DEEP, placeOf(parser.offset));
    yield* parser.next(lexeme);
  }
  yield* parser.end();
}

function explain({ code, message }: YAMLError): string {
  if (code === 'TAB_AS_INDENT') return 'This line is indented with a tab, and YAML takes only spaces.';
  const needsQuotes = /^(?:UNEXPECTED_TOKEN|BAD_SCALAR_START|BAD_ALIAS|TAG_RESOLVE_FAILED|BLOCK_AS_IMPLICIT_KEY)$/.test(
    code,
  );
  const hint = needsQuotes ? ' A value with YAML punctuation in it, such as ">=20" or "string[]", needs quotes.' : '';
  return `Invalid YAML: ${cut(message, 200)}.${hint}`;
}

/** Turns nodes into data, expanding aliases and merge keys. */
function expand(document: Document.Parsed, placeOf: PlaceOf): ContractDocument {
  const { isAlias, isMap, isScalar, isSeq, visit } = yaml();
  const makeOrigin = originFactory();
  const at = (node: ParsedNode | null) => (): Place => placeOf(node?.range[0] ?? 0);
  const open = new Set<ParsedNode>();

  const anchors = new Map<string, ParsedNode>();
  const targets = new Map<unknown, ParsedNode | undefined>();
  visit(document, {
    Node(_, node) {
      if (isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node as ParsedNode);
    },
  });

  function follow(node: ParsedNode | null): ParsedNode | null {
    if (!isAlias(node)) return node;
    const target = targets.get(node);
    const alias = `The alias \`*${cut(node.source, 80)}\``;
    if (!target)
      throw new ContractError(`${alias} has no anchor before it. If it is a glob, put it in quotes.`, at(node)());
    if (open.has(target)) throw new ContractError(`${alias} refers to a value that contains it: a cycle.`, at(node)());
    return target;
  }

  function pairsOf(map: YAMLMap.Parsed, depth: number): Map<string, YAMLMap.Parsed['items'][number]> {
    const pairs = new Map<string, YAMLMap.Parsed['items'][number]>();
    const own = new Set<string>();
    open.add(map);
    for (const pair of map.items) {
      const key = follow(pair.key);
      if (!isScalar(key)) throw new ContractError('A key must be plain text.', at(pair.key)());
      const name = key.source ?? String(key.value);
      if (own.has(name)) throw new ContractError(`Duplicate key \`${cut(name, 80)}\`.`, at(pair.key)());
      own.add(name);
      if (name !== '<<' || key.type !== 'PLAIN') {
        pairs.set(name, pair);
        continue;
      }
      const merged = follow(pair.value);
      for (const source of isSeq(merged) ? merged.items.map(follow) : [merged]) {
        if (!isMap(source)) throw new ContractError('`<<` merges a map, or a list of maps.', at(pair.key)());
        // Merged keys count towards the limits even where they are overridden.
        makeOrigin(undefined, name, depth, at(pair.key));
        for (const [inner, value] of pairsOf(source, depth + 1)) {
          if (pairs.has(inner)) makeOrigin(undefined, inner, depth, at(pair.key));
          else pairs.set(inner, value);
        }
      }
    }
    open.delete(map);
    return pairs;
  }

  function dataOf(written: ParsedNode | null, origin: Origin, depth: number): unknown {
    const node = follow(written);
    if (node === null) return undefined;
    if (isScalar(node)) {
      origin.written = node.source;
      return node.value === null && node.source === '' ? undefined : node.value;
    }
    const child = (key: string, start: ParsedNode | null, value: ParsedNode | null): unknown =>
      dataOf(value, makeOrigin(origin, key, depth + 1, at(start)), depth + 1);
    const pairs = isMap(node) ? [...pairsOf(node, depth)] : [];
    open.add(node);
    const data = isSeq(node)
      ? node.items.map((item, index) => child(String(index), item, item))
      : Object.fromEntries(pairs.map(([name, { key, value }]) => [name, child(name, key, value)]));
    open.delete(node);
    return data;
  }

  const origin = makeOrigin(undefined, '', 0, at(document.contents));
  return { data: dataOf(document.contents, origin, 0), origin };
}
