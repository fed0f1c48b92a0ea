import { cut } from '../text/printable.ts';
import { type ContractDocument, errorAt, type Origin, originFactory } from './origin.ts';

/** Copies a contract that was given as an object, refusing what YAML could not have said. */
export function documentFromObject(contract: unknown): ContractDocument {
  const makeOrigin = originFactory();
  const open = new Set<unknown>();

  function copy(value: unknown, origin: Origin, depth: number): unknown {
    if (typeof value === 'function' || typeof value === 'symbol') throw notData(origin, typeof value);
    if (typeof value !== 'object' || value === null) return value;
    const tag = Object.prototype.toString.call(value).slice(8, -1);
    if (tag !== 'Object' && tag !== 'Array') throw notData(origin, tag);
    if (open.has(value)) throw errorAt(origin, 'This value contains itself.');
    const symbol = Object.getOwnPropertySymbols(value).find((key) =>
      Object.prototype.propertyIsEnumerable.call(value, key),
    );
    if (symbol) {
      const cause = `A contract is plain data, and cannot have the key ${cut(String(symbol), 80)}.`;
      throw errorAt(origin, `${cause} To name such a member, list an entry with \`symbol\`.`);
    }

    open.add(value);
    const child = (key: string, item: unknown): unknown => copy(item, makeOrigin(origin, key, depth + 1), depth + 1);
    const copied = Array.isArray(value)
      ? Array.from(value, (item, index) => child(String(index), item))
      : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, child(key, item)]));
    open.delete(value);
    return copied;
  }

  const origin = makeOrigin(undefined, '', 0);
  return { data: copy(contract, origin, 0), origin };
}

function notData(origin: Origin, kind: string): Error {
  return errorAt(origin, `A contract is plain data, and cannot hold a value of type ${kind}.`);
}
