import { formatBytes, limits } from '../../../protocol/limits.js';
import { SECOND } from '../../../protocol/time.js';
import { cite, Refusal } from '../../../verification/refusal.js';
import type { Documents, Download, RemoteNeed } from './documents.js';
import type { Answer, Need } from './messages.js';

const MAX_NEEDS = {
  network: { count: 16, noun: 'fetched documents' },
  chain: { count: 64, noun: 'chain requests' },
};
const MAX_BYTES = 4 * limits.documentBytes;
const LONGEST_URL = 2048;
const NETWORK_TIME_MS = 15 * SECOND;

/** Supplies one task with what it needs, within bounds, and keeps the record of that. */
export class Errand {
  /** The URLs that were requested; a chain appears as its CAIP-2 id. */
  readonly fetched = new Set<string>();
  selfContained = true;
  readonly #documents: Documents;
  readonly #now: number;
  readonly #isRehearsal: boolean;
  readonly #counts = { network: 0, chain: 0 };
  readonly #downloads = new Map<RemoteNeed, Download>();
  #bytes = 0;
  #waitedMs = 0;

  constructor(documents: Documents, now: number, isRehearsal = false) {
    this.#documents = documents;
    this.#now = now;
    this.#isRehearsal = isRehearsal;
  }

  async supply(need: Need): Promise<Answer> {
    try {
      return { value: await this.#read(need) };
    } catch (error) {
      return { refusal: Refusal.from(error).toJSON() };
    }
  }

  /** Only the task can tell whether what came back was usable, so nothing is cached before this. */
  keepDownloads(): void {
    for (const [need, download] of this.#downloads) this.#documents.keep(need, download);
  }

  async #read(need: Need): Promise<unknown> {
    // These are read once, and are from then on part of the settings.
    if (need.from === 'allPinned') return this.#documents.allPinned();
    this.selfContained = false;
    if (need.from === 'pinned') return this.#documents.pinned(need.url);

    // Cached documents count too, so that a verdict does not depend on what was asked before.
    const { count, noun } = MAX_NEEDS[need.from];
    if (this.#bytes >= MAX_BYTES) {
      throw new Refusal(
        'limit_exceeded',
        `Its documents pass the limit of ${formatBytes(MAX_BYTES)}.`,
      );
    }
    if (++this.#counts[need.from] > count) {
      throw new Refusal('limit_exceeded', `It needs more than the limit of ${count} ${noun}.`);
    }
    const bytes = this.#documents.cached(need, this.#now) ?? (await this.#download(need));
    this.#bytes += bytes.length;
    return bytes;
  }

  async #download(need: RemoteNeed): Promise<Uint8Array> {
    const name = need.from === 'chain' ? `eip155:${need.chainId}` : need.url;
    this.#documents.assertOnline(name);
    if (this.#isRehearsal) {
      throw new Refusal(
        'fetch_failed',
        `${cite(name)} would now be fetched. A dry run stops here.`,
      );
    }
    if (name.length > LONGEST_URL) {
      throw new Refusal('limit_exceeded', `A URL is over the limit of ${LONGEST_URL} characters.`);
    }
    if (this.#waitedMs > NETWORK_TIME_MS) {
      const limit = `${NETWORK_TIME_MS / SECOND} seconds`;
      throw new Refusal('fetch_failed', `Its fetches took more than the limit of ${limit}.`);
    }
    this.fetched.add(name);
    const start = performance.now();
    try {
      const download = await this.#documents.download(need, this.#now);
      this.#downloads.set(need, download);
      return download.bytes;
    } finally {
      this.#waitedMs += performance.now() - start;
    }
  }
}
