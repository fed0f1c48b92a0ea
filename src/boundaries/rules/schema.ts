import * as z from 'zod/mini';
import { once } from '../../base/once.ts';
import { schemaParts } from '../../contract/schema-parts.ts';
import type { BoundariesDefinition, RuleDefinition } from './definition.ts';

/** The language of spymodel.boundaries.yml. `notes` feeds contracts/boundaries.schema.json. */
export const boundariesSchema = once(() => {
  const { notes, key, object, text, list, oneOrMany } = schemaParts();
  const anyNumber = () => z.union([text, list(text)]);

  const rule = object<RuleDefinition>('rule', () => ({
    description: key(z.string(), 'Shown with a violation.'),
    except: key(anyNumber(), 'Importers that this rule does not hold.'),
    ignore_types: key(z.boolean(), 'Exempt what only types import.'),
    layers: key(list(oneOrMany(text)), 'From the top down: none imports one above it. A list is one layer.'),
    independent: key(oneOrMany(text), 'No match imports another.'),
    through_index: key(oneOrMany(text), 'From outside each of these folders, only its index may be imported.'),
    acyclic: key(oneOrMany(text), 'No cycle among these folders or files. `**` means every file.'),
    from: key(oneOrMany(text), 'The importers that the lists beside this hold. The default is all.'),
    allow: key(anyNumber(), 'The only files that they may import, beside those of their own folder in `from`.'),
    deny: key(oneOrMany(text), 'Files that they may not import.'),
    allow_packages: key(anyNumber(), 'The only packages and built-ins that they may import.'),
    deny_packages: key(oneOrMany(text), 'Packages and built-ins that they may not import.'),
  }));

  const schema = object<BoundariesDefinition>(undefined, () => ({
    $schema: key(z.string(), 'The JSON Schema that editors use for this file.'),
    root: key(text, 'The folder that is checked, and where paths start. The default is the folder of this file.'),
    exclude: key(anyNumber(), 'Importers to leave out. What they hold stays protected.'),
    aliases: key(z.record(z.string(), oneOrMany(text)), 'Aliases that only a bundler knows, each with its path.'),
    virtual: key(anyNumber(), 'Modules that a bundler or a framework provides, which are no files.'),
    rules: key(list(rule), 'Each holds by itself, beside markers and __embargo__.json files.'),
  }));
  return { schema, notes };
});
