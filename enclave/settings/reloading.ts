import { type GatewayError, toGatewayError } from '../../protocol/errors.js';

const POLL_MS = 150;

export interface Source<T> {
  /** Differs whenever the files do. */
  fingerprint(): string;
  load(): T;
  reloaded(current: T, previous: T | undefined): void;
  rejected(error: GatewayError): void;
}

/**
 * A value that follows its files. A broken edit keeps the last good value.
 * It polls, since file events are lost on network disks and when a mounted folder is swapped.
 */
export class Reloading<T> {
  current: T | undefined;
  loadedAt: Date | undefined;
  /** Why the files as they are now are not in force. */
  error: GatewayError | undefined;

  readonly #source: Source<T>;
  #loaded: string;
  #seen: string;

  constructor(source: Source<T>) {
    this.#source = source;
    this.#loaded = source.fingerprint();
    this.#seen = this.#loaded;
    try {
      this.current = source.load();
      this.loadedAt = new Date();
    } catch (error) {
      this.error = toGatewayError(error);
    }
    setInterval(() => this.#poll(), POLL_MS).unref();
  }

  #poll(): void {
    const previouslySeen = this.#seen;
    this.#seen = this.#source.fingerprint();
    // Half of a file can be valid and lack its deny rules, so wait until the files are at rest.
    if (this.#seen === this.#loaded || this.#seen !== previouslySeen) return;

    this.#loaded = this.#seen;
    try {
      const next = this.#source.load();
      if (this.#source.fingerprint() !== this.#loaded) return;
      const previous = this.current;
      this.current = next;
      this.loadedAt = new Date();
      this.error = undefined;
      this.#source.reloaded(next, previous);
    } catch (error) {
      this.error = toGatewayError(error);
      this.#source.rejected(this.error);
    }
  }
}
