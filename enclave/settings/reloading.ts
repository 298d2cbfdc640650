import { type GatewayError, toGatewayError } from '../../protocol/errors.js';

const POLL_MS = 150;

export interface Source<T> {
  /** Differs whenever the files do. */
  fingerprint(): string;
  load(): T;
  reloaded(current: T, previous: T | undefined): void;
  rejected(error: GatewayError): void;
}

type Attempt<T> = { value: T; error?: undefined } | { error: GatewayError };

/**
 * A value that follows its files. A broken edit keeps the last good value.
 * It polls, since file events are lost on network disks and when a mounted folder is swapped.
 */
export class Reloading<T> {
  current: T | undefined;
  /** Why the files as they are now are not in force. */
  error: GatewayError | undefined;

  readonly #source: Source<T>;
  #loaded: string | undefined;
  #seen: string;

  constructor(source: Source<T>) {
    this.#source = source;
    this.#seen = source.fingerprint();
    this.#adopt(this.#attempt());
    setInterval(() => this.#poll(), POLL_MS).unref();
  }

  #poll(): void {
    const previouslySeen = this.#seen;
    this.#seen = this.#source.fingerprint();
    // Half of a file can be valid and lack its deny rules, so wait until the files are at rest.
    if (this.#seen === this.#loaded || this.#seen !== previouslySeen) return;

    const attempt = this.#attempt();
    // Files that changed while they were read may have given a mixture of two versions.
    if (this.#source.fingerprint() !== this.#seen) return;

    const previous = this.current;
    this.#adopt(attempt);
    if (attempt.error) this.#source.rejected(attempt.error);
    else this.#source.reloaded(attempt.value, previous);
  }

  #attempt(): Attempt<T> {
    try {
      return { value: this.#source.load() };
    } catch (error) {
      return { error: toGatewayError(error) };
    }
  }

  #adopt(attempt: Attempt<T>): void {
    this.#loaded = this.#seen;
    this.error = attempt.error;
    if (!attempt.error) this.current = attempt.value;
  }
}
