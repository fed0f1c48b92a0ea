import { types } from 'node:util';
import { formatPlace, type Place } from '../text/place.ts';
import { printable } from '../text/printable.ts';

/** A contract, a boundary rule or a call to spymodel is wrong, so there is no verdict. */
export class ContractError extends Error {
  override readonly name: string = 'ContractError';
  /** The file at fault, where there is one. */
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(cause: string, place?: Pick<Place, 'file'> & Partial<Place>) {
    const lines = (place ? `${formatPlace(place)}: ${cause}` : cause).split('\n');
    super(lines.map(printable).join('\n'));
    this.file = place?.file;
    this.line = place?.line;
    this.column = place?.column;
  }

  // One process may hold both the ESM and the CommonJS build, each with its own class.
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isErrorNamed(value, 'ContractError');
  }
}

export function isErrorNamed(value: unknown, name: string): boolean {
  return types.isNativeError(value) && value.name === name;
}
