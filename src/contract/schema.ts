import * as z from 'zod/mini';
import { once } from '../base/once.ts';
import type * as D from './definition.ts';
import { hostNames } from './host-names.ts';

type Schema<T> = z.ZodMiniType<T, T>;
type Shape<T> = { [Key in keyof Required<T>]: Schema<T[Key]> };

export interface SchemaNotes {
  id?: string;
  description?: string;
  examples?: string[];
}

/** The contract language. `notes` holds what editors show, and feeds contracts/schema.json. */
export const contractSchema = once(() => {
  const notes = z.registry<SchemaNotes>();
  const noted = <S extends z.ZodMiniType>(schema: S, note: SchemaNotes): S => {
    notes.add(schema as z.ZodMiniType, note);
    return schema;
  };
  const key = <T>(schema: Schema<T>, description: string): Schema<T | null | undefined> =>
    noted(z.nullish(schema), { description });
  // Building a schema costs more than using it, so each map is built when a contract first has one.
  const object = <T>(id: string | undefined, shapeOf: () => Shape<T>): Schema<T> =>
    z.lazy(
      once(() => {
        const shape = shapeOf();
        // The known keys travel in the message of an unknown one, from which the nearest is then picked.
        const error = ({ code }: { code?: string }): string | undefined =>
          code === 'unrecognized_keys' ? Object.keys(shape).join(' ') : undefined;
        return noted(z.strictObject(shape as z.core.$ZodShape, { error }), id ? { id } : {});
      }),
    ) as unknown as Schema<T>;

  const text = z.string().check(z.minLength(1));
  const list = <T>(item: Schema<T>): Schema<readonly T[]> => z.array(item);
  const entries = <T>(entry: Schema<T>): Schema<readonly (string | T)[]> => list(z.union([text, entry]));
  const variables = <T>(entry: Schema<T>): Schema<D.Variables<T>> =>
    z.union([entries(entry), z.record(z.string(), z.unknown())]);
  const oneOrMany = (item: Schema<string>): Schema<string | readonly string[]> =>
    z.union([item, z.array(item).check(z.minLength(1))]);
  const hostName = (kind: keyof typeof hostNames): Schema<string | readonly string[]> =>
    oneOrMany(noted(z.string(), { examples: [...hostNames[kind].known] }));
  const range = z.union([text, z.number()]);

  const name = noted(z.string().check(z.minLength(1)), {
    description: 'The key under which it is found. `<basename>` stands for the name of the file.',
  });
  const variableName = noted(z.union([text, z.number()]), { description: 'The key under which it is found.' });
  const description = key(z.string(), 'Shown with a violation.');
  const exact = key(z.boolean(), 'Allow no members but those listed.');
  const decorators = key(list(text), 'Names of decorators in the source.');
  const annotation = key(text, "A TypeScript type, or ImportSpy's spelling of one.");
  const entryKeys = {
    description,
    optional: key(z.boolean(), 'May be absent or undefined. If present, it is checked.'),
  };
  // These groups are made anew for each map: the JSON Schema would turn a shared key into a bare reference.
  const valueKeys = () => ({
    value: key(z.unknown(), 'Must be deeply equal to this, with no coercion.'),
    annotation,
    enum: key(z.array(z.unknown()).check(z.minLength(1)) as Schema<readonly unknown[]>, 'Must be one of these values.'),
    pattern: key(text, 'Must be a string that this regular expression matches.'),
    min: key(z.number(), 'The least allowed number, or length of a string or array.'),
    max: key(z.number(), 'The greatest allowed number, or length of a string or array.'),
  });
  const memberKeys = () => ({
    variables: key(variables(variable), 'Required values: a list of entries, or a map from name to value.'),
    functions: key(entries(functionEntry), 'Required functions.'),
    classes: key(entries(classEntry), 'Required classes.'),
    exact,
  });
  const elementKeys = () => ({
    ...entryKeys,
    ...valueKeys(),
    ...memberKeys(),
    each: key(element, 'An entry with no name, which every element or own value must satisfy.'),
  });
  const element: Schema<D.ElementDefinition> = object<D.ElementDefinition>('element', elementKeys);
  const variable: Schema<D.VariableDefinition> = object<D.VariableDefinition>('variable', () => ({
    name: variableName,
    ...elementKeys(),
  }));
  const attribute = object<D.AttributeDefinition>('attribute', () => ({
    name: variableName,
    type: key(z.enum(['class', 'static', 'instance']), 'On the class, on its instances, or either when unset.'),
    ...elementKeys(),
  }));

  const argument = object<D.ArgumentDefinition>('argument', () => ({
    ...entryKeys,
    name: key(text, "The parameter's name. Leave it out to accept any."),
    value: key(z.unknown(), "The parameter's default value."),
    annotation,
  }));
  const signatureKeys = () => ({
    name,
    ...entryKeys,
    arguments: key(entries(argument), 'Parameters that must be declared, by position. More may follow.'),
    return_annotation: key(text, 'The declared return type.'),
    max_arguments: key(z.int().check(z.gte(0)), 'The caller passes this many arguments, so no more may be required.'),
    async: key(z.boolean(), 'Is, or is not, declared async.'),
  });
  const functionEntry: Schema<D.FunctionDefinition> = object<D.FunctionDefinition>('function', () => ({
    ...signatureKeys(),
    ...memberKeys(),
  }));
  const method = object<D.MethodDefinition>('method', () => ({
    ...signatureKeys(),
    static: key(z.boolean(), 'On the class, not on its instances.'),
    decorators,
  }));
  const classEntry: Schema<D.ClassDefinition> = object<D.ClassDefinition>('class', () => ({
    name,
    ...entryKeys,
    methods: key(entries(method), 'Own or inherited methods. `constructor` describes the constructor.'),
    attributes: key(entries(attribute), 'Static or instance attributes.'),
    superclasses: key(entries(classEntry), 'Classes found by name anywhere in the prototype chain.'),
    decorators,
    exact,
  }));

  const imports = object<D.ImportsDefinition>('imports', () => ({
    allow: key(list(text), 'Globs for the only specifiers that may be imported.'),
    deny: key(list(text), 'Globs for specifiers that may not be imported.'),
  }));
  const moduleKeys = () => ({
    description,
    filename: key(
      text,
      "The file's base name, or a glob for it. With no extension, any JavaScript or TypeScript one fits.",
    ),
    version: key(range, 'A semver range for the exported version, or else that of the nearest package.json.'),
    imports: key(imports, "Limits on what the module's file imports."),
    ...memberKeys(),
  });

  const environmentVariable = object<D.EnvironmentVariableDefinition>('environmentVariable', () => ({
    name,
    ...entryKeys,
    ...valueKeys(),
  }));
  const environment = object<D.EnvironmentDefinition>('environment', () => ({
    variables: key(variables(environmentVariable), 'Required environment variables. Values compare as text.'),
    secrets: key(list(text), 'Variables that must be set and not empty. Their values are never shown.'),
  }));
  const runtime = object<D.RuntimeDefinition>('runtime', () => ({
    description,
    interpreter: key(hostName('interpreter'), 'A JavaScript runtime, or a list of them.'),
    version: key(range, "A semver range for the runtime's version."),
    modules: key(
      list(object<D.ModuleDefinition>('module', moduleKeys)),
      'More requirements on the module, on this runtime.',
    ),
  }));
  const system = object<D.SystemDefinition>('system', () => ({
    description,
    os: key(hostName('os'), 'An operating system, or a list of them.'),
    libc: key(hostName('libc'), 'The C library of a Linux system.'),
    environment: key(environment, 'What the environment must hold.'),
    runtimes: key(list(runtime), 'The runtimes allowed on this system.'),
    pythons: key(list(runtime), "ImportSpy's name for `runtimes`."),
  }));
  const deployment = object<D.DeploymentDefinition>('deployment', () => ({
    description,
    arch: key(hostName('arch'), 'A processor architecture, or a list of them.'),
    systems: key(list(system), 'The systems allowed on this architecture.'),
  }));

  const schema = object<D.RootDefinition>(undefined, () => ({
    $schema: key(z.string(), 'The JSON Schema that editors use for this file.'),
    extends: key(oneOrMany(text), 'Contracts that must hold as well, by relative path or package specifier.'),
    ...moduleKeys(),
    deployments: key(list(deployment), 'The hosts on which the module may run. The host must fit one whole branch.'),
  }));
  return { schema, notes };
});
