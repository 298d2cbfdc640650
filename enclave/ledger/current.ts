import { toGatewayError } from '../../protocol/errors.js';
import type { Notice } from '../../protocol/frames.js';
import type { HomeLayout } from '../../protocol/home.js';
import { progressNotices } from '../../protocol/progress.js';
import type { Keyring } from '../keys/keyring.js';
import {
  type Database,
  type Engine,
  type Session,
  type Statements,
  unavailable,
} from './database.js';
import { openLedger } from './open.js';

interface Source {
  home: HomeLayout;
  keyring: Keyring;
  /** The `database` of the configuration in force. */
  url(): string | undefined;
  notify(notice: Notice): void;
}

/**
 * The database that the home names at this moment. When gateway.yaml names another, or a restore
 * replaces the file, the old one is not used again, whether or not the new one opens.
 */
export class CurrentDatabase implements Database {
  readonly reader: Statements = {
    get: async (statement, ...values) => (await this.#engine()).reader.get(statement, ...values),
    all: async (statement, ...values) => (await this.#engine()).reader.all(statement, ...values),
    run: async (statement, ...values) => (await this.#engine()).reader.run(statement, ...values),
    write: async (statement, ...values) =>
      (await this.#engine()).reader.write(statement, ...values),
  };

  readonly #source: Source;
  #opened: { url: string | undefined; engine: Engine } | undefined;
  #reopening: Promise<Engine> | undefined;
  #transaction: Promise<unknown> | undefined;
  #lastComplaint: string | undefined;

  static async open(source: Source): Promise<CurrentDatabase> {
    const database = new CurrentDatabase(source);
    await database.#open();
    return database;
  }

  private constructor(source: Source) {
    this.#source = source;
  }

  async exclusively<T>(work: (sql: Session) => Promise<T>): Promise<T> {
    const transaction = (await this.#engine()).exclusively(work);
    this.#transaction = transaction;
    return transaction;
  }

  async close(): Promise<void> {
    await this.#reopening?.catch(() => {});
    await this.#opened?.engine.close();
  }

  #engine(): Engine | Promise<Engine> {
    const opened = this.#opened;
    if (opened && opened.url === this.#source.url() && !opened.engine.isReplaced) {
      return opened.engine;
    }
    this.#reopening ??= this.#reopen().finally(() => {
      this.#reopening = undefined;
    });
    return this.#reopening;
  }

  async #open(): Promise<Engine> {
    const { home, keyring, notify } = this.#source;
    const url = this.#source.url();
    const engine = await openLedger({ home, url }, keyring, progressNotices(notify));
    this.#opened = { url, engine };
    return engine;
  }

  async #reopen(): Promise<Engine> {
    const { notify } = this.#source;
    const previous = this.#opened;
    this.#opened = undefined;
    await this.#transaction?.catch(() => {});
    await previous?.engine.close();

    try {
      const engine = await this.#open();
      this.#lastComplaint = undefined;
      const message = `Using the ledger in ${engine.location}.`;
      notify({ level: 'info', event: 'ledger_opened', message });
      return engine;
    } catch (error) {
      // The cause names files and servers, so it is for the operator's log and not for the caller.
      const { message } = toGatewayError(error);
      if (message !== this.#lastComplaint)
        notify({ level: 'error', event: 'ledger_lost', message });
      this.#lastComplaint = message;
      throw unavailable('it was changed, and does not open', 'Tell the operator.');
    }
  }
}
