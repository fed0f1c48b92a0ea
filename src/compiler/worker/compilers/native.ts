// TypeScript 7.1 and later: a process of its own, behind a client whose objects are much like the classic ones.
import childProcess from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type ts from 'typescript';
import type { Checker, Compiler, Config, Enums, Program, VirtualProject } from './compiler.ts';

// The part of `typescript/sync` that is used here, where it differs from TypeScript 6.
interface Api {
  parseConfigFile(file: string): Omit<Config, 'references'> & { projectReferences?: { path: string }[] };
  createSnapshot(changes: object): { getProjects(): Project[]; dispose(): void };
}

interface Project {
  checker: Checker & {
    resolveName(name: string, meaning: ts.SymbolFlags, at: ts.Node): ts.Symbol | undefined;
    getIndexInfosOfType(type: ts.Type): { keyType: ts.Type; valueType: ts.Type }[];
  };
  program: {
    getSourceFile(name: string): ts.SourceFile | undefined;
    getResolvedModuleFromModuleSpecifier(node: ts.Node, importer: string): { resolvedFileName: string } | undefined;
    getSyntacticDiagnostics(file: string): { pos: number; text: string }[];
    getSemanticDiagnostics(file: string): { pos: number; text: string }[];
    getConfigFileNames(): string[];
  };
}

interface Handle {
  path: string;
  resolve(project: Project): ts.Declaration | undefined;
}

interface NativeType {
  getTypes(): ts.Type[];
  getTarget(): ts.Type;
  getAliasSymbol(): ts.Symbol | undefined;
  getAliasTypeArguments(): ts.Type[];
}

interface NativeSignature {
  getThisParameter(): ts.Symbol | undefined;
}

const native = (type: ts.Type) => type as unknown as NativeType;
const handlesOf = (symbol: ts.Symbol) => (symbol.declarations ?? []) as unknown as Handle[];

export async function loadNative(folder: string, onSpawn: (pid: number) => void): Promise<Compiler> {
  const { resolve } = createRequire(path.join(folder, 'package.json'));
  const load = (entry: string) => import(pathToFileURL(resolve(`typescript/${entry}`)).href);
  const { API, TypeFlags, ObjectFlags, SymbolFlags, SignatureKind, TypeFormatFlags } = await load('sync');
  const { SyntaxKind, NodeFlags } = await load('ast');
  const enums: Enums = { TypeFlags, ObjectFlags, SymbolFlags, SyntaxKind, SignatureKind, TypeFormatFlags, NodeFlags };
  const api = watchingSpawn((): Api => new API({ cwd: folder }), onSpawn);

  function compile({ configFile, config, files }: VirtualProject): Program {
    const snapshot = api.createSnapshot({
      openProjects: [configFile],
      fileSystem: { kind: 'layer', files: { ...files, [configFile]: JSON.stringify(config) } },
    });
    const [project] = snapshot.getProjects();
    if (!project) throw new Error('it opened no project');
    const { checker, program } = project;
    return {
      ...enums,
      checker: () => checker,
      sourceFile: (name) => program.getSourceFile(name),
      importsOf(source) {
        const { imports, moduleAugmentations } = source as unknown as Record<string, ts.StringLiteral[] | undefined>;
        const specifiers = [...(imports ?? []), ...(moduleAugmentations ?? [])];
        return new Map(
          specifiers
            .filter(({ kind }) => kind !== SyntaxKind.Identifier)
            .map((node) => [
              node.text,
              program.getResolvedModuleFromModuleSpecifier(node, source.fileName)?.resolvedFileName || undefined,
            ]),
        );
      },
      errorsIn: ({ fileName }) =>
        [...program.getSyntacticDiagnostics(fileName), ...program.getSemanticDiagnostics(fileName)].map(
          ({ pos, text }) => ({ start: pos, text }),
        ),
      configFiles: () => program.getConfigFileNames().filter((file) => file !== configFile),
      resolveName: (name, meaning, at) => checker.resolveName(name, meaning, at),
      partsOf: (type) => native(type).getTypes(),
      targetOf: (type) => native(type).getTarget(),
      aliasOf(type) {
        const symbol = native(type).getAliasSymbol();
        return symbol && { symbol, typeArguments: native(type).getAliasTypeArguments() };
      },
      indexesOf: (type) =>
        checker.getIndexInfosOfType(type).map((index) => ({ key: index.keyType, value: index.valueType })),
      declarationsOf: (symbol) => handlesOf(symbol).flatMap((handle) => handle.resolve(project) ?? []),
      homesOf: (symbol) => handlesOf(symbol).map((handle) => handle.path),
      thisParameterOf: (signature) => (signature as unknown as NativeSignature).getThisParameter(),
      declarationOf: (signature) => (signature.declaration as unknown as Handle | undefined)?.resolve(project),
      dispose: () => snapshot.dispose(),
    };
  }

  return {
    compile,
    readConfig(file) {
      const { fileNames, projectReferences = [], options } = api.parseConfigFile(file);
      return { fileNames, references: projectReferences.map((reference) => reference.path), options };
    },
  };
}

/** The client does not tell which process it starts. Only this thread's `child_process` is touched. */
function watchingSpawn<T>(start: () => T, onSpawn: (pid: number) => void): T {
  const { spawn } = childProcess;
  childProcess.spawn = ((...args: Parameters<typeof spawn>) => {
    const child = spawn(...args);
    if (child.pid) onSpawn(child.pid);
    child.on('error', () => {});
    // Once the asker has hung up, the thread stays just long enough to reap the process.
    child.unref = () => {};
    return child;
  }) as typeof spawn;
  try {
    return start();
  } finally {
    childProcess.spawn = spawn;
  }
}
