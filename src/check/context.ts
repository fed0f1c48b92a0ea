import { ContractError } from '../base/contract-error.ts';
import { once } from '../base/once.ts';
import type { Route, Step } from '../compiler/route.ts';
import type { Entry } from '../contract/contract.ts';
import { descriptionAt, type Origin } from '../contract/origin.ts';
import { entryWithPlaceholders } from '../contract/placeholders.ts';
import { messageOf } from '../reflect/live.ts';
import type { ModuleReflection } from '../reflect/module.ts';
import { isOwnFailure } from '../reflect/stack.ts';
import type { Declaration } from '../source/declarations/declaration.ts';
import type { Place } from '../text/place.ts';
import { categoryOf, type Reason } from '../violations/catalogue.ts';
import type { Finding, Shown } from '../violations/finding.ts';
import type { Redact } from '../violations/secrets.ts';
import type { Scope } from '../violations/violation.ts';
import type { Invoke } from './invoke.ts';

export interface Context {
  module: ModuleReflection;
  instances: Readonly<Record<string, object>>;
  invoke: Invoke;
  /** Names a further file on which the verdict rests, for watch mode. */
  dependsOn(file: string): void;
  redact: Redact;
  show(value: unknown): Shown;
  trace: ((scope: Scope, path: string, origin: Origin) => void) | undefined;
}

/** A finding that still knows which part of the contract it comes from. */
export interface Breach extends Finding {
  origin: Origin;
}

/** A member of the module, at any depth, whether or not it exists. */
export interface Site {
  scope: Scope;
  name: string;
  path: string;
  /** For an argument or a superclass, which has no path of its own: what it is within `path`. */
  part?: string;
  route: Route;
  /** Tells it from every other site, as a path with a dot in a name would not. */
  id: string;
  /** The blocks of the diff that stand around it. */
  within: string[];
  declaration(): Declaration | undefined;
  /** Where it is declared, or else the nearest thing around it that is. */
  place(): Place | undefined;
  /** The other entries for the same member, around or inside an `any_of`. `exact` allows their names too. */
  beside?: (() => Entry[]) | undefined;
}

export function memberSite(
  parent: Site,
  scope: Scope,
  name: string,
  find: Site['declaration'] = () => parent.declaration()?.member?.(name),
  steps: Route = [{ member: name }],
): Site {
  const declaration = once(find);
  const isSymbol = endsInSymbol(steps);
  return {
    scope,
    name,
    path: parent.path === '' || isSymbol ? parent.path + name : `${parent.path}.${name}`,
    route: [...parent.route, ...steps],
    id: parent.id + JSON.stringify(steps),
    within: parent.within,
    declaration,
    place: () => declaration()?.place ?? parent.place(),
  };
}

export function besideOf<E extends Entry>(_: E, { beside }: Site): E[] {
  // An entry and its alternatives are all of one kind.
  return (beside?.() ?? []) as E[];
}

export function endsInSymbol(route: Route): boolean {
  const last = route.at(-1);
  return typeof last === 'object' && 'symbol' in last;
}

/** The step from a value to the member that an entry names. */
export function stepTo({ symbol }: Entry, name: string): Step {
  return symbol === undefined ? { member: name } : { symbol };
}

/** The same site, for checking its members inside a block of the diff. */
export function opened(site: Site, header: string): Site {
  return { ...site, within: [...site.within, header] };
}

export type Facts = Partial<Omit<Finding, 'reason' | 'diff'>> & { lines?: { contract?: string; module?: string } };

export function breach(site: Site, reason: Reason, origin: Origin, { lines, ...facts }: Facts = {}): Breach {
  const diff = lines && { within: site.within, ...lines };
  return {
    scope: site.scope,
    path: site.path,
    reason,
    origin,
    diff,
    ...facts,
    location: facts.location ?? site.place(),
  };
}

/** Reports a getter or a proxy that throws during `check`. A fault of spymodel's own is not the module's. */
export function guarded(site: Site, origin: Origin, check: () => Breach[]): Breach[] {
  try {
    return check();
  } catch (thrown) {
    if (thrown instanceof ContractError || isOwnFailure(thrown)) throw thrown;
    return [breach(site, 'threw', origin, { detail: messageOf(thrown) })];
  }
}

/** The entry with its placeholders filled in, or nothing if it has one and the file is unknown. */
export function filledIn<E extends Entry>(entry: E, { module }: Context): E | undefined {
  if (!entry.usesPlaceholder) return entry;
  const file = module.file();
  return file === undefined ? undefined : entryWithPlaceholders(entry, file);
}

export function withoutSource(site: Site, origin: Origin, { module }: Context): Breach {
  const source = module.source();
  const unreadable = source && 'problem' in source ? source : undefined;
  return breach(site, 'unknown-file', origin, { detail: unreadable?.problem, location: unreadable?.place });
}

/** For a type that is not declared: blames a source that cannot be read, where that is the cause. */
export function undeclared(site: Site, reason: Reason, origin: Origin, context: Context, facts: Facts): Breach {
  const source = context.module.source();
  const isUnreadable = !source || 'problem' in source;
  return isUnreadable
    ? { ...withoutSource(site, origin, context), scope: facts.scope ?? site.scope }
    : breach(site, reason, origin, facts);
}

/** The outcome of the alternative that comes closest to holding. */
export function closest(outcomes: Breach[][]): Breach[] {
  return outcomes.reduce((best, outcome) => (outcome.length < best.length ? outcome : best), outcomes[0] ?? []);
}

export function isUnverifiable({ reason }: Finding): boolean {
  return categoryOf(reason) === 'unverifiable';
}

/** The same for two breaches that say the same, as when two contracts or two entries demand one thing. */
export function identityOf({ scope, reason, path, subject, detail, expected, alternatives }: Finding): string {
  const inner = alternatives?.map(({ findings }) => findings.map(identityOf).join());
  return [JSON.stringify([scope, reason, path, subject, detail, expected?.text]), ...(inner ?? [])].join(' ');
}

/** The breaches of each contract in that contract's order, and each only once. */
export function findingsOf(byContract: Breach[][]): Finding[] {
  const distinct = new Map<string, Breach>();
  for (const found of byContract.flatMap((breaches) => [...breaches].sort((a, b) => a.origin.order - b.origin.order))) {
    const identity = identityOf(found);
    if (!distinct.has(identity)) distinct.set(identity, found);
  }
  return [...distinct.values()].map(toFinding);
}

export function toFinding({ origin, ...finding }: Breach): Finding {
  return { ...finding, rule: origin.place?.(), description: descriptionAt(origin) };
}
