// From SQLite to PostgreSQL. Two copies of a ledger would be two of every budget, so the SQLite
// file stays locked from the first row read until it has been closed for good.
import { GatewayError } from '../../protocol/errors.js';
import type { Progress } from '../../protocol/progress.js';
import type { Keyring } from '../keys/keyring.js';
import { AuditWriter } from './audit-writer.js';
import { copyLedger } from './copy.js';
import type { Engine, Session, Statements } from './database.js';
import { applyMigrations, TABLES } from './migrations.js';
import { assertOwner, ownerOf } from './owner.js';
import { RowKey } from './row-key.js';
import { MOVED_PREFIX } from './sqlite.js';

/** Safe to repeat, after a crash at any point and from several processes at once. */
export function moveLedger(from: Engine, to: Engine, keyring: Keyring, progress: Progress) {
  return from.exclusively(async (source) => {
    if (await hasMoved(source)) return;
    await applyMigrations(source);
    assertOwner(await ownerOf(source), keyring, from);

    await to.exclusively(async (target) => {
      const owner = await ownerOf(target);
      if (owner !== undefined) {
        assertOwner(owner, keyring, to);
        await assertMovable({ from, to }, source, target);
        return;
      }
      const rows = await copyLedger(source, target, 'Moving the ledger', progress);
      const sql = new RowKey(keyring).attachTo(target);
      await new AuditWriter(keyring).recordMaintenance(sql, 'database.move', { rows });
    });

    // From here on every statement fails, also in a gateway that has the file open.
    for (const table of TABLES) {
      await source.define(`ALTER TABLE ${table} RENAME TO ${MOVED_PREFIX}${table}`);
    }
  });
}

export function hasMoved(sql: Session): Promise<boolean> {
  return sql.hasTable(`${MOVED_PREFIX}gateway`);
}

/**
 * Where both hold this gateway's ledger, the file may be closed only if that loses no record.
 * So it is with a copy of the home made for a replica, and with a move that was cut short.
 */
export async function assertMovable(
  { from, to }: { from: Engine; to: Engine },
  source: Statements,
  target: Statements,
): Promise<void> {
  const last = await source.get<{ position: number; record: string }>(
    'SELECT position, record FROM audit ORDER BY position DESC LIMIT 1',
  );
  const same = 'SELECT 1 FROM audit WHERE position = ? AND record = ?';
  if (last && (await target.get(same, last.position, last.record))) return;
  throw new GatewayError(
    'already_exists',
    `${from.location} has records that the ledger in ${to.location} lacks, so both were left as they are. To keep the first, name an empty database. To keep the second, take that file out of the home.`,
  );
}
