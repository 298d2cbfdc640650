import { GatewayError, quote } from '../../protocol/errors.js';
import type { Keyring } from '../keys/keyring.js';
import type { AnyRow, Session } from '../ledger/database.js';
import { RowKey } from '../ledger/row-key.js';
import { TAGGED, type TaggedName, taggedTable } from '../ledger/tables.js';

const NAMED_PER_TABLE = 3;

/** Goes through every tagged row, also those that no call would find any more. */
export async function verifyRows(session: Session, keyring: Keyring) {
  const sql = new RowKey(keyring).attachTo(session);
  const counts = { sound: 0, void: 0, damaged: 0 };
  const places: string[] = [];
  for (const name of Object.keys(TAGGED) as TaggedName[]) {
    const table = taggedTable<AnyRow>(name);
    const before = counts.damaged;
    const keys: string[] = [];
    for await (const rows of session.pages(`SELECT * FROM ${name}`)) {
      for (const row of rows) {
        const soundness = table.soundness(sql, row);
        counts[soundness] += 1;
        if (soundness !== 'damaged' || keys.length === NAMED_PER_TABLE) continue;
        keys.push(quote(table.key.map((column) => row[column]).join(' ')));
      }
    }
    if (keys.length > 0) places.push(`${counts.damaged - before} in ${name} (${keys.join(', ')})`);
  }
  if (!(await session.get('SELECT id FROM freezes'))) places.push('the row of freezes is gone');
  if (places.length === 0) return counts;

  const advice =
    counts.sound === 0
      ? "None is sound, so check that storage.key is this gateway's own."
      : 'Find out who could write to the database. Revoke or remove what they stand for, or put a backup back with: trust-gateway restore FILE';
  throw new GatewayError(
    'row_damaged',
    `These are not as the gateway wrote them, and grant nothing: ${places.join('; ')}. ${advice}`,
  );
}
