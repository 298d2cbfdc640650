import { readFile, stat } from 'node:fs/promises';
import { LRUCache } from 'lru-cache';
import { systemCode } from '../../../protocol/errors.js';
import { formatBytes, limits } from '../../../protocol/limits.js';
import { MINUTE } from '../../../protocol/time.js';
import { cite, Refusal } from '../../../verification/refusal.js';
import type { DocumentKind } from '../../../verification/sources.js';
import type { Egress, OutboundResponse } from '../../egress.js';
import { keyOf, type Need } from './messages.js';

const CACHE_BYTES = 16 * limits.documentBytes;
const CONTEXT_AND_SCHEMA_MAX_AGE_MS = 10 * MINUTE;

const ACCEPT: Record<DocumentKind, string> = {
  context: 'application/ld+json, application/json',
  did: 'application/did+json, application/json, */*;q=0.1',
  status:
    'application/vc, application/vc+jwt, application/statuslist+jwt, application/json, */*;q=0.1',
  schema: 'application/schema+json, application/json, */*;q=0.1',
};

export interface DocumentSettings {
  egress: Egress;
  /** URL to what stands for it: the absolute path of a local file, or a bundle's bytes. */
  documents: ReadonlyMap<string, string | Buffer>;
  /** Never touch the network. */
  offline: boolean;
  /** How long a fetched status list, and a fetched DID document, may be used again. */
  statusMaxAgeMs: number;
  didMaxAgeMs: number;
}

export type RemoteNeed = Extract<Need, { from: 'network' | 'chain' }>;

export interface Download {
  bytes: Uint8Array;
  /** When it was requested: by the steady clock, and by the clock of the verification. */
  elapsed: number;
  now: number;
}

/** Reads pinned files and the network on behalf of the workers, and keeps what proved usable. */
export class Documents {
  readonly #settings: DocumentSettings;
  readonly #cache = new LRUCache<string, Download>({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ bytes }, key) => bytes.length + key.length,
  });
  #allPinned: Promise<Uint8Array[]> | undefined;

  constructor(settings: DocumentSettings) {
    this.#settings = settings;
  }

  /** Read on every use, so that replacing a pinned status list takes effect at once. */
  async pinned(url: string): Promise<Uint8Array> {
    const path = this.#settings.documents.get(url) as string | Buffer;
    if (typeof path !== 'string') return own(path);
    let cause = `it is over the limit of ${formatBytes(limits.documentBytes)}`;
    try {
      if ((await stat(path)).size <= limits.documentBytes) return own(await readFile(path));
    } catch (error) {
      cause = systemCode(error) ?? 'unknown cause';
    }
    throw new Refusal('fetch_failed', `The file pinned for ${cite(url)} cannot be read: ${cause}.`);
  }

  allPinned(): Promise<Uint8Array[]> {
    this.#allPinned ??= Promise.allSettled(
      [...this.#settings.documents.keys()].map((url) => this.pinned(url)),
    ).then((files) => files.flatMap((file) => (file.status === 'fulfilled' ? [file.value] : [])));
    return this.#allPinned;
  }

  cached(need: RemoteNeed, now: number): Uint8Array | undefined {
    const entry = this.#cache.get(keyOf(need));
    if (entry === undefined) return undefined;
    const age = Math.max(performance.now() - entry.elapsed, Math.abs(now - entry.now));
    return age < this.#maxAge(need) ? entry.bytes : undefined;
  }

  keep(need: RemoteNeed, download: Download): void {
    // A slow verification must not put an older status list back in the place of a newer one.
    const newest = this.#cache.peek(keyOf(need))?.elapsed ?? 0;
    if (download.elapsed > newest) this.#cache.set(keyOf(need), download);
  }

  assertOnline(name: string): void {
    if (!this.#settings.offline) return;
    throw new Refusal(
      'fetch_refused',
      `${cite(name)} could not be fetched: the network is off, and it is not pinned under "documents".`,
    );
  }

  async download(need: RemoteNeed, now: number): Promise<Download> {
    const elapsed = performance.now();
    const { status, body } = await this.#request(need);
    if (status === 200) return { bytes: own(body), elapsed, now };
    const name = need.from === 'chain' ? `The rpc_url of chain ${need.chainId}` : cite(need.url);
    const isAbsent = need.from === 'network' && need.kind === 'did' && [404, 410].includes(status);
    const hint = status >= 300 && status < 400 ? ', and redirects are not followed' : '';
    throw new Refusal(
      isAbsent ? 'did_unresolvable' : 'fetch_failed',
      `${name} could not be fetched: it answered HTTP ${status}${hint}.`,
    );
  }

  #request(need: RemoteNeed): Promise<OutboundResponse> {
    const { egress } = this.#settings;
    return need.from === 'chain'
      ? egress.callChain(need.chainId, need.body)
      : egress.request(need.url, { headers: { accept: ACCEPT[need.kind] } });
  }

  #maxAge(need: RemoteNeed): number {
    if (need.from === 'chain' || need.kind === 'did') return this.#settings.didMaxAgeMs;
    return need.kind === 'status' ? this.#settings.statusMaxAgeMs : CONTEXT_AND_SCHEMA_MAX_AGE_MS;
  }
}

/** A small Buffer is a view of a pool shared with other data, all of which a worker would be sent. */
function own(bytes: Buffer): Uint8Array {
  return new Uint8Array(bytes);
}
