import fs from 'node:fs';
import path from 'node:path';
import { ContractError } from '../base/contract-error.ts';
import { isPathOrUrl, type PathOrUrl, toPath } from '../base/paths.ts';
import { readRules } from '../base/read-text.ts';
import { relativePath } from '../text/place.ts';
import { type Contract, constrainsHost, constrainsModule } from './contract.ts';
import type { ContractDefinition } from './definition.ts';
import { branchesOf } from './deployments.ts';
import { listOf, moduleRulesOf } from './entries.ts';
import { documentFromObject } from './from-object.ts';
import { documentFromYaml } from './from-yaml.ts';
import { type Folder, locate, notFound } from './locate.ts';
import { type ContractDocument, errorAt, MAX_DEPTH, type Origin, within } from './origin.ts';
import { validate } from './validate.ts';

/** A path, a file URL, or the contract itself. */
export type ContractInput = PathOrUrl | ContractDefinition;

interface Compiled extends Pick<Contract, 'module' | 'deployments'> {
  extends: { reference: string; origin: Origin }[];
}

/** Loads a contract with all that it extends. A relative path is looked for in `folders`. */
export function loadContract(input: ContractInput, folders: readonly Folder[]): Contract {
  const loaded = new Map<string, Contract>();

  function link(file: string | undefined, compiled: Compiled, chain: string[]): Contract {
    const bases = compiled.extends.map(({ reference, origin }) => {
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
    return { file, module: compiled.module, deployments: compiled.deployments, bases };
  }

  if (!isPathOrUrl(input)) {
    if (typeof input === 'object' && input !== null) return link(undefined, compile(documentFromObject(input)), []);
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
  compile(documentFromObject(definition));
}

const compiledFiles = new Map<string, { text: string; compiled: Compiled }>();

/** Reads the file each time, so that watch mode sees edits, and parses it only if its text is new. */
function compileFile(file: string): Compiled {
  const text = readRules(file);
  const previous = compiledFiles.get(file);
  if (previous?.text === text) return previous.compiled;
  const compiled = compile(documentFromYaml(file, text));
  compiledFiles.set(file, { text, compiled });
  return compiled;
}

function compile(document: ContractDocument): Compiled {
  const definition = validate(document);
  const { origin } = document;
  const module = moduleRulesOf(definition, origin);
  const deployments = listOf(definition.deployments, within(origin, 'deployments'), branchesOf).flat();
  const bases = listOf([definition.extends ?? []].flat(), within(origin, 'extends'), (reference, at) => ({
    reference,
    origin: at,
  }));
  const constrainsDeployment = deployments.some(
    (branch) => constrainsHost(branch) || branch.modules.some(constrainsModule),
  );
  if (!constrainsModule(module) && !constrainsDeployment && bases.length === 0) {
    throw errorAt(
      origin,
      'The contract demands nothing, so every module would pass. Add a key such as `functions` or `deployments`.',
    );
  }
  return { module, deployments, extends: bases };
}
