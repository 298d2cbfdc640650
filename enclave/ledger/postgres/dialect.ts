// Where PostgreSQL differs from SQLite, so that the stores need not know which one they have.
import { createHash } from 'node:crypto';
import type { SqlValue } from '../database.js';

interface Prepared {
  name: string;
  text: string;
}

const prepared = new Map<string, Prepared>();

/** A statement with a name is parsed and planned once for each connection. */
export function prepare(statement: string): Prepared {
  let known = prepared.get(statement);
  if (known === undefined) {
    let placeholders = 0;
    const text = statement.replace(/'[^']*'|\?/g, (match) =>
      match === '?' ? `$${++placeholders}` : match,
    );
    known = { name: createHash('sha256').update(text).digest('base64url'), text };
    prepared.set(statement, known);
  }
  return known;
}

/** SQLite's integers have 64 bits, and its text sorts by bytes whatever the locale. */
export function definition(statement: string): string {
  return statement
    .replace(/\bINTEGER\b/g, 'BIGINT')
    .replace(/\bTEXT\b/g, 'TEXT COLLATE "C"')
    .replace(/\bWITHOUT ROWID\b/, '');
}

const ESCAPE = '\u0001';

/** PostgreSQL's text cannot hold a NUL, and a caller can send one. */
export function encode(value: SqlValue): SqlValue {
  if (typeof value !== 'string') return value;
  return value.replaceAll(ESCAPE, `${ESCAPE}1`).replaceAll('\0', `${ESCAPE}0`);
}

export function decodeText(text: string): string {
  return text.replaceAll(`${ESCAPE}0`, '\0').replaceAll(`${ESCAPE}1`, ESCAPE);
}
