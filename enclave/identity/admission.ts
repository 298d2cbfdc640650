import { LRUCache } from 'lru-cache';
import { GatewayError } from '../../protocol/errors.js';
import type { Sql } from '../ledger/database.js';
import { claimBehind } from '../oauth/access-tokens.js';
import { identify } from './authenticate.js';
import type { Claim } from './claim.js';

/** An agent that has been quiet may send this many seconds' worth of calls at once. */
const BURST_SECONDS = 2;

interface Bucket {
  /** Calls made and not yet drained away. */
  level: number;
  at: number;
}

/**
 * Turns away unknown keys and floods before they reach the database's lock.
 * It grants nothing: whoever passes is still authenticated in the deciding transaction.
 */
export class Admission {
  readonly #reader: Sql;
  /** By key hash. An agent has one key at a time. */
  readonly #buckets = new LRUCache<string, Bucket>({ max: 20_000 });

  constructor(reader: Sql) {
    this.#reader = reader;
  }

  async admit(claim: Claim, perSecond: number): Promise<void> {
    const { keyHash } = claim.isAccessToken ? await claimBehind(this.#reader, claim) : claim;
    if (!this.#buckets.has(keyHash)) await identify(this.#reader, { keyHash, sid: undefined });

    const now = performance.now();
    const { level, at } = this.#buckets.get(keyHash) ?? { level: 0, at: now };
    const nextLevel = Math.max(0, level - ((now - at) / 1000) * perSecond) + 1;
    if (nextLevel > perSecond * BURST_SECONDS) {
      throw new GatewayError(
        'rate_limited',
        `The rate limit is ${perSecond} calls a second. Nothing was charged; wait a second and try again.`,
      );
    }
    this.#buckets.set(keyHash, { level: nextLevel, at: now });
  }
}
