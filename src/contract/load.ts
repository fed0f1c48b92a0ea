import fs from 'node:fs';
import path from 'node:path';
import { ContractError } from '../base/contract-error.ts';
import { isPathOrUrl, type PathOrUrl, toPath } from '../base/paths.ts';
import { processWide } from '../base/process-wide.ts';
import { readRules } from '../base/read-text.ts';
import { relativePath } from '../text/place.ts';
import type { Contract } from './contract.ts';
import type { ContractDefinition, RootDefinition } from './definition.ts';
import { documentFromObject } from './from-object.ts';
import { documentFromYaml } from './from-yaml.ts';
import { type Compiled, root } from './keys/root.ts';
import { type Folder, locate, notFound } from './locate.ts';
import { type ContractDocument, errorAt, MAX_DEPTH, noteComments } from './origin.ts';
import { typeScopeAt } from './type-scope.ts';
import { validateAgainst } from './validate.ts';

/** A path, a file URL, or the contract itself. */
export type ContractInput = PathOrUrl | ContractDefinition;

/** Loads a contract with all that it extends. A relative path is looked for in `folders`. */
export function loadContract(input: ContractInput, folders: readonly Folder[]): Contract {
  const loaded = new Map<string, Contract>();

  function link(file: string | undefined, { extends: references, ...compiled }: Compiled, chain: string[]): Contract {
    const bases = references.map(({ reference, origin }) => {
      const located = locate(toPath(reference), file === undefined ? folders : [path.dirname(file)]);
      if ('tried' in located) throw errorAt(origin, notFound('contract', reference, located.tried));
      const base = fs.realpathSync(located.file);
      const cycle = [...chain, base].map((link) => relativePath(link));
      if (chain.includes(base)) throw errorAt(origin, `\`extends\` goes round in a cycle: ${cycle.join(' → ')}.`);
      if (chain.length > MAX_DEPTH)
        throw errorAt(origin, `\`extends\` nests deeper than the limit of ${MAX_DEPTH} levels.`);
      const contract = loaded.get(base) ?? link(base, compileFile(base), [...chain, base]);
      loaded.set(base, contract);
      return contract;
    });
    return { ...compiled, file, bases };
  }

  if (!isPathOrUrl(input)) {
    if (typeof input === 'object' && input !== null)
      return link(undefined, compile(validated(documentFromObject(input)), folders), []);
    throw new ContractError(
      `A contract is a path, a file URL or an object, not ${input === null ? 'null' : typeof input}.`,
    );
  }
  const located = locate(toPath(input), folders);
  if ('tried' in located) throw new ContractError(notFound('contract', String(input), located.tried));
  return link(located.file, compileFile(located.file), [located.file]);
}

/** Throws what loading would throw, short of following `extends`. */
export function assertValid(definition: ContractDefinition): void {
  compile(validated(documentFromObject(definition)), []);
}

const compiledFiles = new Map<string, { text: string; compiled: Compiled }>();
/** Building the schema costs more than the rest of loading, so Jest's test files share what it has accepted. */
const validTexts = processWide<string>('contracts');

/** Reads the file each time, so that watch mode sees edits, and parses it only if its text is new. */
function compileFile(file: string): Compiled {
  const text = readRules(file);
  const previous = compiledFiles.get(file);
  if (previous?.text === text) return previous.compiled;
  const document = documentFromYaml(file, text);
  const compiled = compile(validTexts().get(file) === text ? document : validated(document), [path.dirname(file)]);
  validTexts().set(file, text);
  compiledFiles.set(file, { text, compiled });
  return compiled;
}

function validated(document: ContractDocument): ContractDocument {
  if (document.data === undefined || document.data === null)
    throw errorAt(document.origin, 'The contract is empty. Add a key such as `functions` or `deployments`.');
  validateAgainst(root.schema(), document);
  return document;
}

function compile(document: ContractDocument, folders: readonly Folder[]): Compiled {
  typeScopeAt(document.origin).folders = folders;
  const compiled = root.read(document.data as RootDefinition, document.origin);
  noteComments(document);
  return compiled;
}
