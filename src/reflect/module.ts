import fs from 'node:fs';
import { once } from '../base/once.ts';
import { type Declaration, isWritten, UNKNOWN } from '../source/declarations/declaration.ts';
import { importedType } from '../source/declarations/definitions.ts';
import { isCommonJs } from '../source/declarations/modules.ts';
import { createProject, type Project } from '../source/project.ts';
import { type SourceFile, textOrNothing, type Unreadable } from '../source/source-file.ts';
import type { LookUp } from '../types/type.ts';
import { findAtCallSite, type Home } from './call-site.ts';
import { type Exports, exportsOf, isNamespace, looksLikeModule } from './exports.ts';
import { findInRequireCache, findInVitest, requiredExportsOf } from './registries.ts';
import type { Callers } from './stack.ts';

/** A live module joined with its source. Nothing is searched for or parsed until it is asked about. */
export interface ModuleReflection {
  exports(): Exports;
  file(): string | undefined;
  /** The text of the file, which costs far less than its `source`. */
  text(): string | undefined;
  /** Nothing if the file is unknown, or the module is a mock. */
  source(): SourceFile | Unreadable | undefined;
  declaration(): Declaration | undefined;
  /** Set where one export was given in place of the module, with its name if that is known. */
  passed(): { name: string | undefined } | undefined;
  /** The source files that have been read for it so far. */
  filesRead(): string[];
  /** What the name of a type means in the module's file. */
  lookUp: LookUp;
  isClassName(name: string): boolean;
  /** What the name of a type that another file exports means. */
  exportedBy(file: string): LookUp;
}

export function reflectModule(received: object, file: string | undefined, callers: Callers): ModuleReflection {
  const project = createProject();
  const home = once(() => {
    const found = file === undefined ? findHome(received, callers, project) : { file };
    return found && { ...found, file: fs.realpathSync.native(found.file) };
  });
  const codeFile = (): string | undefined => (home()?.mocked ? undefined : home()?.file);
  const ifKnown = <T>(read: (file: string) => T) =>
    once((): T | undefined => {
      const known = codeFile();
      return known === undefined ? undefined : read(known);
    });

  const declared = ifKnown(project.moduleOf);
  const source = ifKnown(project.sourceOf);
  const text = ifKnown(textOrNothing);
  const passed = once(() =>
    unlessTrapped(() => looksLikeModule(received), true) ? undefined : { name: home()?.member },
  );
  const declaration = once((): Declaration | undefined => {
    const namespace = declared()?.namespace;
    if (!passed()) return namespace;
    // One export of the file was passed. It is its own `default`, as `module.exports` would be.
    const member = passed()?.name;
    const main = namespace?.member?.(member ?? 'default');
    const memberOf = (key: string): Declaration | undefined => {
      const inMain = key === 'default' ? main : main?.member?.(key);
      // Where the file alone is known, it may as well be a copy of the whole module.
      return isWritten(inMain) || member !== undefined ? inMain : (namespace?.member?.(key) ?? inMain);
    };
    return { place: namespace?.place, member: memberOf };
  });

  function isCommonJsFile(): boolean {
    if (/\.(?:cjs|json|node)$/.test(codeFile() ?? '')) return true;
    if (!/\bexports\b|\bexport\s*=/.test(text() ?? '')) return false;
    const parsed = source();
    return parsed !== undefined && !('problem' in parsed) && isCommonJs(parsed);
  }

  return {
    exports: once(() =>
      exportsOf(received, {
        required: ifKnown(requiredExportsOf),
        isCommonJs: isCommonJsFile,
        stray: (name) => (/\bmodule\.exports\s*=/.test(text() ?? '') ? declared()?.strays?.().get(name) : undefined),
        declares: (name) => isWritten(declaration()?.member?.(name)),
      }),
    ),
    file: () => home()?.file,
    text,
    source,
    declaration,
    passed,
    filesRead: () => [...project.filesRead],
    isClassName: (name) => declared()?.lookUp(name, [])?.form === 'class',
    lookUp: (...name) => declared()?.lookUp(...name),
    exportedBy:
      (other) =>
      (...name) =>
        importedType(project.moduleOf(other)?.namespace ?? UNKNOWN, ...name),
  };
}

function findHome(received: object, callers: Callers, project: Project): Home | undefined {
  const inVitest = findInVitest(received);
  if (inVitest) return inVitest;
  const { files, identical } = unlessTrapped(() => findInRequireCache(received), { files: [], identical: false });
  const [cached] = files;
  // A namespace whose default is in the cache may be an ES module that only re-exports it.
  if (cached && files.length === 1 && (identical || !isNamespace(received))) return { file: cached };
  const [caller] = callers();
  return (caller && findAtCallSite(caller, project)) ?? (cached === undefined ? undefined : { file: cached });
}

/** A proxy may throw at any look. The check reports that, and must still be able to say where. */
function unlessTrapped<T>(look: () => T, otherwise: T): T {
  try {
    return look();
  } catch {
    return otherwise;
  }
}
