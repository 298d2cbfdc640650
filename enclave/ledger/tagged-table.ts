// A table whose rows bear a tag, so that whoever can write to the database cannot make one up.
import { GatewayError } from '../../protocol/errors.js';
import type { AnyRow, Sql, SqlValue, Tagged } from './database.js';

export interface Layout {
  /** The columns of the primary key. */
  key: string;
  /** The other columns that the tag covers. Their order is part of the stored format. */
  covered?: string;
  /** Columns that the tag leaves out, each with the reason why it may. */
  loose?: Record<string, string>;
}

/** A row is void once it was closed while damaged. That is as useless, and is no news. */
export type Soundness = 'sound' | 'void' | 'damaged';

/** Columns that must equal these values. One that is undefined may have any, except in `find`. */
export type Where<Row> = { [Column in keyof Row]?: Row[Column] | undefined };

/** Follows the conditions of `Where`. It spares reading, and unlike them is not checked again. */
type Rest = [clauses?: string, ...values: SqlValue[]];

/** A column that is left out is null. */
type NewRow<Row> = Where<Row> & {
  [Column in keyof Row as null extends Row[Column] ? never : Column]: Row[Column];
};

export class TaggedTable<Row extends object> {
  readonly name: string;
  readonly key: string[];
  readonly covered: string[];
  /** All but `tag`. */
  readonly columns: string[];
  readonly #insert: string;
  readonly #put: string;

  constructor(name: string, { key, covered, loose = {} }: Layout) {
    this.name = name;
    this.key = key.split(' ');
    this.covered = [...this.key, ...(covered?.split(/\s+/) ?? [])];
    this.columns = [...this.covered, ...Object.keys(loose)];
    const all = [...this.columns, 'tag'];
    const anew = all.slice(this.key.length).map((column) => `${column} = excluded.${column}`);
    this.#insert = `INSERT INTO ${name} (${all}) VALUES (${all.map(() => '?')})`;
    this.#put = `${this.#insert} ON CONFLICT (${this.key}) DO UPDATE SET ${anew}`;
  }

  /** Throws `row_damaged` rather than give a row that is not sound. */
  async find(sql: Sql, where: Where<Row>, ...rest: Rest): Promise<Row | undefined> {
    if (Object.values(where).includes(undefined)) return undefined;
    const row = await sql.get<Row>(...this.#select(where, rest));
    return row && this.verify(sql, row, where);
  }

  async all(sql: Sql, where: Where<Row>, ...rest: Rest): Promise<Row[]> {
    return (await this.inspect(sql, where, ...rest)).map((row) => this.verify(sql, row, where));
  }

  /** Unchecked, so only for showing rows and for closing them. */
  inspect(sql: Sql, where: Where<Row>, ...rest: Rest): Promise<Row[]> {
    return sql.all<Row>(...this.#select(where, rest));
  }

  /** For a row from a query of one's own. A database may also answer with another, sound row. */
  verify<Found extends Partial<Row>>(sql: Sql, row: Found, asked: Where<Row> = {}): Found {
    for (const column in asked) {
      const value = asked[column];
      if (value !== undefined && row[column] !== storable(value)) throw this.damaged();
    }
    if (!this.isSound(sql, row)) throw this.damaged();
    return row;
  }

  isSound({ rowKey }: Sql, row: Partial<Row>): boolean {
    return rowKey.fits((row as AnyRow).tag, this.#content(this.name, row));
  }

  /** For the `damaged` member of what a list shows. */
  mark(sql: Sql, row: Row): true | undefined {
    return this.isSound(sql, row) ? undefined : true;
  }

  soundness(sql: Sql, row: Row): Soundness {
    if (this.isSound(sql, row)) return 'sound';
    const isVoid = sql.rowKey.fits((row as AnyRow).tag, this.#content(`void ${this.name}`, row));
    return isVoid ? 'void' : 'damaged';
  }

  insert(sql: Sql, row: NewRow<Row>): Promise<void> {
    return sql.write(this.#insert, ...this.#values(sql, row));
  }

  /** Gives false, and changes nothing, if another row is in its place. */
  async insertIfNew(sql: Sql, row: NewRow<Row>): Promise<boolean> {
    return (await sql.run(`${this.#insert} ON CONFLICT DO NOTHING`, ...this.#values(sql, row))) > 0;
  }

  /** Replaces the row with the same key, if there is one. Nothing of that row remains. */
  put(sql: Sql, row: NewRow<Row>): Promise<void> {
    return sql.write(this.#put, ...this.#values(sql, row));
  }

  /** Gives the number of rows changed. */
  async update(sql: Sql, where: Where<Row>, changes: Where<Row>, ...rest: Rest): Promise<number> {
    const rows = await this.inspect(sql, where, ...rest);
    for (const row of rows) {
      // A sound row that was not asked for must not get changes that were meant for another.
      if (this.isSound(sql, row)) this.verify(sql, row, where);
      await this.change(sql, row, changes);
    }
    return rows.length;
  }

  /** For a row read in this transaction. One that is not sound is changed too, and becomes void. */
  change(sql: Sql, row: Row, changes: Where<Row>): Promise<void> {
    const changed = definedIn(changes);
    const label = this.isSound(sql, row) ? this.name : `void ${this.name}`;
    const tag = sql.rowKey.tag(this.#content(label, { ...row, ...Object.fromEntries(changed) }));
    return sql.write(
      `UPDATE ${this.name} SET ${changed.map(([column]) => `${column} = ?`)}, tag = ?
       WHERE ${this.key.map((column) => `${column} = ?`).join(' AND ')}`,
      ...changed.map(([, value]) => value),
      tag,
      ...this.key.map((column) => (row as AnyRow)[column] ?? null),
    );
  }

  damaged(): GatewayError {
    return new GatewayError(
      'row_damaged',
      `A row of ${this.name} in the gateway's database is not as the gateway wrote it, so nothing that rests on it is granted. Tell the operator to run: trust-gateway doctor`,
    );
  }

  #content(label: string, row: object): Tagged {
    const content: [string, ...SqlValue[]] = [label];
    for (const column of this.covered) content.push((row as AnyRow)[column] as SqlValue);
    return content;
  }

  #values({ rowKey }: Sql, row: object): SqlValue[] {
    const values = this.columns.map((column) => storable((row as AnyRow)[column] ?? null));
    values.push(rowKey.tag([this.name, ...values.slice(0, this.covered.length)]));
    return values;
  }

  #select(where: Where<Row>, [clauses = '', ...more]: Rest): [string, ...SqlValue[]] {
    let statement = `SELECT * FROM ${this.name} WHERE TRUE`;
    const values: SqlValue[] = [];
    for (const column in where) {
      const value = where[column] as SqlValue | undefined;
      if (value === undefined) continue;
      statement += value === null ? ` AND ${column} IS NULL` : ` AND ${column} = ?`;
      if (value !== null) values.push(storable(value));
    }
    return [`${statement} ${clauses}`, ...values, ...more];
  }
}

function definedIn(columns: object): [column: string, value: SqlValue][] {
  const defined = Object.entries(columns).filter(([, value]) => value !== undefined);
  return defined.map(([column, value]) => [column, storable(value)]);
}

/** Half of a surrogate pair would not come back from a database as it went in. */
function storable<Value>(value: Value): Value {
  return typeof value === 'string' ? (value.toWellFormed() as Value) : value;
}
