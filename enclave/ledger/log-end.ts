// What an enclave checks of the log before its first transaction. It reads about 256 records
// however long the log is, and asks no chain. `audit verify` goes through all of it.
import { GatewayError } from '../../protocol/errors.js';
import { MerkleFrontier } from '../../verification/audit/merkle.js';
import { PAGE_ROWS, type Statements } from './database.js';
import { keptHash, SMALLEST_KEPT } from './subtrees.js';

/** `signed` is the tree of the last checkpoint, whose signature has been verified. */
export async function assertLogEnd(sql: Statements, signed: MerkleFrontier): Promise<void> {
  const tree = await keptTree(sql, signed.size - SMALLEST_KEPT);
  for (
    let rows = await recordsAfter(sql, tree);
    rows.length > 0;
    rows = await recordsAfter(sql, tree)
  ) {
    for (const { position, record } of rows) {
      if (position !== tree.size) throw broken(`lacks record ${tree.size}`);
      tree.append(record);
    }
  }
  if (tree.size < signed.size) throw broken(`lacks record ${tree.size}`);
  if (tree.size > signed.size) throw broken('has records after its last checkpoint');
  if (!tree.root().equals(signed.root())) throw broken('does not match its last checkpoint');

  // An older checkpoint is as well signed as the last. Tag or no tag, this row can only refuse.
  const anchor = await sql.get<{ log_size: number }>(
    "SELECT log_size FROM chain_transactions WHERE purpose = 'anchor' ORDER BY created_at DESC LIMIT 1",
  );
  if (anchor && anchor.log_size > signed.size) throw broken('is shorter than at its last anchor');
}

/** As much of the first `most` records as kept hashes stand for. A wrong one gives a wrong root. */
async function keptTree(sql: Statements, most: number): Promise<MerkleFrontier> {
  const hashes: Buffer[] = [];
  let start = 0;
  for (let size = 2 ** 52; size >= SMALLEST_KEPT; size /= 2) {
    if (start + size > most) continue;
    const hash = await keptHash(sql, { start, size });
    if (hash === undefined) break;
    hashes.push(hash);
    start += size;
  }
  return new MerkleFrontier(start, Buffer.concat(hashes));
}

function recordsAfter(sql: Statements, { size }: MerkleFrontier) {
  return sql.all<{ position: number; record: string }>(
    'SELECT position, record FROM audit WHERE position >= ? ORDER BY position LIMIT ?',
    size,
    PAGE_ROWS,
  );
}

function broken(how: string): GatewayError {
  return new GatewayError(
    'ledger_unavailable',
    `The audit log ${how}, so the gateway grants nothing. Restore the database from a backup.`,
  );
}
