// Where a piece of code can run, going by the conditions around it and around the mentions of its function.
import type { Node } from 'oxc-parser';
import { oncePerKey } from '../../base/once.ts';
import { calleeName, isFunction, keyOf } from '../../source/syntax.ts';
import { ALL, NONE, type Releases } from '../table.ts';
import { conditionsIn } from './conditions.ts';
import type { Paths } from './paths.ts';
import { mentionsOf } from './roles.ts';
import type { Tree } from './tree.ts';

export interface Reach {
  releases: Releases;
  /** Whether it runs on some systems or architectures only. */
  isSystemSpecific: boolean;
}

export const EVERYWHERE: Reach = { releases: ALL, isSystemSpecific: false };
const NOWHERE: Reach = { releases: NONE, isSystemSpecific: true };

/** How Playwright, Puppeteer and WebDriver take a function that runs in a page. */
const SENDS_TO_BROWSER =
  /^(?:\$\$?eval|evaluate(?:All|Handle|OnNewDocument)?|addInitScript|waitForFunction|executeScript)$/;
const MAX_CALLERS = 32;

export function within(outer: Reach, inner: Reach): Reach {
  return {
    releases: outer.releases & inner.releases,
    isSystemSpecific: outer.isSystemSpecific || inner.isSystemSpecific,
  };
}

export function either(a: Reach, b: Reach): Reach {
  return { releases: a.releases | b.releases, isSystemSpecific: a.isSystemSpecific && b.isSystemSpecific };
}

export function isSame(a: Reach, b: Reach): boolean {
  return a.releases === b.releases && a.isSystemSpecific === b.isSystemSpecific;
}

export function reachIn(tree: Tree, paths: Paths): (node: Node) => Reach {
  const conditions = conditionsIn(tree, paths);
  const ofFunctions = new Map<Node, Reach>();
  let callers = 0;

  function when(condition: Node, side: 'yes' | 'no'): Reach {
    return { releases: conditions.outcomeOf(condition)[side], isSystemSpecific: conditions.isAboutSystem(condition) };
  }

  /** What a statement leaves for those after it. A `throw` spares nothing: the code then fails on that host anyway. */
  function after(statement: Node): Reach {
    if (statement.type !== 'IfStatement' || !leaves(statement.consequent)) return EVERYWHERE;
    const rest = when(statement.test, 'no');
    return statement.alternate ? within(rest, after(statement.alternate)) : rest;
  }

  const exitsIn = oncePerKey((statements: readonly Node[]) =>
    statements
      .map((statement) => ({ end: statement.end, reach: after(statement) }))
      .filter(({ reach }) => !isSame(reach, EVERYWHERE)),
  );

  /** The arguments of `a?.b(…)` are evaluated only where `a` is there. */
  function afterOptional(child: Node, parent: Node): Reach {
    if (child === headOf(parent)) return EVERYWHERE;
    let link: Node | undefined = parent;
    while (link && !('optional' in link && link.optional)) link = headOf(link);
    const tested = link && headOf(link);
    return tested ? when(tested, 'yes') : EVERYWHERE;
  }

  function stepInto(child: Node, parent: Node): Reach {
    switch (parent.type) {
      case 'IfStatement':
      case 'ConditionalExpression':
        return child === parent.test ? EVERYWHERE : when(parent.test, child === parent.consequent ? 'yes' : 'no');
      case 'LogicalExpression':
        return child === parent.left ? EVERYWHERE : when(parent.left, parent.operator === '&&' ? 'yes' : 'no');
      case 'SwitchStatement': {
        if (child.type !== 'SwitchCase') return EVERYWHERE;
        const equal = child.test && conditions.ofEquality(parent.discriminant, child.test);
        return { releases: equal?.yes ?? ALL, isSystemSpecific: conditions.isAboutSystem(parent.discriminant) };
      }
      case 'Program':
      case 'BlockStatement': {
        // A function is hoisted, so it can be called from above an exit.
        const exits = child.type === 'FunctionDeclaration' ? [] : exitsIn(parent.body);
        return exits.reduce((reach, exit) => (exit.end <= child.start ? within(reach, exit.reach) : reach), EVERYWHERE);
      }
      case 'MemberExpression':
        return isFunction(child) && keyOf(parent) === 'toString' ? NOWHERE : afterOptional(child, parent);
      case 'CallExpression':
        return isFunction(child) && SENDS_TO_BROWSER.test(calleeName(parent.callee) ?? '')
          ? NOWHERE
          : afterOptional(child, parent);
      default:
        return EVERYWHERE;
    }
  }

  /** A function that only this file can name runs where it is named. */
  function ofFunction(node: Node): Reach {
    const known = ofFunctions.get(node);
    if (known || callers > MAX_CALLERS) return known ?? EVERYWHERE;
    ofFunctions.set(node, EVERYWHERE);
    const outside = mentionsOf(node, tree).filter(({ start }) => start < node.start || start >= node.end);
    let reach = outside.length > 0 ? NOWHERE : EVERYWHERE;
    callers++;
    for (const mention of outside) if (!isSame(reach, EVERYWHERE)) reach = either(reach, reachOf(mention));
    callers--;
    ofFunctions.set(node, reach);
    return reach;
  }

  function reachOf(node: Node): Reach {
    let reach = EVERYWHERE;
    for (let child = node, parent = tree.parentOf(node); parent; child = parent, parent = tree.parentOf(parent)) {
      reach = within(reach, stepInto(child, parent));
      if (isFunction(parent)) reach = within(reach, ofFunction(parent));
    }
    return reach;
  }
  return reachOf;
}

function headOf(node: Node): Node | undefined {
  if (node.type === 'CallExpression') return node.callee;
  return node.type === 'MemberExpression' ? node.object : undefined;
}

function leaves(statement: Node | undefined): boolean {
  if (statement?.type === 'BlockStatement') return leaves(statement.body.at(-1));
  return /^(?:Return|Continue|Break)Statement$/.test(statement?.type ?? '');
}
