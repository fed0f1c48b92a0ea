export interface Context {
  log(message: string): void;
}

export interface Plugin {
  name: string;
  enforce?: 'pre' | 'post';
  setup(context: Context): Promise<void>;
  lookup?(id: string): number;
}

export const definePlugin = (plugin: Plugin): Plugin => plugin;
