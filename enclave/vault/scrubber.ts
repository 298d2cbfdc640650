import { GatewayError } from '../../protocol/errors.js';
import type { Settings } from '../settings/settings.js';
import { scrub } from './scrub.js';

/** A longer text could hold up every other call, so a worker searches it. */
const LONG_TEXT = 16 * 1024;

/** Removes secrets from what an API says to one agent. */
export class Scrubber {
  readonly #settings: Settings;
  readonly #agent: string;
  readonly #secrets: string[];

  constructor(settings: Settings, agent: string, secrets: Iterable<string>) {
    this.#settings = settings;
    this.#agent = agent;
    this.#secrets = [...secrets];
  }

  get hasSecrets(): boolean {
    return this.#secrets.length > 0;
  }

  async scrub(text: string): Promise<string> {
    if (!this.hasSecrets) return text;
    if (text.length <= LONG_TEXT) return scrub(text, this.#secrets);
    const task = { name: 'scrub', text, secrets: this.#secrets } as const;
    return this.#settings.perform(task, this.#agent).catch(() => {
      const message =
        'The API answered, and its answer could not be searched for the secret in time.';
      throw new GatewayError('fetch_failed', message);
    });
  }
}
