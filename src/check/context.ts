import { ContractError } from '../base/contract-error.ts';
import { once } from '../base/once.ts';
import type { Entry, ValueEntry } from '../contract/contract.ts';
import type { Origin } from '../contract/origin.ts';
import {
  patternUsesPlaceholder,
  patternWithPlaceholders,
  usesPlaceholder,
  withPlaceholders,
} from '../contract/placeholders.ts';
import { messageOf } from '../reflect/live.ts';
import type { ModuleReflection } from '../reflect/module.ts';
import type { Declaration } from '../source/declarations/declaration.ts';
import type { Place } from '../text/place.ts';
import type { Reason } from '../violations/catalogue.ts';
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
  /** The blocks of the diff that stand around it. */
  within: string[];
  declaration(): Declaration | undefined;
  /** Where it is declared, or else the nearest thing around it that is. */
  place(): Place | undefined;
}

export function memberSite(
  parent: Site,
  scope: Scope,
  name: string,
  find: Site['declaration'] = () => parent.declaration()?.member?.(name),
): Site {
  const declaration = once(find);
  return {
    scope,
    name,
    path: parent.path === '' ? name : `${parent.path}.${name}`,
    within: parent.within,
    declaration,
    place: () => declaration()?.place ?? parent.place(),
  };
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

/** Runs the check of one entry, with `<basename>` filled in. */
export function checkEntry<E extends Entry>(
  written: E,
  siteOf: (name: string) => Site,
  context: Context,
  check: (entry: E, site: Site) => Breach[],
): Breach[] {
  const entry = filledIn(written, context);
  if (!entry) return [withoutSource(siteOf(written.name), written.origin, context)];
  const site = siteOf(entry.name);
  context.trace?.(site.scope, site.path, entry.origin);
  return guarded(site, entry.origin, () => check(entry, site));
}

/** Reports a getter or a proxy that throws during `check`. */
export function guarded(site: Site, origin: Origin, check: () => Breach[]): Breach[] {
  try {
    return check();
  } catch (thrown) {
    if (thrown instanceof ContractError) throw thrown;
    return [breach(site, 'threw', origin, { detail: messageOf(thrown) })];
  }
}

/** The entry with the file's name for `<basename>`, or nothing if it needs that name and the file is unknown. */
export function filledIn<E extends Entry & Partial<ValueEntry>>(entry: E, { module }: Context): E | undefined {
  const { name, value, pattern } = entry;
  if (!usesPlaceholder([name, value, entry.enum]) && !patternUsesPlaceholder(pattern ?? '')) return entry;
  const file = module.file();
  if (file === undefined) return undefined;
  return {
    ...entry,
    ...withPlaceholders({ name, value, enum: entry.enum }, file),
    pattern: pattern && patternWithPlaceholders(pattern, file),
  };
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
