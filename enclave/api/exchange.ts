// The traffic of one allowed call: its request with the secrets added, and the answers to it.
import { formatTarget } from '../../protocol/targets.js';
import { SECOND } from '../../protocol/time.js';
import type { OutboundRequest, OutboundResponse } from '../egress.js';
import type { Settings } from '../settings/settings.js';
import { attach, type Carrier, type Secret, telltalesOf } from '../vault/attach.js';
import { type OAuthClient, oauthClientOf } from '../vault/oauth.js';
import { Scrubber } from '../vault/scrubber.js';
import type { ApiRequest } from './request.js';
import { MAX_RESPONSE_BYTES, type Reading, readResponse } from './response.js';

/** A paid call takes this twice, and a host gives up on an enclave that is silent for a minute. */
const TIMEOUT = 20 * SECOND;
const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS']);

interface Sendable extends Pick<ApiRequest, 'target' | 'method' | 'headers' | 'body'> {
  connection?: Pick<OutboundRequest, 'name' | 'vetCertificate'>;
}

export class Exchange {
  /** For the audit record. */
  readonly traffic: { requests: number; request_bytes: number; response_bytes?: number };
  readonly #settings: Settings;
  readonly #agent: string;
  readonly #request: Sendable;
  readonly #secrets: Secret[];
  /** An origin has at most one, since its token takes the Authorization header. */
  readonly #oauth: OAuthClient | undefined;
  readonly #telltales: Set<string>;

  constructor(settings: Settings, agent: string, request: Sendable, secrets: Secret[]) {
    this.#settings = settings;
    this.#agent = agent;
    this.#request = request;
    this.#secrets = secrets;
    this.#oauth = secrets.map(oauthClientOf).find(Boolean);
    this.#telltales = new Set(secrets.flatMap(telltalesOf));
    this.traffic = { requests: 0, request_bytes: Buffer.byteLength(request.body ?? '') };
  }

  /** A cached token may have been withdrawn. Only what changes nothing is then sent again. */
  async send(): Promise<Reading> {
    const deadline = performance.now() + TIMEOUT;
    const mayRepeat = this.#oauth?.cachedToken && SAFE_METHODS.has(this.#request.method);
    const first = await this.#attempt({}, deadline);
    return this.#read(
      first.status === 401 && mayRepeat ? await this.#attempt({}, deadline) : first,
    );
  }

  async sendPaid(payment: Record<string, string>): Promise<Reading> {
    return this.#read(await this.#attempt(payment, performance.now() + TIMEOUT));
  }

  async #attempt(extra: Record<string, string>, deadline: number): Promise<OutboundResponse> {
    const { target, method, headers: own, body, connection } = this.#request;
    const egress = await this.#settings.egress();
    const token =
      this.#oauth?.cachedToken ??
      (await this.#oauth?.fetchToken(egress, target.origin, connection?.vetCertificate));
    for (const each of this.#oauth?.recentTokens ?? []) this.#telltales.add(each);

    let carrier: Carrier = {
      query: target.query,
      headers: { 'user-agent': 'trust-gateway', ...own, ...extra, 'accept-encoding': 'identity' },
    };
    for (const { delivery, value } of this.#secrets) {
      carrier = attach(carrier, delivery, delivery.as === 'oauth' ? (token as string) : value);
    }

    this.traffic.requests += 1;
    const response = await egress.request(`${formatTarget(target)}${carrier.query}`, {
      ...connection,
      method,
      headers: carrier.headers,
      body,
      maxBytes: MAX_RESPONSE_BYTES,
      timeoutMs: Math.max(1, Math.ceil(deadline - performance.now())),
    });
    this.traffic.response_bytes = response.body.length;
    if (response.status === 401 && token !== undefined) this.#oauth?.forget(token);
    return response;
  }

  #read(response: OutboundResponse): Promise<Reading> {
    return readResponse(response, new Scrubber(this.#settings, this.#agent, this.#telltales));
  }
}
