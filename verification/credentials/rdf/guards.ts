// What the JSON-LD library must not be given, because other callers share its thread.
import { isObject, type JsonObject } from '../../../protocol/json.js';
import { formatBytes } from '../../../protocol/limits.js';
import { Refusal } from '../../refusal.js';
import { listOf } from '../../values.js';

const MAX_GRAPH_SIZE = 8 * 2 ** 20;

/**
 * jsonld 9 caches an importing context in the place of the imported one, for the whole thread.
 * Takes the output of `JSON.stringify`, in which a key has one spelling.
 */
export function assertNoImport(text: string): void {
  if (!text.includes('"@import":')) return;
  throw new Refusal(
    'context_invalid',
    'A context uses @import, which is not supported. List the imported context in @context.',
  );
}

/** Returns roughly the length of its N-Quads, which repeat an id and an IRI for every value. */
export function assertGraphBounded(root: JsonObject): number {
  const size = sizeOf(root, 0);
  if (size <= MAX_GRAPH_SIZE) return size;
  throw new Refusal(
    'limit_exceeded',
    `Its RDF graph is over the limit of ${formatBytes(MAX_GRAPH_SIZE)}.`,
  );
}

function sizeOf(value: unknown, graphName: number): number {
  if (!isObject(value)) return typeof value === 'string' ? value.length : 1;
  const id = typeof value['@id'] === 'string' ? value['@id'].length : 0;
  let size = 0;
  for (const [key, members] of Object.entries(value)) {
    for (const member of listOf(members)) {
      size += graphName + id + key.length + sizeOf(member, key === '@graph' ? id : graphName);
    }
  }
  return size;
}
