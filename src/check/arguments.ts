// The entries of `arguments`: how each is checked, and how it is written in the diff.
import type { ArgumentEntry } from '../contract/contract.ts';
import { within } from '../contract/origin.ts';
import type { Parameter, Signature } from '../source/declarations/signature.ts';
import { slotAt } from '../types/members.ts';
import { isKeyword, printType } from '../types/type.ts';
import { verbatim } from '../violations/finding.ts';
import { type Breach, breach, type Context, type Site } from './context.ts';
import { checkEntry } from './entries.ts';
import { firstDifference } from './equality.ts';
import { misfit, type Overload, typeFit } from './type-fit.ts';

export function checkArguments(overload: Overload, context: Context): Breach[] {
  const { entry, signature, site: owner } = overload;
  return entry.arguments.flatMap((written, index) => {
    const parameter = slotAt(signature.parameters, index)?.slot;
    const siteOf = (listed: string): Site => {
      const name = (parameter?.rest ? undefined : parameter?.names[0]) ?? listed;
      const part = name ? `\`${name}\`` : `argument ${index + 1}`;
      return { ...owner, scope: 'argument', name, part, place: () => parameter?.place ?? owner.place() };
    };
    return checkEntry(written, siteOf, context, (argument, site) =>
      checkArgument(argument, index, overload, site, context),
    );
  });
}

function checkArgument(
  entry: ArgumentEntry,
  index: number,
  overload: Overload,
  site: Site,
  context: Context,
): Breach[] {
  const { slot: parameter, type: declared } = slotAt(overload.signature.parameters, index) ?? {};
  const [subject, position] = [site.part, String(index + 1)];
  if (!parameter) {
    const facts = { subject, detail: site.name && position };
    return entry.optional ? [] : [breach(site, 'no-argument', entry.origin, facts)];
  }

  const breaches: Breach[] = [];
  if (!fitsName(parameter, entry.name)) {
    const facts = { detail: position, expected: verbatim(entry.name), actual: verbatim(site.name) };
    breaches.push(breach(site, 'argument-name', within(entry.origin, 'name'), facts));
  }
  if (entry.annotation && !isKeyword(entry.annotation.type, 'any')) {
    const at = { ...overload, slot: index, isOptional: parameter.optional };
    const fit = typeFit(declared, entry.annotation, at, context);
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

const bare = (name: string): string => name.replace(/^_+(?=.)/, '');

function fitsName({ names, rest }: Parameter, wanted: string): boolean {
  return !wanted || rest || names.length === 0 || names.some((name) => name === '_' || bare(name) === bare(wanted));
}

export function requiredParameters(listed: ArgumentEntry[], { show }: Context): string[] {
  const typeOf = ({ annotation, any_of }: ArgumentEntry): string =>
    annotation?.written ?? any_of.map(typeOf).filter(Boolean).join(' or ');
  return listed.flatMap((entry, index) => {
    const { name, optional, absent, value } = entry;
    return absent
      ? []
      : parameterText(name || `arg${index + 1}`, optional, typeOf(entry), value && show(value.value).text);
  });
}

export function actualParameters(
  listed: ArgumentEntry[],
  signature: Signature | undefined,
  { show }: Context,
): string[] {
  const isTyped = (entry: ArgumentEntry | undefined): boolean =>
    Boolean(entry?.annotation || entry?.any_of.some(isTyped));
  const textOf = ({ names, rest, optional, type, default: initial }: Parameter, index: number): string => {
    const value =
      listed[index]?.value && initial ? (initial.literal ? show(initial.literal.value).text : initial.text) : undefined;
    const typeText = type && isTyped(listed[index]) ? printType(type) : undefined;
    return parameterText(`${rest ? '...' : ''}${names[0] ?? '{…}'}`, optional && !value, typeText, value);
  };
  return signature?.parameters.map(textOf) ?? ['…'];
}

function parameterText(name: string, optional: boolean, type: string | undefined, value: string | undefined): string {
  return `${name}${optional ? '?' : ''}${type ? `: ${type}` : ''}${value ? ` = ${value}` : ''}`;
}
