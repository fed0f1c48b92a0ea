import { type Callable, classesOf, classNameOf, isClass, isRecord } from '../reflect/live.ts';
import { cut } from '../text/printable.ts';
import { propertyKey, quote } from '../text/quote.ts';
import { type Shown, verbatim } from './finding.ts';
import { HIDDEN, type Redact } from './secrets.ts';

const MAX_TEXT = 80;
const MAX_STRING = 1000;
const MAX_ITEMS = 20;
const MAX_DEPTH = 4;

/** A bounded copy of any value that JSON can hold. No getter runs, and secrets are hidden. */
export function show(value: unknown, redact: Redact): Shown {
  const { data, text } = describe(value, redact, []);
  return { data, text: cut(text, MAX_TEXT) };
}

function describe(value: unknown, redact: Redact, around: object[]): Shown {
  if (typeof value === 'string') {
    const text = redact(value);
    return { data: cut(text, MAX_STRING), text: quote(cut(text, MAX_TEXT - 2)) };
  }
  if (typeof value === 'function') return verbatim(isClass(value as Callable) ? '[class]' : '[function]');
  if (typeof value !== 'object' || value === null) {
    const text = typeof value === 'bigint' ? `${value}n` : String(value);
    if (redact(text) !== text) return verbatim(HIDDEN);
    const fitsJson = value === null || value === undefined || typeof value === 'boolean' || Number.isFinite(value);
    return fitsJson ? { data: value, text } : verbatim(text);
  }
  if (around.includes(value)) return verbatim('[circular]');
  try {
    return describeObject(value, redact, [...around, value]);
  } catch {
    return verbatim('[unreadable]');
  }
}

function describeObject(value: object, redact: Redact, around: object[]): Shown {
  const isArray = Array.isArray(value);
  const [owner] = classesOf(value);
  if (!isArray && !isRecord(value)) return verbatim(`[${owner ? classNameOf(owner) : 'object'}]`);
  if (around.length > MAX_DEPTH) return verbatim(isArray ? '[…]' : '{…}');

  const limit = around.length === 1 ? MAX_ITEMS : MAX_ITEMS / 2;
  const keys = isArray
    ? Array.from({ length: Math.min(value.length, limit + 1) }, (_, index) => String(index))
    : Object.keys(value);
  const items = keys.slice(0, limit).map((key): [string, Shown] => {
    const descriptor = Object.getOwnPropertyDescriptor(value, key);
    return [
      cut(redact(key), MAX_TEXT),
      descriptor?.get ? verbatim('[getter]') : describe(descriptor?.value, redact, around),
    ];
  });
  const more = keys.length > limit ? ['…'] : [];
  if (isArray) {
    return {
      data: [...items.map(([, { data }]) => data ?? null), ...more],
      text: `[${[...items.map(([, { text }]) => text), ...more].join(', ')}]`,
    };
  }
  const body = [...items.map(([key, { text }]) => `${propertyKey(key)}: ${text}`), ...more].join(', ');
  return {
    data: Object.fromEntries([...items.map(([key, { data }]) => [key, data]), ...more.map((dots) => [dots, dots])]),
    text: `${owner ? `${classNameOf(owner)} ` : ''}${body ? `{ ${body} }` : '{}'}`,
  };
}

/** `a class`, `a number`, `null` */
export function showKind(value: unknown, isWrittenAsClass = false): Shown {
  if (value === null || value === undefined) return verbatim(String(value));
  const kind = isWrittenAsClass ? 'class' : Array.isArray(value) ? 'array' : typeof value;
  return aKind(kind);
}

export function aKind(kind: string): Shown {
  return { data: kind, text: `${/^[aeiou]/.test(kind) ? 'an' : 'a'} ${kind}` };
}
