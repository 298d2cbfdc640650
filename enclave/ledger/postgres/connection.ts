import pg from 'pg';
import type { GatewayError } from '../../../protocol/errors.js';
import { PAGE_ROWS, type Session, type SqlValue, unavailable } from '../database.js';
import { decodeText, definition, encode, prepare } from './dialect.js';
import { explain } from './failures.js';

const CONNECT_MS = 5000;

const types = new pg.TypeOverrides();
// Times, positions and counts, all far below 2^53. Money is text.
types.setTypeParser(pg.types.builtins.INT8, Number);
types.setTypeParser(pg.types.builtins.TEXT, decodeText);

/**
 * One connection, on which statements go out without waiting for the answers before them.
 * Its first failure is its last: it hangs up, and the server rolls back what was begun.
 */
export class Connection implements Session {
  readonly #client: pg.Client;
  #failure: GatewayError | undefined;
  #lastWrite: Promise<unknown> | undefined;

  static async open(url: string, answerMs: number): Promise<Connection> {
    let connection: Connection | undefined;
    try {
      connection = new Connection(url, answerMs);
      await connection.#client.connect();
      await connection.#assertSuitable();
      return connection;
    } catch (error) {
      connection?.abort();
      throw explain(error);
    }
  }

  private constructor(url: string, answerMs: number) {
    this.#client = new pg.Client({
      connectionString: url,
      fallback_application_name: 'trust-gateway',
      connectionTimeoutMillis: Math.min(CONNECT_MS, answerMs),
      query_timeout: answerMs,
      keepAlive: true,
      keepAliveInitialDelayMillis: 30_000,
      enableChannelBinding: true,
      pipeline: true,
      types,
    });
    this.#client.on('error', (error) => this.#fail(error));
  }

  get hasFailed(): boolean {
    return this.#failure !== undefined;
  }

  async get<Row>(statement: string, ...values: SqlValue[]): Promise<Row | undefined> {
    return (await this.all<Row>(statement, ...values))[0];
  }

  async all<Row>(statement: string, ...values: SqlValue[]): Promise<Row[]> {
    return (await this.#execute(statement, values)).rows;
  }

  async run(statement: string, ...values: SqlValue[]): Promise<number> {
    return (await this.#execute(statement, values)).rowCount ?? 0;
  }

  async write(statement: string, ...values: SqlValue[]): Promise<void> {
    if (this.#failure) throw this.#failure;
    // A failure is kept, and the next statement or the commit throws it.
    this.#lastWrite = this.#execute(statement, values).catch(() => {});
  }

  async define(statement: string): Promise<void> {
    await this.#send({ text: definition(statement) });
  }

  async hasTable(name: string): Promise<boolean> {
    // Not `to_regclass`, whose cache may predate what the last holder of the lock created.
    const row = await this.get(
      'SELECT 1 FROM pg_tables WHERE tablename = ? AND schemaname = ANY (current_schemas(false))',
      name,
    );
    return row !== undefined;
  }

  async *pages<Row>(statement: string): AsyncGenerator<Row[]> {
    await this.#send({ text: `DECLARE pages NO SCROLL CURSOR FOR ${statement}` });
    try {
      for (;;) {
        const { rows } = await this.#send({ text: `FETCH ${PAGE_ROWS} FROM pages` });
        if (rows.length === 0) return;
        yield rows;
      }
    } finally {
      await this.#send({ text: 'CLOSE pages' });
    }
  }

  /** Several statements in one round trip. Gives the first row of the last. */
  async script<Row>(statements: string[]): Promise<Row | undefined> {
    const results = [await this.#send({ text: statements.join('; ') })].flat();
    return results.at(-1)?.rows[0];
  }

  async commit(): Promise<void> {
    // Answers come in order. Unless every write has had its own, a ROLLBACK TO could hide a failure.
    await this.#lastWrite;
    await this.#send({ text: 'COMMIT' });
  }

  abort(): void {
    this.#fail(undefined);
  }

  async close(): Promise<void> {
    // Says goodbye, without waiting for a server that may hang.
    if (!this.#failure) this.#client.end().catch(() => {});
    await new Promise(setImmediate);
    this.abort();
  }

  async #assertSuitable(): Promise<void> {
    const server = await this.script<{ is_standby: boolean; encoding: string }>([
      "SELECT pg_is_in_recovery() AS is_standby, current_setting('server_encoding') AS encoding",
    ]);
    // A standby may not have heard of the latest revocation.
    if (server?.is_standby !== false) {
      throw unavailable('PostgreSQL is a standby', 'It must be the primary server.');
    }
    if (server.encoding !== 'UTF8') {
      throw unavailable('its encoding is not UTF8', "Create it with ENCODING 'UTF8'.");
    }
  }

  #execute(statement: string, values: SqlValue[]): Promise<pg.QueryResult> {
    return this.#send({ ...prepare(statement), values: values.map(encode) });
  }

  async #send(query: pg.QueryConfig): Promise<pg.QueryResult> {
    if (this.#failure) throw this.#failure;
    try {
      return await this.#client.query(query);
    } catch (error) {
      throw this.#fail(error);
    }
  }

  #fail(error: unknown): GatewayError {
    this.#failure ??= explain(error);
    this.#client.connection.stream.destroy();
    return this.#failure;
  }
}
