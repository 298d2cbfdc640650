import { z } from 'zod';
import type { JsonObject } from './json.js';

/**
 * The JSON Schema of a shape, kept short, since a model pays for every token of a tool's.
 * A result's schema is left open, so that a member added later breaks no client.
 */
export function jsonSchemaOf(shape: z.ZodType, io: 'input' | 'output'): JsonObject {
  const { $schema: _, ...schema } = z.toJSONSchema(shape, {
    io,
    override: ({ jsonSchema }) => {
      if (io === 'output' && jsonSchema.additionalProperties === false) {
        delete jsonSchema.additionalProperties;
      }
    },
  });
  return schema;
}
