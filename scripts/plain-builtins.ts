import type { Rolldown } from 'tsdown';

const AS_NAMESPACE = /^(node_\w+) = [\w.]*__toESM\(\1, 1\);$/gm;

/**
 * For a default import of a built-in, each CommonJS chunk defines a getter for every member of it, and in Jest it
 * does so for each test file. An object that inherits them reads the same.
 */
export function plainBuiltins(): Rolldown.Plugin {
  return {
    name: 'plain-builtins',
    renderChunk: (code) => code.replace(AS_NAMESPACE, '$1 = { __proto__: $1, default: $1 };'),
  };
}
