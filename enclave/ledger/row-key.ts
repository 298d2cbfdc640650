import { timingSafeEqual } from 'node:crypto';
import sodium from 'sodium-native';
import type { Keyring } from '../keys/keyring.js';
import type { RowTags, Sql, SqlValue, Statements, Tagged } from './database.js';

const TAG_BYTES = 16;
/** Characters of sound rows that are remembered, before all are forgotten. */
const REMEMBERED = 2 * 1024 * 1024;
const ROW_OVERHEAD = 200;

/** Makes and checks the tags of rows: keyed BLAKE2b, under a key that only enclaves have. */
export class RowKey implements RowTags {
  readonly #key: Buffer;
  /** By tag. Most calls read the rows that the last one did, and comparing is cheaper than hashing. */
  readonly #sound = new Map<string, Tagged>();
  #remembered = 0;
  /** Making a buffer for each tag would cost more than hashing does. */
  readonly #digest = Buffer.alloc(TAG_BYTES);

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
    this.#remember(tag, content);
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
    this.#remember(tag, content);
    return true;
  }

  /** JSON keeps values apart, and their types too. Both databases give the same values back. */
  #compute(content: Tagged): string {
    const text = JSON.stringify(content.map(toJson));
    sodium.crypto_generichash(this.#digest, Buffer.from(text), this.#key);
    return this.#digest.toString('base64url');
  }

  #remember(tag: string, content: Tagged): void {
    if (this.#remembered > REMEMBERED) {
      this.#sound.clear();
      this.#remembered = 0;
    }
    this.#sound.set(tag, content);
    this.#remembered += sizeOf(content);
  }
}

/** Whatever JSON would write as null or as text, though it is neither, gets a form of its own. */
function toJson(value: SqlValue): unknown {
  if (value === null || typeof value === 'string' || Number.isFinite(value)) return value;
  return Buffer.isBuffer(value) ? [value.toString('base64')] : { other: String(value) };
}

function sizeOf(content: Tagged): number {
  let size = ROW_OVERHEAD;
  for (const value of content) {
    if (typeof value !== 'number') size += value?.length ?? 0;
  }
  return size;
}
