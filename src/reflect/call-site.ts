// The last way to find a module's file: read the call that passed it in, and resolve its import.

import type { CallExpression, Node } from 'oxc-parser';
import type { Project } from '../source/project.ts';
import type { SourceFile } from '../source/source-file.ts';
import { calleeName, dottedName, keyOf, loadedSpecifier, nameOf, stringOf, unwrap, walk } from '../source/syntax.ts';
import type { Place } from '../text/place.ts';
import type { Caller } from './stack.ts';

export interface Home {
  file: string;
  /** The export of that file that was passed, if not the whole module. */
  member?: string | undefined;
  /** A mock has the file's name, but not its code. */
  mocked?: boolean;
}

type Reference = { specifier: string; member?: string | undefined };

const MATCHERS = /^(?:toSatisfyContract|toRunOnRuntime)$/;
const FUNCTIONS = /^(?:checkContract|assertContract|inferContract)$/;
const MOCKS = /^(?:(?:vi|jest)\.(?:mock|doMock|setMock|unstable_mockModule)|mock\.module)$/;

export function findAtCallSite(caller: Caller, project: Project): Home | undefined {
  const source = project.sourceOf(caller.file);
  if ('problem' in source) return undefined;
  const calls = callsIn(source);

  const passed = subjectAt(caller, calls, source);
  const subject = caller.element === undefined ? passed : elementOf(passed, caller.element);
  const reference = subject && referenceOf(subject, source, 0);
  const file = reference && project.resolver.resolve(source.file, reference.specifier);
  if (!file) return undefined;
  const mocked = calls.some(({ callee, arguments: [first] }) => {
    const specifier = MOCKS.test(dottedName(callee) ?? '') && first && (stringOf(first) ?? loadedSpecifier(first));
    return specifier && project.resolver.resolve(source.file, specifier) === file;
  });
  return { file, member: reference.member, mocked };
}

// One test file makes many checks.
const callsBySource = new WeakMap<SourceFile, CallExpression[]>();

function callsIn(source: SourceFile): CallExpression[] {
  const known = callsBySource.get(source);
  if (known) return known;
  const calls: CallExpression[] = [];
  walk(source.program(), (node) => {
    if (node.type === 'CallExpression') calls.push(node);
  });
  callsBySource.set(source, calls);
  return calls;
}

/** The expression that the call at `caller` checks. */
function subjectAt(caller: Place, calls: CallExpression[], source: SourceFile): Node | undefined {
  const onLine = calls.filter(
    (call) =>
      subjectOf(call) && source.placeOf(call.start).line <= caller.line && caller.line <= source.placeOf(call.end).line,
  );
  const before = onLine.filter(
    ({ start }) => source.placeOf(start).line < caller.line || source.placeOf(start).column <= caller.column,
  );
  const call = before.at(-1) ?? onLine[0];
  return call && subjectOf(call);
}

function elementOf(list: Node | undefined, index: number): Node | null | undefined {
  const isPlain =
    list?.type === 'ArrayExpression' && list.elements.every((element) => element?.type !== 'SpreadElement');
  return isPlain ? list.elements[index] : undefined;
}

function subjectOf(call: CallExpression): Node | undefined {
  const name = calleeName(call.callee) ?? '';
  if (FUNCTIONS.test(name)) return call.arguments[0];
  if (!MATCHERS.test(name)) return undefined;
  let receiver: Node = call.callee;
  while (receiver.type === 'MemberExpression') receiver = receiver.object;
  return receiver.type === 'CallExpression' ? receiver.arguments[0] : undefined;
}

const MAX_STEPS = 4;

function referenceOf(expression: Node, source: SourceFile, steps: number): Reference | undefined {
  const node = unwrap(expression);
  const specifier = loadedSpecifier(node);
  if (specifier !== undefined) return { specifier };
  if (steps > MAX_STEPS) return undefined;
  if (node.type === 'MemberExpression') return memberOf(referenceOf(node.object, source, steps + 1), keyOf(node));
  return node.type === 'Identifier' ? referenceInVariable(node, source, steps + 1) : undefined;
}

function memberOf(module: Reference | undefined, member: string | undefined): Reference | undefined {
  return module && module.member === undefined && member !== undefined ? { ...module, member } : undefined;
}

/** What the nearest variable of this name holds, if it is only ever given one value. */
function referenceInVariable(use: Node & { name: string }, source: SourceFile, steps: number): Reference | undefined {
  const contains = (outer: Node, inner: Node): boolean => outer.start <= inner.start && inner.end <= outer.end;
  const parents = new Map<Node, Node | undefined>();
  const mentions: Node[] = [];
  walk(source.program(), (node, parent) => {
    parents.set(node, parent);
    if (node.type === 'Identifier' && node.name === use.name) mentions.push(node);
  });

  const bindings = mentions
    .flatMap((mention) => bindingAt(mention, parents) ?? [])
    .filter(({ block }) => contains(block, use));
  const binding = bindings.sort((a, b) => a.block.start - b.block.start).at(-1);
  if (!binding) return undefined;
  const assigned = mentions.flatMap((mention) => {
    const parent = parents.get(mention);
    return parent?.type === 'AssignmentExpression' && parent.left === mention && contains(binding.block, mention)
      ? parent.right
      : [];
  });
  const [value, ...others] = [binding.init ?? [], assigned].flat();
  if (!value) return binding.imported;
  const reference = others.length === 0 ? referenceOf(value, source, steps) : undefined;
  return binding.key === undefined ? reference : memberOf(reference, binding.key);
}

interface Binding {
  block: Node;
  init?: Node | null;
  /** The key under which it is destructured from `init`. */
  key?: string | undefined;
  imported?: Reference;
}

function bindingAt(name: Node, parents: Map<Node, Node | undefined>): Binding | undefined {
  const path: Node[] = [name];
  const isPattern = (node: Node | undefined, child: Node): boolean =>
    node?.type === 'Property'
      ? node.value === child
      : node?.type === 'AssignmentPattern'
        ? node.left === child
        : /Pattern$|^RestElement$/.test(node?.type ?? '');
  let [top, owner] = [name, parents.get(name)];
  for (; owner && isPattern(owner, top); [top, owner] = [owner, parents.get(owner)]) path.push(owner);
  const statement = owner && parents.get(owner);
  const block = statement && parents.get(statement);
  if (owner && 'params' in owner) return (owner.params as Node[]).includes(top) ? { block: owner } : undefined;
  if (!owner || !block) return undefined;

  if (statement?.type === 'ImportDeclaration' && 'local' in owner && owner.local === name) {
    const member =
      owner.type === 'ImportSpecifier'
        ? nameOf(owner.imported)
        : owner.type === 'ImportDefaultSpecifier'
          ? 'default'
          : undefined;
    return { block, imported: { specifier: statement.source.value, member } };
  }
  if (owner.type !== 'VariableDeclarator' || owner.id !== top) return undefined;
  const [, property] = path;
  if (!property) return { block, init: owner.init };
  return path.length === 3 && property.type === 'Property'
    ? { block, init: owner.init, key: keyOf(property) ?? '' }
    : { block };
}
