// `satisfies`: the compiler judges the type, and the live value must bear it out.
import type { Position, Shape } from '../compiler/questions.ts';
import type { Annotation } from '../contract/contract.ts';
import type { Callable } from '../reflect/live.ts';
import { signaturesOf } from '../reflect/signatures.ts';
import type { Declaration } from '../source/declarations/declaration.ts';
import { verbatim } from '../violations/finding.ts';
import { because } from '../violations/wording/compiler.ts';
import { askCompiler, kindOfValue, wantedOf } from './compiler.ts';
import { type Breach, breach, type Context, type Site, withoutSource } from './context.ts';
import { faultOf, type Grounds, groundsOfDoubt, groundsOfFailure } from './grounds.ts';
import { dataOf, flawIn } from './live-shape.ts';

type Live = { value: unknown } | undefined;

/** `given` is absent for the module itself, and for a member that only the source shows. */
export function checkSatisfies(annotation: Annotation, given: Live, site: Site, context: Context): Breach[] {
  const { origin, scope, written } = annotation;
  const report = ({ reason, detail }: Grounds, found?: string): Breach[] => [
    breach(site, reason, origin, { detail, expected: verbatim(written), actual: found ? verbatim(found) : undefined }),
  ];
  const type = wantedOf(annotation);
  const shape = askCompiler({ about: 'shape', type }, scope, context);
  if (!shape) return [withoutSource(site, origin, context)];
  if ('failure' in shape) return report(groundsOfFailure(shape.failure));

  const exports = site.route.length === 0 ? context.module.exports() : undefined;
  const live = exports ? (exports.main ?? { value: {} }) : given;
  const flaw = live && flawIn(live.value, shape.answer, exports);
  const byFlaw =
    flaw && (flaw.held ? because.holds(flaw.where, context.show(flaw.held.value).text) : because.lacks(flaw.where));

  const read = (name: string): Live => (exports ? exports.read(name) : live && dataOf(Object(live.value), name));
  const self = sourceOf(live, site.declaration());
  const members = namesIn(shape.answer).map((name) => ({
    name,
    ...sourceOf(read(name), site.declaration()?.member?.(name)),
  }));
  const other = [{ name: '', ...self }, ...members].find(({ isBelieved }) => !isBelieved);
  if (other)
    return report(byFlaw ? { reason: 'unsatisfied', detail: byFlaw } : { reason: 'other-value', detail: other.name });

  const functions = Object.fromEntries(members.flatMap(({ name, node }) => (node ? [[name, node]] : [])));
  const kind = live ? kindOfValue(live.value) : 'present';
  const question = { about: 'value', route: site.route, type, kind, written: self.node, functions } as const;
  const asked = askCompiler(question, scope, context);
  if (!asked) return [withoutSource(site, origin, context)];
  if ('failure' in asked) return report(groundsOfFailure(asked.failure));

  const fit = asked.answer;
  if (fit.verdict === false) {
    // Members may be added in ways that the compiler does not follow.
    const isThere = fit.where === '' && 'member' in fit.fault && !flaw && read(fit.fault.member) !== undefined;
    return report(isThere ? { reason: 'untraced-type' } : { reason: 'unsatisfied', detail: faultOf(fit) }, fit.found);
  }
  if (byFlaw) return report({ reason: 'unsatisfied', detail: byFlaw });
  return fit.verdict ? [] : report(groundsOfDoubt(fit.doubt, fit.where), fit.found);
}

function namesIn(shape: Shape): string[] {
  const members = shape.flatMap((form) => (form.kind === 'object' ? form.members : []));
  return [...new Set(members.flatMap(({ name, isSymbol }) => (isSymbol ? [] : name)))];
}

/** Whether the source shows a live function, and where. Other values have no code to disagree with. */
function sourceOf(
  live: Live,
  declaration: Declaration | undefined,
): { isBelieved: boolean; node?: Position | undefined } {
  if (typeof live?.value !== 'function') return { isBelieved: true };
  const { overloads, isBelieved } = signaturesOf(live.value as Callable, declaration);
  // A class stands for more than its constructor.
  return { isBelieved, node: overloads.length === 1 && declaration?.form !== 'class' ? overloads[0]?.node : undefined };
}
