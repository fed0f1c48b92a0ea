import { importChecked } from 'spymodel';

interface Storage {
  read(key: string): Promise<string | undefined>;
  write(key: string, text: string): Promise<void>;
}

/** Loads a plugin by name, and refuses one that breaks the contract. */
export async function openStorage(id: string): Promise<Storage> {
  const plugin = await importChecked<{ Storage: new () => Storage }>(`./plugins/${id}/index.ts`, 'spymodel.yml');
  return new plugin.Storage();
}
