// A live class and its ancestors, each with what is known of its code.
import { once } from '../base/once.ts';
import { type Declaration, UNKNOWN } from '../source/declarations/declaration.ts';
import { withTypings } from '../source/declarations/typed.ts';
import type { Verdict } from '../types/verdict.ts';
import { stem } from './agreement.ts';
import { type Declared, matchOf, ownDeclaration } from './callables.ts';
import { type Callable, classesOf, classNameOf, prototypeOf, sourceTextOf } from './live.ts';

export interface Link {
  value: Callable;
  name: string;
  /** From the source where that agrees, and else from the class's own text. */
  declaration(): Declaration;
  /** Whether it goes by this name, live or in the source. Unknown if a minifier took its name. */
  isNamed(name: string): Verdict;
}

/** The class and its ancestors, nearest first. */
export function lineageOf(value: Callable, declared: Declared): Link[] {
  const prototype = prototypeOf(value);
  const ancestors = (prototype ? classesOf(prototype) : []).filter((owner) => owner !== value);
  let next = declared;
  return [value, ...ancestors].map((owner) => {
    const link = linkOf(owner, next);
    next = () => link.declaration().parent?.();
    return link;
  });
}

function linkOf(value: Callable, declared: Declared): Link {
  const declaration = once((): Declaration => {
    const matched = matchOf(value, declared()).declaration;
    if (matched.steps && (matched.code || matched.form === 'class')) return matched;
    const own = ownDeclaration(value) ?? UNKNOWN;
    const names = [...(own.names ?? []), ...(matched.names ?? [])];
    return withTypings({ ...own, names, place: matched.place }, matched.typings);
  });
  const name = classNameOf(value);
  return {
    value,
    name,
    declaration,
    isNamed(wanted) {
      if (name === wanted) return true;
      const { names = [], written } = declaration();
      // Bundlers keep classes of one name apart as `Plugin$1` or `_Plugin`, and as `Plugin2`, which an author may write too.
      if ([name, ...names].some((each) => each === wanted || each.replace(/^_+|\$\d+$/g, '') === wanted)) return true;
      if (stem(name) === wanted) return undefined;
      const text = written?.text ?? sourceTextOf(value);
      const isShort = (each: string): boolean => each.length <= 2 || each === 'default';
      const looksMinified = /^[a-z_$]/.test(name) || (text.length > 100 && !text.includes('\n'));
      return name !== '' && looksMinified && [name, ...names].every(isShort) ? undefined : false;
    },
  };
}
