import { timingSafeEqual } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { blake2b } from '../../protocol/sodium.js';
import type { Keyring } from '../keys/keyring.js';
import type { Sql, SqlValue, Statements } from './database.js';

const TAG_BYTES = 16;
const REMEMBERED = { max: 4096, maxSize: 4 * 1024 * 1024 };

/** A label that names the table, and then the row's values in the order of its columns. */
export type Tagged = readonly [label: string, ...values: SqlValue[]];

/** Makes and checks the tags of rows: keyed BLAKE2b, under a key that only enclaves have. */
export class RowKey {
  readonly #key: Buffer;
  /** By tag. Most calls read the rows that the last one did, and comparing is cheaper than hashing. */
  readonly #sound = new LRUCache<string, Tagged>({ ...REMEMBERED, sizeCalculation: sizeOf });

  constructor(keyring: Pick<Keyring, 'derive'>) {
    this.#key = keyring.derive('row tags');
  }

  /** The connection, as stores take it. */
  attachTo(connection: Statements): Sql {
    return {
      rowKey: this,
      get: (statement, ...values) => connection.get(statement, ...values),
      all: (statement, ...values) => connection.all(statement, ...values),
      run: (statement, ...values) => connection.run(statement, ...values),
      write: (statement, ...values) => connection.write(statement, ...values),
    };
  }

  tag(content: Tagged): string {
    const tag = this.#compute(content);
    this.#sound.set(tag, content);
    return tag;
  }

  fits(tag: unknown, content: Tagged): boolean {
    if (typeof tag !== 'string') return false;
    const known = this.#sound.get(tag);
    if (known?.length === content.length && known.every((each, at) => each === content[at])) {
      return true;
    }
    const [shown, due] = [Buffer.from(tag), Buffer.from(this.#compute(content))];
    if (shown.length !== due.length || !timingSafeEqual(shown, due)) return false;
    this.#sound.set(tag, content);
    return true;
  }

  /** JSON keeps values apart, and their types too. Both databases give the same values back. */
  #compute(content: Tagged): string {
    const text = JSON.stringify(content.map(toJson));
    return blake2b(TAG_BYTES, [Buffer.from(text)], this.#key).toString('base64url');
  }
}

/** Whatever JSON would write as null or as text, though it is neither, gets a form of its own. */
function toJson(value: SqlValue): unknown {
  if (value === null || typeof value === 'string' || Number.isFinite(value)) return value;
  return Buffer.isBuffer(value) ? [value.toString('base64')] : { other: String(value) };
}

function sizeOf(content: Tagged): number {
  let size = 0;
  for (const value of content) size += (value as string | null)?.length ?? 8;
  return size;
}
