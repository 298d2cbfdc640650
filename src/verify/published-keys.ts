import { setTimeout as sleep } from 'node:timers/promises';
import { GatewayError } from '../../protocol/errors.js';
import { KEYS_PATH } from '../../protocol/paths.js';
import type { PublishedKeys } from '../../protocol/token.js';
import { type TokenReader, tokenReader } from '../../verification/paseto/tokens.js';
import type { GatewayApi } from '../client/gateway-api.js';

const MAX_AGE_MS = 30_000;
/** Made-up key ids must not turn into a flood on the gateway. */
const COOLDOWN_MS = 250;

/** The gateway's public keys, fetched again when they are old or a token names a new one. */
export class PublishedKeySet {
  readonly #api: GatewayApi;
  #readers = new Map<string, TokenReader>();
  #fetchedAt = -Infinity;
  #attemptedAt = -Infinity;
  #refreshing: Promise<void> | undefined;

  constructor(api: GatewayApi) {
    this.#api = api;
  }

  async readerFor(kid: string): Promise<TokenReader | undefined> {
    if (!this.#readers.has(kid) || performance.now() - this.#fetchedAt > MAX_AGE_MS) {
      this.#refreshing ??= this.#refresh().finally(() => {
        this.#refreshing = undefined;
      });
      await this.#refreshing;
    }
    return this.#readers.get(kid);
  }

  async #refresh(): Promise<void> {
    await sleep(Math.max(0, this.#attemptedAt + COOLDOWN_MS - performance.now()));
    this.#attemptedAt = performance.now();
    const { keys } = ((await this.#api.request(KEYS_PATH)) ?? {}) as Partial<PublishedKeys>;
    if (!Array.isArray(keys)) {
      throw new GatewayError('gateway_unreachable', "The gateway's list of keys is malformed.");
    }

    const readers = new Map<string, TokenReader>();
    for (const { kid, key } of keys) {
      if (key.startsWith('k4.public.')) readers.set(kid, await tokenReader(key));
    }
    this.#readers = readers;
    this.#fetchedAt = this.#attemptedAt;
  }
}
