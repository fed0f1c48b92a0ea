import type { Document, ParsedNode, YAMLMap } from 'yaml';
import { ContractError } from '../base/contract-error.ts';
import { yaml } from '../base/dependencies.ts';
import { type Place, placesIn } from '../text/place.ts';
import { cut } from '../text/printable.ts';
import { type ContractDocument, type Origin, originFactory } from './origin.ts';
import { type PlaceOf, parseWithinLimits } from './parse-yaml.ts';

/** Parses YAML or JSON. A key with nothing after it becomes `undefined`, and an explicit null stays null. */
export function documentFromYaml(file: string, text: string): ContractDocument {
  const placeOf = placesIn(file, text);
  return expand(parseWithinLimits(text, placeOf), text, placeOf);
}

/** Turns nodes into data, expanding aliases and merge keys. */
function expand(document: Document.Parsed, text: string, placeOf: PlaceOf): ContractDocument {
  const { isAlias, isMap, isScalar, isSeq, visit } = yaml();
  const makeOrigin = originFactory();
  const at = (node: ParsedNode | null) => (): Place => placeOf(node?.range[0] ?? 0);
  const open = new Set<ParsedNode>();
  const commented: Origin[] = [];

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
      if (node.value !== null || node.source !== '') return node.value;
      const comment = origin.key === 'description' ? undefined : swallowedAt(text, node.range[0]);
      if (comment) commented.push(Object.assign(origin, { comment }));
      return undefined;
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
  return { data: dataOf(document.contents, origin, 0), origin, commented };
}

/** In `value: #fff` the colour is a comment. One that is meant as a comment has a space after its `#`. */
function swallowedAt(text: string, offset: number): string | undefined {
  const comment = /[ \t]*(#+[^\s#].*)/y;
  comment.lastIndex = offset;
  return comment.exec(text)?.[1]?.replace(/\s#.*/, '').trim();
}
