// Whether a live function can be what a compiler, a runner or a coverage tool made of a written one.
import { isDeepStrictEqual } from 'node:util';
import type { Node } from 'oxc-parser';
import type { Declaration } from '../source/declarations/declaration.ts';
import type { Code, Parameter } from '../source/declarations/signature.ts';
import { dottedName, walk } from '../source/syntax.ts';

/** From worst to best. `alike` has nothing against it, and `same` has something for it. */
export const AGREEMENTS = ['other', 'wrapper', 'alike', 'same'] as const;
export type Agreement = (typeof AGREEMENTS)[number];

/** How `async` looks once it has been compiled away. */
export const LOWERED_ASYNC =
  /\b_+(?:awaiter|async\w*|(?:wrap|await)_?[aA]sync\w*)\b|\.apply\(this, ?arguments\)|_regenerator/;

/** A name without what compilers add to keep it apart: `_key`, `key2`, `key_1`, `key$1`. */
export const stem = (name: string): string => name.replace(/^_+|[_$]?\d+$/g, '');

export function functionAgreement(written: Code, live: Code): Agreement {
  if (live.forwardsTo() && !written.forwardsTo()) return 'wrapper';
  const [from, to] = [written.node, live.node];
  if (to.async && !from.async) return 'other';
  if (from.async && !to.async) return LOWERED_ASYNC.test(live.text) ? 'alike' : 'other';
  if (to.generator !== from.generator) return !to.generator && /generator/i.test(live.text) ? 'alike' : 'other';
  return parametersAgree(written, live) ? bodyAgreement(written, live) : 'other';
}

export function parametersAgree(written: Code, live: Code): boolean {
  const [declared, actual] = [written.signature().parameters, live.signature().parameters];
  // For old targets, defaults and rest parameters move into the body.
  const mayBeLowered = /\barguments\b|===? ?(?:void 0|undefined)/.test(live.text);
  const isLowerable = (parameter: Parameter): boolean => parameter.rest || parameter.default !== undefined;
  const firstLowerable = declared.findIndex(isLowerable);
  const fewest = mayBeLowered && firstLowerable >= 0 ? firstLowerable : declared.length;
  if (actual.length > declared.length || actual.length < fewest) return false;

  return actual.every((parameter, index) => {
    const { names, rest, default: initial } = declared[index] as Parameter;
    const [name] = parameter.names;
    const isInvented = name !== undefined && /^(?:_\w*|param\d*)$/.test(name);
    const isSameName = name === undefined || names[0] === undefined ? name === names[0] : stem(name) === stem(names[0]);
    if (parameter.rest !== rest || !(isSameName || (isInvented && names.length === 0))) return false;
    if (!initial || !parameter.default) return !parameter.default && (!initial || mayBeLowered);
    const [before, after] = [initial.literal, parameter.default.literal];
    return !before || !after || isDeepStrictEqual(before.value, after.value);
  });
}

const RECOGNISED = 0.8;
const MIN_VANISHED = 3;

/** Bodies are compared by the words in them, which survive every transform but minifying. */
function bodyAgreement(written: Code, live: Code): Agreement {
  const [before, after] = [wordsOf(written), wordsOf(live)];
  if (!before || !after) return 'alike';
  const kept = [...before.own].filter((word) => after.all.has(word)).length;
  const added = [...after.own].filter((word) => !before.all.has(word)).length;
  if (kept > 0) return kept >= RECOGNISED * before.own.size && added <= kept ? 'same' : 'alike';
  const isRelated =
    [...after.own].some((word) => before.all.has(word)) || [...before.all].some((word) => after.all.has(word));
  return !isRelated && (added > 0 || before.own.size >= MIN_VANISHED) ? 'other' : 'alike';
}

// What compilers bring in of their own accord, and what bundlers replace with a constant.
const INVENTED_NAME = /^_|^cov_|^import_|[_$]\d+$|^\$|^[A-Z\d_]+$|^.{0,2}$/;
const COMMONPLACE =
  /^(?:exports|require|module|arguments|undefined|Object|Array|Symbol|Promise|Reflect|Math|process|import|meta|env|default|length|call|apply|bind|concat|slice|prototype|constructor|then|resolve|value|done|next|iterator|param|ref|self|err)$/;

/** `own` words are the author's for sure. Nothing is known of JSX, which compiles to words that nobody wrote. */
function wordsOf({ node: { body, params } }: Code): { own: Set<string>; all: Set<string> } | undefined {
  const [own, all, parameters] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const uncertain = new Set<Node>();
  let hasJsx = false;
  for (const parameter of params) {
    walk(
      parameter,
      (node) => node.type !== 'TSTypeAnnotation' && (node.type !== 'Identifier' || parameters.add(stem(node.name))),
    );
  }
  walk(body as Node, (node) => {
    hasJsx ||= node.type.startsWith('JSX');
    if (node.type === 'MemberExpression') {
      const root = node.object.type === 'Identifier' ? node.object.name : (dottedName(node.object) ?? 'x.y.z');
      if (INVENTED_NAME.test(root) && !parameters.has(stem(root))) uncertain.add(node.property);
      if (COMMONPLACE.test(root) || root.endsWith('.env')) uncertain.add(node.property);
    }
    const isName = node.type === 'Identifier' || node.type === 'PrivateIdentifier';
    const word = isName ? stem(node.name) : node.type === 'Literal' && typeof node.value === 'string' ? node.value : '';
    if (word && !parameters.has(word) && !COMMONPLACE.test(word)) {
      all.add(word);
      if (isName && !INVENTED_NAME.test(node.name) && !uncertain.has(node)) own.add(word);
    }
    return !/^TS(?:Type(?:Annotation|Parameter|Alias|Reference|Literal)|Interface)/.test(node.type);
  });
  return hasJsx ? undefined : { own, all };
}

const INVENTED_CLASS_NAME = /^(?:|\w|class|default|_*vite_ssr\w*|\w+_default)$/;

/** `live` is what the text of the live class declares, which may be a function. */
export function classAgreement(written: Declaration, live: Declaration, liveText: string): Agreement {
  const [name, liveName] = [written.written?.name, live.written?.name ?? live.names?.[0]];
  const isNamed = name !== undefined && liveName !== undefined && stem(name) === stem(liveName);
  if (name !== undefined && !isNamed && !INVENTED_CLASS_NAME.test(stem(liveName ?? ''))) return 'other';
  if (written.code && !(live.code && parametersAgree(written.code, live.code))) return 'other';
  if (!written.code && live.code?.signature().parameters.some(({ rest }) => !rest)) return 'other';

  const valuesOf = (declaration: Declaration) =>
    new Map(
      (declaration.steps?.() ?? []).flatMap((step) =>
        step.kind === 'set' && /^[^#_[]/.test(step.key) ? [[step.key, step.literal] as const] : [],
      ),
    );
  const [before, after] = [valuesOf(written), valuesOf(live)];
  const isKept = [...before].every(([key, literal]) => {
    const now = after.get(key);
    return liveText.includes(key) && (!literal || !now || isDeepStrictEqual(literal.value, now.value));
  });
  if (!isKept || [...after.keys()].some((key) => !written.written?.text.includes(key))) return 'other';
  return isNamed ? 'same' : 'alike';
}
