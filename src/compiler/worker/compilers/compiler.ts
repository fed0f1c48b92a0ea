// One face for every supported compiler. What they have in common keeps the types of TypeScript 6.
import type ts from 'typescript';

export interface Compiler {
  /** Reads a tsconfig with all that it extends. */
  readConfig(file: string): Config;
  compile(project: VirtualProject): Program;
}

export interface Config {
  fileNames: readonly string[];
  references: string[];
  options: Pick<ts.CompilerOptions, 'types' | 'jsx' | 'customConditions'>;
}

/** A tsconfig and some sources that are not on the disk. */
export interface VirtualProject {
  configFile: string;
  config: object;
  files: Record<string, string>;
}

/** The values of these differ between versions. */
export type Enums = Pick<
  typeof ts,
  'TypeFlags' | 'ObjectFlags' | 'SymbolFlags' | 'SyntaxKind' | 'SignatureKind' | 'TypeFormatFlags' | 'NodeFlags'
>;

export type Checker = Pick<
  ts.TypeChecker,
  | 'getAliasedSymbol'
  | 'getAwaitedType'
  | 'getDeclaredTypeOfSymbol'
  | 'getExportsOfModule'
  | 'getNonNullableType'
  | 'getNullType'
  | 'getPropertiesOfType'
  | 'getPropertyOfType'
  | 'getResolvedSignature'
  | 'getReturnTypeOfSignature'
  | 'getShorthandAssignmentValueSymbol'
  | 'getSignatureFromDeclaration'
  | 'getSignaturesOfType'
  | 'getSymbolAtLocation'
  | 'getTypeArguments'
  | 'getTypeAtLocation'
  | 'getTypeFromTypeNode'
  | 'getTypeOfSymbol'
  | 'getUndefinedType'
  | 'getWidenedType'
  | 'isArrayType'
  | 'isTupleType'
  | 'isTypeAssignableTo'
  | 'typeToString'
>;

export interface Program extends Enums {
  checker(): Checker;
  sourceFile(name: string): ts.SourceFile | undefined;
  /** The file of each specifier that a source imports. */
  importsOf(source: ts.SourceFile): Map<string, string | undefined>;
  errorsIn(source: ts.SourceFile): { start: number; text: string }[];
  /** The tsconfigs that were extended. */
  configFiles(): readonly string[];
  resolveName(name: string, meaning: ts.SymbolFlags, at: ts.Node): ts.Symbol | undefined;
  /** The members of a union or an intersection. */
  partsOf(type: ts.Type): readonly ts.Type[];
  /** The generic class, interface or tuple of which a type is an instance. */
  targetOf(type: ts.TypeReference): ts.Type;
  aliasOf(type: ts.Type): { symbol: ts.Symbol; typeArguments: readonly ts.Type[] } | undefined;
  indexesOf(type: ts.Type): { key: ts.Type; value: ts.Type }[];
  declarationsOf(symbol: ts.Symbol): readonly ts.Declaration[];
  /** The files of those declarations, which cost less than they do. */
  homesOf(symbol: ts.Symbol): string[];
  thisParameterOf(signature: ts.Signature): ts.Symbol | undefined;
  declarationOf(signature: ts.Signature): ts.Declaration | undefined;
  dispose(): void;
}

/** Every compiler spells paths with slashes. */
export const slashed = (file: string): string => file.replaceAll('\\', '/');
