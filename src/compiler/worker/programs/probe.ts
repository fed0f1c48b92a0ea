// The probe is a source beside the contract, not on the disk, in which the contract's types are written out.
import type ts from 'typescript';
import { lookalike } from '../../../text/nearest.ts';
import type { Mistake, Vocabulary, Wanted } from '../../questions.ts';
import { MARKERS } from '../../wanted.ts';
import type { Program } from '../compilers/compiler.ts';
import { isStandard, resolveAlias } from '../kinds.ts';
import { withoutPaths } from '../print.ts';

/** The DOM also has a `Plugin`, a `Node` and a `Comment`, which a contract hardly ever means. */
const WEB_NAMES =
  /^(?:Request|Response|Headers|Body|URL|Abort|Blob$|File$|FormData|(?:Readable|Writable|Transform)Stream|Text(?:En|De)coder|Event$|EventTarget|\w+Event$|WebSocket|Message(?:Port|Channel)|Crypto|HTML|SVG|DOM|CSS|Canvas|WebGL|Element$|Document|ShadowRoot|Window$)/;
const TYPE_PARAMETERS = ['A', 'B', 'C', 'D', 'E', 'F'];

export interface Probe {
  file: string;
  text: string;
  /** The types that cannot be used, by their index, for a name in them that was not found. */
  unfound: Map<number, Extract<Mistake['cause'], { kind: 'no-name' }>>;
  /** The index of a specifier that leads to no types. */
  lostSpecifier: number | undefined;
}

/** A name where one of the contract's types uses it. */
interface Use {
  name: string;
  index: number;
  node: ts.Node;
}

export const probeFileIn = (folder: string): string => `${folder}/__spymodel__.ts`;
const constantFor = (index: number): string => `$type${index}`;

/** The probe before its names are known. A program of it tells what they stand for. */
export function draftProbe({ specifiers, types }: Vocabulary): string {
  return [
    // An alias would lend its name to the type in messages.
    ...types.map(({ text }, index) => `export declare const ${constantFor(index)}: (${text}\n);`),
    ...specifiers.map((specifier, index) => `import type * as $types${index} from ${JSON.stringify(specifier)};`),
    ...Object.values(MARKERS).map((name) => `interface ${name} { $marker: '${name}' }`),
    '',
  ].join('\n');
}

/**
 * Gives each name its meaning: an export of the contract's `types`, or else a global. Without `types`, a name in an
 * annotation means any type that is called so, and becomes a marker.
 */
export function completeProbe(vocabulary: Vocabulary, draft: Program): Probe {
  const { folder, specifiers, types } = vocabulary;
  const file = probeFileIn(folder);
  const source = draft.sourceFile(file) as ts.SourceFile;
  const exported = specifiers.map((_, index) => {
    const { moduleSpecifier } = source.statements[types.length + index] as ts.ImportDeclaration;
    const module = draft.checker().getSymbolAtLocation(moduleSpecifier);
    return (
      module &&
      new Map(
        draft
          .checker()
          .getExportsOfModule(module)
          .map((symbol) => [symbol.name, symbol]),
      )
    );
  });
  const uses = types.flatMap((_, index) => usesIn(draft, source.statements[index] as ts.Node, index));
  const unfound: Probe['unfound'] = new Map();

  function declare(name: string): string {
    const own = uses.filter((use) => use.name === name);
    const from = exported.findIndex((names) => names?.has(name));
    const symbol = exported[from]?.get(name);
    if (symbol) {
      const imported = `import type { ${name} } from ${JSON.stringify(specifiers[from])};`;
      return withDefaults(draft, own, resolveAlias(draft, symbol), `$types${from}`) ?? imported;
    }
    const needType = own.filter(
      (use) => specifiers.length > 0 || types[use.index]?.exact || isComputedWith(draft, use),
    );
    const global = meaningOf(draft, name, source);
    if (global && (needType.length > 0 || isStandard(draft, global)))
      return withDefaults(draft, own, global, 'globalThis') ?? '';
    const similar = lookalike(name, [...new Set(exported.flatMap((names) => [...(names?.keys() ?? [])]))]);
    for (const { index } of needType) unfound.set(index, { kind: 'no-name', name, lookalike: similar });
    return `interface ${name}<${TYPE_PARAMETERS.map((each) => `${each} = any`)}> { $marker: ['${name}', ${TYPE_PARAMETERS}] }`;
  }

  const declarations = [...new Set(uses.map(({ name }) => name))].map(declare);
  const lost = exported.indexOf(undefined);
  return {
    file,
    text: draftProbe(vocabulary) + declarations.join('\n'),
    unfound,
    lostSpecifier: lost < 0 ? undefined : lost,
  };
}

/** What a name stands for at a node, unless that is one of the DOM's lesser types. */
export function meaningOf(program: Program, name: string, at: ts.Node): ts.Symbol | undefined {
  const { Type, Namespace } = program.SymbolFlags;
  const symbol = program.resolveName(name, Type | Namespace, at);
  const isOfDom =
    symbol && program.homesOf(symbol).every((file) => /\/lib\.(?:dom|webworker)[\w.]*\.d\.ts$/.test(file));
  return isOfDom && !WEB_NAMES.test(name) ? undefined : symbol;
}

function usesIn(program: Program, statement: ts.Node, index: number): Use[] {
  const { SyntaxKind } = program;
  const uses: Use[] = [];
  const bound = new Set<string>(Object.values(MARKERS)).add('globalThis');
  (function visit(node: ts.Node): void {
    if (node.kind === SyntaxKind.TypeParameter) bound.add((node as ts.TypeParameterDeclaration).name.text);
    let name = (node as ts.TypeReferenceNode).typeName ?? (node as ts.TypeQueryNode).exprName;
    while (name && name.kind === SyntaxKind.QualifiedName) name = name.left;
    if (name) uses.push({ name: name.text, index, node });
    node.forEachChild(visit);
  })(statement);
  return uses.filter(({ name }) => !bound.has(name));
}

/** `Promise` alone means any promise, so a name that is used without its arguments gets `any` for each. */
function withDefaults(program: Program, uses: Use[], symbol: ts.Symbol, namespace: string): string | undefined {
  const parameters = program
    .declarationsOf(symbol)
    .map((declaration) => [...((declaration as ts.InterfaceDeclaration).typeParameters ?? [])])
    .find((list) => list.length > 0);
  const isBare = uses.some(({ node }) => !(node as ts.TypeReferenceNode).typeArguments?.length);
  // TypeScript 7 calls it `defaultType`.
  const hasDefault = (parameter: object): boolean =>
    Reflect.get(parameter, 'default') ?? Reflect.get(parameter, 'defaultType');
  if (!isBare || !parameters || parameters.every(hasDefault)) return undefined;
  const names = parameters.map((_, index) => `T${index}`);
  const name = uses[0]?.name;
  return `type ${name}<${names.map((each) => `${each} = any`)}> = ${namespace}.${name}<${names}>;`;
}

/** In `Partial<Options>` or `keyof Options`, a marker cannot stand in for the type. */
function isComputedWith(program: Program, { node }: Use): boolean {
  const { SyntaxKind, SymbolFlags } = program;
  if ((node as ts.TypeReferenceNode).typeName?.kind !== SyntaxKind.Identifier) return true;
  const computing: ts.SyntaxKind[] = [
    SyntaxKind.ConditionalType,
    SyntaxKind.ImportType,
    SyntaxKind.IndexedAccessType,
    SyntaxKind.IntersectionType,
    SyntaxKind.MappedType,
    SyntaxKind.TemplateLiteralType,
    SyntaxKind.TypeOperator,
  ];
  for (let [inner, outer] = [node, node.parent]; outer; [inner, outer] = [outer, outer.parent]) {
    if (computing.includes(outer.kind)) return true;
    const { typeName, typeArguments } = outer as ts.TypeReferenceNode;
    if (typeName?.kind !== SyntaxKind.Identifier || (typeName.text === 'Record' && typeArguments?.[1] === inner))
      continue;
    if ((meaningOf(program, typeName.text, outer)?.flags ?? 0) & SymbolFlags.TypeAlias) return true;
  }
  return false;
}

/** The type that the probe gives to one of the contract's, or why it has none. */
export function readerOf(program: Program, probe: Probe, { types }: Vocabulary) {
  const source = program.sourceFile(probe.file) as ts.SourceFile;
  const errors = program.errorsIn(source);
  return (wanted: Wanted): { type: ts.Type; constant: string } | Mistake['cause'] => {
    const index = types.findIndex(({ text, exact }) => text === wanted.text && exact === wanted.exact);
    const statement = source.statements[index] as ts.VariableStatement;
    const node = statement.declarationList.declarations[0]?.type as ts.TypeNode;
    const error = errors.find(({ start }) => start >= statement.pos && start < statement.end);
    const cause = probe.unfound.get(index) ?? (error && { kind: 'other' as const, text: withoutPaths(error.text) });
    return cause ?? { type: program.checker().getTypeFromTypeNode(node), constant: constantFor(index) };
  };
}
