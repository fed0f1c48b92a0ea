// Variables, functions and classes, which contain each other. src/check/members.ts and classes.ts check them.
import * as z from 'zod/mini';
import type * as C from '../contract.ts';
import type * as D from '../definition.ts';
import {
  asWritten,
  data,
  type Form,
  flagKey,
  type Keys,
  key,
  list,
  listKey,
  refined,
  text,
  textOrNumber,
} from '../forms.ts';
import { errorAt, within } from '../origin.ts';
import { absenceKeys, entries, entryForm, NAME, namingKeys, variables } from './entry.ts';
import { signatureKeys } from './signatures.ts';
import { typeKeys, valueKeys, withSoundBounds } from './values.ts';

const variableNaming = { ...namingKeys, name: key(textOrNumber, NAME) };

/** What `each` and `returns` hold. */
const element: Form<D.ElementDefinition, C.VariableEntry> = entryForm({
  id: 'element',
  naming: {},
  keys: () => ({ ...valueKeys, ...typeKeys, ...memberKeys, ...variableKeys }),
  finish: withSoundBounds,
});

const variable: Form<D.VariableDefinition, C.VariableEntry> = entryForm({
  id: 'variable',
  naming: variableNaming,
  keys: () => ({ ...absenceKeys, ...valueKeys, ...typeKeys, ...memberKeys, ...variableKeys }),
  finish: withSoundBounds,
});

const attribute: Form<D.AttributeDefinition, C.AttributeEntry> = entryForm({
  id: 'attribute',
  naming: variableNaming,
  keys: () => ({ ...attributeKeys, ...absenceKeys, ...valueKeys, ...typeKeys, ...memberKeys, ...variableKeys }),
  inherited: ['type'],
  finish: ({ type, ...entry }, origin) =>
    withSoundBounds({ ...entry, side: type === 'class' ? ('static' as const) : type }, origin),
});

const functionEntry: Form<D.FunctionDefinition, C.FunctionEntry> = entryForm({
  id: 'function',
  naming: namingKeys,
  keys: () => ({ ...absenceKeys, ...signatureKeys, ...typeKeys, ...functionKeys, ...memberKeys }),
  inherited: ['call'],
  finish(entry, origin) {
    if (!entry.returns || entry.call) return entry;
    const cause = '`returns` needs `call`, since nothing is called without it. For no arguments, write `call: []`.';
    throw errorAt(within(origin, 'returns'), cause);
  },
});

const method: Form<D.MethodDefinition, C.MethodEntry> = entryForm({
  id: 'method',
  naming: { ...namingKeys, static: flagKey('On the class, not on its instances.') },
  keys: () => ({ ...absenceKeys, ...signatureKeys, ...typeKeys, ...methodKeys }),
  finish(entry) {
    if (entry.name !== '__init__' && entry.name !== 'constructor') return entry;
    // Python has `__init__` return None, and a JavaScript constructor cannot declare a return type.
    const isNone = /^(?:None|void)$/.test(entry.return_annotation?.written ?? '');
    return { ...entry, name: 'constructor', return_annotation: isNone ? undefined : entry.return_annotation };
  },
});

const classEntry: Form<D.ClassDefinition, C.ClassEntry> = entryForm({
  id: 'class',
  naming: namingKeys,
  keys: () => ({ ...absenceKeys, ...typeKeys, ...classKeys }),
  inherited: ['new'],
  finish: (entry) => entry,
});

const exact = flagKey('Allow no members but those listed.');
const decorator = refined(text, (name) => name.replace(/^@/, ''));
const decorators = listKey(list(decorator), 'Names of decorators in the source.');

export interface MemberKeys {
  variables: D.Variables<D.VariableDefinition>;
  functions: D.Entries<D.FunctionDefinition>;
  classes: D.Entries<D.ClassDefinition>;
  /** No members but those listed. */
  exact: boolean;
}

export const memberKeys = {
  variables: listKey(variables(variable), 'Required values: a list of entries, or a map from name to value.'),
  functions: listKey(entries(functionEntry), 'Required functions.'),
  classes: listKey(entries(classEntry), 'Required classes.'),
  exact,
} satisfies Keys<MemberKeys>;

export interface VariableKeys {
  /** Holds for every element or own value. */
  each: D.ElementDefinition;
}

export const variableKeys = {
  each: key(element, 'An entry with no name, which every element or own value must satisfy.'),
} satisfies Keys<VariableKeys>;

export interface AttributeKeys {
  /** `class` or `static`, `instance`, or either when unset. */
  type: 'class' | 'static' | 'instance';
}

const attributeKeys = {
  type: key(
    asWritten<AttributeKeys['type']>(() => z.enum(['class', 'static', 'instance'])),
    'On the class, on its instances, or either when unset.',
  ),
} satisfies Keys<AttributeKeys>;

export interface FunctionKeys {
  /** Call it once, with a copy of these arguments. */
  call: readonly unknown[];
  /** Holds for what `call` gives. A promise is awaited. */
  returns: D.ElementDefinition;
}

export const functionKeys = {
  call: key(list(data), "Call it once, with a copy of these arguments. This runs the module's code."),
  returns: key(element, 'An entry with no name, which the result of `call` must satisfy. A promise is awaited.'),
} satisfies Keys<FunctionKeys>;

export interface MethodKeys {
  /** Defined by the class itself. */
  own: boolean;
  decorators: readonly string[];
}

export const methodKeys = {
  own: flagKey('Must be defined by the class itself, as a method or a field, and not only inherited.'),
  decorators,
} satisfies Keys<MethodKeys>;

export interface ClassKeys {
  methods: D.Entries<D.MethodDefinition>;
  attributes: D.Entries<D.AttributeDefinition>;
  superclasses: D.Entries<D.ClassDefinition>;
  decorators: readonly string[];
  /** Construct one with a copy of these arguments, and check its members. */
  new: readonly unknown[];
  exact: boolean;
}

export const classKeys = {
  methods: listKey(entries(method), 'Own or inherited methods. `constructor` describes the constructor.'),
  attributes: listKey(entries(attribute), 'Static or instance attributes.'),
  superclasses: listKey(entries(classEntry), 'Classes found by name anywhere in the prototype chain.'),
  decorators,
  new: key(list(data), "Construct one with a copy of these arguments, and check it. This runs the module's code."),
  exact,
} satisfies Keys<ClassKeys>;
