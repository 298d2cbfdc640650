import type { JsonObject } from '../../protocol/json.js';
import { expand } from '../credentials/rdf/json-ld.js';
import type { ContextReader } from '../credentials/run.js';
import { Refusal } from '../refusal.js';
import { listOf } from '../values.js';

/** A credential's types by name and, where its contexts are at hand, by IRI as well. */
export async function typesOf(document: JsonObject, run: ContextReader): Promise<string[]> {
  const { '@context': context, type } = document;
  const expanded = await expand({ '@context': context, type }, run).catch((error) => {
    if (error instanceof Refusal) return undefined;
    throw error;
  });
  return [...listOf(type), ...listOf(expanded?.['@type'])] as string[];
}
