import { normalizeDid } from '../../protocol/identifiers.js';
import type { JsonObject } from '../../protocol/json.js';
import { urlOrNone } from '../../protocol/urls.js';
import { cite, Refusal } from '../refusal.js';
import { decodeObject, readDocument, type Sources } from '../sources.js';

const HOST = /^[a-z0-9.-]+(%3A\d{1,5})?$/i;
/** An empty or dotted segment, or an escaped separator, would lead to another DID's document. */
const UNSAFE_SEGMENT = /^(\.|%2e){0,2}$|%2f|%5c/i;

/** did:web section 2.5.2. */
export function didWebUrl(did: string): string {
  const [host = '', ...path] = did.split(':').slice(2);
  const folder = path.length > 0 ? path.join('/') : '.well-known';
  const url = `https://${host.replace(/%3A/i, ':')}/${folder}/did.json`;
  if (!HOST.test(host) || path.some((part) => UNSAFE_SEGMENT.test(part)) || !urlOrNone(url)) {
    throw new Refusal('did_unsupported', `${cite(did)} is not a well-formed did:web.`);
  }
  return url;
}

export async function resolveWeb(did: string, sources: Sources): Promise<JsonObject> {
  try {
    return await readControllerDocument(did, didWebUrl(did), sources);
  } catch (error) {
    if (!(error instanceof Refusal) || !/^did:web:[^:%]+:\d+(:|$)/.test(did)) throw error;
    const hint = 'In a did:web a plain colon starts a path: write the colon of a port as %3A.';
    throw new Refusal(error.code, `${error.message} ${hint}`);
  }
}

/** Reads the document of a DID or of an HTTPS identifier, which must say whose it is. */
export async function readControllerDocument(
  controller: string,
  url: string,
  sources: Sources,
): Promise<JsonObject> {
  const document = decodeObject(await readDocument(sources, url, 'did'));
  if (typeof document?.id !== 'string' || normalizeDid(document.id) !== controller) {
    throw new Refusal(
      'did_unresolvable',
      `${cite(url)} does not hold the document of ${cite(controller)}.`,
    );
  }
  return document;
}
