// TypeScript 5 and 6.
import { createRequire } from 'node:module';
import path from 'node:path';
import type TypeScript from 'typescript';
import { once } from '../../../base/once.ts';
import type { Compiler, Program, VirtualProject } from './compiler.ts';

export function loadClassic(folder: string): Compiler {
  const ts: typeof TypeScript = createRequire(path.join(folder, 'package.json'))(folder);
  const parsed = new Map<string, TypeScript.SourceFile>();

  function compile({ configFile, config, files }: VirtualProject): Program {
    const configFiles: string[] = [];
    const readFile = (file: string): string | undefined => {
      configFiles.push(file);
      return ts.sys.readFile(file);
    };
    const root = path.dirname(configFile);
    const { options, fileNames } = ts.parseJsonConfigFileContent(config, { ...ts.sys, readFile }, root, {}, configFile);
    const imports = new Map<string, Map<string, string | undefined>>();
    const resolutions = ts.createModuleResolutionCache(root, (name) => name, options);
    const host: TypeScript.CompilerHost = {
      ...ts.createCompilerHost(options),
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
      getCurrentDirectory: () => root,
      getModuleResolutionCache: () => resolutions,
      getSourceFile(name, how) {
        const text = files[name] ?? ts.sys.readFile(name);
        if (text === undefined) return undefined;
        const key = `${name} ${typeof how === 'object' && how.impliedNodeFormat} ${options.jsx} ${options.jsxImportSource}`;
        const known = parsed.get(key);
        const source = known?.text === text ? known : ts.createSourceFile(name, text, how, name in files);
        parsed.set(key, source);
        return source;
      },
      resolveModuleNameLiterals: (literals, importer, redirected, _, source) =>
        literals.map((literal) => {
          const mode = ts.getModeForUsageLocation(source, literal, options);
          const found = ts.resolveModuleName(literal.text, importer, options, host, resolutions, redirected, mode);
          const ofImporter = imports.get(source.fileName) ?? new Map<string, string | undefined>();
          imports.set(source.fileName, ofImporter.set(literal.text, found.resolvedModule?.resolvedFileName));
          return found;
        }),
    };
    const program = ts.createProgram(fileNames, options, host);
    const checker = once(() => program.getTypeChecker());
    const { TypeFlags, ObjectFlags, SymbolFlags, SyntaxKind, SignatureKind, TypeFormatFlags, NodeFlags } = ts;
    return {
      ...{ TypeFlags, ObjectFlags, SymbolFlags, SyntaxKind, SignatureKind, TypeFormatFlags, NodeFlags },
      checker,
      sourceFile: (name) => program.getSourceFile(name),
      importsOf: (source) => imports.get(source.fileName) ?? new Map(),
      errorsIn: (source) =>
        [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
          ({ start = 0, messageText }) => ({
            start,
            text: typeof messageText === 'string' ? messageText : messageText.messageText,
          }),
        ),
      configFiles: () => configFiles,
      resolveName: (name, meaning, at) => checker().resolveName(name, at, meaning, false),
      partsOf: (type) => (type as TypeScript.UnionOrIntersectionType).types,
      targetOf: (type) => type.target,
      aliasOf: ({ aliasSymbol, aliasTypeArguments = [] }) =>
        aliasSymbol && { symbol: aliasSymbol, typeArguments: aliasTypeArguments },
      indexesOf: (type) =>
        checker()
          .getIndexInfosOfType(type)
          .map((index) => ({ key: index.keyType, value: index.type })),
      declarationsOf: (symbol) => symbol.declarations ?? [],
      homesOf: (symbol) => symbol.declarations?.map((declaration) => declaration.getSourceFile().fileName) ?? [],
      thisParameterOf: (signature) => signature.thisParameter,
      declarationOf: (signature) => signature.declaration,
      dispose() {},
    };
  }

  return {
    compile,
    readConfig(file) {
      const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
      const {
        fileNames = [],
        projectReferences = [],
        options = {},
      } = ts.getParsedCommandLineOfConfigFile(file, {}, host) ?? {};
      return { fileNames, references: projectReferences.map((reference) => reference.path), options };
    },
  };
}
