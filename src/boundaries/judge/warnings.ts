// What breaks no rule, but may hide a breach or was probably meant to do something.
import { once, oncePerKey } from '../../base/once.ts';
import { formatPlace, type Place, relativePath } from '../../text/place.ts';
import { cut } from '../../text/printable.ts';
import type { Codebase } from '../codebase.ts';
import { listed } from '../rules/listed.ts';
import { isRulesFile, RULES_FILE } from '../rules/rules-file.ts';
import type { Grant, Scan } from '../scan/scan.ts';
import { packageNameOf } from '../targets/packages.ts';
import type { MissingConfig } from '../targets/target.ts';
import { allowlistTest, regexParts } from '../tree/path-patterns.ts';
import { rootHint } from '../tree/root-hint.ts';
import { folderOf } from '../tree/tree.ts';
import type { Judged } from './judge-file.ts';
import { reexportedBy } from './visibility.ts';

type Warning = [place: Pick<Place, 'file'> & Partial<Place>, text: string];

export function warningsAbout(codebase: Codebase, judged: readonly Judged[]): string[] {
  const importers = judged.map(({ importer }) => importer);
  const warnings = [
    ...unreadRulesFiles(codebase),
    ...judged.flatMap(({ importer, idleIgnores }) =>
      idleIgnores.map((at): Warning => [codebase.placeOf(importer, at), 'This ignore comment exempts nothing.']),
    ),
    ...doubtfulMarkers(codebase, importers),
    ...idleMarkers(codebase, importers),
    ...doubtfulImports(codebase, judged),
  ];
  return [...new Set(warnings.map(([place, text]) => `${formatPlace(place)}: ${text}`))];
}

export function unreadRulesFiles({ tree, rulesFile, passedOver }: Codebase): Warning[] {
  const below = tree.names.filter(isRulesFile).map(tree.fileOf);
  return [...(passedOver === undefined ? [] : [passedOver]), ...below]
    .filter((file) => file !== rulesFile?.file)
    .map((file) => [
      { file },
      `This file is not read, since it is not in the app root. It is with \`--app-root ${folderOf(relativePath(file)) || '.'}\`.`,
    ]);
}

function grantsIn({ publicModule, exports = [] }: Scan): Grant[] {
  const grants = publicModule ? [publicModule] : [];
  for (const { grant } of exports) if (grant) grants.push(grant);
  return grants;
}

function doubtfulMarkers({ tree, scanOf, placeOf }: Codebase, importers: string[]): Warning[] {
  const namesSomeone = oncePerKey((entry: string) => tree.names.some(allowlistTest(entry, tree.root)));
  const warnings: Warning[] = [];
  for (const name of importers) {
    for (const doubt of scanOf(name).doubts ?? []) warnings.push([placeOf(name, doubt), doubt.warning]);
    for (const grant of grantsIn(scanOf(name))) {
      for (const entry of grant.allowlist?.filter((written) => !namesSomeone(written)) ?? []) {
        const hint = regexParts(entry) ? '' : rootHint(entry, name, tree);
        warnings.push([placeOf(name, grant), `The allowlist entry \`${entry}\` names no file.${hint}`]);
      }
    }
  }
  return warnings;
}

/** `@public` opens a way through a boundary, and with none around it everything is open. */
function idleMarkers(codebase: Codebase, importers: string[]): Warning[] {
  const { sources, scanOf, boundaryOf, placeOf } = codebase;
  const guarded = once(() => sources.filter((name) => boundaryOf(name)));
  const passedOn = once(() => reexportedBy(codebase, guarded()));
  const warnings = importers.flatMap((name): Warning[] => {
    const [grant] = grantsIn(scanOf(name));
    if (!grant || boundaryOf(name) || passedOn().has(name)) return [];
    return [
      [
        placeOf(name, grant),
        "This marker guards nothing: there is no `@boundary` in this file or its folders' index files.",
      ],
    ];
  });
  // With no boundary anywhere these are TSDoc's tags, or one mistake, and one warning says it.
  if (warnings.length > 0 && guarded().length === 0) return warnings.slice(0, 1);

  const top = boundaryOf('index');
  const hasOthers = (): boolean =>
    codebase.rules().length > 0 || sources.some((name) => boundaryOf(name) !== top || codebase.embargoOf(name));
  if (top && !hasOthers())
    warnings.push([top.place, 'This `@boundary` guards nothing: no file lies outside the app root.']);
  return warnings;
}

/** One warning for each name or scope, or for the missing config that is its likely cause, unless that is a violation. */
function doubtfulImports({ placeOf }: Codebase, judged: readonly Judged[]): Warning[] {
  const warnings: Warning[] = [];
  const unknown = new Map<string | MissingConfig, { place: Place; names: Set<string> }>();
  for (const { importer, doubts } of judged) {
    for (const { found, target } of doubts) {
      const place = placeOf(importer, found);
      if (target.kind === 'file') {
        const text = `\`${found.specifier}\` means ${target.name}, in another letter case, and loads only where names ignore case.`;
        warnings.push([place, text]);
      } else if (target.kind === 'package') {
        const name = packageNameOf(target.specifier);
        const key = target.cause ?? name.replace(/\/.*/s, '');
        const group = unknown.get(key) ?? { place, names: new Set() };
        unknown.set(key, group);
        group.names.add(name);
      }
    }
  }
  for (const { doubts } of judged)
    for (const { target } of doubts) if (target.kind === 'unresolved' && target.cause) unknown.delete(target.cause);
  for (const [key, { place, names }] of unknown) {
    const shown = listed([...names].map((name) => `\`${cut(name, 80)}\``)).text;
    warnings.push(typeof key === 'string' ? [place, unknownName(shown)] : causedBy(key, shown));
  }
  return warnings;
}

const unknownName = (names: string): string =>
  `Nothing installs, declares or aliases ${names}. An alias may hide a breach: if this is one, add it to \`aliases\` or \`virtual\` in ${RULES_FILE}.`;

const causedBy = ({ written, place }: MissingConfig, names: string): Warning => [
  place,
  `${written} does not exist, so its aliases are unknown, and ${names} may hide a breach. Generate or install it first.`,
];
