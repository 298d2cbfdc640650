// A restore takes only the operator's say, so it must bring back no earlier signers or bundle.
import { randomUUID } from 'node:crypto';
import { hasCode } from '../../protocol/errors.js';
import type { Keyring } from '../keys/keyring.js';
import { insertRows } from '../ledger/copy.js';
import type { AnyRow, Session, Sql } from '../ledger/database.js';
import { type Mark, readMark } from './mark.js';
import { openState, type State, saveState } from './store.js';

const FORGOTTEN = 'later bundles and signers';

/** `sql` holds the backup. Gives what has been forgotten, if the later ledger could not say. */
export async function carryBundlesOver(later: Session | undefined, sql: Sql, keyring: Keyring) {
  const backedUp = tryState(keyring, await readMark(sql));
  const kept = await readLater(later, sql);
  const present = kept && tryState(keyring, kept.mark);

  if (kept && !present && !backedUp?.pinned) {
    // Or whoever spoils the row could drop the pin, with a backup from before it.
    await sql.run('DELETE FROM bundle_state');
    await sql.run("INSERT INTO bundle_state (id, sealed) VALUES (1, '')");
    return [FORGOTTEN];
  }
  const newest = present && present.serial >= (backedUp?.serial ?? 0) ? present : backedUp;
  if (newest && newest.serial > 0) {
    // With a new id, no order that was signed for the backup's state works again.
    const pinned = newest.pinned && { ...newest.pinned, id: randomUUID() };
    await saveState(sql, keyring, { serial: newest.serial + 1, pinned });
  }
  return present ? [] : [FORGOTTEN];
}

async function readLater(
  later: Session | undefined,
  sql: Sql,
): Promise<{ mark: Mark } | undefined> {
  let kept: { mark: Mark } | undefined;
  try {
    if (later === undefined || !(await later.hasTable('gateway'))) return undefined;
    if (!(await later.hasTable('bundle_state'))) return { mark: null };
    kept = { mark: await readMark(later) };
    for (const { hash } of await later.all<{ hash: string }>('SELECT hash FROM bundles')) {
      const rows = await later.all<AnyRow>('SELECT * FROM bundles WHERE hash = ?', hash);
      await insertRows(sql, 'bundles', rows, 'ON CONFLICT DO NOTHING');
    }
  } catch (error) {
    if (!hasCode(error, 'ledger_unavailable')) throw error;
  }
  return kept;
}

function tryState(keyring: Keyring, mark: Mark): State | undefined {
  try {
    return openState(keyring, mark);
  } catch {
    return undefined;
  }
}
