import { MINUTE, SECOND } from '../../../protocol/time.js';
import { urlOrNone } from '../../../protocol/urls.js';
import { type Engine, type Session, type Statements, unavailable } from '../database.js';
import { Connection } from './connection.js';

/** The key of the advisory lock that every writer takes: "trustgw" in ASCII. */
const LOCK_KEY = 0x74_72_75_73_74_67_77n;

/** In milliseconds. Each is longer than the one before, so that a waiter outlasts a dead holder. */
export interface Timeouts {
  /** After this much silence from the holder of the lock, the server takes it away. */
  idle: number;
  lock: number;
  /** After this much silence from the server, the gateway hangs up. */
  answer: number;
}

export const TIMEOUTS = {
  serving: { idle: 5 * SECOND, lock: 7 * SECOND, answer: 10 * SECOND },
  /** One statement may have to go through a whole table. */
  maintenance: { idle: 30 * SECOND, lock: 40 * SECOND, answer: 10 * MINUTE },
} satisfies Record<string, Timeouts>;

/** Two connections, one to write and one to read. Each is made anew after a failure. */
export class PostgresDatabase implements Engine {
  readonly location: string;
  readonly isReplaced = false;
  readonly reader: Statements = {
    get: async (statement, ...values) => (await this.#reading.get()).get(statement, ...values),
    all: async (statement, ...values) => (await this.#reading.get()).all(statement, ...values),
    run: readOnly,
    write: readOnly,
  };

  readonly #connect: () => Promise<Connection>;
  readonly #reading: Line;
  readonly #writing: Line;
  readonly #begin: string[];

  constructor(url: string, timeouts: Timeouts = TIMEOUTS.serving) {
    this.location = locationOf(url);
    this.#connect = () => Connection.open(url, timeouts.answer);
    this.#reading = new Line(this.#connect);
    this.#writing = new Line(this.#connect);
    this.#begin = beginning(timeouts);
  }

  async exclusively<T>(work: (sql: Session) => Promise<T>): Promise<T> {
    const connection = await this.#writing.get();
    try {
      const server = await connection.script<{ fsync: string }>(this.#begin);
      if (server?.fsync !== 'on') {
        throw unavailable('PostgreSQL has fsync off', 'A commit could be lost: turn it on.');
      }
      const result = await work(connection);
      await connection.commit();
      return result;
    } catch (error) {
      connection.abort();
      throw error;
    }
  }

  async snapshot<T>(work: (sql: Session) => Promise<T>): Promise<T> {
    const connection = await this.#connect();
    try {
      await connection.script(['BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY']);
      return await work(connection);
    } finally {
      await connection.close();
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.#reading.close(), this.#writing.close()]);
  }
}

/** Set in each transaction, so that no default of a server, a role or a pooler counts. */
function beginning({ idle, lock, answer }: Timeouts): string[] {
  return [
    // At a stricter level, the snapshot would be taken before the wait for the lock.
    'BEGIN ISOLATION LEVEL READ COMMITTED',
    'SET LOCAL synchronous_commit = on',
    `SET LOCAL idle_in_transaction_session_timeout = ${idle}`,
    `SET LOCAL lock_timeout = ${lock}`,
    `SET LOCAL statement_timeout = ${answer}`,
    `SET LOCAL tcp_user_timeout = ${answer}`,
    `SELECT pg_advisory_xact_lock(${LOCK_KEY}), current_setting('fsync') AS fsync`,
  ];
}

/** Holds one working connection. Callers that find none share one attempt to make it. */
class Line {
  readonly #connect: () => Promise<Connection>;
  #current: Connection | undefined;
  #attempt: Promise<Connection> | undefined;

  constructor(connect: () => Promise<Connection>) {
    this.#connect = connect;
  }

  async get(): Promise<Connection> {
    if (this.#current?.hasFailed === false) return this.#current;
    this.#attempt ??= this.#connect().finally(() => {
      this.#attempt = undefined;
    });
    this.#current = await this.#attempt;
    return this.#current;
  }

  async close(): Promise<void> {
    await this.#attempt?.catch(() => {});
    await this.#current?.close();
  }
}

async function readOnly(): Promise<never> {
  throw unavailable('a change was tried outside a transaction');
}

/** Without the user and the query, either of which may hold a password. */
function locationOf(url: string): string {
  const parsed = urlOrNone(url);
  if (!parsed) return 'PostgreSQL';
  const { host, pathname, search, hash } = parsed;
  // A password with an unescaped / ? or # is read as a port and a path.
  const isAmbiguous = `${pathname}${search}${hash}`.includes('@');
  return isAmbiguous ? 'PostgreSQL' : `postgres://${host}${pathname}`;
}
