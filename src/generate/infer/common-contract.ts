// The entries that several shapes all satisfy.
import { isDeepStrictEqual } from 'node:util';
import { parseAnnotation } from '../../contract/annotation.ts';
import type * as D from '../../contract/definition.ts';
import { usesPlaceholder } from '../../contract/placeholders.ts';
import { declaredFits } from '../../types/compare.ts';
import type { ClassShape, FunctionShape, Members, Shape, ValueShape } from './shape.ts';
import { isManifest, isTable } from './tables.ts';

const MAX_SHORT = 40;

/** Something that one of the modules has, with that module's `<basename>`. */
export interface Sample<T> {
  item: T;
  basename: string | undefined;
}

export type MemberLists = Pick<D.ModuleDefinition, 'variables' | 'functions' | 'classes'>;

export const isNameable = (name: string): boolean => name !== '' && !usesPlaceholder(name);

function mapped<T, U>(samples: Sample<T>[], pick: (item: T) => U): Sample<U>[] {
  return samples.map(({ item, basename }) => ({ item: pick(item), basename }));
}

function agreed<T>(values: T[]): T | undefined {
  return values.every((value) => isDeepStrictEqual(value, values[0])) ? values[0] : undefined;
}

/** The first annotation, if the others are the same type, however they are spelt. */
function agreedType(annotations: (string | undefined)[]): string | undefined {
  const [first, ...others] = [...new Set(annotations)].map((text) =>
    text === undefined ? undefined : parseAnnotation(text),
  );
  const isSame = (other: typeof first): boolean =>
    Boolean(
      first &&
        other &&
        !('problem' in first) &&
        !('problem' in other) &&
        declaredFits(first, other) &&
        declaredFits(other, first),
    );
  return others.every(isSame) ? annotations[0] : undefined;
}

/** Drops what is unset, and makes a bare string of an entry that has only a name. */
function tidy<T extends object>(entry: T): T {
  const isSet = ([key, value]: [string, unknown]): boolean =>
    value !== undefined && (key === 'value' || !Array.isArray(value) || value.length > 0);
  return Object.fromEntries(Object.entries(entry).filter(isSet)) as T;
}

function short<T extends { name?: unknown }>(entry: T): string | T {
  const kept = tidy(entry);
  return Object.keys(kept).join() === 'name' ? String(kept.name) : kept;
}

interface Group {
  name: string;
  optional: true | undefined;
  samples: Sample<Shape>[];
}

/** The members that all samples have. With `exact`, also those that only some have, as optional. */
function groupsOf(samples: Sample<Members>[], exact: boolean): Group[] {
  const isSelfNamed =
    new Set(samples.map(({ basename }) => basename)).size > 1 &&
    samples.every(({ item, basename }) => basename !== undefined && item.some(([name]) => name === basename));
  const groups = new Map<string, Sample<Shape>[]>();
  for (const { item, basename } of samples) {
    for (const [key, shape] of item) {
      if (!isNameable(key) || (!exact && key.startsWith('_'))) continue;
      // With `exact`, a name that stood both for itself and for `<basename>` would be held to two entries.
      const name = isSelfNamed && !exact && key === basename ? '<basename>' : key;
      const group = groups.get(name) ?? [];
      groups.set(name, group);
      group.push({ item: shape, basename });
    }
  }
  return [...groups].flatMap(([name, found]) => {
    const present = found.filter(({ item }) => item.kind !== 'undefined');
    const isShared = present.length === samples.length;
    if (found.some(({ item }) => item.kind === 'unread') || (!isShared && !exact)) return [];
    return { name, optional: isShared ? undefined : true, samples: present };
  });
}

function ofKind<K extends Shape['kind']>(
  samples: Sample<Shape>[],
  kind: K,
): Sample<Extract<Shape, { kind: K }>>[] | undefined {
  const fits = samples.length > 0 && samples.every(({ item }) => item.kind === kind);
  return fits ? (samples as Sample<Extract<Shape, { kind: K }>>[]) : undefined;
}

export function memberLists(samples: Sample<Members>[], exact: boolean): MemberLists {
  const variables: (string | D.VariableDefinition)[] = [];
  const functions: (string | D.FunctionDefinition)[] = [];
  const classes: (string | D.ClassDefinition)[] = [];
  for (const { name, optional, samples: shapes } of groupsOf(samples, exact)) {
    const [asFunctions, asClasses] = [ofKind(shapes, 'function'), ofKind(shapes, 'class')];
    if (asFunctions)
      functions.push(short({ name, optional, ...signatureOf(asFunctions), ...membersOfFunctions(asFunctions, exact) }));
    else if (asClasses) classes.push(short({ name, optional, ...classOf(asClasses, exact) }));
    else variables.push(short({ name, optional, ...demandOn(name, shapes, exact) }));
  }
  return tidy({ variables, functions, classes });
}

function membersOfFunctions(samples: Sample<FunctionShape>[], exact: boolean): MemberLists {
  const members = mapped(samples, (shape) => shape.members);
  const { variables = [], ...others } =
    isTable(members.map(({ item }) => item)) && !exact ? {} : memberLists(members, exact);
  const symbols = groupsOf(
    mapped(samples, (shape) => shape.symbols),
    false,
  ).map(({ name, samples: shapes }) => tidy({ symbol: name, ...demandOn(name, shapes, exact) }));
  return tidy({
    variables: [...(variables as D.VariableDefinition[]), ...symbols.filter(({ symbol }) => isNameable(symbol))],
    ...others,
  });
}

function unionOf(samples: Sample<Shape>[]): string | undefined {
  const types = new Set(samples.map(({ item }) => (item.kind === 'value' ? item.annotation : 'function')));
  const kept = [...types].filter((type) => !(type?.endsWith('[]') && types.has('array')));
  return types.has(undefined) || kept.length === 0 || kept.length > 3 || kept.join() === 'null'
    ? undefined
    : kept.sort().join(' | ');
}

function demandOn(name: string, shapes: Sample<Shape>[], exact: boolean): D.ElementDefinition {
  const values = ofKind(shapes, 'value');
  const objects = values?.every(({ item }) => item.members)
    ? mapped(values, ({ members }) => members as Members)
    : undefined;
  if (objects) return objectOf(objects, exact);
  // A version is short and literal, and changes with every release.
  const recorded = values && (exact || !/^_*version_*$/i.test(name)) ? recordedValue(values, exact) : undefined;
  return recorded ?? { annotation: unionOf(shapes) };
}

function recordedValue(samples: Sample<ValueShape>[], exact: boolean): D.ElementDefinition | undefined {
  if (!samples.every(({ item }) => item.literal)) return undefined;
  const values = samples.map(({ item }) => item.literal?.value);
  const shared = agreed(values);
  const isShort =
    typeof shared === 'string' ? shared.length <= MAX_SHORT && !shared.includes('\n') : typeof shared !== 'object';
  if (shared !== undefined) return exact || isShort ? { value: shared } : undefined;
  if (samples.every(({ basename }, index) => basename === values[index])) return { value: '<basename>' };
  return exact ? { enum: [...new Map(values.map((value) => [JSON.stringify(value), value])).values()] } : undefined;
}

function objectOf(samples: Sample<Members>[], exact: boolean): D.ElementDefinition {
  const objects = samples.map(({ item }) => item);
  if (objects.every(isManifest))
    return { variables: ['name', 'version'].map((name) => ({ name, annotation: 'string' })) };
  const lists = !exact && isTable(objects) ? {} : memberLists(samples, exact);
  return Object.keys(lists).length > 0 ? lists : { annotation: 'object', each: demandOnAll(samples) };
}

/** What every value of a table has in common. */
export function demandOnAll(tables: Sample<Members>[]): D.ElementDefinition | undefined {
  const rows = tables.flatMap(({ item }) => item.map(([, shape]) => ({ item: shape, basename: undefined })));
  if (rows.length === 0 || rows.some(({ item }) => item.kind === 'unread' || item.kind === 'undefined'))
    return undefined;
  const isOfObjects = rows.length > 1 && rows.every(({ item }) => item.kind === 'value' && item.members);
  const demand = isOfObjects ? demandOn('', rows, false) : { annotation: unionOf(rows) };
  return Object.keys(tidy(demand)).length > 0 ? tidy(demand) : undefined;
}

function signatureOf(
  samples: Sample<FunctionShape>[],
): Pick<D.MethodDefinition, 'arguments' | 'return_annotation' | 'async'> {
  const shapes = samples.map(({ item }) => item);
  const count = Math.min(...shapes.map(({ parameters }) => parameters.length));
  const parameters = Array.from({ length: count }, (_, index) => {
    const here = shapes.flatMap((shape) => shape.parameters[index] ?? []);
    const name = agreed(here.flatMap((parameter) => parameter.name?.replace(/^_+/, '') || []));
    // A contract drops a leading `self` or `cls`, as Python's receiver.
    const isReceiver = index === 0 && (name === 'self' || name === 'cls');
    const isSafe = !isReceiver && here.every((parameter) => !/^_{2,}$/.test(parameter.name ?? ''));
    return tidy({
      name: isSafe ? name : undefined,
      annotation: agreedType(here.map(({ annotation }) => annotation)),
      optional: here.every(({ optional }) => optional) || undefined,
    });
  });
  const listed = parameters.slice(0, parameters.findLastIndex(({ name, annotation }) => name ?? annotation) + 1);
  return tidy({
    arguments: listed.map(short),
    return_annotation: agreedType(shapes.map(({ returns }) => returns)),
    async: shapes.every(({ async }) => async) || undefined,
  });
}

function classOf(samples: Sample<ClassShape>[], exact: boolean): Omit<D.ClassDefinition, 'name'> {
  const methods: (string | D.MethodDefinition)[] = [];
  const attributes: (string | D.AttributeDefinition)[] = [];
  // A method that every class only inherits is no demand on them.
  const ownNames = new Set(samples.flatMap(({ item }) => item.instance.map(([name]) => name)));
  const isOverridden = ([name]: Members[number]): boolean => ownNames.has(name);
  for (const side of ['statics', 'instance'] as const) {
    const isStatic = side === 'statics' || undefined;
    // What one class seems to lack, it may have from an ancestor's constructor or statics.
    const groups = groupsOf(
      mapped(samples, (shape) =>
        isStatic ? shape.statics : [...shape.instance, ...shape.inherited.filter(isOverridden)],
      ),
      exact,
    ).filter(({ optional, name }) => !optional && name !== '__init__');
    for (const { name, samples: shapes } of groups) {
      const asFunctions = ofKind(shapes, 'function');
      const signature = asFunctions && signatureOf(asFunctions);
      if (signature && (name !== 'constructor' || signature.arguments))
        methods.push(short({ name, static: isStatic, ...signature }));
      const values = ofKind(shapes, 'value');
      if (!values) continue;
      // An instance's literal is only where it starts, and its declared types are compared one by one.
      const demand = isStatic
        ? demandOn(name, shapes, exact)
        : {
            annotation: agreedType(values.map(({ item }) => item.annotation)),
            ...(exact && recordedValue(values, exact)),
          };
      attributes.push(short({ name, type: isStatic ? 'static' : 'instance', ...demand }));
    }
  }
  const [first] = samples;
  const superclass = first?.item.superclasses.find((name) =>
    samples.every(({ item }) => item.superclasses.includes(name)),
  );
  return tidy({ superclasses: superclass ? [superclass] : [], attributes, methods });
}
