import type MagicString from 'magic-string';
import { magicString } from '../base/dependencies.ts';
import type { Import } from '../source/imports.ts';
import { LEDGER_KEY } from './ledger.ts';

export interface GuardedImport extends Import {
  guarded: string;
}

export const LEDGER = `globalThis[Symbol.for('${LEDGER_KEY}')]`;
const SELF = '__spymodel_self__';

export const isInstrumented = (code: string): boolean => code.includes(`* as ${SELF} `);

/**
 * Makes an ES module report its guarded imports, and the end of its body, to the ledger.
 * It imports itself by `ownSpecifier` to get its namespace. No line moves.
 */
export function instrument(code: string, file: string, ownSpecifier: string, imports: GuardedImport[]): MagicString {
  const edited = new (magicString())(code);
  const note = (guarded: string): string =>
    `${LEDGER}.imported(${SELF}, ${JSON.stringify(file)}, ${JSON.stringify(guarded)}`;
  const trailer = [`import * as ${SELF} from ${JSON.stringify(ownSpecifier)}`];
  for (const { form, guarded, start, end } of imports) {
    if (form === 'statement') trailer.push(`${note(guarded)})`);
    else if (form === 'import()') edited.appendLeft(end, `.then((module) => ${note(guarded)}, module))`);
    else edited.appendRight(start, `${note(guarded)}, `).appendLeft(end, ')');
  }
  return edited.append(`\n;${[...trailer, `${LEDGER}.finished(${SELF})`].join('; ')};\n`);
}
