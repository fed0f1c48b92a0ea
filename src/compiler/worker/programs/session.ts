// The programs in which the modules of one project are held to one contract.
import path from 'node:path';
import type ts from 'typescript';
import { once, oncePerKey } from '../../../base/once.ts';
import type { Vocabulary } from '../../questions.ts';
import type { Compiler, Program } from '../compilers/compiler.ts';
import { ambientFilesOf, type Owner, virtualProject } from './config.ts';
import { completeProbe, draftProbe, type Probe, probeFileIn, readerOf } from './probe.ts';
import { closureOf, linksOf, neighboursOf } from './sharing.ts';
import { addStamps, areCurrent, isInPackage, type Stamps } from './stamps.ts';

const MAX_PROGRAMS = 4;
/** A program takes in this many neighbours for each module that was asked about, which bounds what a guess wastes. */
const LOOK_AHEAD = 16;

/** A program of the probe and some modules. */
export interface Compilation {
  program: Program;
  modules: string[];
  read: ReturnType<typeof readerOf>;
  typeOfModule(file: string): ts.Type;
  /** The files and folders on which the types of a module rest. */
  sourcesOf(file: string): { files: string[]; folders: string[] };
  /** Equal for modules that bring the same global declarations. */
  footprintOf(file: string): string;
  stamps: Stamps;
}

export interface Session {
  probe: Probe;
  compilationOf(file: string): Compilation;
  /** A program that is not kept, with more statements at the probe's end. */
  compileOnce(file: string, statements: string): Compilation;
  /** Whether nothing that the module's types rest on has been edited. */
  isCurrent(file: string): boolean;
  dispose(): void;
}

/** `root` is where packages are looked for if there is no tsconfig. */
export function openSession(
  compiler: Compiler,
  owner: Owner | undefined,
  root: string,
  vocabulary: Vocabulary,
): Session {
  const probeFile = probeFileIn(vocabulary.folder);
  const listFile = `${vocabulary.folder}/__spymodel_modules__.ts`;
  const draft = compiler.compile(virtualProject(owner, root, { [probeFile]: draftProbe(vocabulary) }, []));
  const probe = completeProbe(vocabulary, draft);
  draft.dispose();

  const kept: Compilation[] = [];
  const asked: string[] = [];
  const footprints = new Map<string, string>();

  function compile(modules: string[], statements = ''): Compilation {
    const list = modules.map((file, index) => `export type $${index} = typeof import(${JSON.stringify(file)});`);
    const files = { [probeFile]: `${probe.text}\n${statements}`, [listFile]: list.join('\n') };
    const program = compiler.compile(virtualProject(owner, root, files, modules));
    const links = oncePerKey((file: string) => linksOf(program, file));
    const common = closureOf([probeFile, ...ambientFilesOf(owner)], links);
    const closure = oncePerKey((file: string) => [...closureOf([file], links)].filter((each) => !common.has(each)));
    const sourcesOf = (file: string) => {
      const all = [...common, ...closure(file)];
      const folders = all.flatMap((each) => [path.posix.dirname(each), ...links(each).wanting]);
      return {
        files: [...all.filter((each) => each !== probeFile), ...program.configFiles()],
        folders: [...new Set(folders)].filter((folder) => !isInPackage(folder)),
      };
    };
    // A package's JavaScript is read only if it is one of the modules, which another must not come to rely on.
    const isBorrowed = (file: string): boolean =>
      isInPackage(file) && /\.[cm]?jsx?$/.test(file) && modules.includes(file);
    const reader = once(() => readerOf(program, probe, vocabulary));
    return {
      program,
      modules,
      read: (wanted) => reader()(wanted),
      typeOfModule(file) {
        const statement = program.sourceFile(listFile)?.statements[modules.indexOf(file)] as ts.TypeAliasDeclaration;
        return program.checker().getTypeFromTypeNode(statement.type);
      },
      sourcesOf: oncePerKey(sourcesOf),
      footprintOf: (file) =>
        closure(file)
          .flatMap((each) => (links(each).isGlobal ? each : each !== file && isBorrowed(each) ? file : []))
          .sort()
          .join('\n'),
      stamps: new Map(),
    };
  }

  function candidatesFor(file: string): string[] {
    const footprint = footprints.get(file);
    if (footprint !== undefined) return [...footprints.keys()].filter((other) => footprints.get(other) === footprint);
    const earlier = asked.at(-1);
    const neighbours = earlier === undefined ? [] : neighboursOf(file, earlier);
    return [file, ...neighbours.filter((other) => !footprints.has(other)).slice(0, asked.length * LOOK_AHEAD)];
  }

  /** Compiles the candidates, and again without those that turn out to bring other globals than `file`. */
  function compileAlike(file: string, candidates: string[]): Compilation {
    const compilation = compile(candidates);
    for (const each of candidates) footprints.set(each, compilation.footprintOf(each));
    const alike = candidates.filter((each) => footprints.get(each) === footprints.get(file));
    if (alike.length === candidates.length) return compilation;
    compilation.program.dispose();
    return compileAlike(file, alike);
  }

  function open(file: string): Compilation {
    let compilation: Compilation;
    try {
      compilation = compileAlike(file, candidatesFor(file));
    } catch {
      // The compiler may have choked on a neighbour.
      compilation = compile([file]);
    }
    for (const { files, folders } of compilation.modules.map(compilation.sourcesOf)) {
      addStamps(compilation.stamps, [...files, ...folders]);
    }
    kept.unshift(compilation);
    for (const dropped of kept.splice(MAX_PROGRAMS)) dropped.program.dispose();
    return compilation;
  }

  const keptFor = (file: string) => kept.find(({ modules }) => modules.includes(file));

  return {
    probe,
    compilationOf(file) {
      const compilation = keptFor(file) ?? open(file);
      if (!asked.includes(file)) asked.push(file);
      return compilation;
    },
    compileOnce: (file, statements) => compile([file], statements),
    isCurrent(file) {
      // The probe rests on files that every module shares, so any module will show an edit to those.
      const compilation = keptFor(file) ?? kept[0];
      if (!compilation) return true;
      const { files, folders } = compilation.sourcesOf(keptFor(file) ? file : (compilation.modules[0] as string));
      return areCurrent(compilation.stamps, [...files, ...folders]);
    },
    dispose() {
      for (const { program } of kept) program.dispose();
    },
  };
}
