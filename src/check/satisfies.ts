// `satisfies`: the compiler judges the type, and the live value must bear it out.
import type { Annotation } from '../contract/contract.ts';
import { verbatim } from '../violations/finding.ts';
import { because } from '../violations/wording/compiler.ts';
import { askCompiler, faultOf, type Grounds, groundsOfDoubt, groundsOfFailure, wantedOf } from './compiler.ts';
import { type Breach, breach, type Context, type Site, withoutSource } from './context.ts';
import { flawIn } from './live-shape.ts';

/** `live` is absent for the module itself, and for a member that only the source shows. */
export function checkSatisfies(
  annotation: Annotation,
  live: { value: unknown } | undefined,
  site: Site,
  context: Context,
): Breach[] {
  const { origin, scope, written } = annotation;
  const report = ({ reason, detail }: Grounds, found?: string): Breach[] => [
    breach(site, reason, origin, { detail, expected: verbatim(written), actual: found ? verbatim(found) : undefined }),
  ];
  const type = wantedOf(annotation);
  const shape = askCompiler({ about: 'shape', type }, scope, context);
  if (!shape) return [withoutSource(site, origin, context)];
  if ('failure' in shape) return report(groundsOfFailure(shape.failure));

  const exports = site.route.length === 0 ? context.module.exports() : undefined;
  const held = exports ? (exports.main ?? { value: {} }) : live;
  const flaw = held && flawIn(held.value, shape.answer, exports);

  const asked = askCompiler({ about: 'value', route: site.route, type, isPresent: true }, scope, context);
  if (!asked) return [withoutSource(site, origin, context)];
  if ('failure' in asked) return report(groundsOfFailure(asked.failure));
  const fit = asked.answer;
  if (fit.verdict === false) return report({ reason: 'unsatisfied', detail: faultOf(fit) }, fit.found);
  if (flaw) {
    const { where, held } = flaw;
    const detail = held ? because.holds(where, context.show(held.value).text) : because.lacks(where);
    return report({ reason: 'unsatisfied', detail });
  }
  return fit.verdict ? [] : report(groundsOfDoubt(fit.doubt, fit.where), fit.found);
}
