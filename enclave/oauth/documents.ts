// Client ID Metadata Documents. One is fetched only for an operator, and never for a stranger.
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { GatewayError } from '../../protocol/errors.js';
import { check, formatFault } from '../../protocol/shapes.js';
import { MINUTE, SECOND } from '../../protocol/time.js';
import * as values from '../../protocol/values.js';
import { decodeObject } from '../../verification/sources.js';
import { recordFetches } from '../credentials/verify-here.js';
import type { OutboundResponse } from '../egress.js';
import type { Gateway } from '../gateway.js';

const MAX_BYTES = 16 * 1024;
const MAX_AGE = 5 * MINUTE;
const FETCHES_PER_MINUTE = 30;

const clientDocument = z.object({
  client_id: z.string(),
  client_name: values.label,
  redirect_uris: z.array(z.string()).min(1),
  token_endpoint_auth_method: z.string().default('none'),
  token_endpoint_auth_methods_supported: z.array(z.string()).default([]),
});

type ClientDocument = z.infer<typeof clientDocument>;

const cache = new LRUCache<string, ClientDocument>({ max: 100 });
/** When the last minute's fetches were made. A sign-in passes through the host, so it is bounded too. */
let recentFetches: number[] = [];

export async function readDocument(gateway: Gateway, url: string): Promise<ClientDocument> {
  const known = cache.get(url);
  if (known) return known;

  takeTurn();
  await recordFetches(gateway, undefined, [url]);
  const request = { headers: { accept: 'application/json' }, maxBytes: MAX_BYTES };
  const response = await (await gateway.settings.egress()).request(url, request);
  const document = parseDocument(url, response);
  const ttl = freshness(String(response.headers['cache-control']));
  if (ttl > 0) cache.set(url, document, { ttl });
  return document;
}

function takeTurn(): void {
  const now = performance.now();
  recentFetches = recentFetches.filter((at) => now - at < MINUTE);
  if (recentFetches.length >= FETCHES_PER_MINUTE) {
    const message = `At most ${FETCHES_PER_MINUTE} metadata documents are fetched in a minute. Wait, and try again.`;
    throw new GatewayError('rate_limited', message);
  }
  recentFetches.push(now);
}

function parseDocument(url: string, { status, body }: OutboundResponse): ClientDocument {
  const refuse = (why: string) =>
    new GatewayError(
      'invalid_client_metadata',
      `The metadata document at ${url} is refused. ${why}`,
    );
  if (status !== 200) throw refuse(`Its server answered ${status}.`);
  const members = decodeObject(body);
  if (members === undefined) throw refuse('It is not a JSON object.');
  const checked = check(clientDocument, members);
  if (checked.faults) throw refuse(checked.faults.slice(0, 5).map(formatFault).join(' '));

  const { token_endpoint_auth_method: method, token_endpoint_auth_methods_supported: others } =
    checked.value;
  if (checked.value.client_id !== url) throw refuse('Its client_id is not its own URL.');
  if (![method, ...others].includes('none')) {
    throw refuse('Its token_endpoint_auth_method must be none.');
  }
  return checked.value;
}

function freshness(cacheControl: string): number {
  if (/no-store|no-cache/i.test(cacheControl)) return 0;
  const seconds = /max-age=(\d+)/i.exec(cacheControl)?.[1];
  return seconds === undefined ? MAX_AGE : Math.min(Number(seconds) * SECOND, MAX_AGE);
}
