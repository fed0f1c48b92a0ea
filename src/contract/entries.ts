// From the entries that users write to those that checks read.
import { semver } from '../base/dependencies.ts';
import { cut } from '../text/printable.ts';
import { parseAnnotation } from './annotation.ts';
import type * as C from './contract.ts';
import type * as D from './definition.ts';
import { errorAt, type Origin, within } from './origin.ts';
import { compilePattern } from './pattern.ts';

const MAX_GLOB_LENGTH = 1000;

type Maybe<T> = T | null | undefined;
type Build<Written, Built> = (written: Written, origin: Origin) => Built;

export function listOf<Written, Built>(
  list: Maybe<readonly Written[]>,
  origin: Origin,
  build: Build<Written, Built>,
): Built[] {
  return (list ?? []).map((item, index) => build(item, within(origin, index)));
}

function entriesOf<Written extends { name?: unknown }, Built>(
  list: Maybe<readonly (string | Written)[]>,
  origin: Origin,
  build: Build<Written, Built>,
): Built[] {
  return listOf(list, origin, (item, at) => build(typeof item === 'string' ? ({ name: item } as Written) : item, at));
}

export function variablesOf<Written extends { name: unknown }, Built>(
  variables: Maybe<D.Variables<Written>>,
  origin: Origin,
  build: Build<Written, Built>,
): Built[] {
  if (!variables || Array.isArray(variables)) return entriesOf(variables as Maybe<(string | Written)[]>, origin, build);
  return Object.entries(variables).map(([name, value]) => {
    // In `name: value` one node is both the entry and its value.
    const at = within(origin, name);
    return build({ name, value } as unknown as Written, { ...at, children: new Map([['value', at]]) });
  });
}

/** A scalar as it was typed, where YAML made a number of it. */
export function asTyped(value: unknown, origin: Origin): string {
  return typeof value === 'number' ? (origin.written ?? String(value)) : String(value);
}

export function noteDescription({ description }: { description?: Maybe<string> }, origin: Origin): void {
  if (description) origin.description = description;
}

export function entryOf(
  written: Pick<D.ElementDefinition, 'description' | 'optional'> & { name?: Maybe<string | number> },
  origin: Origin,
): C.Entry {
  noteDescription(written, origin);
  return { origin, name: asTyped(written.name ?? '', within(origin, 'name')), optional: written.optional ?? false };
}

function annotationOf(written: Maybe<string>, origin: Origin): C.Annotation | undefined {
  if (!written) return undefined;
  const type = parseAnnotation(written);
  if ('problem' in type) throw errorAt(origin, `\`${cut(written, 80)}\` is not a type: ${type.problem}.`);
  return { written: written.trim().replace(/\s*\n\s*/g, ' '), type };
}

/** Inside a value, a key with nothing after it is YAML's null. */
function withNulls(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value ?? null;
  if (Array.isArray(value)) return value.map(withNulls);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withNulls(item)]));
}

export function valueEntryOf(
  written: D.ElementDefinition & { name?: Maybe<string | number> },
  origin: Origin,
): C.ValueEntry {
  const [pattern, min, max] = [written.pattern ?? undefined, written.min ?? undefined, written.max ?? undefined];
  if (min !== undefined && max !== undefined && min > max) {
    throw errorAt(within(origin, 'min'), `\`min\` is ${min} and \`max\` is ${max}, so nothing can fit.`);
  }
  try {
    // A pattern that is too large to compile fails only when it is first run.
    if (pattern !== undefined) compilePattern(pattern).test('');
  } catch (error) {
    const cause = (error as Error).message.split(': ').at(-1);
    throw errorAt(within(origin, 'pattern'), `\`${cut(pattern ?? '', 80)}\` is not a regular expression: ${cause}.`);
  }
  const asData = origin.place ? withNulls : (value: unknown): unknown => value;
  return {
    ...entryOf(written, origin),
    value: written.value === undefined ? undefined : { value: asData(written.value) },
    annotation: annotationOf(written.annotation, within(origin, 'annotation')),
    enum: written.enum?.map(asData),
    pattern,
    min,
    max,
  };
}

function membersOf(
  written: Pick<D.ModuleDefinition, 'variables' | 'functions' | 'classes' | 'exact'>,
  origin: Origin,
): C.MemberRules {
  return {
    origin,
    variables: variablesOf(written.variables, within(origin, 'variables'), variableOf),
    functions: entriesOf(written.functions, within(origin, 'functions'), functionOf),
    classes: entriesOf(written.classes, within(origin, 'classes'), classOf),
    exact: written.exact ?? false,
  };
}

function variableOf(written: D.ElementDefinition, origin: Origin): C.VariableEntry {
  const each = written.each ? variableOf(written.each, within(origin, 'each')) : undefined;
  return { ...valueEntryOf(written, origin), ...membersOf(written, origin), each };
}

function attributeOf(written: D.AttributeDefinition, origin: Origin): C.AttributeEntry {
  return { ...variableOf(written, origin), side: written.type === 'class' ? 'static' : (written.type ?? undefined) };
}

function signatureOf(written: D.MethodDefinition, origin: Origin): C.SignatureEntry {
  const listed = entriesOf(written.arguments, within(origin, 'arguments'), valueEntryOf);
  return {
    ...entryOf(written, origin),
    arguments: listed.filter(({ name }, index) => index > 0 || (name !== 'self' && name !== 'cls')),
    returns: annotationOf(written.return_annotation, within(origin, 'return_annotation')),
    maxArguments: written.max_arguments ?? undefined,
    async: written.async ?? undefined,
  };
}

function functionOf(written: D.FunctionDefinition, origin: Origin): C.FunctionEntry {
  return { ...signatureOf(written, origin), ...membersOf(written, origin) };
}

function decoratorsOf(written: Maybe<readonly string[]>): string[] {
  return (written ?? []).map((name) => name.replace(/^@/, ''));
}

function methodOf(written: D.MethodDefinition, origin: Origin): C.MethodEntry {
  const signature = signatureOf(written, origin);
  const name = signature.name === '__init__' ? 'constructor' : signature.name;
  // Python has `__init__` return None, and a JavaScript constructor cannot declare a return type.
  const returns =
    name === 'constructor' && /^(?:None|void)$/.test(signature.returns?.written ?? '') ? undefined : signature.returns;
  return { ...signature, name, returns, static: written.static ?? false, decorators: decoratorsOf(written.decorators) };
}

function classOf(written: D.ClassDefinition, origin: Origin): C.ClassEntry {
  return {
    ...entryOf(written, origin),
    methods: entriesOf(written.methods, within(origin, 'methods'), methodOf),
    attributes: entriesOf(written.attributes, within(origin, 'attributes'), attributeOf),
    superclasses: entriesOf(written.superclasses, within(origin, 'superclasses'), classOf),
    decorators: decoratorsOf(written.decorators),
    exact: written.exact ?? false,
  };
}

export function rangeOf(written: Maybe<string | number>, origin: Origin): string | undefined {
  if (written === undefined || written === null) return undefined;
  const range = asTyped(written, origin);
  if (range.length > 1000 || semver().validRange(range) === null) {
    throw errorAt(origin, `\`${cut(range, 80)}\` is not a semver range such as "^1.2" or ">=20".`);
  }
  return range;
}

export function moduleRulesOf(written: D.ModuleDefinition, origin: Origin): C.ModuleRules {
  noteDescription(written, origin);
  const [allow, deny] = [written.imports?.allow ?? undefined, written.imports?.deny ?? []];
  const oversized = [written.filename ?? '', ...(allow ?? []), ...deny].find((glob) => glob.length > MAX_GLOB_LENGTH);
  if (oversized)
    throw errorAt(
      origin,
      `The glob \`${cut(oversized, 80)}\` is longer than the limit of ${MAX_GLOB_LENGTH} characters.`,
    );
  return {
    ...membersOf(written, origin),
    filename: written.filename ?? undefined,
    version: rangeOf(written.version, within(origin, 'version')),
    imports: allow || deny.length > 0 ? { allow, deny } : undefined,
  };
}
