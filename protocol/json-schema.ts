import { z } from 'zod';
import type { JsonObject } from './json.js';
import { fileForms, formatVersion } from './shapes.js';

type Schema = z.core.JSONSchema.BaseSchema;

/**
 * The JSON Schema of a shape, kept short, since a model pays for every token of a tool's.
 * A result's schema is left open, so that a member added later breaks no client.
 */
export function jsonSchemaOf(shape: z.ZodType, io: 'input' | 'output'): JsonObject {
  const isFile = shape instanceof z.ZodObject && shape.shape.version === formatVersion;
  const { $schema: _, ...schema } = z.toJSONSchema(shape, {
    io,
    override: ({ zodSchema, jsonSchema }) => {
      if (isFile) admitFileForms(zodSchema, jsonSchema);
      if (io === 'output' && jsonSchema.additionalProperties === false) {
        delete jsonSchema.additionalProperties;
      }
    },
  });
  return schema;
}

/** An editor must not underline what the loader accepts. */
function admitFileForms(shape: z.core.$ZodType, schema: Schema): void {
  const { words, mayBeLone, mayBeEmpty } = fileForms.get(shape) ?? {};
  // To an editor an unquoted address is a number. The loader takes it as it is written.
  if (schema.type === 'string') Object.assign(schema, { type: ['string', 'number'] });
  if (schema.propertyNames) schema.propertyNames = { type: 'string' };
  if (words) Object.assign(schema, { type: 'string', examples: words, pattern: anyCase(words) });
  if (mayBeEmpty) Object.assign(schema, { type: [schema.type, 'null'].flat() });
  if (mayBeLone) {
    schema.anyOf = [{ type: 'array' }, schema.items as Schema];
    delete schema.type;
  }
}

/** JSON Schema's patterns have no flags. A `${VARIABLE}` passes, since its value is not known. */
function anyCase(words: readonly string[]): string {
  const spellings = words.map((word) =>
    word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`),
  );
  return `^(${spellings.join('|')})$|\\$\\{`;
}
