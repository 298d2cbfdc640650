import type { Config } from '../../protocol/config.js';
import { GatewayError, hasCode } from '../../protocol/errors.js';
import type { HomeLayout } from '../../protocol/home.js';
import type { Progress } from '../../protocol/progress.js';
import { formatTimestamp } from '../../protocol/time.js';
import { auditInvalid } from '../../verification/audit/checkpoint.js';
import type { Keyring } from '../keys/keyring.js';
import { labelOf, tokenKeyRows } from '../keys/token-keys.js';
import type { Engine, Sql } from '../ledger/database.js';
import { Ledger } from '../ledger/ledger.js';
import { FORMAT, readableVersion } from '../ledger/migrations.js';
import { assertMovable } from '../ledger/move.js';
import { assertLedger, awaitsMove, findLedger, type Place, using } from '../ledger/open.js';
import { RowKey } from '../ledger/row-key.js';
import { SqliteDatabase } from '../ledger/sqlite.js';
import { lastRecordTime, verifyStoredLog } from '../ledger/verify.js';
import { verifyRows } from './doctor-rows.js';
import type { Examination } from './examination.js';

interface Subject {
  home: HomeLayout;
  config: Config;
  keyring: Keyring;
  /** The DID of the operator key in the home, if that could be read. */
  operator: string | undefined;
  progress: Progress;
}

const RESTORE = 'Put a backup back with: trust-gateway restore FILE';

export async function examineLedger(exam: Examination, subject: Subject): Promise<void> {
  const { home, config, keyring, operator } = subject;
  const database = await exam.check(
    'database',
    () => openSound({ home, url: config.database }, keyring),
    ({ location }) => `${location} is this gateway's ledger.`,
  );
  if (database === undefined) return;

  await using(database, async () => {
    const reader = new RowKey(keyring).attachTo(database.reader);
    if (config.database !== undefined && database instanceof SqliteDatabase) {
      const message = 'The ledger is still in SQLite. The next command moves it to PostgreSQL.';
      exam.note('database', 'warn', message);
    }
    if ((await readableVersion(reader)) < FORMAT) {
      const message =
        'An older release wrote it. The next command migrates it: then run this again.';
      exam.note('database', 'warn', message);
      return;
    }
    await exam.check(
      'writing',
      () => new Ledger(database, keyring).probe(),
      () => 'A commit goes through.',
    );
    await exam.check(
      'audit log',
      () => verifyLog(database, subject),
      ({ size }) => `It verifies, with ${size} on record.`,
    );
    await exam.check(
      'rows',
      () => database.snapshot((sql) => verifyRows(sql, keyring)),
      (counts) => `Sound: ${counts.sound}, and closed while damaged: ${counts.void}.`,
    );
    await exam.check(
      'signing key',
      () => openSigningKey(reader, keyring),
      (kid) => `Tokens are signed with ${kid}.`,
    );
    await exam.check(
      'clock',
      () => assertClock(reader, config.clock_skew),
      () => 'It is not behind the last record.',
    );
    if (operator === undefined) return;
    await exam.check(
      'operator',
      () => assertOperator(reader, operator, home),
      () => 'The ledger knows the operator key.',
    );
  });
}

async function openSound(place: Place, keyring: Keyring): Promise<Engine> {
  const database = await findLedger(place, 'maintenance');
  try {
    if (database instanceof SqliteDatabase) await database.assertIntact();
    await database.snapshot(async (sql) => {
      await assertLedger(sql, keyring, database);
      if (!(await awaitsMove(place))) return;
      await using(new SqliteDatabase(place.home.database), (file) =>
        assertMovable({ from: file, to: database }, file.reader, sql),
      );
    });
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

async function verifyLog(database: Engine, { keyring, progress }: Subject) {
  try {
    return await database.snapshot((sql) => verifyStoredLog(sql, keyring.did, progress));
  } catch (error) {
    if (!hasCode(error, 'audit_invalid')) throw error;
    throw auditInvalid(`${error.message} Find out who could write to the database. ${RESTORE}`);
  }
}

async function openSigningKey(sql: Sql, keyring: Keyring): Promise<string> {
  const [key] = await tokenKeyRows.inspect(sql, { audience: null, retired_at: null });
  const rotate = 'trust-gateway keys rotate';
  if (key === undefined) throw new GatewayError('key_unusable', `There is none. Run: ${rotate}`);
  try {
    keyring.unseal(key.sealed_key, labelOf(key.kid, null));
  } catch {
    throw new GatewayError(
      'key_unusable',
      `It does not open with storage.key. Put back this gateway's own storage.key or, if that is it, run: ${rotate}`,
    );
  }
  if (tokenKeyRows.isSound(sql, key)) return key.kid;
  throw new GatewayError('row_damaged', `Its row is damaged. Run: ${rotate}`);
}

async function assertClock(sql: Sql, skew: number): Promise<void> {
  const last = await lastRecordTime(sql);
  if (last <= Date.now() + skew) return;
  throw new GatewayError(
    'internal_error',
    `The last record is dated ${formatTimestamp(last)}, which is yet to come. Set the clock right, here and on every replica.`,
  );
}

async function assertOperator(sql: Sql, operator: string, home: HomeLayout): Promise<void> {
  if (await sql.get('SELECT did FROM operators WHERE did = ?', operator)) return;
  throw new GatewayError(
    'key_unusable',
    `${home.operatorKey} is not this gateway's operator key. Put back the one that init made.`,
  );
}
