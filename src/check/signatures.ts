// The keys of functions and methods: how each is checked, and how it is written in the diff.
import type { SignatureEntry } from '../contract/contract.ts';
import type { SignatureKeys } from '../contract/keys/signatures.ts';
import type { Bounds } from '../contract/keys/values.ts';
import { type Origin, within } from '../contract/origin.ts';
import type { Callable } from '../reflect/live.ts';
import { plainHeadOf, type Signatures, signaturesOf } from '../reflect/signatures.ts';
import type { Signature } from '../source/declarations/signature.ts';
import { isKeyword, printType } from '../types/type.ts';
import type { Scope } from '../violations/violation.ts';
import { actualParameters, checkArguments, requiredParameters } from './arguments.ts';
import { type Breach, breach, type Context, closest, type Site } from './context.ts';
import { type Callee, functionLine, type Head } from './sketch.ts';
import { misfit, typeFit } from './type-fit.ts';

/** A function as one of its overloads shows it. One that cannot be read has no `signature`. */
interface Subject extends Pick<Signatures, 'async' | 'isBelieved'> {
  entry: SignatureEntry;
  value: Callable | undefined;
  signature: Signature | undefined;
  overload: number;
  site: Site;
}

interface Rule<Demand> {
  /** Whether it is seen to hold without the source, which then need not be parsed. */
  holdsLive?(demand: Demand, value: Callable): boolean;
  check(demand: Demand, subject: Subject, origin: Origin, context: Context): Breach[];
  required(demand: Demand, context: Context): Partial<Head>;
  actual(subject: Subject, context: Context): Partial<Head>;
}

const rules: { [Key in keyof SignatureKeys]: Rule<NonNullable<SignatureEntry[Key]>> } = {
  arguments: {
    holdsLive: ({ length }) => length === 0,
    check(listed, { signature, ...subject }, origin, context) {
      if (signature) return checkArguments({ ...subject, signature }, context);
      return listed.length > 0 ? unreadable(subject.site, origin, 'argument') : [];
    },
    required: (listed, context) => ({ parameters: requiredParameters(listed, context) }),
    actual: ({ entry, signature }, context) => ({ parameters: actualParameters(entry.arguments, signature, context) }),
  },

  max_arguments: {
    holdsLive: (passed, value) => (plainHeadOf(value)?.parameters ?? Infinity) <= passed,
    check(passed, { signature, site }, origin, { show }) {
      if (!signature) return unreadable(site, origin);
      // In `(a = 1, b)` the caller has to pass two.
      const required = signature.parameters.findLastIndex(({ optional, rest }) => !optional && !rest) + 1;
      if (required <= passed) return [];
      return [breach(site, 'too-many-arguments', origin, { expected: show(passed), actual: show(required) })];
    },
    required: (passed) => ({ inside: `at most ${passed} required` }),
    actual: () => ({}),
  },

  length: {
    holdsLive: (bounds, value) => isWithin(value.length, bounds),
    check(bounds, subject, origin, { show }) {
      const length = lengthOf(subject);
      if (length === undefined) return [breach(subject.site, 'computed', origin)];
      const { min, max } = bounds;
      const expected = {
        data: min === max ? min : { ...(min !== undefined && { min }), ...(max !== undefined && { max }) },
        text: boundsText(bounds),
      };
      return isWithin(length, bounds)
        ? []
        : [breach(subject.site, 'length', origin, { expected, actual: show(length) })];
    },
    required: (bounds) => ({ after: `length ${boundsText(bounds)}` }),
    actual: (subject, { show }) => ({ after: `length ${show(lengthOf(subject)).text}` }),
  },

  return_annotation: {
    check(annotation, { signature, ...subject }, origin, context) {
      if (isKeyword(annotation.type, 'any')) return [];
      if (!signature) return unreadable(subject.site, origin, 'return');
      const fit = typeFit(signature.returns, annotation, { ...subject, signature, slot: 'result' }, context);
      return misfit(fit, ['return-type', 'unknown-return-type'], subject.site, origin, context, { scope: 'return' });
    },
    required: ({ written }) => ({ returns: written }),
    actual: ({ signature }) => ({ returns: signature?.returns && printType(signature.returns) }),
  },

  async: {
    holdsLive: (wanted, value) => plainHeadOf(value)?.async === wanted,
    check(wanted, { async, site }, origin, { show }) {
      if (async === undefined) return unreadable(site, origin);
      return async === wanted ? [] : [breach(site, 'async', origin, { expected: show(wanted), actual: show(async) })];
    },
    required: (async) => ({ async }),
    actual: ({ async }) => ({ async }),
  },
};

function demandsOf(entry: SignatureEntry): [key: string, demand: unknown, rule: Rule<unknown>][] {
  return (Object.keys(rules) as (keyof SignatureKeys)[]).flatMap((key) =>
    entry[key] === undefined ? [] : [[key, entry[key], rules[key]]],
  );
}

/** `value` is absent for an arrow-function field, which only the source shows. One overload must fit. */
export function checkSignature(entry: Callee, value: Callable | undefined, site: Site, context: Context): Breach[] {
  const demands = demandsOf(entry);
  if (value && demands.every(([, demand, rule]) => rule.holdsLive?.(demand, value))) return [];

  const outcomes = subjectsOf(entry, value, site).map((subject) =>
    demands
      .flatMap(([key, demand, rule]) => rule.check(demand, subject, within(entry.origin, key), context))
      .map((found) => {
        const lines = { contract: requiredFunctionLine(site, entry, context), module: actualLine(subject, context) };
        return { ...found, diff: { within: site.within, ...lines } };
      }),
  );
  return closest(outcomes);
}

function subjectsOf(entry: Callee, value: Callable | undefined, site: Site): [Subject, ...Subject[]] {
  const { overloads, async, isBelieved } = signaturesOf(value, site.declaration());
  const subjectAt = (overload: number): Subject => ({
    entry,
    value,
    signature: overloads[overload],
    overload,
    site,
    async,
    isBelieved,
  });
  return [subjectAt(0), ...overloads.slice(1).map((_, index) => subjectAt(index + 1))];
}

export function requiredFunctionLine(site: Site, entry: Callee, context: Context): string {
  const parts = demandsOf(entry).map(([, demand, rule]) => rule.required(demand, context));
  return functionLine(site, entry, Object.assign({ decorators: entry.decorators }, ...parts));
}

export function actualFunctionLine(site: Site, entry: Callee, value: Callable | undefined, context: Context): string {
  return actualLine(subjectsOf(entry, value, site)[0], context);
}

function actualLine(subject: Subject, context: Context): string {
  const { entry, site }: { entry: Callee; site: Site } = subject;
  const parts = demandsOf(entry).map(([, , rule]) => rule.actual(subject, context));
  const decorators = entry.decorators?.length ? site.declaration()?.decorators : undefined;
  return functionLine(site, entry, Object.assign({ decorators }, ...parts));
}

function unreadable(site: Site, origin: Origin, scope: Scope = site.scope): Breach[] {
  return [breach(site, 'unknown-signature', origin, { scope })];
}

/** A field has the length that its code would have: the parameters before the first default or rest. */
function lengthOf({ value, site }: Subject): number | undefined {
  if (value) return value.length;
  const { code, presumed } = site.declaration() ?? {};
  const parameters = presumed ? undefined : code?.signature().parameters;
  const end = parameters?.findIndex((parameter) => parameter.rest || parameter.default);
  return end === -1 ? parameters?.length : end;
}

function isWithin(length: number, { min = 0, max = Infinity }: Bounds): boolean {
  // A module may redefine `length` as anything.
  return typeof length === 'number' && min <= length && length <= max;
}

function boundsText({ min, max }: Bounds): string {
  if (min === undefined || max === undefined) return min === undefined ? `at most ${max}` : `at least ${min}`;
  return min === max ? String(min) : `${min} to ${max}`;
}
