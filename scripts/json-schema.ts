import { toJSONSchema } from 'zod/mini';
import { contractSchema } from '../src/contract/schema.ts';

/** The text of contracts/schema.json. A test keeps that file equal to this; `vitest run -u` rewrites it. */
export function jsonSchema(): string {
  const { schema, notes } = contractSchema();
  const generated = toJSONSchema(schema, { target: 'draft-7', metadata: notes as never, io: 'input' });
  return `${JSON.stringify({ title: 'spymodel contract', ...generated, patternProperties: { '^x-': {} } }, undefined, 2)}\n`;
}
