// Finds and reads spymodel.boundaries.yml.
import fs from 'node:fs';
import path from 'node:path';
import { ContractError } from '../../base/contract-error.ts';
import { statOf, upFrom } from '../../base/paths.ts';
import { readRules } from '../../base/read-text.ts';
import { documentFromYaml } from '../../contract/from-yaml.ts';
import { errorAt, type Origin, within } from '../../contract/origin.ts';
import { validateAgainst } from '../../contract/validate.ts';
import { relativePath } from '../../text/place.ts';
import { cut } from '../../text/printable.ts';
import { normalized } from '../tree/path-patterns.ts';
import type { BoundariesDefinition } from './definition.ts';
import { boundariesSchema } from './schema.ts';

export const RULES_FILE = 'spymodel.boundaries.yml';
const SPELLINGS = [RULES_FILE, 'spymodel.boundaries.yaml'];

export const isRulesFile = (name: string): boolean => SPELLINGS.includes(name.slice(name.lastIndexOf('/') + 1));

export interface RulesFile {
  file: string;
  /** The real path of the folder where its paths start. */
  root: string;
  definition: BoundariesDefinition;
  origin: Origin;
}

/**
 * The file in the app root, or else the nearest one above it in the repository. That one applies only if its `root`
 * is the app root, and is otherwise given as `passedOver`.
 */
export function findRulesFile(appRoot: string): { rulesFile?: RulesFile; passedOver?: string } {
  for (const folder of upFrom(appRoot)) {
    const [file, second] = SPELLINGS.map((name) => path.join(folder, name)).filter((name) => statOf(name));
    if (file && second) throw new ContractError(`${relativePath(second)} stands beside this file. Keep one.`, { file });
    if (file) {
      const rulesFile = readRulesFile(file);
      return folder === appRoot || rulesFile.root === appRoot ? { rulesFile } : { passedOver: file };
    }
    if (statOf(path.join(folder, '.git'))) break;
  }
  return {};
}

function readRulesFile(file: string): RulesFile {
  const document = documentFromYaml(file, readRules(file));
  const { data, origin } = document;
  if (data === undefined || data === null) throw errorAt(origin, 'This file is empty. Add a key such as `rules`.');
  const definition = validateAgainst(boundariesSchema().schema, document, 'This file');
  const root = path.resolve(path.dirname(file), normalized(definition.root ?? '.'));
  if (!statOf(root)?.isDirectory())
    throw errorAt(within(origin, 'root'), `\`root\` is \`${cut(definition.root ?? '', 200)}\`, which is no folder.`);
  return { file, root: fs.realpathSync.native(root), definition, origin };
}

export interface Written {
  text: string;
  origin: Origin;
}

/** The entries of a key that takes one text or a list. */
export function entriesAt(value: string | readonly string[] | null | undefined, origin: Origin): Written[] {
  if (typeof value === 'string') return [{ text: value, origin }];
  return (value ?? []).map((text, index) => ({ text, origin: within(origin, index) }));
}
