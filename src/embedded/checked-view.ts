// Each loader wraps CommonJS in its own way. A host must get the exports that were checked, not the wrapping.
import type { Exports } from '../reflect/exports.ts';
import { type Callable, isClass, isObject } from '../reflect/live.ts';

/** The loaded module itself, unless its exports differ from what it shows. */
export function checkedView(loaded: object, exports: Exports): object {
  if (!exports.main && showsExports(loaded, exports)) return loaded;
  const main = exports.main?.value;
  const view = Object.create(null);
  for (const name of new Set([...(exports.main ? ['default'] : []), ...exports.ownNames()]))
    Object.defineProperty(view, name, { enumerable: true, configurable: true, get: () => exports.read(name)?.value });
  if (!isObject(main)) return view;

  // `module.exports` may be an instance or a class, whose methods are not among its keys and need their `this`.
  // An inherited `then` stays out, or `await` would call it.
  const unlisted = (name: PropertyKey) =>
    typeof name === 'string' && name !== 'then' ? exports.read(name) : undefined;
  return new Proxy(view, {
    get(_, name) {
      if (name in view) return view[name];
      const value = unlisted(name)?.value;
      return typeof value === 'function' && !isClass(value as Callable) ? value.bind(main) : value;
    },
    has: (_, name) => name in view || unlisted(name) !== undefined,
    set: (_, name, value) => Reflect.set(main, name, value),
  });
}

function showsExports(loaded: object, exports: Exports): boolean {
  const names = exports.ownNames();
  const shown = Object.keys(loaded).filter((name) => name !== '__esModule');
  return (
    names.length === shown.length &&
    names.every((name) => Object.hasOwn(loaded, name)) &&
    Object.is(Reflect.get(loaded, 'default'), exports.read('default')?.value)
  );
}
