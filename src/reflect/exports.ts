// Each runner wraps CommonJS in its own way. This undoes them all, so that a module has one set of exports.
import { types } from 'node:util';
import { isObject, type Owner, ownValue, readMember } from './live.ts';

/** What is known of the module's file. Each answer may cost a search or a parse. */
export interface ExportHints {
  /** `module.exports` of the file, if a CommonJS loader holds it. */
  required(): unknown;
  isCommonJs(): boolean | undefined;
  declares(name: string): boolean;
  /** What assigning a name to `exports` does, once that is no longer `module.exports`. */
  stray(name: string): 'absent' | 'overwrites' | undefined;
}

export interface Exports extends Owner {
  /** `module.exports`, boxed, if the module is CommonJS. */
  main?: { value: unknown };
}

const INTEROP_KEYS = new Set(['__esModule', 'module.exports']);

export function isNamespace(value: object): boolean {
  return types.isModuleNamespaceObject(value) || ownValue(value, Symbol.toStringTag) === 'Module';
}

export function isMarkedEsModule(value: unknown): value is object {
  return isObject(value) && Object.hasOwn(value, '__esModule') && !isNamespace(value);
}

export function looksLikeModule(value: object): boolean {
  return isNamespace(value) || Object.hasOwn(value, '__esModule') || Object.hasOwn(value, 'default');
}

export function exportsOf(received: object, hints: ExportHints): Exports {
  if (!looksLikeModule(received)) return commonJs(received);
  if (!Object.hasOwn(received, 'default')) return esModule(received);

  const required = hints.required();
  if (required === received)
    return isNamespace(received) || isMarkedEsModule(received) ? esModule(received) : commonJs(received);
  if (required !== undefined && required === ownValue(received, 'default')) {
    return isMarkedEsModule(required) ? esModule(required) : commonJs(required);
  }
  if (!hints.isCommonJs()) return esModule(received);
  if (isMarkedEsModule(required)) return esModule(required);

  const main = esModule(received).read('default')?.value;
  // What is left is Vitest's imitation of CommonJS. It invents a default export, and copies members to and from it.
  if (!Object.hasOwn(received, '__esModule')) return withoutStrays(commonJs(main, esModule(received)), hints);
  const isInvented = (name: string): boolean =>
    (name === 'default' || (isObject(main) && name in main)) && !hints.declares(name);
  return esModule(received, isInvented);
}

/** Vitest copies onto `module.exports` what Node would leave behind on `exports`. */
function withoutStrays(exports: Exports, hints: ExportHints): Exports {
  const strayOf = (key: string | symbol) =>
    typeof key === 'string' && key !== 'default' ? hints.stray(key) : undefined;
  return {
    ...exports,
    read(key) {
      if (strayOf(key) === undefined) return exports.read(key);
      if (strayOf(key) === 'absent') return undefined;
      // No `Error`, which would pass for a failure of spymodel's own.
      throw {
        message: `Vitest has replaced it with \`exports.${String(key)}\`, which Node ignores once \`module.exports\` is assigned`,
      };
    },
    ownNames: () => exports.ownNames().filter((name) => strayOf(name) !== 'absent'),
  };
}

function esModule(namespace: object, isHidden?: (name: string) => boolean): Owner {
  return {
    read(name) {
      const descriptor = Object.getOwnPropertyDescriptor(namespace, name);
      if (!descriptor || (typeof name === 'string' && isHidden?.(name))) return undefined;
      // Vitest's proxy would answer a read of a null export with the default export's member.
      return { value: descriptor.get ? Reflect.get(namespace, name) : descriptor.value };
    },
    ownNames: () => Object.keys(namespace).filter((name) => !INTEROP_KEYS.has(name) && !isHidden?.(name)),
  };
}

function commonJs(main: unknown, strays?: Owner): Exports {
  return {
    main: { value: main },
    read(name) {
      if (name === 'default') return { value: main };
      return (isObject(main) ? readMember(main, name) : undefined) ?? strays?.read(name);
    },
    ownNames() {
      const names = [...(isObject(main) ? Object.keys(main) : []), ...(strays?.ownNames() ?? [])];
      return [...new Set(names)].filter((name) => name !== 'default');
    },
  };
}
