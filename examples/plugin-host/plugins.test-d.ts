// The compiler checks this file; nothing runs it. contract.d.ts comes from `spymodel types`.
import { expectTypeOf } from 'expect-type';
import type { Contract } from './contract.d.ts';

expectTypeOf<typeof import('./plugins/memory/index.ts')>().toExtend<Contract>();
expectTypeOf<typeof import('./plugins/disk/index.ts')>().toExtend<Contract>();
expectTypeOf<typeof import('./plugins/env/index.ts')>().toExtend<Contract>();

expectTypeOf<typeof import('./drafts/ftp/index.ts')>().not.toExtend<Contract>();
