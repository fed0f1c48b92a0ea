import { toJSONSchema, type ZodMiniType } from 'zod/mini';
import { parts } from '../src/contract/forms.ts';
import { root } from '../src/contract/keys/root.ts';
import type { SchemaParts } from '../src/contract/schema-parts.ts';

/** The text of contracts/schema.json. A test keeps that file equal to this; `vitest run -u` rewrites it. */
export function jsonSchema(): string {
  return jsonSchemaOf('spymodel contract', { schema: root.schema(), notes: parts().notes });
}

export function jsonSchemaOf(
  title: string,
  { schema, notes }: { schema: ZodMiniType; notes: SchemaParts['notes'] },
): string {
  const generated = toJSONSchema(schema, { target: 'draft-7', metadata: notes as never, io: 'input' });
  return `${JSON.stringify({ title, ...generated, patternProperties: { '^x-': {} } }, undefined, 2)}\n`;
}
