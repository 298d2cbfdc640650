// Access tokens by the client credentials grant (RFC 6749, section 4.4). They live in memory only.
import { LRUCache } from 'lru-cache';
import { GatewayError, hasCode } from '../../protocol/errors.js';
import { isObject, type JsonObject, parseJson } from '../../protocol/json.js';
import { HOUR, MINUTE, SECOND } from '../../protocol/time.js';
import type { OAuthDelivery } from '../../protocol/vault.js';
import type { Egress, OutboundRequest } from '../egress.js';
import type { Secret } from './attach.js';

const MAX_ANSWER_BYTES = 64 * 1024;
const USABLE_TOKEN = /^[!-~]{1,16384}$/;
const ASSUMED_LIFETIME = HOUR;
const RENEWAL_MARGIN = MINUTE;
const TOKENS_REMEMBERED = 4;

type Vetting = OutboundRequest['vetCertificate'];

/** By the version of their secret, so that a rotation leaves its tokens behind. */
const clients = new LRUCache<string, OAuthClient>({ max: 1000 });

export function oauthClientOf({ version, delivery, value }: Secret): OAuthClient | undefined {
  if (delivery.as !== 'oauth') return undefined;
  if (!clients.has(version)) clients.set(version, new OAuthClient(delivery, value));
  return clients.get(version);
}

export class OAuthClient {
  /** Newest first. An API may echo an earlier one that still works. */
  recentTokens: string[] = [];
  readonly #tokenUrl: string;
  readonly #request: OutboundRequest;
  #current: { token: string; renewAt: number } | undefined;
  #fetching: Promise<string> | undefined;

  constructor(delivery: OAuthDelivery, clientSecret: string) {
    this.#tokenUrl = delivery.token_url;
    this.#request = tokenRequest(delivery, clientSecret);
  }

  get cachedToken(): string | undefined {
    return this.#current && Date.now() < this.#current.renewAt ? this.#current.token : undefined;
  }

  /** Calls that overlap share one request. An API's pins hold for a token endpoint at its origin. */
  fetchToken(egress: Egress, origin: string, vet?: Vetting): Promise<string> {
    const vetCertificate = new URL(this.#tokenUrl).origin === origin ? vet : undefined;
    this.#fetching ??= this.#obtain(egress, { ...this.#request, vetCertificate }).finally(() => {
      this.#fetching = undefined;
    });
    return this.#fetching;
  }

  forget(token: string): void {
    if (this.#current?.token === token) this.#current = undefined;
  }

  async #obtain(egress: Egress, request: OutboundRequest): Promise<string> {
    const askedAt = Date.now();
    const { status, body } = await egress.request(this.#tokenUrl, request).catch((error) => {
      throw error instanceof GatewayError ? noToken(error.message) : error;
    });
    // What it says is never passed on: it may quote the client's secret.
    if (status !== 200) throw noToken(`The token endpoint answered ${status}.`);
    const { access_token: token, token_type: type = 'bearer', expires_in: seconds } = read(body);
    if (typeof token !== 'string' || !USABLE_TOKEN.test(token) || !/^bearer$/i.test(`${type}`)) {
      throw noToken('The token endpoint gave no bearer token.');
    }

    const stated = Number(seconds ?? Number.NaN) * SECOND;
    const lifetime = Number.isFinite(stated) ? stated : ASSUMED_LIFETIME;
    this.#current = { token, renewAt: askedAt + lifetime - Math.min(RENEWAL_MARGIN, lifetime / 2) };
    this.recentTokens = [token, ...this.recentTokens].slice(0, TOKENS_REMEMBERED);
    return token;
  }
}

function tokenRequest(delivery: OAuthDelivery, clientSecret: string): OutboundRequest {
  const { client_id: clientId, client_auth: clientAuth, scope } = delivery;
  const form = new URLSearchParams({ grant_type: 'client_credentials', ...(scope && { scope }) });
  const headers: Record<string, string> = {
    accept: 'application/json',
    'content-type': 'application/x-www-form-urlencoded',
  };
  if (clientAuth === 'post') {
    form.set('client_id', clientId);
    form.set('client_secret', clientSecret);
  } else {
    // Section 2.3.1: each half is encoded before the two are joined.
    const pair = [clientId, clientSecret].map(encodeURIComponent).join(':');
    headers.authorization = `Basic ${btoa(pair)}`;
  }
  return { method: 'POST', headers, body: form.toString(), maxBytes: MAX_ANSWER_BYTES };
}

function read(body: Buffer): JsonObject {
  try {
    const answer = parseJson(body.toString());
    return isObject(answer) ? answer : {};
  } catch (error) {
    if (hasCode(error, 'invalid_json', 'nesting_too_deep')) return {};
    throw error;
  }
}

function noToken(why: string): GatewayError {
  const message = `No OAuth access token could be had, so the request was not sent. ${why}`;
  return new GatewayError('oauth_failed', message);
}
