import type { ArgumentEntry, SignatureEntry } from '../contract/contract.ts';
import { within } from '../contract/origin.ts';
import type { Callable } from '../reflect/live.ts';
import { plainHeadOf, signaturesOf } from '../reflect/signatures.ts';
import type { Signature } from '../source/declarations/signature.ts';
import { slotAt } from '../types/members.ts';
import { isKeyword } from '../types/type.ts';
import { verbatim } from '../violations/finding.ts';
import { type Breach, breach, type Context, closest, filledIn, type Site, withoutSource } from './context.ts';
import { firstDifference } from './equality.ts';
import { actualFunctionLine, requiredFunctionLine } from './sketch.ts';
import { misfit, type Overload, typeFit } from './type-fit.ts';

/** `value` is absent for an arrow-function field, which only the source shows. */
export function checkSignature(
  entry: SignatureEntry,
  value: Callable | undefined,
  site: Site,
  context: Context,
): Breach[] {
  const { returns, maxArguments, async } = entry;
  if (entry.arguments.length === 0 && !returns) {
    if (maxArguments === undefined && async === undefined) return [];
    const head = value && plainHeadOf(value);
    if (head && head.parameters <= (maxArguments ?? head.parameters) && head.async === (async ?? head.async)) return [];
  }

  const { overloads: signatures, async: isAsync, isBelieved } = signaturesOf(value, site.declaration());
  const withDiff = (breaches: Breach[], signature: Signature | undefined): Breach[] =>
    breaches.map((found) => ({
      ...found,
      diff: {
        within: site.within,
        contract: requiredFunctionLine(site, entry, context),
        module: actualFunctionLine(site, entry, signature, context),
      },
    }));
  const overloads = signatures.map((signature, overload) =>
    withDiff(checkOverload({ entry, signature, overload, site, isBelieved }, context), signature),
  );
  return [
    ...(signatures.length > 0 ? closest(overloads) : unreadable(entry, site)),
    ...withDiff(checkAsync(entry, isAsync, site, context), signatures[0]),
  ];
}

function unreadable(entry: SignatureEntry, site: Site): Breach[] {
  const report = (key: string, scope = site.scope): Breach =>
    breach(site, 'unknown-signature', within(entry.origin, key), { scope });
  return [
    ...(entry.arguments.length > 0 ? [report('arguments', 'argument')] : []),
    ...(entry.maxArguments === undefined ? [] : [report('max_arguments')]),
    ...(entry.returns && !isKeyword(entry.returns.type, 'any') ? [report('return_annotation', 'return')] : []),
  ];
}

function checkAsync(entry: SignatureEntry, actual: boolean | undefined, site: Site, { show }: Context): Breach[] {
  if (entry.async === undefined || entry.async === actual) return [];
  const origin = within(entry.origin, 'async');
  return [
    actual === undefined
      ? breach(site, 'unknown-signature', origin)
      : breach(site, 'async', origin, { expected: show(entry.async), actual: show(actual) }),
  ];
}

function checkOverload(subject: Overload, context: Context): Breach[] {
  const { entry, signature, site } = subject;
  const breaches = entry.arguments.flatMap((written, index) => {
    const argument = filledIn(written, context);
    context.trace?.('argument', site.path, written.origin);
    return argument
      ? checkArgument(argument, index, subject, context)
      : withoutSource({ ...site, scope: 'argument' }, written.origin, context);
  });

  // In `(a = 1, b)` the caller has to pass two.
  const required = signature.parameters.findLastIndex(({ optional, rest }) => !optional && !rest) + 1;
  if (entry.maxArguments !== undefined && required > entry.maxArguments) {
    const facts = { expected: context.show(entry.maxArguments), actual: context.show(required) };
    breaches.push(breach(site, 'too-many-arguments', within(entry.origin, 'max_arguments'), facts));
  }

  if (entry.returns && !isKeyword(entry.returns.type, 'any')) {
    const fit = typeFit(signature.returns, entry.returns, { ...subject, slot: 'result' }, context);
    const origin = within(entry.origin, 'return_annotation');
    breaches.push(...misfit(fit, ['return-type', 'unknown-return-type'], site, origin, context, { scope: 'return' }));
  }
  return breaches;
}

const bare = (name: string): string => name.replace(/^_+(?=.)/, '');

function checkArgument(entry: ArgumentEntry, index: number, overload: Overload, context: Context): Breach[] {
  const { signature, site: owner } = overload;
  const position = String(index + 1);
  const { slot: parameter, type: declared } = slotAt(signature.parameters, index) ?? {};
  const site: Site = { ...owner, scope: 'argument', place: () => parameter?.place ?? owner.place() };
  const name = (parameter?.rest ? undefined : parameter?.names[0]) ?? entry.name;
  const subject = name ? `\`${name}\`` : `argument ${position}`;
  if (!parameter) {
    return entry.optional ? [] : [breach(site, 'no-argument', entry.origin, { subject, detail: name && position })];
  }

  const breaches: Breach[] = [];
  const fitsName = (actual: string): boolean => actual === '_' || bare(actual) === bare(entry.name);
  if (entry.name && !parameter.rest && parameter.names.length > 0 && !parameter.names.some(fitsName)) {
    const facts = { detail: position, expected: verbatim(entry.name), actual: verbatim(name) };
    breaches.push(breach(site, 'argument-name', within(entry.origin, 'name'), facts));
  }

  if (entry.annotation && !isKeyword(entry.annotation.type, 'any')) {
    const fit = typeFit(
      declared,
      entry.annotation,
      { ...overload, slot: index, isOptional: parameter.optional },
      context,
    );
    const origin = within(entry.origin, 'annotation');
    breaches.push(...misfit(fit, ['argument-type', 'unknown-argument-type'], site, origin, context, { subject }));
  }

  if (entry.value) {
    const literal = parameter.default?.literal;
    const facts = {
      subject,
      expected: context.show(entry.value.value),
      actual: literal && context.show(literal.value),
    };
    const origin = within(entry.origin, 'value');
    if (parameter.default && !literal) breaches.push(breach(site, 'unknown-argument-default', origin, facts));
    else if (!literal || firstDifference(literal.value, entry.value.value))
      breaches.push(breach(site, 'argument-default', origin, facts));
  }
  return breaches;
}
