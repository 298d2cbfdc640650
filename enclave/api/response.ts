// Makes an API's answer fit to be shown. What could hide a secret from the scrubber is not shown.
import { isUtf8 } from 'node:buffer';
import { promisify } from 'node:util';
import { brotliDecompress, unzip } from 'node:zlib';
import type { ApiResponse, CallOutcome } from '../../protocol/api-calls.js';
import { formatBytes } from '../../protocol/limits.js';
import { CHALLENGE_HEADER } from '../../protocol/x402.js';
import type { OutboundResponse } from '../egress.js';
import type { Scrubber } from '../vault/scrubber.js';

export const MAX_RESPONSE_BYTES = 1024 * 1024;

/** A cookie is a credential that the secret earned. The rest describe bytes that are not passed on. */
const DROPPED_HEADERS =
  /^(set-cookie2?|connection|keep-alive|transfer-encoding|content-(length|encoding))$/;

const DECOMPRESSORS = new Map([
  ['gzip', promisify(unzip)],
  ['deflate', promisify(unzip)],
  ['br', promisify(brotliDecompress)],
]);

export interface Reading extends Pick<CallOutcome, 'failure'> {
  response: ApiResponse;
  /** Of a 402 that speaks x402. */
  challenge?: string;
}

export async function readResponse(raw: OutboundResponse, scrubber: Scrubber): Promise<Reading> {
  const { status } = raw;
  const { failure, ...content } = await showBody(await decompress(raw), scrubber);
  const response = { status, headers: await showHeaders(raw, scrubber), ...content };
  const challenge = status === 402 ? await challengeOf(raw, content.body, scrubber) : undefined;
  return { response, failure, challenge };
}

async function showHeaders({ headers }: OutboundResponse, scrubber: Scrubber) {
  const shown = new Map<string, string>();
  for (const [name, values] of Object.entries(headers)) {
    if (DROPPED_HEADERS.test(name)) continue;
    shown.set(await scrubber.scrub(name), await scrubber.scrub([values].flat().join(', ')));
  }
  return Object.fromEntries(shown);
}

/** None was asked for, and some servers compress all the same. */
async function decompress({ headers, body }: OutboundResponse): Promise<Buffer | undefined> {
  const coding = String(headers['content-encoding'] || 'identity').toLowerCase();
  if (coding === 'identity' || body.length === 0) return body;
  const unpack = DECOMPRESSORS.get(coding);
  return unpack?.(body, { maxOutputLength: MAX_RESPONSE_BYTES }).catch(() => undefined);
}

async function showBody(
  bytes: Buffer | undefined,
  scrubber: Scrubber,
): Promise<Pick<ApiResponse, 'body' | 'body_encoding'> & Pick<CallOutcome, 'failure'>> {
  if (bytes === undefined) {
    const most = formatBytes(MAX_RESPONSE_BYTES);
    return withheld(`it is compressed, and does not unpack within the limit of ${most}`);
  }
  // UTF-16 can be valid UTF-8 too, and its zero bytes tell.
  if (isUtf8(bytes) && !bytes.includes(0)) return { body: await scrubber.scrub(bytes.toString()) };
  if (scrubber.hasSecrets) return withheld('it is not UTF-8 text, so it could hide a secret');
  return { body: bytes.toString('base64'), body_encoding: 'base64' };
}

function withheld(why: string) {
  const message = `The API answered, and its body is left out: ${why}.`;
  return { body: '', failure: { code: 'body_withheld', message } };
}

/**
 * Scrubbed before it is parsed, since a refusal quotes it and goes on record. Many APIs answer 402
 * for reasons of their own, and those are not challenges.
 */
function challengeOf({ headers }: OutboundResponse, body: string, scrubber: Scrubber) {
  const header = headers[CHALLENGE_HEADER.toLowerCase()]?.toString();
  if (header === undefined) return body.includes('"x402Version"') ? body : undefined;
  return scrubber.scrub(header.startsWith('{') ? header : Buffer.from(header, 'base64').toString());
}
