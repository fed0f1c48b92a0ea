// The one place where a live function and its declaration become a signature.
import { type Declaration, optionsOf } from '../source/declarations/declaration.ts';
import {
  ANY_MORE,
  type Code,
  inContext,
  type Signature,
  signatureOfType,
  withOverloads,
} from '../source/declarations/signature.ts';
import { kindsOf } from '../types/kinds.ts';
import { callsOf, slotAt } from '../types/members.ts';
import { isKeyword } from '../types/type.ts';
import { LOWERED_ASYNC } from './agreement.ts';
import { isLiveAsync, matchOf, ownDeclaration } from './callables.ts';
import { lineageOf } from './lineage.ts';
import { type Callable, isClass, isMockFunction, sourceTextOf } from './live.ts';

export interface Signatures {
  /** One for each overload. None for a mock, or a native function that has no types. */
  overloads: Signature[];
  async: boolean | undefined;
  /** False where the source does not show this function, so that its types must not be taken from there. */
  isBelieved: boolean;
}

/** `value` is absent for a field, which only the source shows. */
export function signaturesOf(value: Callable | undefined, declared: Declaration | undefined): Signatures {
  if (!value) return ofField(declared);
  if (isMockFunction(value)) return { overloads: [], async: undefined, isBelieved: false };
  const { declaration, isBelieved } = matchOf(value, declared);
  if (isClass(value) || declaration.form === 'class')
    return { overloads: ofClass(value, declared), async: false, isBelieved };

  const overloads = stated(declaration, declaration.code ?? ownDeclaration(value)?.code);
  // A wrapper that is async makes a promise of whatever its target returns.
  const joined = isLiveAsync(value) ? overloads.map(madeAsync) : overloads;
  return { overloads: joined, async: joined[0]?.async ?? (isLiveAsync(value) || undefined), isBelieved };
}

function ofField(declared: Declaration | undefined): Signatures {
  // With no live value to hold it against, only what is sure counts.
  const code = declared?.presumed ? undefined : declared?.code;
  const overloads = declared ? stated(code ? declared : { type: declared.type, typings: declared.typings }, code) : [];
  return { overloads, async: overloads[0]?.async, isBelieved: true };
}

const MAX_STEPS = 8;
const NO_PARAMETERS: Signature = { parameters: [], returns: undefined, async: false };

/** A class without a constructor, or with one that only hands its arguments up, has its parent's. */
function ofClass(value: Callable, declared: Declaration | undefined): Signature[] {
  for (const link of lineageOf(value, () => declared)) {
    const declaration = link.declaration();
    const { code, unknown } = declaration;
    if (unknown || (code && !code.forwardsTo()) || overloadsOf(declaration).length > 0)
      return stated(declaration, code);
  }
  return [NO_PARAMETERS];
}

function overloadsOf({ typings, overloads, code }: Declaration): Signature[] {
  let typed = typings?.overloads?.() ?? [];
  // A .d.ts file may state a constructor on a class above, which does not exist.
  let owner = code && typings?.form === 'class' ? typings.parent?.() : undefined;
  for (let count = 0; typed.length === 0 && owner?.form === 'class' && !owner.typings && count < MAX_STEPS; count++) {
    [typed, owner] = [owner.overloads?.() ?? [], owner.parent?.()];
  }
  if (typed.length > 0) return typed;
  return typings?.type ? callsOf(typings.type).map(signatureOfType) : (overloads?.() ?? []);
}

function stated(declaration: Declaration, code: Code | undefined, wrappers = 0): Signature[] {
  const overloads = overloadsOf(declaration);
  const context = declaration.type && overloads.length === 0 ? callsOf(declaration.type).map(signatureOfType) : [];
  if (!code) return [...overloads, ...context];
  const body = code.signature();
  // The compiler holds a file's own overloads to their body. Nothing holds a .d.ts file to anything.
  const isOpen = !declaration.typings || /(?<![.\w$])arguments\b/.test(code.text);
  if (overloads.length > 0) return withOverloads(body, overloads, isOpen).map(checked);
  if (context.length > 0) return inContext(body, context).map(checked);

  const [target, ...others] = wrappers < MAX_STEPS && !typesItsArguments(body) ? optionsOf(code.forwardsTo()) : [];
  if (!target?.code || target.form === 'class' || others.length > 0) return [target ? takingAll(body) : body];
  const returns = body.returns && kindsOf(body.returns) ? { returns: body.returns } : {};
  const inner = stated(target, target.code, wrappers + 1);
  return inner.map((signature) => ({ ...(body.async ? madeAsync(signature) : signature), ...returns }));
}

/** A wrapper that hands on `arguments` takes them all, though it names none. */
function takingAll(wrapper: Signature): Signature {
  return wrapper.parameters.length > 0 ? wrapper : { ...wrapper, parameters: [ANY_MORE] };
}

/** Whether a rest parameter has a type of its own, and not `any[]` or one that stands for the target's. */
function typesItsArguments({ parameters }: Signature): boolean {
  const first = /^(?:array|tuple)$/.test(parameters[0]?.type?.kind ?? '') ? slotAt(parameters, 0)?.type : undefined;
  return first !== undefined && !isKeyword(first, 'any', 'unknown', 'never');
}

function madeAsync(signature: Signature): Signature {
  return signature.async === false ? { ...signature, async: true, returns: undefined, node: undefined } : signature;
}

/** An async function returns an object, whatever an outdated type says. */
function checked(signature: Signature): Signature {
  const kinds = signature.async && signature.returns ? kindsOf(signature.returns) : undefined;
  return kinds && !kinds.includes('object') ? { ...signature, returns: undefined } : signature;
}

const PLAIN_HEAD = /^(async\s+)?(?:function\b[\s*]*)?[\w$]*\s*\(([\w$,\s]*)\)/;
const HANDS_ON = /\.\.\.arguments\b|\bapply\([^()]*\)/;

/**
 * The head of a function that has only plain parameters, and is no wrapper. No source can make it require more, or
 * change whether it is async, so a contract that this head keeps needs no file to be parsed.
 */
export function plainHeadOf(value: Callable): { parameters: number; async: boolean } | undefined {
  const text = sourceTextOf(value);
  const [head, , parameters = ''] = PLAIN_HEAD.exec(text) ?? [];
  const count = parameters.match(/[\w$]+/g)?.length ?? 0;
  const mayHide = LOWERED_ASYNC.test(text) || text.includes('[native code]') || (count === 0 && HANDS_ON.test(text));
  return head && !mayHide && !isMockFunction(value) ? { parameters: count, async: isLiveAsync(value) } : undefined;
}
