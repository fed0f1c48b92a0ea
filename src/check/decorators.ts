import type { ClassEntry, MethodEntry } from '../contract/contract.ts';
import { within } from '../contract/origin.ts';
import { matchOf } from '../reflect/callables.ts';
import type { Callable } from '../reflect/live.ts';
import { verbatim } from '../violations/finding.ts';
import { type Breach, breach, type Context, type Site, undeclared } from './context.ts';

export function checkDecorators(
  entry: ClassEntry | MethodEntry,
  value: Callable | undefined,
  site: Site,
  context: Context,
  lines: () => { contract: string; module: string },
): Breach[] {
  return entry.decorators.flatMap((name, index) => {
    const origin = within(entry.origin, 'decorators', index);
    const declaration = value ? matchOf(value, site.declaration()).declaration : site.declaration();
    const facts = { scope: 'decorator', expected: verbatim(name) } as const;
    context.trace?.('decorator', site.path, origin);
    const isThere = declaration?.isDecoratedWith ? declaration.isDecoratedWith(name) : declaration?.form && false;
    if (isThere === undefined) return undeclared(site, 'unknown-decorators', origin, context, facts);
    return isThere ? [] : breach(site, 'no-decorator', origin, { ...facts, lines: lines() });
  });
}
