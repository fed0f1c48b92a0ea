/** The flags that say which files the boundary commands read. */
export const TREE_OPTIONS = {
  'app-root': { type: 'string', default: '.' },
  exclude: { type: 'string', multiple: true, default: [] as string[] },
} as const;

export const TREE_HELP = `  --app-root DIR   the folder that rules give their paths from (default: the working directory)
  --exclude GLOB   leave these files out; may be repeated`;
