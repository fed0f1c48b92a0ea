// What of a value or a type can be written into a contract, and read back the same.
import { firstDifference } from '../../check/equality.ts';
import { parseAnnotation } from '../../contract/annotation.ts';
import { usesPlaceholder } from '../../contract/placeholders.ts';
import { classesOf, classNameOf, isObject, isRecord, ownValue } from '../../reflect/live.ts';
import type { Declaration } from '../../source/declarations/declaration.ts';
import { declaredFits } from '../../types/compare.ts';
import { isKeyword, printType, type Type } from '../../types/type.ts';

import type { ValueShape } from './shape.ts';

const MAX_ELEMENTS = 1000;
/** A shorter value of the environment, such as `true` or `main`, turns up inside other text by chance. */
const MIN_EMBEDDED = 6;

export function liveType(value: unknown): string {
  if (value === null) return 'null';
  if (!isObject(value)) return typeof value;
  if (Array.isArray(value)) {
    const indices = value.length <= MAX_ELEMENTS ? Array.from(value.keys()) : [];
    const [type, ...others] = new Set(indices.map((index) => typeof ownValue(value, index)));
    return others.length === 0 && /^(?:string|number|boolean)$/.test(type ?? '') ? `${type}[]` : 'array';
  }
  const name = isRecord(value) ? '' : classNameOf(classesOf(value)[0] ?? Object);
  return /^(?:Map|Set|Date|RegExp|Promise)$/.test(name) ? name : 'object';
}

export function literalOf(
  value: unknown,
  declaration: Declaration | undefined,
  hasSource: boolean,
): ValueShape['literal'] {
  const written = declaration?.literal?.();
  if (written) return isData(written.value) && !firstDifference(value, written.value) ? written : undefined;
  if (hasSource || isObject(value) || !isData(value)) return undefined;
  const text = String(value);
  const isFromEnvironment = Object.values(process.env).some(
    (variable = '') => variable === text || (variable.length >= MIN_EMBEDDED && text.includes(variable)),
  );
  return isFromEnvironment && typeof value !== 'boolean' ? undefined : { value };
}

/** Whether YAML can say it, and a contract would read it back unchanged. */
export function isData(value: unknown): boolean {
  if (Array.isArray(value) || isRecord(value)) return Object.values(value).every(isData);
  return (
    value === null ||
    typeof value === 'boolean' ||
    (Number.isFinite(value) && !Object.is(value, -0)) ||
    (typeof value === 'string' && !usesPlaceholder(value))
  );
}

/** A declared type as an annotation, unless a contract would read that text as another type. */
export function annotationOf(type: Type | undefined): string | undefined {
  if (!type || isKeyword(type, 'any')) return undefined;
  const text = printType(type);
  const readBack = parseAnnotation(text);
  return !('problem' in readBack) && declaredFits(type, readBack) ? text : undefined;
}
