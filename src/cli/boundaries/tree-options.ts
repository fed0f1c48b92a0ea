/** The flags that say which files the boundary commands read. */
export const TREE_OPTIONS = {
  'app-root': { type: 'string', default: '.' },
  exclude: { type: 'string', multiple: true, default: [] as string[] },
} as const;

export const TREE_HELP = `  --app-root DIR     where spymodel.boundaries.yml lies and paths start (default: the working directory)
  --exclude GLOB     leave these files out; may be repeated`;
