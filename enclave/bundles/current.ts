import { describeBundle, SIGNERS_VARIABLE, THRESHOLD_VARIABLE } from '../../protocol/bundles.js';
import type { Config } from '../../protocol/config.js';
import type { Notice } from '../../protocol/frames.js';
import type { Keyring } from '../keys/keyring.js';
import type { Sql } from '../ledger/database.js';
import { type Mark, readStored, type Stored, wasEverPinned } from './mark.js';
import type { Pinned } from './pinned.js';

interface Source {
  /** Only what has been committed is loaded. */
  reader: Sql;
  keyring: Keyring;
  local(): Config;
  notify(notice: Notice): void;
}

/** Follows the database's word on which bundle is in force. With no pin, it loads nothing. */
export class CurrentBundle {
  /** What `pinned` was loaded from. A step holds it against the mark in its own transaction. */
  mark: Mark = null;
  /** Undefined while gateway.yaml and policies/ decide. */
  pinned: Pinned | undefined;
  /** The highest that this process has met, in the state or in the log. */
  serial = 0;

  readonly #source: Source;
  #loading: Promise<unknown> = Promise.resolve();

  static async open(source: Source): Promise<CurrentBundle> {
    const current = new CurrentBundle(source);
    const stored = await readStored(source.reader);
    const isFixed = SIGNERS_VARIABLE in process.env || THRESHOLD_VARIABLE in process.env;
    if (wasEverPinned(stored) || isFixed) await current.#load(stored);
    return current;
  }

  private constructor(source: Source) {
    this.#source = source;
  }

  async refresh(): Promise<void> {
    const { reader } = this.#source;
    if (this.#isLoaded(await readStored(reader))) return;
    // One at a time, each reading afresh, so that an older state never overtakes a newer one.
    const turn = this.#loading.then(async () => {
      const stored = await readStored(reader);
      if (this.#isLoaded(stored)) return;
      await this.#load(stored);
      this.#source.notify(this.#news());
    });
    this.#loading = turn.catch(() => {});
    await turn;
  }

  #isLoaded({ mark, logged }: Stored): boolean {
    return mark === this.mark && logged <= this.serial;
  }

  async #load({ mark, logged }: Stored): Promise<void> {
    const { loadPinned } = await import('./pinned.js');
    const { reader, keyring } = this.#source;
    const seen = Math.max(this.serial, logged);
    const { pinned, serial } = await loadPinned(reader, keyring, mark, seen);
    this.pinned?.retire();
    this.pinned = pinned;
    this.serial = serial;
    this.mark = mark;
  }

  #news(): Notice {
    const fault = this.pinned?.under(this.#source.local()).fault;
    if (fault) {
      const message = `Every request is denied. ${fault.message}`;
      return { level: 'error', event: 'bundle_unavailable', message };
    }
    const bundle = this.pinned?.reference;
    const message = bundle
      ? `The bundle ${describeBundle(bundle)} (${bundle.hash.slice(0, 12)}) is in force.`
      : 'No signers are pinned now, so gateway.yaml and policies/ decide.';
    return { level: 'info', event: 'bundle_changed', message };
  }
}
