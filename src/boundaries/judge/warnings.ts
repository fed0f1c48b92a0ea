// What breaks no rule, but may hide a breach or was probably meant to do something.
import { once, oncePerKey } from '../../base/once.ts';
import { formatPlace, type Place, relativePath } from '../../text/place.ts';
import { cut } from '../../text/printable.ts';
import type { Codebase } from '../codebase.ts';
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
    ...doubtfulImports(codebase, importers),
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
  return [publicModule, ...exports.map(({ grant }) => grant)].filter((grant) => grant !== undefined);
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

/** One warning for each name, or for the missing config that is its likely cause, unless that is a violation. */
function doubtfulImports({ scanOf, targetsOf, placeOf }: Codebase, importers: string[]): Warning[] {
  const warnings: Warning[] = [];
  const unknown = new Map<string | MissingConfig, Warning>();
  const reported = new Set<MissingConfig | undefined>();
  for (const importer of importers) {
    for (const found of scanOf(importer).imports) {
      for (const target of targetsOf(importer, found)) {
        if (target.kind === 'file' && target.isMiscased) {
          const text = `\`${found.specifier}\` means ${target.name}, in another letter case, and loads only where names ignore case.`;
          warnings.push([placeOf(importer, found), text]);
        }
        if (target.kind === 'unresolved' && !found.ignoredBy) reported.add(target.cause);
        if (target.kind !== 'package' || !target.isUnknown || found.ignoredBy) continue;
        const [name, { cause }] = [cut(packageNameOf(target.specifier), 200), target];
        if (unknown.has(cause ?? name)) continue;
        unknown.set(cause ?? name, cause ? causedBy(cause, name) : [placeOf(importer, found), unknownName(name)]);
      }
    }
  }
  for (const cause of reported) if (cause) unknown.delete(cause);
  return [...warnings, ...unknown.values()];
}

const unknownName = (name: string): string =>
  `\`${name}\` is neither installed, declared in a package.json, nor a known alias. If it is an alias, it may hide a breach: add it to \`aliases\` or \`virtual\` in ${RULES_FILE}.`;

const causedBy = ({ written, place }: MissingConfig, name: string): Warning => [
  place,
  `${written} does not exist, so its aliases are unknown, and imports such as \`${name}\` may hide a breach. Generate or install it first.`,
];
