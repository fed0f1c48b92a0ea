import type { Plugin } from '../host.ts';

// The compiler is content with this. The host would call `setup` and throw.
export default { name: 'cast' } as Plugin;
