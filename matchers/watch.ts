interface VitestWorker {
  config?: { watch?: boolean };
  rpc?: { ensureModuleGraphEntry?: (file: string, importer: string) => Promise<void> };
}

export const asVitePath = (file: string): string => file.replaceAll('\\', '/');

/**
 * Vitest's watch mode follows import statements, and none leads to a contract or to a module that was
 * given by its path. From 4.1 it can be told of them. Earlier versions refuse, and need `forceRerunTriggers`.
 */
export function rerunWhenEdited(testFile: string | undefined, files: (string | undefined)[]): void {
  const worker = (globalThis as { __vitest_worker__?: VitestWorker }).__vitest_worker__;
  if (!worker?.config?.watch || testFile === undefined) return;
  for (const file of files) {
    if (file !== undefined)
      worker.rpc?.ensureModuleGraphEntry?.(asVitePath(file), asVitePath(testFile)).catch(() => {});
  }
}
