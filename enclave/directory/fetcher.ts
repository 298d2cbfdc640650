import { GatewayError, invalid } from '../../protocol/errors.js';
import type { JsonObject } from '../../protocol/json.js';
import { limits } from '../../protocol/limits.js';
import { decodeText } from '../../protocol/text.js';
import { urlOrNone } from '../../protocol/urls.js';
import { KEY_SET_PATH } from '../../verification/cards/signatures.js';
import { didWebUrl } from '../../verification/dids/web.js';
import type { VerificationKey } from '../../verification/signatures.js';
import { decodeObject } from '../../verification/sources.js';
import { UnresolvedKeys } from '../credentials/verifier.js';
import { recordFetches } from '../credentials/verify-here.js';
import type { Gateway } from '../gateway.js';
import { placeOf, urlTargetOf } from './entries.js';

export const ANYWHERE = 'anywhere';

/** The requests that one card causes. Each passes egress, and is on record. */
export class Fetcher {
  readonly gateway: Gateway;
  readonly #agent: string | undefined;
  readonly #reach: string | undefined;
  #spared: string[] = [];

  /** `reach` is the one origin that the caller named, `ANYWHERE`, or nothing. */
  constructor(gateway: Gateway, { agent, reach }: { agent?: string; reach?: string }) {
    this.gateway = gateway;
    this.#agent = agent;
    this.#reach = reach;
  }

  /** A card must not have its own endpoint called by naming it as the place of a key. */
  spare(addresses: string[]): void {
    this.#spared = addresses.map(spellingOf);
  }

  /** Undefined when the server says that there is no such thing. */
  async textIfAny(url: string): Promise<string | undefined> {
    const { settings } = this.gateway;
    const pinned = settings.pinnedText(url);
    if (pinned !== undefined) return pinned;
    this.#assertMayAsk(url, urlOrNone(url)?.origin ?? '');
    await recordFetches(this.gateway, this.#agent, [url]);
    const { status, body } = await (await settings.egress()).request(url, {
      headers: { accept: 'application/json, application/yaml, */*;q=0.1', 'a2a-version': '1.0' },
      maxBytes: 2 * limits.cardBytes,
    });
    if (status === 404 || status === 410) return undefined;
    if (status === 200) return decodeText(body);
    const hint = status >= 300 && status < 400 ? ', and redirects are not followed' : '';
    throw notFetched(url, `it answered HTTP ${status}${hint}`);
  }

  async text(url: string): Promise<string> {
    const text = await this.textIfAny(url);
    if (text === undefined) throw notFetched(url, 'there is nothing at that address');
    return text;
  }

  async object(url: string): Promise<JsonObject> {
    const object = decodeObject(Buffer.from(await this.text(url)));
    if (object === undefined) throw notFetched(url, 'it is not a JSON object');
    return object;
  }

  async keysOf(did: string): Promise<VerificationKey[]> {
    const url = did.startsWith('did:web:') ? didWebUrl(did) : undefined;
    const { settings } = this.gateway;
    if (url !== undefined && settings.pinnedText(url) === undefined) this.#assertMayAsk(url, did);
    let fetched: string[] = [];
    try {
      const resolved = await settings.keysOf(did, 'assertionMethod');
      fetched = resolved.fetched;
      return resolved.keys;
    } catch (error) {
      if (error instanceof UnresolvedKeys) fetched = error.fetched;
      throw error;
    } finally {
      await recordFetches(this.gateway, this.#agent, fetched);
    }
  }

  #assertMayAsk(url: string, signer: string): void {
    if (urlTargetOf(url) === undefined) throw invalid('The address is not a usable https:// URL.');
    if (this.#spared.includes(spellingOf(url))) throw notFetched(url, "it is the card's endpoint");
    const { origin } = new URL(url);
    if (this.#reach === ANYWHERE || this.#reach === origin) return;
    // The operator chose whom to trust, and so may be taken to have named them.
    const isTrusted = this.gateway.settings.config.directory.trusted_signers.includes(signer);
    // A path or a query of an agent's choosing would be a request that no rule has allowed.
    const isFixed = this.#agent === undefined || signer !== origin || url === origin + KEY_SET_PATH;
    const isSpared = this.#spared.some((place) => `${place}/`.startsWith(`${origin}/`));
    if (isTrusted && isFixed && !isSpared) return;
    const why = 'adding a card contacts only the origin that it comes from';
    throw notFetched(url, `${why}. The operator's directory refresh goes further`);
  }
}

function spellingOf(address: string): string {
  const target = urlTargetOf(address);
  return target ? placeOf(target) : address;
}

function notFetched(url: string, why: string): GatewayError {
  return new GatewayError('fetch_failed', `${spellingOf(url)} was not fetched: ${why}.`);
}
