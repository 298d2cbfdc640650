import type { CredentialErrorCode } from '../../protocol/credentials.js';
import { GatewayError } from '../../protocol/errors.js';
import { assertBounded, type JsonObject } from '../../protocol/json.js';
import { formatBytes, limits } from '../../protocol/limits.js';
import { abandoned, type Outcome } from '../../verification/credentials/findings.js';
import type { CheckOptions } from '../../verification/credentials/run.js';
import type { Relationship } from '../../verification/dids/document.js';
import { isLocalDid, localKeys } from '../../verification/dids/local.js';
import { Refusal } from '../../verification/refusal.js';
import type { VerificationKey } from '../../verification/signatures.js';
import type { ChainSettings } from '../../verification/sources.js';
import type { Verdict } from '../../verification/verdict.js';
import { type DocumentSettings, Documents } from './worker/documents.js';
import { Errand } from './worker/errand.js';
import type { LocalTask, TaskResults } from './worker/messages.js';
import { WorkerPool } from './worker/pool.js';

/** After these errors, as after none, every document that was fetched is known to be sound. */
const SOUND_DOCUMENTS: ReadonlySet<string> = new Set<CredentialErrorCode>([
  'revoked',
  'suspended',
  'expired',
  'not_yet_valid',
  'schema_violation',
]);

export interface VerifierSettings extends DocumentSettings {
  /** The chains that have an rpc_url, with the DID registries that live on each. */
  chains: ReadonlyMap<number, ChainSettings>;
  clockSkewMs: number;
}

export interface VerifyOptions extends CheckOptions {
  /** Whose turn this is: one caller's queue must not hold up another's. */
  caller?: string;
}

export interface ResolvedKeys {
  /** Never empty. */
  keys: VerificationKey[];
  fetched: string[];
}

/** A failed resolution. What it requested belongs in the audit log all the same. */
export class UnresolvedKeys extends GatewayError {
  readonly fetched: string[];

  constructor(code: 'fetch_failed' | 'credential_refused', message: string, fetched: string[]) {
    super(code, message);
    this.fetched = fetched;
  }
}

/** Verifies credentials off the main thread, within a deadline. */
export class CredentialVerifier {
  readonly #documents: Documents;
  readonly #pool: WorkerPool;

  constructor(settings: VerifierSettings) {
    const { chains, clockSkewMs, documents } = settings;
    this.#documents = new Documents(settings);
    this.#pool = new WorkerPool({ chains, clockSkewMs, pinnedUrls: new Set(documents.keys()) });
  }

  /** Never rejects: whatever goes wrong is an invalid verdict that names the cause. */
  async verify(credential: string | JsonObject, options: VerifyOptions): Promise<Verdict> {
    const { caller = '', ...checkOptions } = options;
    const errand = new Errand(this.#documents, options.now);
    let outcome: Outcome;
    try {
      const task = {
        name: 'verify',
        text: boundedText(credential),
        options: checkOptions,
      } as const;
      outcome = await this.#pool.run(task, caller, (need) => errand.supply(need));
    } catch (error) {
      outcome = abandoned(Refusal.from(error));
    }
    const { report, inconclusive } = outcome;
    if (report.errors.every(({ code }) => SOUND_DOCUMENTS.has(code))) errand.keepDownloads();
    const selfContained = errand.selfContained && !inconclusive;
    return { ...outcome, selfContained, fetched: [...errand.fetched] };
  }

  /**
   * The keys that a DID authorises for one purpose. Rejects with `UnresolvedKeys`: `fetch_failed`
   * when its document could not be had, `credential_refused` when it is unusable or has no such key.
   */
  async resolveKeys(
    did: string,
    relationship: Relationship,
    now: number,
    caller = '',
  ): Promise<ResolvedKeys> {
    const errand = new Errand(this.#documents, now);
    const task = { name: 'resolveKeys', did, relationship, now } as const;
    try {
      const keys = isLocalDid(did)
        ? localKeys(did)
        : await this.#pool.run(task, caller, (need) => errand.supply(need));
      if (keys.length === 0) {
        throw new Refusal('key_not_found', `The DID lists no usable key for ${relationship}.`);
      }
      errand.keepDownloads();
      return { keys, fetched: [...errand.fetched] };
    } catch (error) {
      const refusal = Refusal.from(error);
      const code = abandoned(refusal).inconclusive ? 'fetch_failed' : 'credential_refused';
      throw new UnresolvedKeys(code, refusal.message, [...errand.fetched]);
    }
  }

  /** Rejects with a `Refusal`. */
  perform<T extends LocalTask>(task: T, caller: string): Promise<TaskResults[T['name']]> {
    const errand = new Errand(this.#documents, Date.now());
    return this.#pool.run(task, caller, (need) => errand.supply(need));
  }

  async close(): Promise<void> {
    await this.#pool.close();
  }
}

/** Text is also a snapshot: what the caller does with its object afterwards changes nothing. */
function boundedText(credential: string | JsonObject): string {
  assertBounded(credential);
  const text = typeof credential === 'string' ? credential : JSON.stringify(credential);
  if (Buffer.byteLength(text) <= limits.requestBytes) return text;
  throw new Refusal(
    'limit_exceeded',
    `It is over the limit of ${formatBytes(limits.requestBytes)}.`,
  );
}
