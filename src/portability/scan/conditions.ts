// What a condition says about the host.
import type { Node } from 'oxc-parser';
import { oncePerKey } from '../../base/once.ts';
import { calleeName, dottedName, isFunction, stringOf, unwrap, walk } from '../../source/syntax.ts';
import { isCovered, releasesOf } from '../releases.ts';
import { ALL, lackingAnyOf, NONE, prefixesOf, type Releases, table } from '../table.ts';
import { GLOBAL, isNullish, type Paths } from './paths.ts';
import { keyAskedFor } from './roles.ts';
import type { Binding, Tree } from './tree.ts';

/** The releases on which a condition may hold, and those on which it may fail. */
interface Outcome {
  yes: Releases;
  no: Releases;
}

export interface Conditions {
  outcomeOf(condition: Node): Outcome;
  /** Nothing if it says nothing about the host that these two are equal. */
  ofEquality(left: Node, right: Node): Outcome | undefined;
  isAboutSystem(condition: Node): boolean;
}

const ANY_HOST: Outcome = { yes: ALL, no: ALL };
/** The code asks about its host in a way that cannot be followed, so neither branch is accused. */
const UNDECIDED: Outcome = { yes: NONE, no: NONE };

const HOST_NAME = '(node(?:_?js)?|bun|deno|browser|electron|web_?worker)';
const HOST_FLAG = new RegExp(`^_*(?:is|in|on|(?:is_?)?running_?(?:in|on)?)_?${HOST_NAME}(?:_?(?:env|runtime))?$`, 'i');
const HOST_FIELD = new RegExp(`^process\\.(?:versions\\.(?!node)|(?=browser))${HOST_NAME}$`);
const HOST_TEXT = new RegExp(`^${HOST_NAME}$`, 'i');
const SUPPORT_FLAG = /(?<!un|not?_?)(?:support|available)|features?\.has$/i;
const ABOUT_VERSION = /\bprocess\d*(?:\.default)?\??\.versions?\b|\bnode_?(?:js)?_?(?:version|major)|\bis_?node_?\d/i;
const ABOUT_SYSTEM = /\b(?:platform|arch)\b|\bis_?(?:win|mac|osx|darwin|linux)/i;
const MAX_STEPS = 16;

const negated = ({ yes, no }: Outcome): Outcome => ({ yes: no, no: yes });

export function conditionsIn(tree: Tree, paths: Paths): Conditions {
  const textOf = ({ start, end }: Node): string => tree.source.text.slice(start, end);

  /** The one expression that a variable holds, or that a function returns. */
  function meaningOf(node: Node): Node | undefined {
    const name = node.type === 'CallExpression' && node.arguments.length === 0 ? node.callee : node;
    const [value, other] = (name.type === 'Identifier' && tree.bindingOf(name)?.values) || [];
    const held = value && !other && value.keys.length === 0 ? value.from : undefined;
    if (!held || name === node) return held;
    const body = isFunction(held) && 'body' in held ? (held.body as Node) : undefined;
    if (body?.type !== 'BlockStatement') return body;
    const [only] = body.body;
    return only?.type === 'ReturnStatement' ? (only.argument ?? undefined) : undefined;
  }

  /** Whether a condition has this in its text, or in that of the short definitions that it rests on. */
  function mentions(pattern: RegExp, condition: Node, seen = new Set<Binding>()): boolean {
    let isFound = pattern.test(textOf(condition));
    walk(condition, (node) => {
      const binding = node.type === 'Identifier' && tree.isReference(node) ? tree.bindingOf(node) : undefined;
      if (isFound || !binding || seen.has(binding) || seen.size > MAX_STEPS) return;
      seen.add(binding);
      isFound = binding.values.some(({ from }) => from && from.end - from.start < 400 && mentions(pattern, from, seen));
    });
    return isFound;
  }

  function ofEquality(left: Node, right: Node, steps: number): Outcome | undefined {
    const text = stringOf(right);
    if (left.type === 'UnaryExpression' && left.operator === 'typeof') {
      const present = outcomeOf(left.argument, steps);
      return text === 'undefined' ? negated(present) : present;
    }
    if (isNullish(right)) return negated(outcomeOf(left, steps));
    return text !== undefined && /runtime|engine|interpreter|platform/i.test(textOf(left))
      ? ofHost(HOST_TEXT, text)
      : undefined;
  }

  function ofOperator(node: Node, steps: number): Outcome | undefined {
    if (node.type === 'UnaryExpression' && node.operator === '!') return negated(outcomeOf(node.argument, steps));
    if (node.type === 'CallExpression' && calleeName(node.callee) === 'Boolean' && node.arguments[0])
      return outcomeOf(node.arguments[0], steps);
    if (node.type === 'LogicalExpression') {
      const [a, b] = [outcomeOf(node.left, steps), outcomeOf(node.right, steps)];
      return node.operator === '&&'
        ? { yes: a.yes & b.yes, no: a.no | (a.yes & b.no) }
        : { yes: a.yes | (a.no & b.yes), no: a.no & b.no };
    }
    if (node.type !== 'BinaryExpression') return undefined;
    const { left, right, operator } = node;
    // Minifiers write `typeof a < 'u'` for `typeof a !== 'undefined'`.
    if (left.type === 'UnaryExpression' && stringOf(right) === 'u') {
      const present = outcomeOf(left.argument, steps);
      return operator === '<' ? present : negated(present);
    }
    if (!/^[!=]=/.test(operator)) return undefined;
    const equal = ofEquality(left, right, steps) ?? ofEquality(right, left, steps);
    return equal && operator.startsWith('!') ? negated(equal) : equal;
  }

  function outcomeOf(condition: Node, taken = 0): Outcome {
    if (taken > MAX_STEPS) return ANY_HOST;
    const [node, steps] = [unwrap(condition), taken + 1];
    const meaning = meaningOf(node);
    const name =
      node.type === 'CallExpression' ? node.arguments.length === 0 && calleeName(node.callee) : calleeName(node);
    return (
      ofOperator(node, steps) ??
      ofPath(keyAskedFor(node, paths) ?? paths.of(node)) ??
      ofHost(HOST_FLAG, name || '') ??
      ofSupportFlag(node) ??
      (meaning && outcomeOf(meaning, steps)) ??
      (mentions(ABOUT_VERSION, node) ? UNDECIDED : ANY_HOST)
    );
  }

  return {
    outcomeOf: oncePerKey((condition: Node) => outcomeOf(condition)),
    ofEquality: (left, right) => ofEquality(left, right, 0),
    isAboutSystem: oncePerKey((condition: Node) => mentions(ABOUT_SYSTEM, condition)),
  };
}

/** Such as `supportsGlob` or `features.has('glob')`, whose answer was found out elsewhere. */
function ofSupportFlag(node: Node): Outcome | undefined {
  const asksOfInput = node.type === 'CallExpression' && node.arguments.some((given) => stringOf(given) === undefined);
  const name = dottedName(node.type === 'CallExpression' ? node.callee : node) ?? '';
  return !asksOfInput && SUPPORT_FLAG.test(name) ? { yes: NONE, no: ALL } : undefined;
}

/** The outcome of asking whether this is the host that a text names. */
function ofHost(pattern: RegExp, text: string): Outcome | undefined {
  const name = pattern.exec(text)?.[1]?.toLowerCase().replace(/_?js$/, '');
  if (name === undefined) return undefined;
  const releases = isCovered(name) ? releasesOf(name) : NONE;
  // Bun and Deno pass many tests for Node, so they are held to neither side of one.
  return { yes: releases, no: name === 'node' ? NONE : ~releases };
}

/** The outcome of asking whether a built-in is there. */
function ofPath(written: string | undefined): Outcome | undefined {
  if (written === undefined) return undefined;
  const path = written.replace(/^node:process[.#]/, 'process.');
  const { browserOnly, everywhere, lacking } = table();
  const [root = '', member, deeper] = prefixesOf(path);
  if (browserOnly.has(root)) return { yes: NONE, no: ALL };
  const absent = lackingAnyOf(path);
  const known = ofHost(HOST_FIELD, path) ?? (lacking(path) === undefined ? undefined : { yes: ~absent, no: absent });
  if (known) return known;
  if (absent !== NONE) return { yes: ~absent, no: ALL };
  // What stands in for a thing that every release has, as in `Array.isArray || util.isArray`, never runs.
  // A module's member may be a flag, such as `isMainThread`, so it says nothing.
  const isBuiltIn = root === GLOBAL || everywhere.has(root);
  const isState = deeper !== undefined || member?.startsWith('process.') || member?.endsWith('.prototype');
  return isBuiltIn && !isState ? { yes: ALL, no: NONE } : undefined;
}
