import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { GatewayError, systemCode } from '../../protocol/errors.js';
import type { Database, Sql, SqlValue } from './database.js';

const LOCK_WAIT_MS = 5000;

/** The file must exist: a missing database is a fault, never a fresh start with full budgets. */
export class SqliteDatabase implements Database {
  readonly reader: Connection;
  readonly #writer: Connection;

  constructor(file: string) {
    this.#writer = new Connection(file);
    this.reader = new Connection(file);
    // Waiting inside SQLite would stop the event loop, so `#lock` does the waiting.
    this.#writer.pragma('busy_timeout = 0');
    this.reader.pragma('query_only = ON');
  }

  async exclusively<T>(work: (sql: Sql) => Promise<T>): Promise<T> {
    await this.#lock();
    try {
      const result = await work(this.#writer);
      await this.#writer.run('COMMIT');
      return result;
    } finally {
      // After some errors, such as a full disk, SQLite has rolled back already.
      if (this.#writer.inTransaction) await this.#writer.run('ROLLBACK');
    }
  }

  async close(): Promise<void> {
    this.reader.close();
    this.#writer.close();
  }

  async #lock(): Promise<void> {
    const deadline = performance.now() + LOCK_WAIT_MS;
    while (!this.#writer.tryBegin()) {
      if (performance.now() > deadline) throw unavailable('another process keeps it locked');
      await sleep(1 + Math.random() * 2);
    }
  }
}

class Connection implements Sql {
  readonly #handle: Sqlite.Database;
  readonly #statements = new Map<string, Sqlite.Statement<SqlValue[]>>();

  constructor(file: string) {
    this.#handle = guarded(() => new Sqlite(file, { fileMustExist: true, timeout: LOCK_WAIT_MS }));
    this.pragma('journal_mode = WAL');
    // This is not stored in the file, and the default for WAL does not sync each commit.
    this.pragma('synchronous = FULL');
    // On macOS, a plain fsync stops at the drive's cache.
    this.pragma('fullfsync = ON');
    this.pragma('foreign_keys = ON');
    this.pragma('temp_store = MEMORY');
  }

  get inTransaction(): boolean {
    return this.#handle.inTransaction;
  }

  async get<Row>(statement: string, ...values: SqlValue[]): Promise<Row | undefined> {
    return guarded(() => this.#prepare(statement).get(...values) as Row | undefined);
  }

  async all<Row>(statement: string, ...values: SqlValue[]): Promise<Row[]> {
    return guarded(() => this.#prepare(statement).all(...values) as Row[]);
  }

  async run(statement: string, ...values: SqlValue[]): Promise<number> {
    return guarded(() => this.#prepare(statement).run(...values).changes);
  }

  tryBegin(): boolean {
    try {
      this.#prepare('BEGIN IMMEDIATE').run();
      return true;
    } catch (error) {
      if (systemCode(error)?.startsWith('SQLITE_BUSY')) return false;
      throw unavailable(systemCode(error));
    }
  }

  pragma(setting: string): void {
    guarded(() => this.#handle.pragma(setting));
  }

  close(): void {
    this.#handle.close();
  }

  #prepare(text: string): Sqlite.Statement<SqlValue[]> {
    let statement = this.#statements.get(text);
    if (statement === undefined) {
      statement = this.#handle.prepare<SqlValue[]>(text);
      this.#statements.set(text, statement);
    }
    return statement;
  }
}

function guarded<T>(call: () => T): T {
  try {
    return call();
  } catch (error) {
    throw unavailable(systemCode(error));
  }
}

function unavailable(cause = 'unknown error'): GatewayError {
  return new GatewayError(
    'ledger_unavailable',
    `The gateway cannot use its database (${cause}), so it grants nothing. Try again later.`,
  );
}
