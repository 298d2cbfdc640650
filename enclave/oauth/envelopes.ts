// What the enclave hands out and must know again is sealed, and not stored. So strangers, who may
// register and ask, write nothing to the database, and any replica can take the next step.
import type { Keyring } from '../keys/keyring.js';

/** One kind of sealed text. No kind opens as another. */
export class Envelope<Content> {
  readonly #prefix: string;

  constructor(prefix: string) {
    this.#prefix = prefix;
  }

  seal(keyring: Keyring, content: Content): string {
    const box = keyring.seal(Buffer.from(JSON.stringify(content)), `oauth ${this.#prefix}`);
    return `${this.#prefix}${box.toString('base64url')}`;
  }

  /** Gives nothing unless this gateway sealed it. */
  open(keyring: Keyring, text: string): Content | undefined {
    if (!text.startsWith(this.#prefix)) return undefined;
    const box = Buffer.from(text.slice(this.#prefix.length), 'base64url');
    try {
      return JSON.parse(keyring.unseal(box, `oauth ${this.#prefix}`).toString());
    } catch {
      return undefined;
    }
  }
}
