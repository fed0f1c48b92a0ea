// The steps of a constructor or method in order, and which of them are sure to be taken.
import type { Node, SwitchStatement } from 'oxc-parser';
import { shallow } from '../circles.ts';
import { calleeName, dottedName, isFunction, unwrap, walk } from '../syntax.ts';
import type { Scope } from './scope.ts';
import { LOST, type Step, stepsAt } from './steps.ts';

interface Reader {
  scope: Scope;
  /** The variables that hold `this`. */
  selves: Set<string>;
}

/** One way through a branching statement. Nothing for a way that leaves no instance. */
type Way = Step[] | undefined;

/** `scope` holds the function's parameters and variables. */
export function stepsOf(body: Node, scope: Scope): Step[] {
  return stepsIn(body, { scope, selves: new Set() });
}

const sometimes = (steps: Step[]): Step[] => steps.map((step) => ({ ...step, always: false }));
const statementsOf = (node: Node | null | undefined): Node[] =>
  node?.type === 'BlockStatement' ? node.body : node ? [node] : [];

function stepsIn(node: Node, reader: Reader): Step[] {
  const way = (branch: Node | null | undefined): Way => wayThrough(statementsOf(branch), reader);
  const follow = (): Step[] => {
    switch (node.type) {
      case 'BlockStatement':
        return way(node) ?? [];
      case 'IfStatement':
        return [...stepsIn(node.test, reader), ...oneOfWays([way(node.consequent), way(node.alternate)])];
      case 'TryStatement':
        return [
          ...oneOfWays([way(node.block), node.handler ? way(node.handler.body) : undefined]),
          ...(way(node.finalizer) ?? []),
        ];
      case 'SwitchStatement':
        return [...stepsIn(node.discriminant, reader), ...oneOfWays(waysOfSwitch(node, reader))];
      default:
        return stepsInExpressions(node, reader);
    }
  };
  return shallow(follow, [LOST]);
}

function wayThrough(statements: Node[], reader: Reader): Way {
  const last = statements.at(-1);
  // `return new Class()` starts again with a real instance.
  if (last?.type === 'ThrowStatement' || (last?.type === 'ReturnStatement' && last.argument?.type === 'NewExpression'))
    return undefined;
  const exitAt = statements.findIndex(
    (node) =>
      node.type === 'IfStatement' &&
      !node.alternate &&
      statementsOf(node.consequent).at(-1)?.type === 'ReturnStatement',
  );
  const exit = statements[exitAt];
  const before = statements.slice(0, exit ? exitAt : undefined).flatMap((statement) => stepsIn(statement, reader));
  if (exit?.type !== 'IfStatement') return before;
  const ways = [statementsOf(exit.consequent), statements.slice(exitAt + 1)].map((rest) =>
    shallow(() => wayThrough(rest, reader), [LOST]),
  );
  return [...before, ...stepsIn(exit.test, reader), ...oneOfWays(ways)];
}

function waysOfSwitch({ cases }: SwitchStatement, reader: Reader): Way[] {
  const ways = cases
    .filter(({ consequent }) => consequent.length > 0)
    .map(({ consequent }) => wayThrough(consequent, reader));
  return cases.some(({ test }) => !test) ? ways : [...ways, []];
}

/** What every way sets is there for sure, though its value is not known. */
function oneOfWays(all: Way[]): Step[] {
  const [first = [], ...others] = all.filter((way) => way !== undefined);
  if (others.length === 0) return first;
  const keyOf = (step: Step): string | undefined => (step.kind === 'set' && step.always ? step.key : undefined);
  const setByOthers = others.map((way) => new Set(way.map(keyOf)));
  const inAll = first.filter((step) => keyOf(step) !== undefined && setByOthers.every((keys) => keys.has(keyOf(step))));
  return [...inAll, ...sometimes([first, ...others].flat())];
}

const MAY_NOT_RUN = /^(?:Logical|Conditional|Chain)Expression$|^(?:If|Switch|While|DoWhile|For\w*)Statement$/;
const CALLS_LATER =
  /^(?:on|once|add(?:Event)?Listener|subscribe|then|catch|finally|set(?:Timeout|Interval|Immediate)|nextTick|queueMicrotask)$/;

/** Whether a function that is written here runs while the instance is made. */
function runsNow(node: Node, parent: Node | undefined): 'yes' | 'maybe' | 'no' {
  if (parent?.type === 'NewExpression') return dottedName(parent.callee) === 'Promise' ? 'yes' : 'no';
  if (parent?.type !== 'CallExpression' || CALLS_LATER.test(calleeName(parent.callee) ?? '')) return 'no';
  return parent.callee === node ? 'yes' : 'maybe';
}

function stepsInExpressions(root: Node, reader: Reader): Step[] {
  const steps: { end: number; step: Step }[] = [];
  let [uncertainUntil, foreignUntil] = [-1, -1];
  walk(root, (node, parent) => {
    const runs = isFunction(node) ? runsNow(node, parent) : 'yes';
    if (runs === 'no' || node.type === 'ClassBody') return false;
    if (runs === 'maybe' || MAY_NOT_RUN.test(node.type)) uncertainUntil = Math.max(uncertainUntil, node.end);
    const isBound = parent?.type === 'CallExpression' && parent.arguments.some(({ type }) => type === 'ThisExpression');
    if (node.type === 'FunctionExpression' && !isBound) foreignUntil = Math.max(foreignUntil, node.end);
    const isSelf = (name: string | undefined): boolean =>
      name === 'this' ? node.start >= foreignUntil : reader.selves.has(name ?? '');
    noteSelf(node, reader);
    const found = stepsAt(node, isSelf, reader.scope, root.start);
    for (const step of node.start < uncertainUntil ? sometimes(found) : found) steps.push({ end: node.end, step });
    return true;
  });
  // What is inside an expression happens before the expression itself.
  return steps.sort((a, b) => a.end - b.end).map(({ step }) => step);
}

/** `const self = this`, and the `_this` into which compilers put what a parent's constructor gives. */
function noteSelf(node: Node, { selves }: Reader): void {
  const [target, value] =
    node.type === 'VariableDeclarator'
      ? [node.id, node.init]
      : node.type === 'AssignmentExpression'
        ? [node.left, node.right]
        : [];
  if (target?.type !== 'Identifier') return;
  if ((value && unwrap(value).type === 'ThisExpression') || /^_this\d*$/.test(target.name)) selves.add(target.name);
}
