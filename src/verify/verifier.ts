import { hasCode } from '../../protocol/errors.js';
import { REDEEM_PATH } from '../../protocol/paths.js';
import { parseAudience } from '../../protocol/targets.js';
import type { TokenClaims } from '../../protocol/token.js';
import {
  alreadyUsed,
  assertAudience,
  invalidToken,
  readToken,
  type TokenReader,
  tokenKeyId,
  tokenReader,
} from '../../verification/paseto/tokens.js';
import { type ConnectionOptions, GatewayApi } from '../client/gateway-api.js';
import { assertCovers, type Expected, type Unchecked, unchecked } from './expectations.js';
import { assertProof } from './proof.js';
import { PublishedKeySet } from './published-keys.js';
import { processMemory, type ReplayStore } from './replay.js';

export interface VerifierOptions extends ConnectionOptions {
  /** Who you are: your URL origin, or your contract's CAIP-10 account. */
  audience: string | Unchecked;
  /** The gateway's URL. Its keys are fetched, and each token is redeemed there. */
  gateway?: string | URL;
  /** Pinned `k4.public.…` or shared `k4.local.…` keys. With these, no other key is accepted. */
  keys?: readonly string[];
  /** The gateway's DID, to compare with `iss`. */
  issuer?: string;
  /**
   * Where uses are remembered, in place of redemption. Without a gateway the default is this
   * process's memory. Only redemption sees a revocation.
   */
  replay?: ReplayStore | Unchecked;
  /** Refuses tokens that are not bound to a key. One that is always needs its proof. */
  requireProof?: boolean;
  /** Milliseconds by which the gateway's clock may be ahead. Expiry is always exact. */
  clockSkew?: number;
}

const DEFAULT_SKEW_MS = 30_000;

export class TokenVerifier {
  readonly #options: VerifierOptions;
  readonly #audience: string | Unchecked;
  readonly #api: GatewayApi | undefined;
  readonly #published: PublishedKeySet | undefined;
  readonly #pinned = new Map<string, Promise<TokenReader>>();

  constructor(options: VerifierOptions) {
    const { audience, gateway, keys } = options;
    if (audience !== unchecked && typeof audience !== 'string') {
      throw new TypeError('audience is required: your URL origin, or a CAIP-10 account.');
    }
    if (gateway === undefined && !keys?.length) throw new TypeError('Give gateway, keys or both.');
    if (keys?.some((key) => !/^k4\.(public|local)\.[\w-]{43}$/.test(key))) {
      throw new TypeError('Each key must be k4.public.… or k4.local.….');
    }
    this.#options = { ...options };
    this.#audience = audience === unchecked ? audience : parseAudience(audience);
    this.#api = gateway === undefined ? undefined : new GatewayApi(gateway, options);
    this.#published = this.#api && !keys ? new PublishedKeySet(this.#api) : undefined;
  }

  /**
   * Gives the claims if the token covers what is expected, and uses it up. Otherwise it throws a
   * `GatewayError`, and the token is left as it was.
   */
  async verify(
    token: string,
    expected: Expected,
    { proof }: { proof?: string } = {},
  ): Promise<TokenClaims> {
    const claims = await this.#read(token);
    const { issuer = claims.iss } = this.#options;
    if (claims.iss !== issuer) throw invalidToken('Another gateway issued it.');
    if (this.#audience !== unchecked) assertAudience(claims, this.#audience);
    await assertProof(token, claims, proof, this.#options.requireProof ?? false);
    assertCovers(claims, expected);
    await this.#use(token, claims);
    return claims;
  }

  async #read(token: string): Promise<TokenClaims> {
    const readers = await this.#readersFor(tokenKeyId(typeof token === 'string' ? token : ''));
    const clock = { now: Date.now(), skewMs: this.#options.clockSkew ?? DEFAULT_SKEW_MS };
    let failure = invalidToken('Its key is not one that this service accepts.');
    for (const reader of readers) {
      try {
        return await readToken(token, reader, clock);
      } catch (error) {
        if (!hasCode(error, 'token_invalid')) throw error;
        failure = error;
      }
    }
    throw failure;
  }

  /** Pinned keys are tried in turn, since computing their ids would need a native module. */
  async #readersFor(kid: string): Promise<TokenReader[]> {
    if (this.#published) {
      const reader = await this.#published.readerFor(kid);
      return reader ? [reader] : [];
    }
    const type = kid.startsWith('k4.lid.') ? 'k4.local.' : 'k4.public.';
    const keys = (this.#options.keys ?? []).filter((key) => key.startsWith(type));
    for (const key of keys) if (!this.#pinned.has(key)) this.#pinned.set(key, tokenReader(key));
    return Promise.all(keys.map((key) => this.#pinned.get(key) as Promise<TokenReader>));
  }

  async #use(token: string, { jti, aud, exp }: TokenClaims): Promise<void> {
    const { replay } = this.#options;
    if (replay === unchecked) return;
    if (replay === undefined && this.#api) {
      await this.#api.request(REDEEM_PATH, { token, audience: aud });
    } else if ((await (replay ?? processMemory).claim(jti, new Date(exp))) !== true) {
      throw alreadyUsed();
    }
  }
}
