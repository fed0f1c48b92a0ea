import { semver } from '../base/dependencies.ts';
import { oncePerKey } from '../base/once.ts';
import type { Branch, Entry, HostChoice, ValueEntry } from '../contract/contract.ts';
import type { Origin } from '../contract/origin.ts';
import type { Host } from '../reflect/host.ts';
import { alternatives } from '../text/printable.ts';
import { membersOf } from '../types/type.ts';
import type { Verdict } from '../types/verdict.ts';
import { verbatim } from '../violations/finding.ts';
import { HIDDEN } from '../violations/secrets.ts';
import type { Scope } from '../violations/violation.ts';
import { type Breach, breach, type Context, closest, type Site } from './context.ts';
import { checkEntry } from './entries.ts';
import { liveFits } from './live-type.ts';
import { valueLine } from './sketch.ts';
import { checkValue, requiredValueLine } from './values.ts';

/** One step of narrowing the branches down to those that a host fits. */
interface Level {
  scope: Scope;
  /** The part of the host that may be unknown. */
  part?: string;
  /** Nothing if the branch leaves this level open. */
  demand(branch: Branch): { origin: Origin; allowed: readonly string[]; fits: Verdict } | undefined;
  actual(): string;
}

function levelsOf(host: Host): Level[] {
  const choice = (chosen: HostChoice | undefined, actual: () => string | undefined) => {
    const name = chosen && actual();
    return (
      chosen && {
        origin: chosen.origin,
        allowed: chosen.written,
        fits: name === undefined ? undefined : chosen.names.includes(name),
      }
    );
  };
  return [
    { scope: 'arch', demand: ({ arch }) => choice(arch, () => host.arch), actual: () => host.arch },
    { scope: 'os', demand: ({ os }) => choice(os, () => host.os), actual: () => host.os },
    {
      scope: 'os',
      part: 'libc',
      demand: ({ libc }) => choice(libc, host.libc),
      actual: () => (host.libc() === 'none' ? `that of ${host.os}` : (host.libc() ?? '')),
    },
    {
      scope: 'runtime',
      part: 'version',
      actual: () => `${host.interpreter} ${host.version ?? ''}`.trim(),
      demand({ interpreter, version }) {
        const origin = version?.origin ?? interpreter?.origin;
        const allowed = (interpreter?.written ?? ['version']).map((name) => `${name} ${version?.range ?? ''}`.trim());
        if (interpreter && !interpreter.names.includes(host.interpreter))
          return { origin: interpreter.origin, allowed, fits: false };
        // `coerce` drops a prerelease tag, so that a nightly counts as its release.
        const release = version && semver().coerce(host.version);
        return (
          origin && {
            origin,
            allowed,
            fits: version ? (release ? semver().satisfies(release, version.range) : undefined) : true,
          }
        );
      },
    },
  ];
}

const hostSite = (scope: Scope, name = ''): Site => ({
  scope,
  name,
  path: name,
  route: [],
  id: '',
  within: [],
  declaration: () => undefined,
  place: () => undefined,
});

/** The branches that the host fits, or else why the closest ones fail. */
export function checkHost(branches: Branch[], host: Host, context: Context): { fitting: Branch[]; breaches: Breach[] } {
  let candidates = branches;
  for (const level of levelsOf(host)) {
    const demands = candidates.map(level.demand);
    const first = demands.find((demand) => demand && demand.fits === undefined) ?? demands.find(Boolean);
    if (!first) continue;
    context.trace?.(level.scope, '', first.origin);
    candidates = candidates.filter((_, index) => !demands[index] || demands[index].fits);
    if (candidates.length > 0) continue;

    const allowed = [...new Set([...new Set(demands.map((demand) => demand?.allowed ?? []))].flat())];
    const expected = { data: allowed, text: alternatives(allowed) };
    const site = hostSite(level.scope);
    if (first.fits === undefined)
      return { fitting: [], breaches: [breach(site, 'unknown-host', first.origin, { expected, subject: level.part })] };
    const label = level.part === 'libc' ? level.part : level.scope;
    const lines = { contract: `// ${label}: ${expected.text}`, module: `// ${label}: ${level.actual()}` };
    return {
      fitting: [],
      breaches: [
        breach(site, 'host', first.origin, { expected, actual: verbatim(level.actual()), subject: label, lines }),
      ],
    };
  }
  // The runtimes of one system share its lists.
  const byList = oncePerKey((variables: ValueEntry[]) =>
    oncePerKey((secrets: Entry[]) => checkEnvironment(variables, secrets, host, context)),
  );
  const outcomes = candidates.map(({ variables, secrets }) => byList(variables)(secrets));
  return { fitting: candidates.filter((_, index) => outcomes[index]?.length === 0), breaches: closest(outcomes) };
}

function checkEnvironment(variables: ValueEntry[], secrets: Entry[], host: Host, context: Context): Breach[] {
  const siteOf = (name: string): Site => hostSite('environment', name);
  const unsetSecrets = secrets.flatMap((written) =>
    checkEntry(written, siteOf, context, ({ name, origin }, site) => {
      const text = host.env(name);
      return text
        ? []
        : [
            breach(site, 'unset', origin, {
              detail: text === '' ? 'empty' : '',
              lines: { contract: valueLine(site, { value: HIDDEN }) },
            }),
          ];
    }),
  );
  const wrongVariables = variables.flatMap((written) =>
    checkEntry(written, siteOf, context, (entry, site) => {
      const text = host.env(entry.name);
      if (text !== undefined) return checkText(entry, text, site, context);
      return entry.optional
        ? []
        : [breach(site, 'unset', entry.origin, { lines: { contract: requiredValueLine(site, entry, context) } })];
    }),
  );
  // A secret that is also listed as a variable is missing only once.
  const reported = new Set(unsetSecrets.map(({ path }) => path));
  const isReported = ({ path, reason }: Breach): boolean => reason === 'unset' && reported.has(path);
  return [...wrongVariables.filter((found) => !isReported(found)), ...unsetSecrets];
}

/** Values compare as text. An annotation or a bound applies to what the text parses as. */
function checkText(entry: ValueEntry, text: string, site: Site, context: Context): Breach[] {
  const { annotation, min, max } = entry;
  const number = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i.test(text.trim()) ? [Number(text)] : [];
  const boolean = /^(?:true|false)$/i.test(text) ? [text.toLowerCase() === 'true'] : [];
  const fits = (value: unknown): boolean =>
    !annotation || membersOf(annotation.type).some((type) => liveFits(value, type, { isClassName: () => true }));
  const parsed = [...number, ...boolean, text].find(fits) ?? text;
  // A number can be written in many ways, and none of them may give a secret away.
  const isSecret = context.redact(text) !== text;
  const shown = isSecret
    ? { ...context, show: (value: unknown) => (value === parsed ? verbatim(HIDDEN) : context.show(value)) }
    : context;

  const none = {
    value: undefined,
    enum: undefined,
    pattern: undefined,
    annotation: undefined,
    min: undefined,
    max: undefined,
  };
  return [
    ...checkValue({ ...entry, annotation: undefined, min: undefined, max: undefined }, text, site, context),
    ...checkValue({ ...entry, ...none, annotation, min, max }, parsed, site, shown),
  ];
}
