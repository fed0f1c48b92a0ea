// Who imports which guarded module. A hook writes this down; `guard` supplies the checks.

export interface Guard {
  /** Throws if the importer breaks the contract. */
  check(importer: object, file: string): void;
  /** Throws if the contract demands anything of an importer, since this one cannot be seen. */
  refuse(file: string): void;
}

export interface Ledger {
  guards: Map<string, Guard>;
  addGuard(file: string, guard: Guard): void;
  /** Notes an import, and passes `value` through. `importer` is a namespace, or a CommonJS `module`. */
  imported<T>(importer: object, file: string, guarded: string, value?: T): T | undefined;
  /** Notes that an importer's body has ended. */
  finished(importer: object, exported?: () => object): void;
  /** Notes an import by a file that no hook has instrumented. */
  unseen(file: string, guarded: string): void;
}

/** On `globalThis`, because instrumented code and both builds of the package must share one ledger. */
export const LEDGER_KEY = 'spymodel.ledger';
/** The Vite plugin sets this variable for tests, whose own modules Node's hook never sees. */
export const VITE_VARIABLE = 'SPYMODEL_VITE';

const shared = globalThis as Record<symbol, Ledger | 'unchecked' | undefined>;

/** `unchecked` under the CLI, which holds modules to the contract that it was given. */
export function activeLedger(): Ledger | 'unchecked' | undefined {
  return shared[Symbol.for(LEDGER_KEY)];
}

export function activate(ledger: Ledger | 'unchecked'): void {
  shared[Symbol.for(LEDGER_KEY)] = ledger;
}

export function createLedger(cachedModule: (file: string) => object | undefined): Ledger {
  const guards = new Map<string, Guard>();
  const exportsOf = new WeakMap<object, () => object>();
  const accepted = new WeakMap<object, Set<string>>();
  const waiting = new Set<{ importer: object; file: string; guarded: string }>();

  /** An import is checked once its importer has ended and its guard has run. In a cycle, either comes first. */
  function settle(): void {
    for (const entry of waiting) {
      const { importer, file, guarded } = entry;
      const [guard, exported] = [guards.get(guarded), exportsOf.get(importer)];
      if (!guard || !exported) continue;
      waiting.delete(entry);
      const done = accepted.get(importer) ?? new Set();
      if (done.has(guarded)) continue;
      // Noted first, since `onImport` may call code that imports the guarded module again.
      accepted.set(importer, done.add(guarded));
      try {
        guard.check(exported(), file);
      } catch (error) {
        done.delete(guarded);
        throw error;
      }
    }
  }

  const ledger: Ledger = {
    guards,
    addGuard(file, guard) {
      guards.set(file, guard);
      settle();
    },
    imported(importer, file, guarded, value) {
      waiting.add({ importer, file, guarded });
      settle();
      return value;
    },
    finished(importer, exported = () => importer) {
      exportsOf.set(importer, exported);
      settle();
    },
    unseen(file, guarded) {
      const commonJs = cachedModule(file);
      if (commonJs) ledger.imported(commonJs, file, guarded);
      else guards.get(guarded)?.refuse(file);
    },
  };
  return ledger;
}
