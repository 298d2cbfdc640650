import jsonld, { type DocumentLoader, type JsonLdEvent } from 'jsonld';
import { LRUCache } from 'lru-cache';
import { isObject, type JsonObject } from '../../../protocol/json.js';
import { cite, Refusal } from '../../refusal.js';
import { isUrl, listOf } from '../../values.js';
import type { ContextReader } from '../run.js';
import { bundledContexts, pinnedOnly, readContext } from './contexts.js';
import { assertGraphBounded, assertNoImport } from './guards.js';

/** In characters of input and of the graph, which a context can make far longer. */
const CACHE_SIZE = 8_000_000;

/** Only for documents whose contexts are all bundled or inline, so that no entry can go stale. */
const expansions = new LRUCache<string, JsonObject>({ maxSize: CACHE_SIZE });
const canonicalForms = new WeakMap<JsonObject, Map<string, string>>();

/** Expands in safe mode, which fails where a term or a value would be dropped, and so unsigned. */
export async function expand(document: JsonObject, run: ContextReader): Promise<JsonObject> {
  const text = JSON.stringify(document);
  const cached = expansions.get(text);
  if (cached) return cached;

  assertNoImport(text);
  const outside = new Set<string>();
  const documentLoader = contextLoader(run, outside);
  const nodes = await jsonld
    .expand(document, { documentLoader, base: null, safe: true })
    .catch(explain);
  const [root] = nodes;
  if (root === undefined || nodes.length > 1) {
    throw new Refusal('respelled', 'It must be one JSON-LD node, not a graph of several.');
  }
  const size = assertGraphBounded(root);
  if (outside.size === 0) expansions.set(text, root, { size: text.length + size });
  return root;
}

/** RDFC-1.0 of an expanded document, as N-Quads. */
export async function canonicalize(root: JsonObject, hash: string): Promise<string> {
  const forms = canonicalForms.get(root) ?? new Map<string, string>();
  const form =
    forms.get(hash) ??
    (await jsonld
      .canonize([root], {
        skipExpansion: true,
        safe: true,
        rdfDirection: 'i18n-datatype',
        canonizeOptions: { algorithm: 'RDFC-1.0', messageDigestAlgorithm: hash },
      })
      .catch(explain));
  canonicalForms.set(root, forms.set(hash, form));
  return form;
}

/** Adds the URL of each context that is not bundled to `outside`. */
export function contextLoader(run: ContextReader, outside = new Set<string>()): DocumentLoader {
  return async (url) => {
    const bundled = bundledContexts.get(url);
    if (bundled) return { documentUrl: url, document: bundled, tag: 'static' };
    outside.add(url);
    const document = await readContext(url, run);
    assertNoImport(JSON.stringify(document));
    return { documentUrl: url, document };
  };
}

/**
 * For a document whose JSON is signed as it stands. Its contexts cannot change what is read from
 * it, so none is fetched; but VC 2.0 forbids redefining a protected term and an unmapped type.
 */
export async function checkInlineContexts(document: JsonObject, run: ContextReader): Promise<void> {
  const outline = { '@context': document['@context'], type: document.type };
  try {
    const root = await expand(outline, { ...run, sources: pinnedOnly(run.sources) });
    if (!listOf(root['@type']).every(isUrl)) {
      throw new Refusal('context_invalid', 'Its context maps a type to something that is no URL.');
    }
  } catch (error) {
    if (!(error instanceof Refusal && error.code === 'context_not_pinned')) throw error;
  }
}

/** The library's messages and details quote the document, so only a code and a term are kept. */
function explain(error: unknown): never {
  const details = isObject(error) && isObject(error.details) ? error.details : {};
  if (details.cause instanceof Refusal) throw details.cause;
  if (error instanceof Error && error.message.startsWith('Maximum deep iterations')) {
    throw new Refusal(
      'limit_exceeded',
      'Its RDF graph is past the work limit of canonicalisation: too many blank nodes look alike.',
    );
  }
  const event = details.event as JsonLdEvent | undefined;
  const term = event?.details?.property ?? event?.details?.type;
  if (typeof term === 'string') {
    throw new Refusal(
      'undefined_term',
      `No context defines the term ${cite(term)}, so it is not signed. Its issuer must add one.`,
    );
  }
  const cause = event?.code ?? details.code;
  const subject = typeof details.term === 'string' ? ` of ${cite(details.term)}` : '';
  throw new Refusal(
    'context_invalid',
    `It cannot be read as JSON-LD: ${typeof cause === 'string' ? cause : 'invalid syntax'}${subject}.`,
  );
}
