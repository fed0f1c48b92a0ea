// Loading a plugin in Vitest is mostly waiting for its server. Fetching runs no code, so the next plugins can be
// fetched while one is checked, and order and blame stay as they are.
import type { Importer } from '../src/engine/check-file.ts';
import { asVitePath } from './watch.ts';

interface Fetched {
  id: string;
  url: string;
}

/** Internals of Vitest 4 and later. */
interface Mocker {
  getDependencyMock?(id: string): unknown;
  moduleRunner?: {
    fetchModule?(url: string): Promise<Fetched>;
    cachedRequest?(url: string, node: Fetched, callstack: string[], metadata: undefined, ignoreMock: true): unknown;
  };
}

export interface VitestLoader {
  importer: Importer;
  /** Says which file is about to be loaded, and which will follow. */
  fetchAhead(files: readonly string[], position: number): void;
}

const AHEAD = 64;

/** `importActual` loads whatever was not fetched ahead, could not be, or is mocked. */
export function vitestLoader(importActual: Importer): VitestLoader {
  const mocker = (): Mocker | undefined => (globalThis as { __vitest_mocker__?: Mocker }).__vitest_mocker__;
  const fetched = new Map<string, Promise<Fetched | undefined>>();
  return {
    fetchAhead(files, position) {
      const { moduleRunner: runner, getDependencyMock } = mocker() ?? {};
      if (!runner?.fetchModule || !runner.cachedRequest || !getDependencyMock) return;
      // In batches, since each message to the server wakes it.
      const batch = fetched.has(files[position + AHEAD / 2] ?? files.at(-1) ?? '')
        ? []
        : files.slice(position, position + AHEAD);
      for (const file of batch)
        if (!fetched.has(file))
          fetched.set(
            file,
            runner.fetchModule(asVitePath(file)).catch(() => undefined),
          );
    },
    async importer(file) {
      const node = await fetched.get(file);
      fetched.delete(file);
      if (!node || mocker()?.getDependencyMock?.(node.id)) return importActual(file);
      return mocker()?.moduleRunner?.cachedRequest?.(node.url, node, [], undefined, true);
    },
  };
}
