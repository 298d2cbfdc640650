// What the ledger needs of a database. The stores use only SQL that SQLite and PostgreSQL share.

export type SqlValue = string | number | Buffer | null;

/** Placeholders are `?`. A failure is a `ledger_unavailable` error. */
export interface Sql {
  get<Row>(statement: string, ...values: SqlValue[]): Promise<Row | undefined>;
  all<Row>(statement: string, ...values: SqlValue[]): Promise<Row[]>;
  /** Gives the number of rows changed. */
  run(statement: string, ...values: SqlValue[]): Promise<number>;
}

export interface Database {
  /** Sees committed data only. */
  readonly reader: Sql;
  /**
   * Runs `work` alone among all processes that share the database, and resolves once the commit
   * is durable. If `work` throws, nothing of it remains. Calls must not overlap.
   */
  exclusively<T>(work: (sql: Sql) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}
