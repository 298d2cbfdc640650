// What the ledger needs of a database. The stores use only SQL that SQLite and PostgreSQL share.
import { GatewayError } from '../../protocol/errors.js';

export type SqlValue = string | number | Buffer | null;
export type AnyRow = Record<string, SqlValue>;

/** Rows that `pages` holds in memory at once. */
export const PAGE_ROWS = 500;

/** Placeholders are `?`. A failure is a `ledger_unavailable` error. */
export interface Statements {
  get<Row>(statement: string, ...values: SqlValue[]): Promise<Row | undefined>;
  all<Row>(statement: string, ...values: SqlValue[]): Promise<Row[]>;
  /** Gives the number of rows changed. */
  run(statement: string, ...values: SqlValue[]): Promise<number>;
  /**
   * As `run`, but it need not wait for the answer, which saves a round trip under the lock.
   * Later statements see its effect. If it fails, so does the commit.
   */
  write(statement: string, ...values: SqlValue[]): Promise<void>;
}

/** A label that names the table, and then the row's values in the order of its columns. */
export type Tagged = readonly [label: string, ...values: SqlValue[]];

export interface RowTags {
  tag(content: Tagged): string;
  fits(tag: unknown, content: Tagged): boolean;
}

/** What stores are given: a connection, with the key that authenticates its rows. */
export interface Sql extends Statements {
  readonly rowKey: RowTags;
}

/** A connection inside a transaction. */
export interface Session extends Statements {
  /** Runs a statement of a migration, in this database's dialect. */
  define(statement: string): Promise<void>;
  hasTable(name: string): Promise<boolean>;
  /** Reads a result of any size. Until it ends, the session is good for nothing else. */
  pages<Row = AnyRow>(statement: string): AsyncIterable<Row[]>;
}

export interface Database {
  /** Sees committed data only. */
  readonly reader: Statements;
  /**
   * Runs `work` alone among all processes that share the database, and resolves once the commit
   * is durable. If `work` throws, nothing of it remains. Calls must not overlap.
   */
  exclusively<T>(work: (sql: Session) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

/** One SQLite file, or one PostgreSQL database. */
export interface Engine extends Database {
  /** Where it is, fit to be shown to an operator. */
  readonly location: string;
  /** What was opened is no longer what its location names. */
  readonly isReplaced: boolean;
  /** `work` reads the database as of one moment, and keeps no writer waiting. */
  snapshot<T>(work: (sql: Session) => Promise<T>): Promise<T>;
}

export function unavailable(cause: string, advice = 'Try again later.'): GatewayError {
  return new GatewayError(
    'ledger_unavailable',
    `The gateway cannot use its database (${cause}), so it grants nothing. ${advice}`,
  );
}

/** The database is sound, and will not take one caller's value. Nothing was committed. */
export class UnstorableValue extends GatewayError {
  constructor() {
    super(
      'ledger_unavailable',
      'The database cannot store a value of this request, so nothing was granted. Use shorter names and ids.',
    );
  }
}
