// Puts a backup in the place of a home's ledger. The change is one transaction under the ledger's
// lock, so a gateway that is running sees the old ledger or the new one, and never a mixture.
import { randomUUID } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { GatewayError, hasCode, invalidFile } from '../../protocol/errors.js';
import { homeLayout } from '../../protocol/home.js';
import type { RestoreReport } from '../../protocol/maintenance.js';
import type { Progress } from '../../protocol/progress.js';
import type { StandaloneArguments } from '../../protocol/standalone.js';
import { formatTimestamp } from '../../protocol/time.js';
import { Keyring } from '../keys/keyring.js';
import { migrate, NewerFormat } from '../ledger/migrations.js';
import { connect, type Place, using } from '../ledger/open.js';
import { ownerOf } from '../ledger/owner.js';
import { SqliteDatabase } from '../ledger/sqlite.js';
import { lastRecordTime, verifyStoredLog } from '../ledger/verify.js';
import { readConfig } from '../settings/config.js';
import { onFile, removeDatabase } from './files.js';
import { unpackHomeFiles } from './home-files.js';
import { replaceLedger } from './replace.js';

export async function restore(
  { home: path, file }: StandaloneArguments<'restore'>,
  passphrase: string | undefined,
  progress: Progress,
): Promise<RestoreReport> {
  const home = homeLayout(path);
  if (!existsSync(file)) throw invalidFile([{ file, message: 'There is no such file.' }]);
  onFile(path, () => mkdirSync(path, { recursive: true }));

  // What is checked and used is a copy: it may need migrating, and the backup stays as it is.
  const copy = join(path, `restoring-${randomUUID()}.db`);
  try {
    onFile(file, () => copyFileSync(file, copy));
    const { did, records, asOf } = await inspectBackup(file, copy, progress);

    return await using(new SqliteDatabase(copy), async ({ reader: backup }) => {
      const files = await unpackHomeFiles(backup, path);
      const keyring = await Keyring.load(home, passphrase);
      if (did !== keyring.did) {
        const message = `It is the backup of another gateway, ${did}. Restore it into an empty folder, with --home.`;
        throw invalidFile([{ file, message }]);
      }
      const place = { home, url: readConfig(home.config).database };
      if (files.length > 0) await assertNotShared(place, path);
      const outcome = await replaceLedger(place, { backup, keyring, progress });
      return { gateway_did: did, records, as_of: asOf, home_files: files, ...outcome };
    });
  } finally {
    removeDatabase(copy);
  }
}

/** A trial in a scratch folder must not rewind the ledger that the backup's gateway.yaml names. */
async function assertNotShared(place: Place, path: string): Promise<void> {
  if (place.url === undefined) return;
  await using(await connect(place, 'serving'), async (database) => {
    if ((await database.snapshot(ownerOf)) === undefined) return;
    throw new GatewayError(
      'already_exists',
      `The home's files are now in ${path}. Its gateway.yaml names ${database.location}, which holds a ledger and was left as it is. Serve from that ledger or, to replace it, run restore again.`,
    );
  });
}

async function inspectBackup(file: string, copy: string, progress: Progress) {
  const refuse = (why: string) =>
    invalidFile([{ file, message: `${why} Nothing was changed. Try another backup.` }]);
  const notABackup = refuse('It is not a backup, or it is damaged.');

  if (await SqliteDatabase.isDamaged(copy)) throw notABackup;
  return using(new SqliteDatabase(copy), async (backup) => {
    const did = await ownerOf(backup.reader).catch((error) => {
      if (!(error instanceof NewerFormat)) throw error;
      throw invalidFile([{ file, message: `A newer release made it. ${error.message}` }]);
    });
    if (did === undefined) throw notABackup;
    await migrate(backup);
    try {
      const { size } = await verifyStoredLog(backup.reader, did, progress);
      return { did, records: size, asOf: formatTimestamp(await lastRecordTime(backup.reader)) };
    } catch (error) {
      if (!hasCode(error, 'audit_invalid')) throw error;
      throw refuse(`Its audit log does not verify. ${error.message}`);
    }
  });
}
