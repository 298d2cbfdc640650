// Hashes of parts of the log, kept so that an inclusion proof need not read all of it.
import type { Subtree } from '../../verification/audit/inclusion.js';
import type { MerkleFrontier } from '../../verification/audit/merkle.js';
import type { Statements } from './database.js';

/** A smaller subtree is hashed from its records. */
export const SMALLEST_KEPT = 128;
const HASH_BYTES = 32;

export interface HashedSubtree extends Subtree {
  hash: Buffer;
}

/** The largest subtree that the last leaf completed. Its hash is the last of the frontier. */
export function newestSubtree(tree: MerkleFrontier): HashedSubtree {
  let size = 1;
  while (tree.size % (size * 2) === 0) size *= 2;
  return { start: tree.size - size, size, hash: tree.pack().subarray(-HASH_BYTES) };
}

export function keepSubtree(sql: Statements, { start, size, hash }: HashedSubtree): Promise<void> {
  return sql.write(
    'INSERT INTO audit_subtrees (start, size, hash) VALUES (?, ?, ?) ON CONFLICT DO NOTHING',
    start,
    size,
    hash,
  );
}

export async function keptHash(
  sql: Statements,
  { start, size }: Subtree,
): Promise<Buffer | undefined> {
  const statement = 'SELECT hash FROM audit_subtrees WHERE start = ? AND size = ?';
  return (await sql.get<{ hash: Buffer }>(statement, start, size))?.hash;
}
