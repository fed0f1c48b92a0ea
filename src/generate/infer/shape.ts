// What one module looks like, as JSON that can cross between processes.

export interface ModuleShape {
  file: string | undefined;
  members: Members;
  /** `module.exports` of a CommonJS module. */
  main: Shape | undefined;
}

export type Members = [name: string, shape: Shape][];
export type Shape = ValueShape | FunctionShape | ClassShape | { kind: 'unread' } | { kind: 'undefined' };

export interface ValueShape {
  kind: 'value';
  annotation: string | undefined;
  /** Only a value that the source spells out. Any other may come from the environment or the clock. */
  literal: { value: unknown } | undefined;
  members?: Members | undefined;
}

export interface FunctionShape {
  kind: 'function';
  parameters: { name: string | undefined; annotation: string | undefined; optional: boolean }[];
  returns: string | undefined;
  async: boolean;
  members: Members;
  /** Its members under registered symbols, by their keys. */
  symbols: Members;
}

export interface ClassShape {
  kind: 'class';
  superclasses: string[];
  statics: Members;
  instance: Members;
  /** The methods that it has from its ancestors. */
  inherited: Members;
}
