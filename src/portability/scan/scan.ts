// One file → the features that it counts on, those that it supplies, and the modules that it loads.
import type { Node } from 'oxc-parser';
import { isJavaScript, isRelative } from '../../source/resolve.ts';
import type { SourceFile } from '../../source/source-file.ts';
import { keyOf, nameOf, stringOf } from '../../source/syntax.ts';
import type { Place } from '../../text/place.ts';
import { ALL, builtinNamed, NONE, type Releases, table } from '../table.ts';
import { ignoredIn } from './ignored.ts';
import { memberOf, pathsIn } from './paths.ts';
import { EVERYWHERE, type Reach, reachIn } from './reach.ts';
import { errorFrom, keyAskedFor, keyDefined, mentionsOf, type Role, roleOf } from './roles.ts';
import { SYNTAX, syntaxHintedIn } from './syntax.ts';
import { type Tree, treeOf } from './tree.ts';

export interface Scan {
  /** In source order. */
  uses: Use[];
  /** What it defines for every other file too, by `featureKey`. */
  supplies: string[];
  /** All but the built-in modules. */
  loads: Load[];
}

export interface Use {
  path: string;
  lacking: Releases;
  /** The releases on which it can be reached. */
  reached: Releases;
  /** Whether it fails before any code runs, so that no test or polyfill can help. */
  isStatic: boolean;
  place: Place;
}

export interface Load {
  /** For a computed one, the text of the expression. */
  specifier: string;
  by: 'import' | 'require';
  form: 'statement' | 'call' | 'computed';
  reach: Reach;
  error: ReturnType<typeof errorFrom>;
  isIgnored: boolean;
  place: Place;
}

interface Setting {
  isStatic?: boolean;
  /** The import of which the use is a part. */
  statement?: Node;
  /** Where the variable is read that the feature goes into. */
  mentions?: Node[];
}

/** One name for the ways of writing a feature: `node:fs/promises.glob` is `node:fs.promises.glob`. */
export function featureKey(path: string): string {
  return path.replace(/^node:/, '').replace(/[#/]/g, '.');
}

const isTest = (role: Role): boolean => role === 'test' || role === 'typeof';

export function scanSource(source: SourceFile): Scan {
  const tree = treeOf(source);
  const paths = pathsIn(tree);
  const reachOf = reachIn(tree, paths);
  const isIgnored = ignoredIn(source);
  const isErased = erasedIn(tree);
  const syntax = syntaxHintedIn(source.file, source.text);
  const { lacking, distinctive } = table();
  const [tested, supplies] = [new Set<string>(), new Set<string>()];
  const uses: Use[] = [];
  const loads: Load[] = [];

  function noteUse(path: string, node: Node, { isStatic = false, statement, mentions = [] }: Setting): void {
    // TypeScript may turn `import * as` into `require`, so there a name must be missing both ways.
    const alike = isStatic || isJavaScript(source.file) ? path : path.replace('#', '.');
    const lackedBy = (lacking(path) ?? NONE) & (lacking(alike) ?? NONE);
    if (lackedBy === NONE || isIgnored(node, statement)) return;
    const sites = mentions.length > 0 ? mentions : [node];
    if (!isStatic && sites.some((site) => errorFrom(site, tree) === 'expected')) tested.add(featureKey(path));
    const reached = isStatic
      ? ALL
      : reachOf(node).releases & sites.reduce((all, site) => all | reachOf(site).releases, NONE);
    uses.push({
      path: path.replace('#', '.'),
      lacking: lackedBy,
      reached,
      isStatic,
      place: source.placeOf(node.start),
    });
  }

  /** To read a missing member does no harm. What counts is what is then done with it, at its `mentions`. */
  function note(path: string | undefined, node: Node, role: Role, mentions: Node[] = []): void {
    if (path === undefined || role === 'name') return;
    if (role === 'define') supplies.add(featureKey(path));
    else if ([role, ...mentions.map((mention) => roleOf(mention, tree))].some(isTest)) tested.add(featureKey(path));
    else noteUse(path, node, { mentions });
  }

  function noteGlobal(node: Node & { type: 'Identifier' }): void {
    if (lacking(node.name) === undefined || node.name === 'bun' || !tree.isReference(node) || tree.bindingOf(node))
      return;
    const role = roleOf(node, tree);
    // `global || self` is how a wrapper looks for the global object.
    const isLastResort = node.name === 'self' && tree.parentOf(node)?.type === 'LogicalExpression';
    // Only `typeof` can ask for a global that is not there.
    if (!isLastResort) note(node.name, node, role === 'test' || role === 'name' ? 'read' : role);
  }

  function noteMember(node: Node & { type: 'MemberExpression' }): void {
    const key = keyOf(node);
    if (key === undefined || !table().endingIn.has(key)) return;
    const path = paths.of(node);
    if (path === undefined) return;
    const role = roleOf(node, tree);
    // On an object of unknown kind, only a call shows that the name is meant as a method.
    const isGuess = role === 'read' && path === distinctive.get(key) && !paths.of(node.object)?.endsWith('.prototype');
    if (!isGuess) note(path, node.property, role, mentionsOf(node, tree));
  }

  function noteLoad(node: Node, named: Node): void {
    const specifier = stringOf(named);
    const written = source.text.slice(named.start, named.end);
    const isStatic = node.type !== 'CallExpression' && node.type !== 'ImportExpression';
    if (isErased(node)) return;
    const builtin = specifier === undefined ? undefined : builtinNamed(specifier);
    const error = errorFrom(node, tree);
    if (builtin) {
      const isAsked =
        paths.isGetBuiltinModule(node) && [node, ...mentionsOf(node, tree)].some((site) => isTest(roleOf(site, tree)));
      if (error !== 'thrown' || isAsked) tested.add(featureKey(builtin));
      else noteUse(builtin, node, { isStatic, statement: node });
      for (const taken of 'specifiers' in node ? node.specifiers : []) {
        const name = 'imported' in taken ? taken.imported : 'exported' in taken ? taken.local : undefined;
        if (name && !isErased(taken))
          noteUse(memberOf(`${builtin}#`, nameOf(name)) ?? '', taken, { isStatic: true, statement: node });
      }
    } else if (
      specifier === undefined ? namesOwnScript(written) : !(paths.isForeignRequire(node) && isRelative(specifier))
    ) {
      loads.push({
        specifier: specifier ?? written,
        by: /^(?:Import|Export)/.test(node.type) ? 'import' : 'require',
        form: specifier === undefined ? 'computed' : isStatic ? 'statement' : 'call',
        reach: isStatic ? EVERYWHERE : reachOf(node),
        error,
        isIgnored: isIgnored(node, node),
        place: source.placeOf(node.start),
      });
    }
  }

  for (const node of tree.nodes) {
    const named = paths.specifierOf(node);
    const taken = tree.destructured.get(node);
    if (named) noteLoad(node, named);
    else if (node.type === 'Identifier') noteGlobal(node);
    else if (node.type === 'MemberExpression') noteMember(node);
    else if (taken && node.type === 'Property')
      note(
        paths.ofValue(taken),
        node,
        node.value.type === 'AssignmentPattern' ? 'test' : 'read',
        mentionsOf(node, tree),
      );
    else if ('key' in node && 'computed' in node) note(distinctive.get(keyOf(node) ?? ''), node, 'define');
    note(keyAskedFor(node, paths), node, 'test');
    note(keyDefined(node, paths), node, 'define');
    for (const name of syntax) if (SYNTAX[name].isAt(node, source.text)) noteUse(name, node, { isStatic: true });
  }
  return {
    uses: uses
      .filter(({ path, isStatic }) => isStatic || !tested.has(featureKey(path)))
      .sort((a, b) => a.place.line - b.place.line || a.place.column - b.place.column),
    supplies: [...supplies],
    loads,
  };
}

/** Whether the compiler drops an import, or a name in one, because only types refer to it. */
function erasedIn(tree: Tree): (node: Node) => boolean {
  if (isJavaScript(tree.source.file)) return () => false;
  return function isErased(node: Node): boolean {
    if (!tree.parentOf(node)) return true;
    if (node.type === 'ImportDeclaration' || node.type === 'ExportNamedDeclaration')
      return node.specifiers.length > 0 && node.specifiers.every(isErased);
    if (!('local' in node) || node.type === 'ExportSpecifier') return false;
    const binding = tree.bindingOf(node.local);
    return tree.namesInTypes.has(node.local.name) && !(binding && tree.referencesTo(binding).length > 0);
  };
}

/** Whether a computed specifier is seen to mean a script of this package: it starts with `./`, or from this file. */
function namesOwnScript(expression: string): boolean {
  const isOwn = /^['"`]\.\.?\/|\b__dirname\b|\bimport\.meta\.(?:url|dirname)\b/.test(expression);
  return isOwn && !/\.(?:json|node|wasm)['"`]/.test(expression);
}
