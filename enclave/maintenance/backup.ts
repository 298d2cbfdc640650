// A backup is one SQLite file, whichever database it was taken from.
import { GatewayError } from '../../protocol/errors.js';
import { homeLayout } from '../../protocol/home.js';
import type { BackupReport } from '../../protocol/maintenance.js';
import type { Progress } from '../../protocol/progress.js';
import type { StandaloneArguments } from '../../protocol/standalone.js';
import { Keyring } from '../keys/keyring.js';
import { AuditWriter } from '../ledger/audit-writer.js';
import { copyLedger } from '../ledger/copy.js';
import type { Session } from '../ledger/database.js';
import { assertLedger, findLedger, using } from '../ledger/open.js';
import { RowKey } from '../ledger/row-key.js';
import { SqliteDatabase } from '../ledger/sqlite.js';
import { verifyStoredLog } from '../ledger/verify.js';
import { readConfig } from '../settings/config.js';
import { createEmpty, removeDatabase, syncFolderOf } from './files.js';
import { packHomeFiles } from './home-files.js';

/** It only reads, from a snapshot, so it works beside a gateway and when the ledger's disk is full. */
export async function backUp(
  { home: path, file, ledger_only: isLedgerOnly }: StandaloneArguments<'backup'>,
  passphrase: string | undefined,
  progress: Progress,
): Promise<BackupReport> {
  const home = homeLayout(path);
  const url = readConfig(home.config).database;
  const keyring = await Keyring.load(home, passphrase);

  const fill = async (source: Session, backup: Session): Promise<BackupReport> => {
    await copyLedger(source, backup, 'Backing up', progress);
    // A backup that `restore` would refuse is better refused now.
    const { size } = await verifyStoredLog(backup, keyring.did, progress);
    await new AuditWriter(keyring).open(new RowKey(keyring).attachTo(backup));
    const files = isLedgerOnly ? [] : await packHomeFiles(backup, path);
    return { file, gateway_did: keyring.did, records: size, home_files: files };
  };

  return using(await findLedger({ home, url }, 'maintenance'), (database) =>
    database.snapshot(async (source) => {
      await assertLedger(source, keyring, database);
      return writeBackup(file, (backup) => fill(source, backup));
    }),
  );
}

/** One transaction fills the file, so that what a crash leaves of it holds no ledger at all. */
export async function writeBackup<T>(file: string, fill: (backup: Session) => Promise<T>) {
  createEmpty(file);
  try {
    const result = await using(new SqliteDatabase(file), async (backup) => {
      const filled = await backup.exclusively(fill);
      await backup.foldJournal();
      return filled;
    });
    syncFolderOf(file);
    return result;
  } catch (error) {
    removeDatabase(file);
    if (!(error instanceof GatewayError)) throw error;
    throw new GatewayError(error.code, `${file} was not written. ${error.message}`);
  }
}
