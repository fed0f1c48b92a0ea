// Which declaration, if any, is that of a live function or class. The source is believed only while the two agree.
import { types } from 'node:util';
import { type Declaration, optionsOf, UNKNOWN } from '../source/declarations/declaration.ts';
import { declarationOfText } from '../source/project.ts';
import { AGREEMENTS, type Agreement, classAgreement, functionAgreement } from './agreement.ts';
import { type Callable, declaredNames, isClass, isConstructible, ownValue, prototypeOf, sourceTextOf } from './live.ts';

export type Declared = () => Declaration | undefined;

const parsedTexts = new WeakMap<Callable, Declaration | undefined>();

/** What a function's own text declares. A native or bound function, or a proxy, has none. */
export function ownDeclaration(value: Callable): Declaration | undefined {
  if (!parsedTexts.has(value)) parsedTexts.set(value, declarationOfText(sourceTextOf(value)));
  return parsedTexts.get(value);
}

/** A bound function keeps only this trace of being async. */
export function isLiveAsync(value: Callable): boolean {
  const tag = types.isProxy(value) ? '' : ownValue(Object.getPrototypeOf(value) ?? {}, Symbol.toStringTag);
  return types.isAsyncFunction(value) || tag === 'AsyncFunction' || tag === 'AsyncGeneratorFunction';
}

export interface Match {
  /** It has no code where that could not be told, but may still have an annotation or typings. */
  declaration: Declaration;
  /** False where the source shows other code, or several candidates. Whoever else reads it would be misled too. */
  isBelieved: boolean;
}

export function matchOf(value: Callable, declared: Declaration | undefined): Match {
  const options = optionsOf(declared);
  const written = options.filter(({ code, form }) => code || form === 'class');
  const isOpen = options.some(({ unknown }) => unknown);
  const [only] = options;
  if (!only || written.length === 0)
    return { declaration: options.length === 1 && only ? only : typesOf(declared), isBelieved: true };
  if (options.length === 1 && isVerbatim(value, only)) return { declaration: only, isBelieved: true };

  const ranks = written.map((option) => AGREEMENTS.indexOf(agreementOf(value, option)));
  const best = Math.max(...ranks);
  const agreement = AGREEMENTS[best];
  const [chosen, ...rivals] = written.filter((_, index) => ranks[index] === best);
  if (agreement === 'other' && !isOpen)
    return { declaration: { ...UNKNOWN, place: declared?.place }, isBelieved: false };
  // What could not be followed may have put a lookalike in its place.
  const isTold = rivals.length === 0 && agreement !== 'other' && !(isOpen && agreement === 'alike');
  if (chosen && isTold) return { declaration: chosen, isBelieved: true };
  return { declaration: typesOf(declared), isBelieved: Boolean(declared?.type ?? declared?.typings) };
}

/** An annotation or a .d.ts file speaks for whichever value a name ends up with. */
function typesOf(declared: Declaration | undefined): Declaration {
  return { ...UNKNOWN, place: declared?.place, type: declared?.type, typings: declared?.typings };
}

function isVerbatim(value: Callable, { code, written }: Declaration): boolean {
  const text = sourceTextOf(value);
  return written
    ? text === written.text
    : code !== undefined && text.endsWith(code.text) && code.node.async === isLiveAsync(value);
}

function agreementOf(value: Callable, written: Declaration): Agreement {
  // A decorator may put anything in its place.
  if (written.decorators?.length) return 'wrapper';
  const live = ownDeclaration(value);
  if (!live) return hiddenAgreement(value, written);
  if (written.form === 'class') return classAgreement(written, live, sourceTextOf(value));
  return live.form !== 'class' && written.code && live.code ? functionAgreement(written.code, live.code) : 'other';
}

/** A proxy or a bound function hides its text, and stands for what it wraps. Any other without text is native. */
function hiddenAgreement(value: Callable, { code }: Declaration): Agreement {
  if (types.isProxy(value)) return 'wrapper';
  if (!String(ownValue(value, 'name')).startsWith('bound ')) return 'other';
  const { parameters = [], async = false } = code?.signature() ?? {};
  return Number(ownValue(value, 'length')) > parameters.length || (isLiveAsync(value) && !async) ? 'other' : 'wrapper';
}

/** Whether it was written as a class, even if a compiler has made a function of it. */
export function isWrittenAsClass(value: Callable, declared: Declared): boolean {
  if (isClass(value)) return true;
  const prototype = prototypeOf(value);
  // Plain functions are the common case, and can be told without reading the source.
  if (prototype === undefined || declaredNames(prototype).length === 0) return false;
  const { form, typings } = matchOf(value, declared()).declaration;
  return form === 'class' || (form === undefined && typings?.form === 'class');
}

/** A class, or a function that can serve as one. An arrow function compiled to ES5 only seems to. */
export function canBeClass(value: Callable, declared: Declared): boolean {
  return isClass(value) || (isConstructible(value) && matchOf(value, declared()).declaration.form !== 'arrow');
}
