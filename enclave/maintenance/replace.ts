// The part of a restore that changes the ledger. What was there is kept in a file, never destroyed.

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { GatewayError } from '../../protocol/errors.js';
import type { RestoreReport } from '../../protocol/maintenance.js';
import type { Progress } from '../../protocol/progress.js';
import { carryBundlesOver } from '../bundles/carry-over.js';
import { agentRows } from '../identity/agent-store.js';
import { renewKeySession, sessionRows } from '../identity/session-store.js';
import type { Keyring } from '../keys/keyring.js';
import { TokenKeys, tokenKeyRows } from '../keys/token-keys.js';
import { AuditWriter } from '../ledger/audit-writer.js';
import { copyLedger, countRows } from '../ledger/copy.js';
import type { Session } from '../ledger/database.js';
import type { Moment } from '../ledger/ledger.js';
import { applyMigrations } from '../ledger/migrations.js';
import { hasMoved } from '../ledger/move.js';
import { awaitsMove, connect, type Place, using } from '../ledger/open.js';
import { assertOwner, ownerOf } from '../ledger/owner.js';
import { RowKey } from '../ledger/row-key.js';
import { SqliteDatabase } from '../ledger/sqlite.js';
import { writeBackup } from './backup.js';
import { type CarriedOver, carryOver } from './carry-over.js';
import { createEmpty, removeDatabase, renameDatabase } from './files.js';

interface Restoration {
  backup: Session;
  keyring: Keyring;
  progress: Progress;
}

type Outcome = CarriedOver & Pick<RestoreReport, 'database' | 'replaced'>;

export async function replaceLedger(place: Place, restoration: Restoration): Promise<Outcome> {
  const file = place.home.database;
  const stamp = new Date().toISOString().replace(/[-:.]/g, '');
  const aside = join(dirname(file), `replaced-${stamp}.db`);

  if (place.url === undefined && !(await isUsable(file))) {
    return replaceFile(file, aside, restoration);
  }
  if (await awaitsMove(place)) {
    throw new GatewayError(
      'already_exists',
      `gateway.yaml names PostgreSQL, but ${file} has not been moved there. Take the database key out to restore into that file, or the file out of the home to restore into PostgreSQL.`,
    );
  }
  return using(await connect(place, 'maintenance'), (database) =>
    database.exclusively(async (sql) => {
      const { keyring, progress } = restoration;
      const owner = await ownerOf(sql);
      if (owner !== undefined) {
        assertOwner(owner, keyring, database);
        await applyMigrations(sql);
        const task = 'Keeping the present ledger';
        await writeBackup(aside, (kept) => copyLedger(sql, kept, task, progress));
      }
      return { database: database.location, ...(await install(sql, aside, restoration)) };
    }),
  );
}

async function isUsable(file: string): Promise<boolean> {
  if (!existsSync(file) || (await SqliteDatabase.isDamaged(file))) return false;
  return using(new SqliteDatabase(file), async ({ reader }) => !(await hasMoved(reader)));
}

/** A gateway that has the old file open stops once it is renamed, and then opens the new one. */
async function replaceFile(file: string, aside: string, restoration: Restoration) {
  const fresh = `${aside}.new`;
  createEmpty(fresh);
  try {
    renameDatabase(file, aside);
    const outcome = await using(new SqliteDatabase(fresh), async (database) => {
      const installed = await database.exclusively((sql) => install(sql, aside, restoration));
      await database.foldJournal();
      return installed;
    });
    renameDatabase(fresh, file);
    return { database: file, ...outcome };
  } catch (error) {
    // Back in its place, the next attempt can take from it what it still knows.
    if (!existsSync(file)) renameDatabase(aside, file);
    throw error;
  } finally {
    removeDatabase(fresh);
  }
}

async function install(
  session: Session,
  aside: string,
  { backup, keyring, progress }: Restoration,
) {
  await copyLedger(backup, session, 'Restoring', progress);
  const sql = new RowKey(keyring).attachTo(session);
  const later = openIfPossible(aside);
  let carried: CarriedOver;
  let serial: number;
  try {
    carried = await carryOver(later?.reader, sql);
    const bundles = await carryBundlesOver(later?.reader, sql, keyring);
    carried.forgotten.push(...bundles.forgotten);
    serial = bundles.serial;
  } finally {
    await later?.close();
  }

  const records = await countRows(sql, 'audit');
  const kid = await voidEarlierTokens({ sql, now: Date.now() }, keyring);
  const details = { records, kid, bundle_serial: serial, ...carried };
  await new AuditWriter(keyring).recordMaintenance(sql, 'restore', details);
  return { ...carried, replaced: existsSync(aside) ? aside : undefined };
}

function openIfPossible(file: string): SqliteDatabase | undefined {
  try {
    return new SqliteDatabase(file);
  } catch {
    return undefined;
  }
}

/** Nobody can say which tokens were used after the backup, or whether its signing key leaked. */
async function voidEarlierTokens(moment: Moment, keyring: Keyring) {
  const { sql, now } = moment;
  await sessionRows.update(sql, {}, { state: 'ended' });
  for (const agent of await agentRows.inspect(sql, { revoked_at: null })) {
    if (agentRows.isSound(sql, agent)) await renewKeySession(moment, agent.did);
  }

  await tokenKeyRows.update(sql, { audience: null, retired_at: null }, { retired_at: now });
  await tokenKeyRows.update(sql, { audience: null }, { needed_until: 0 });
  return (await new TokenKeys(keyring).create(moment)).kid;
}
