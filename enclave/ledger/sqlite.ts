import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { GatewayError, systemCode } from '../../protocol/errors.js';
import { type Engine, PAGE_ROWS, type Session, type SqlValue, unavailable } from './database.js';

const LOCK_WAIT_MS = 5000;

/** The tables of a ledger that has moved to PostgreSQL bear this, so that no statement finds them. */
export const MOVED_PREFIX = 'moved_';

const RESTORE = 'put a backup back with: trust-gateway restore FILE';

const ADVICE: [code: RegExp, advice: string][] = [
  [/^SQLITE_(FULL|IOERR)/, 'Its disk is full or failing. Service resumes once that is mended.'],
  [/^SQLITE_(CANTOPEN|READONLY)/, `If ledger.db is there, check its owner. If not, ${RESTORE}`],
  [/^ERR_DLOPEN_FAILED$/, 'It was built for another Node.js. Run: npm rebuild better-sqlite3'],
];

/** The file must exist: a missing database is a fault, never a fresh start with full budgets. */
export class SqliteDatabase implements Engine {
  readonly location: string;
  readonly reader: Connection;
  readonly #writer: Connection;
  readonly #inode: bigint | undefined;

  /** Other reasons why the file does not open, such as its permissions, are thrown. */
  static async isDamaged(file: string): Promise<boolean> {
    let database: SqliteDatabase | undefined;
    try {
      database = new SqliteDatabase(file);
      await database.assertIntact();
      return false;
    } catch (error) {
      if (error instanceof Damage) return true;
      throw error;
    } finally {
      await database?.close();
    }
  }

  constructor(file: string) {
    this.location = file;
    this.#inode = inodeOf(file);
    this.#writer = new Connection(file);
    this.reader = new Connection(file);
    // Waiting inside SQLite would stop the event loop, so `#lock` does the waiting.
    this.#writer.pragma('busy_timeout = 0');
    this.reader.pragma('query_only = ON');
  }

  get isReplaced(): boolean {
    return inodeOf(this.location) !== this.#inode;
  }

  async exclusively<T>(work: (sql: Session) => Promise<T>): Promise<T> {
    await this.#lock();
    try {
      const result = await work(this.#writer);
      await this.#writer.run('COMMIT');
      // SQLite goes on writing to a file that has been deleted, where nobody will find the record.
      if (this.isReplaced) throw unavailable('its file was removed or replaced');
      return result;
    } finally {
      this.#writer.rollBack();
    }
  }

  async snapshot<T>(work: (sql: Session) => Promise<T>): Promise<T> {
    const connection = new Connection(this.location);
    try {
      await connection.run('BEGIN');
      return await work(connection);
    } finally {
      connection.close();
    }
  }

  /** Reads every page and index. */
  async assertIntact(): Promise<void> {
    const row = await this.reader.get<{ integrity_check: string }>('PRAGMA integrity_check(1)');
    if (row?.integrity_check !== 'ok') throw failure('SQLITE_CORRUPT');
  }

  /** Moves every commit into the main file. Closing does so too, but says nothing if it cannot. */
  async foldJournal(): Promise<void> {
    this.#writer.pragma('wal_checkpoint(TRUNCATE)');
  }

  async close(): Promise<void> {
    this.reader.close();
    this.#writer.close();
  }

  async #lock(): Promise<void> {
    const deadline = performance.now() + LOCK_WAIT_MS;
    // Damage may spare the pages that the next transaction reads, and that is no reason to go on.
    const damage = this.#writer.damage ?? this.reader.damage;
    if (damage) throw damage;
    while (!this.#writer.tryBegin()) {
      if (performance.now() > deadline) throw unavailable('another process keeps it locked');
      await sleep(1 + Math.random() * 2);
    }
  }
}

interface Query {
  query: Sqlite.Statement<SqlValue[]>;
  columns: string[];
}

function toRow<Row>(columns: string[], cells: SqlValue[]): Row {
  const row: Record<string, SqlValue | undefined> = {};
  for (const [index, name] of columns.entries()) row[name] = cells[index];
  return row as Row;
}

class Connection implements Session {
  /** Set once a statement has met a damaged page. */
  damage: GatewayError | undefined;

  readonly #handle: Sqlite.Database;
  readonly #statements = new Map<string, Sqlite.Statement<SqlValue[]>>();
  readonly #queries = new Map<string, Query>();

  constructor(file: string) {
    try {
      this.#handle = new Sqlite(file, { fileMustExist: true, timeout: LOCK_WAIT_MS });
    } catch (error) {
      throw failure(systemCode(error));
    }
    try {
      this.#configure();
    } catch (error) {
      this.close();
      throw error;
    }
  }

  async get<Row>(statement: string, ...values: SqlValue[]): Promise<Row | undefined> {
    return this.#guarded(() => {
      const { query, columns } = this.#query(statement);
      const cells = query.get(...values) as SqlValue[] | undefined;
      return cells && toRow<Row>(columns, cells);
    });
  }

  async all<Row>(statement: string, ...values: SqlValue[]): Promise<Row[]> {
    return this.#guarded(() => {
      const { query, columns } = this.#query(statement);
      return (query.all(...values) as SqlValue[][]).map((cells) => toRow<Row>(columns, cells));
    });
  }

  async run(statement: string, ...values: SqlValue[]): Promise<number> {
    return this.#guarded(() => this.#prepare(statement).run(...values).changes);
  }

  async write(statement: string, ...values: SqlValue[]): Promise<void> {
    this.#guarded(() => this.#prepare(statement).run(...values));
  }

  async define(statement: string): Promise<void> {
    this.#guarded(() => this.#handle.exec(statement));
  }

  async hasTable(name: string): Promise<boolean> {
    return this.#guarded(() => this.#hasTable(name));
  }

  async *pages<Row>(statement: string): AsyncGenerator<Row[]> {
    let page: Row[] = [];
    try {
      for (const row of this.#prepare(statement).iterate()) {
        if (page.push(row as Row) < PAGE_ROWS) continue;
        yield page;
        page = [];
      }
    } catch (error) {
      throw this.#explain(error);
    }
    if (page.length > 0) yield page;
  }

  tryBegin(): boolean {
    try {
      this.#prepare('BEGIN IMMEDIATE').run();
      return true;
    } catch (error) {
      if (systemCode(error)?.startsWith('SQLITE_BUSY')) return false;
      throw this.#explain(error);
    }
  }

  /** After a commit, and after some errors such as a full disk, there is nothing to roll back. */
  rollBack(): void {
    if (this.#handle.inTransaction) this.#guarded(() => this.#prepare('ROLLBACK').run());
  }

  pragma(setting: string): void {
    this.#guarded(() => this.#handle.pragma(setting));
  }

  close(): void {
    this.#handle.close();
  }

  #configure(): void {
    this.pragma('journal_mode = WAL');
    // This is not stored in the file, and the default for WAL does not sync each commit.
    this.pragma('synchronous = FULL');
    // On macOS, a plain fsync stops at the drive's cache.
    this.pragma('fullfsync = ON');
    this.pragma('foreign_keys = ON');
    this.pragma('temp_store = MEMORY');
  }

  #prepare(text: string): Sqlite.Statement<SqlValue[]> {
    let statement = this.#statements.get(text);
    if (statement === undefined) {
      statement = this.#handle.prepare<SqlValue[]>(text);
      this.#statements.set(text, statement);
    }
    return statement;
  }

  /** Rows come as arrays: the driver builds an object more slowly than SQLite finds the row. */
  #query(text: string): Query {
    let known = this.#queries.get(text);
    if (known === undefined) {
      const query = this.#handle.prepare<SqlValue[]>(text).raw();
      known = { query, columns: query.columns().map(({ name }) => name) };
      this.#queries.set(text, known);
    }
    return known;
  }

  #hasTable(name: string): boolean {
    return this.#prepare('SELECT 1 FROM sqlite_schema WHERE name = ?').get(name) !== undefined;
  }

  #guarded<T>(call: () => T): T {
    try {
      return call();
    } catch (error) {
      throw this.#explain(error);
    }
  }

  #explain(error: unknown): GatewayError {
    const code = systemCode(error);
    if (code === 'SQLITE_ERROR' && this.#hasTable(`${MOVED_PREFIX}gateway`)) return moved();
    const explained = failure(code);
    if (explained instanceof Damage) this.damage = explained;
    return explained;
  }
}

export function moved(): GatewayError {
  return unavailable(
    'the ledger has moved to PostgreSQL',
    'The operator must name it as database in gateway.yaml.',
  );
}

class Damage extends GatewayError {
  constructor(code: string) {
    super('ledger_unavailable', unavailable(code, `It is damaged, so ${RESTORE}`).message);
  }
}

function failure(code = 'unknown error'): GatewayError {
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return new Damage(code);
  return unavailable(code, ADVICE.find(([pattern]) => pattern.test(code))?.[1]);
}

function inodeOf(file: string): bigint | undefined {
  try {
    return statSync(file, { bigint: true }).ino;
  } catch {
    return undefined;
  }
}
