// The key `symbol`: `Symbol.iterator` is the well-known symbol, and any other text is a key of `Symbol.for`.
import { didYouMean, nearest } from '../text/nearest.ts';
import { cut } from '../text/printable.ts';
import { quote } from '../text/quote.ts';
import { errorAt, type Origin } from './origin.ts';

// A fixed list, so that a contract loads on every runtime or on none.
const WELL_KNOWN = `asyncDispose asyncIterator dispose hasInstance isConcatSpreadable iterator match matchAll metadata
  observable replace search species split toPrimitive toStringTag unscopables`
  .split(/\s+/)
  .map((name) => `Symbol.${name}`);

export function assertKnownSymbol(written: string, origin: Origin): string {
  if (!written.startsWith('Symbol.') || WELL_KNOWN.includes(written)) return written;
  const advice = written.startsWith('Symbol.for(')
    ? ' For a registered symbol, write only its key.'
    : didYouMean(nearest(written, WELL_KNOWN));
  throw errorAt(origin, `\`${cut(written, 80)}\` is not a well-known symbol.${advice}`);
}

/** As a computed key is written in code. */
export function symbolText(written: string): string {
  return `[${WELL_KNOWN.includes(written) ? written : `Symbol.for(${quote(written)})`}]`;
}

/** Looked up late, since a polyfill may add one. Compilers register a well-known symbol that the runtime lacks. */
export function symbolNamed(written: string): symbol {
  const known = WELL_KNOWN.includes(written) ? Reflect.get(Symbol, written.slice('Symbol.'.length)) : undefined;
  return known ?? Symbol.for(written);
}
