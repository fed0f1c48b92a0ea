import type { ArgumentEntry, SignatureEntry } from '../contract/contract.ts';
import { within } from '../contract/origin.ts';
import { isAsync, plainHeadOf, signaturesOf } from '../reflect/callables.ts';
import type { Callable } from '../reflect/live.ts';
import type { Parameter, Signature } from '../source/declarations/declaration.ts';
import { declaredFits, optionalFits } from '../types/compare.ts';
import { isKeyword, printType, type Type } from '../types/type.ts';
import { verbatim } from '../violations/finding.ts';
import {
  type Breach,
  breach,
  type Context,
  closest,
  filledIn,
  type Site,
  undeclared,
  withoutSource,
} from './context.ts';
import { firstDifference } from './equality.ts';
import { actualFunctionLine, requiredFunctionLine } from './sketch.ts';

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
    const head = value && plainHeadOf(value, context.module);
    if (head && head.parameters <= (maxArguments ?? head.parameters) && head.async === (async ?? head.async)) return [];
  }

  const signatures = signaturesOf(value, site.declaration());
  const withDiff = (breaches: Breach[], signature: Signature | undefined): Breach[] =>
    breaches.map((found) => ({
      ...found,
      diff: {
        within: site.within,
        contract: requiredFunctionLine(site, entry, context),
        module: actualFunctionLine(site, entry, signature, context),
      },
    }));
  const overloads = signatures.map((signature) => withDiff(checkOverload(entry, signature, site, context), signature));
  return [
    ...(signatures.length > 0 ? closest(overloads) : unreadable(entry, site)),
    ...withDiff(checkAsync(entry, isAsync(value, signatures), site, context), signatures[0]),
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

function checkOverload(entry: SignatureEntry, signature: Signature, site: Site, context: Context): Breach[] {
  const breaches = entry.arguments.flatMap((written, index) => {
    const argument = filledIn(written, context);
    context.trace?.('argument', site.path, written.origin);
    return argument
      ? checkArgument(argument, index, signature, site, context)
      : withoutSource({ ...site, scope: 'argument' }, written.origin, context);
  });

  // In `(a = 1, b)` the caller has to pass two.
  const required = signature.parameters.findLastIndex(({ optional, rest }) => !optional && !rest) + 1;
  if (entry.maxArguments !== undefined && required > entry.maxArguments) {
    const facts = { expected: context.show(entry.maxArguments), actual: context.show(required) };
    breaches.push(breach(site, 'too-many-arguments', within(entry.origin, 'max_arguments'), facts));
  }

  if (entry.returns && !isKeyword(entry.returns.type, 'any')) {
    const verdict = signature.returns && declaredFits(signature.returns, entry.returns.type);
    const origin = within(entry.origin, 'return_annotation');
    const facts = {
      scope: 'return',
      expected: verbatim(entry.returns.written),
      actual: signature.returns && verbatim(printType(signature.returns)),
    } as const;
    if (verdict === false) breaches.push(breach(site, 'return-type', origin, facts));
    if (verdict === undefined) breaches.push(undeclared(site, 'unknown-return-type', origin, context, facts));
  }
  return breaches;
}

const bare = (name: string): string => name.replace(/^_+(?=.)/, '');

function checkArgument(
  entry: ArgumentEntry,
  index: number,
  { parameters }: Signature,
  owner: Site,
  context: Context,
): Breach[] {
  const position = String(index + 1);
  const parameter = parameters[index] ?? parameters.find(({ rest }) => rest);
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
    const declared = typeAt(parameter, index - parameters.indexOf(parameter));
    const verdict = declared && (parameter.optional ? optionalFits : declaredFits)(declared, entry.annotation.type);
    const origin = within(entry.origin, 'annotation');
    const facts = {
      subject,
      expected: verbatim(entry.annotation.written),
      actual: declared && verbatim(printType(declared)),
    };
    if (verdict === false) breaches.push(breach(site, 'argument-type', origin, facts));
    if (verdict === undefined) breaches.push(undeclared(site, 'unknown-argument-type', origin, context, facts));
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

/** The type of one argument, of which a rest parameter takes many. */
function typeAt({ type, rest }: Parameter, offset: number): Type | undefined {
  if (!rest) return type;
  if (type?.kind === 'tuple') return type.elements[offset]?.type;
  return type?.kind === 'array' ? type.element : undefined;
}
