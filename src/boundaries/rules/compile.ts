// Turns the `rules` of spymodel.boundaries.yml into tests of one import.
import { errorAt, type Origin, within } from '../../contract/origin.ts';
import { alternatives } from '../../text/printable.ts';
import type { Tree } from '../tree/tree.ts';
import type { RuleDefinition } from './definition.ts';
import { acyclic } from './kinds/acyclic.ts';
import { fileLists } from './kinds/file-lists.ts';
import { independent } from './kinds/independent.ts';
import { layers } from './kinds/layers.ts';
import { packageLists } from './kinds/package-lists.ts';
import { throughIndex } from './kinds/through-index.ts';
import { pathSet } from './path-sets.ts';
import type { Edge, Rule, RuleKind, RuleSource } from './rule.ts';
import { entriesAt, type RulesFile } from './rules-file.ts';

const lists: RuleKind = (source) => {
  const [files, packages] = [fileLists(source), packageLists(source)];
  return { ...files, judge: (edge) => files.judge(edge) ?? packages.judge(edge) };
};

const KINDS = {
  layers,
  independent,
  through_index: throughIndex,
  acyclic,
  allow: lists,
  deny: lists,
  allow_packages: lists,
  deny_packages: lists,
} satisfies Partial<Record<keyof RuleDefinition, RuleKind>>;
const KEYS = Object.keys(KINDS) as (keyof typeof KINDS)[];

export function compileRules({ definition, origin }: RulesFile, tree: Tree, edges: () => Edge[]): Rule[] {
  // Only for its errors: the tree was read with these left out.
  pathSet(entriesAt(definition.exclude, within(origin, 'exclude')), tree, { exempts: true });
  return (definition.rules ?? []).map((rule, index) => compile(rule, within(origin, 'rules', index), tree, edges));
}

function compile(definition: RuleDefinition, origin: Origin, tree: Tree, edges: () => Edge[]): Rule {
  const paths = (key: Parameters<RuleSource['paths']>[0] | 'except'): ReturnType<typeof pathSet> =>
    pathSet(entriesAt(definition[key], within(origin, key)), tree, { exempts: key === 'except' || key === 'allow' });
  const kind = kindOf(definition, origin);
  const [from, except] = (['from', 'except'] as const).map((key) => (definition[key] ? paths(key) : undefined));
  const holds = ({ importer, found }: Edge): boolean =>
    (from?.has(importer) ?? true) && !except?.has(importer) && !(definition.ignore_types && found.types === true);
  const test = kind({ definition, origin, tree, paths, edges: () => edges().filter(holds) });
  const facts = { rule: origin.place?.(), description: definition.description ?? undefined };
  return {
    ...test,
    definition,
    judge(edge) {
      const objection = holds(edge) ? test.judge(edge) : undefined;
      return objection && { ...objection, ...facts };
    },
  };
}

function kindOf(definition: RuleDefinition, origin: Origin): RuleKind {
  const [first, ...others] = KEYS.filter((key) => definition[key] !== undefined && definition[key] !== null);
  if (!first)
    throw errorAt(origin, `This rule forbids nothing. Give it ${alternatives(KEYS.map((key) => `\`${key}\``))}.`);
  const kind = KINDS[first];
  const second = others.find((key) => KINDS[key] !== kind);
  if (second)
    throw errorAt(within(origin, second), `\`${second}\` and \`${first}\` are two rules. Start each with a dash.`);
  if (definition.from && kind !== lists)
    throw errorAt(
      within(origin, 'from'),
      `\`from\` does not go with \`${first}\`. To exempt importers, use \`except\`.`,
    );
  return kind;
}
