// Sorts modules by their shapes, and writes one contract for them: with `any_of` where there are a few shapes.
import { isDeepStrictEqual } from 'node:util';
import { ContractError } from '../../base/contract-error.ts';
import { groupsOf } from '../../base/groups.ts';
import type * as D from '../../contract/definition.ts';
import { basenameOf } from '../../contract/placeholders.ts';
import { demandOnAll, isNameable, type MemberLists, memberLists, type Sample } from './common-contract.ts';
import type { Members, ModuleShape } from './shape.ts';
import { isData, isTable } from './tables.ts';

const MAX_SHAPES = 4;
/** A shape that fewer of the modules have is an oddity, and so is lacking what all others have. */
const RARE = 0.1;
/** With more odd ones than this, the modules are no family. */
const MAX_ODD = 0.25;
/** A module with more exports than this, all of them data, is a table. */
const MAX_DATA_EXPORTS = 40;

export interface Inferred {
  contract: D.ContractDefinition;
  /** The modules that were left out, and do not satisfy it. */
  odd: ModuleShape[];
  /** What the contract would demand, were it not for a few modules. */
  lacking: { path: string; modules: ModuleShape[] }[];
}

export function contractFor(
  modules: ModuleShape[],
  { exact, mayLeaveOut }: { exact: boolean; mayLeaveOut: boolean },
): Inferred {
  const { shapes, odd } = sorted(modules, mayLeaveOut);
  const kept = shapes.flat();
  const lists = shapes.map((shape) => listsOf(shape, exact));
  const alternatives = shapes.length > 1 ? withAlternatives(lists) : lists[0];
  const contract = alternatives ?? listsOf(kept, exact);
  if (Object.keys(contract).length === 0) {
    throw new ContractError(
      modules.length > 1
        ? 'These modules have no export in common.'
        : 'This module has no export that can be described.',
    );
  }
  const isComplete = kept.every(({ members }) =>
    members.every(([name, { kind }]) => kind !== 'unread' && isNameable(name)),
  );
  return {
    contract: { ...contract, ...(exact && isComplete && { exact: true }) },
    odd,
    lacking: shapes.flatMap(nearlyShared),
  };
}

function listsOf(modules: ModuleShape[], exact: boolean): MemberLists {
  const isCallable = ({ main }: ModuleShape): boolean => main?.kind === 'function' || main?.kind === 'class';
  // `module.exports` is a member in its own right only if it is callable, or is compared with real default exports.
  const needsDefault = modules.some((module) =>
    module.main ? isCallable(module) : module.members.some(([name]) => name === 'default'),
  );
  const samples = modules.map(({ file, members, main }): Sample<Members> => {
    // Its members are then listed under it, and only `exact` needs them beside it too.
    const beside = exact || (main?.kind !== 'function' && main?.kind !== 'class') ? members : [];
    return {
      item: main && needsDefault ? [['default', main], ...beside] : members,
      basename: file === undefined ? undefined : basenameOf(file),
    };
  });
  const tables = samples.map(({ item }) => item);
  const isOneTable =
    !exact && tables.every((table) => table.length > MAX_DATA_EXPORTS && table.every(([, shape]) => isData(shape)));
  return isOneTable && isTable(tables)
    ? { variables: [{ matching: '*', ...demandOnAll(samples) }] }
    : memberLists(samples, exact);
}

const LISTS = ['variables', 'functions', 'classes'] as const;

/** What all shapes share stands beside `any_of`. Nothing if a shape asks no more than that. */
function withAlternatives(shapes: MemberLists[]): D.ModuleDefinition | undefined {
  const entriesOf = (lists: MemberLists | undefined, key: keyof MemberLists): unknown[] =>
    (lists?.[key] ?? []) as unknown[];
  const isShared = (key: keyof MemberLists, entry: unknown): boolean =>
    shapes.every((lists) => entriesOf(lists, key).some((other) => isDeepStrictEqual(other, entry)));
  const part = (lists: MemberLists | undefined, shared: boolean): MemberLists =>
    Object.fromEntries(
      LISTS.map(
        (key) => [key, entriesOf(lists, key).filter((entry) => isShared(key, entry) === shared)] as const,
      ).filter(([, entries]) => entries.length > 0),
    );
  const alternatives = shapes.map((lists) => part(lists, false));
  return alternatives.every((lists) => Object.keys(lists).length > 0)
    ? { ...part(shapes[0], true), any_of: alternatives }
    : undefined;
}

/** What a module has, two levels deep. A host knows a shape by what it can call there, which ends in `()`. */
function featuresOf({ file, members, main }: ModuleShape): Set<string> {
  const isCallable = main?.kind === 'function' || main?.kind === 'class';
  const features = (isCallable ? ([['default', main]] satisfies Members) : members).flatMap(([key, shape]) => {
    const name = file !== undefined && key === basenameOf(file) && key !== 'default' ? [key, '<basename>'] : [key];
    const inner = (shape.kind === 'value' || shape.kind === 'function' ? shape.members : undefined) ?? [];
    const all = [
      ...name.map((each) => [each, shape] as const),
      ...inner.map(([member, value]) => [`${key}.${member}`, value] as const),
    ];
    return all.flatMap(([path, { kind }]) => {
      if (kind === 'unread' || kind === 'undefined' || /(?:^|\.)_/.test(path)) return [];
      return kind === 'value' ? path : `${kind === 'class' ? 'new ' : ''}${path}()`;
    });
  });
  // `module.exports = { run }` is also a default export with that member.
  return new Set(
    main && !isCallable
      ? [
          ...features,
          ...features.filter((path) => !path.includes('.')).map((path) => path.replace(/^(new )?/, '$1default.')),
        ]
      : features,
  );
}

interface Group {
  mark: string;
  modules: ModuleShape[];
}

/** Takes out, again and again, the modules that share the commonest callable, or else the commonest value. */
function groupsByMark(modules: ModuleShape[]): Group[] {
  const groups: Group[] = [];
  const features = new Map(modules.map((module) => [module, featuresOf(module)]));
  while (features.size > 0) {
    const holders = holdersOf(features);
    const callables = holders.filter(({ mark }) => mark.endsWith('()'));
    const [commonest = { mark: '', modules: [...features.keys()] }] = callables.length > 0 ? callables : holders;
    groups.push(commonest);
    for (const module of commonest.modules) features.delete(module);
  }
  return groups.sort((a, b) => b.modules.length - a.modules.length);
}

/** Each feature with the modules that have it, the commonest first. */
function holdersOf(features: Map<ModuleShape, Set<string>>): Group[] {
  const pairs = [...features].flatMap(([module, marks]) => [...marks].map((mark) => ({ mark, module })));
  return [...groupsOf(pairs, ({ mark }) => mark)]
    .map(([mark, found]) => ({ mark, modules: found.map(({ module }) => module) }))
    .sort((a, b) => b.modules.length - a.modules.length);
}

function sorted(modules: ModuleShape[], mayLeaveOut: boolean): { shapes: ModuleShape[][]; odd: ModuleShape[] } {
  const groups = groupsByMark(modules);
  const partsOf = ({ mark }: Group): string[] => mark.match(/[^\s.()]+/g)?.filter((part) => part !== 'new') ?? [];
  // `register()` beside `plugin.register()` is another way to write the same plugin, even if only one does so.
  const isRelated = (group: Group): boolean =>
    groups.some((other) => other !== group && partsOf(other).some((part) => partsOf(group).includes(part)));
  const isShape = (group: Group): boolean =>
    group === groups[0] ||
    (group.mark.endsWith('()') &&
      group.modules.length > RARE * modules.length &&
      (group.modules.length > 1 || isRelated(group)));
  const shapes = groups.filter(isShape).map((group) => group.modules);
  const odd = groups.filter((group) => !isShape(group)).flatMap((group) => group.modules);
  if (shapes.length <= MAX_SHAPES && odd.length <= (mayLeaveOut ? MAX_ODD * modules.length : 0)) return { shapes, odd };
  // Rather than demand nothing, give each kind of module its alternative.
  const isLastResort = groups.length <= MAX_SHAPES && Object.keys(listsOf(modules, false)).length === 0;
  const isAKind = ({ mark, modules: some }: Group): boolean => mark.endsWith('()') || (mark !== '' && some.length > 1);
  return { shapes: isLastResort && groups.every(isAKind) ? groups.map((group) => group.modules) : [modules], odd: [] };
}

function nearlyShared(modules: ModuleShape[]): Inferred['lacking'] {
  // `run` and `default.run` are one member to whoever reads the note.
  const marksOf = (module: ModuleShape): Set<string> =>
    new Set([...featuresOf(module)].map((mark) => mark.replace('default.', '')));
  const nearly = holdersOf(new Map(modules.map((module) => [module, marksOf(module)])))
    .filter(
      ({ modules: { length } }) =>
        length < modules.length && modules.length - length <= Math.min(3, RARE * modules.length),
    )
    .map(({ mark, modules: holders }) => ({
      path: mark,
      modules: modules.filter((module) => !holders.includes(module)),
    }));
  // One that lacks an object lacks its members too.
  return nearly.filter(({ path }) => !nearly.some((other) => path.startsWith(`${other.path}.`)));
}
