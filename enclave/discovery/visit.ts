import type { DiscoveryWarning } from '../../protocol/discovery.js';
import { GatewayError, quote } from '../../protocol/errors.js';
import { formatBytes, limits } from '../../protocol/limits.js';
import { decodeText } from '../../protocol/text.js';
import { SECOND } from '../../protocol/time.js';
import { urlOrNone } from '../../protocol/urls.js';
import { type Answer, headerOf } from '../../verification/aid/sources.js';
import type { Egress } from '../egress.js';

const MAX_DOCUMENTS = 64;
const MAX_BYTES = 2 * limits.documentBytes;
const MAX_SECONDS = 20;
const ACCEPT = 'application/linkset+json, application/json, */*;q=0.1';

export interface Document {
  url: string;
  text: string;
}

/** The documents read for one domain. A stranger chooses their number, so the whole is bounded. */
export class Visit {
  readonly warnings: DiscoveryWarning[] = [];
  /** For the audit log. */
  readonly asked: string[] = [];
  readonly #egress: Egress;
  readonly #answers = new Map<string, Answer | undefined>();
  readonly #deadline = performance.now() + MAX_SECONDS * SECOND;
  #bytes = 0;

  constructor(egress: Egress) {
    this.#egress = egress;
  }

  warn(code: DiscoveryWarning['code'], message: string): void {
    if (this.warnings.some((known) => known.message === message)) return;
    this.warnings.push({ code, message });
  }

  get(url: string, headers: Record<string, string>): Promise<Answer> {
    this.asked.push(url);
    return this.#egress.request(url, { headers });
  }

  /** Nothing if it is not there. Any other failure leaves a warning. */
  async read(url: string, redirects = 0): Promise<Document | undefined> {
    if (!this.#answers.has(url)) this.#answers.set(url, await this.#fetchWithinLimits(url));
    const answer = this.#answers.get(url);
    if (answer === undefined || answer.status === 404 || answer.status === 410) return undefined;

    const target = urlOrNone(headerOf(answer, 'location'), url)?.href;
    if (answer.status >= 300 && answer.status < 400 && target !== undefined) {
      if (redirects > 0) return this.read(target, redirects - 1);
      return this.unreadable(url, `redirects to ${quote(target)}, which is not followed`);
    }
    if (answer.status !== 200) return this.unreadable(url, `answered ${answer.status}`);
    try {
      const text = decodeText(answer.body);
      // Many sites answer every path with their front page.
      return text.trimStart().startsWith('<') ? undefined : { url, text };
    } catch {
      return this.unreadable(url, 'is not text');
    }
  }

  unreadable(url: string, why: string): undefined {
    this.warn('unreadable', `${quote(url)} ${why}.`);
  }

  async #fetchWithinLimits(url: string): Promise<Answer | undefined> {
    const limit = this.#limitReached();
    if (limit) return void this.warn('limit_reached', `Reading stopped at the limit of ${limit}.`);
    try {
      const answer = await this.get(url, { accept: ACCEPT });
      this.#bytes += answer.body.length;
      return answer;
    } catch (error) {
      if (!(error instanceof GatewayError)) throw error;
      return void this.warn('unreadable', error.message);
    }
  }

  #limitReached(): string | undefined {
    if (this.asked.length >= MAX_DOCUMENTS) return `${MAX_DOCUMENTS} requests`;
    if (this.#bytes >= MAX_BYTES) return formatBytes(MAX_BYTES);
    return performance.now() > this.#deadline ? `${MAX_SECONDS} seconds` : undefined;
  }
}
