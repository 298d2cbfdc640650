// A restore takes only the operator's say, so it must bring back no earlier signers or bundle.
import { randomUUID } from 'node:crypto';
import { hasCode } from '../../protocol/errors.js';
import type { Keyring } from '../keys/keyring.js';
import { type HeadRow, headRows } from '../ledger/audit-writer.js';
import { insertRows } from '../ledger/copy.js';
import type { AnyRow, Session, Sql } from '../ledger/database.js';
import { readMark, readStored, type Stored } from './mark.js';
import { openState, type State, saveState } from './store.js';

const FORGOTTEN = 'later bundles and signers';

interface Later extends Stored {
  /** Its log vouches for `logged`. */
  isWitnessed: boolean;
}

/** `sql` holds the backup. Gives the serial for the log, and what the later ledger could not say. */
export async function carryBundlesOver(from: Session | undefined, sql: Sql, keyring: Keyring) {
  const stored = await readStored(sql);
  const later = await readLater(from, sql);
  const [backedUp, present] = [soundState(keyring, stored), later && soundState(keyring, later)];
  const forgotten = present && later?.isWitnessed ? [] : [FORGOTTEN];
  const reached = Math.max(stored.logged, later?.logged ?? 0);

  if (later && !present && !backedUp?.pinned) {
    // Or whoever spoils the row could drop the pin, with a backup from before it.
    await sql.run('DELETE FROM bundle_state');
    await sql.run("INSERT INTO bundle_state (id, sealed) VALUES (1, '')");
    return { serial: reached, forgotten };
  }
  const newest = present && present.serial >= (backedUp?.serial ?? 0) ? present : backedUp;
  if (newest === undefined || newest.serial === 0) return { serial: reached, forgotten };

  // With a new id, no order that was signed for the backup's state works again.
  const pinned = newest.pinned && { ...newest.pinned, id: randomUUID() };
  const serial = Math.max(newest.serial, reached) + 1;
  await saveState(sql, keyring, { serial, pinned });
  return { serial, forgotten };
}

async function readLater(from: Session | undefined, sql: Sql): Promise<Later | undefined> {
  let later: Later | undefined;
  try {
    if (from === undefined || !(await from.hasTable('gateway'))) return undefined;
    // The state counts even if the head's page is damaged, so it is read first.
    later = { mark: await readMark(from), logged: 0, isWitnessed: false };
    for (const { hash } of await from.all<{ hash: string }>('SELECT hash FROM bundles')) {
      const rows = await from.all<AnyRow>('SELECT * FROM bundles WHERE hash = ?', hash);
      await insertRows(sql, 'bundles', rows, 'ON CONFLICT DO NOTHING');
    }
    const head = await from.get<HeadRow>('SELECT * FROM audit_head');
    if (head && headRows.isSound(sql, head)) {
      later = { ...later, logged: head.bundle_serial, isWitnessed: true };
    }
  } catch (error) {
    if (!hasCode(error, 'ledger_unavailable')) throw error;
  }
  return later;
}

/** Undefined if it was altered, deleted or put back. */
function soundState(keyring: Keyring, { mark, logged }: Stored): State | undefined {
  try {
    const state = openState(keyring, mark);
    return state.serial >= logged ? state : undefined;
  } catch {
    return undefined;
  }
}
