// Finds a home's ledger: in PostgreSQL if gateway.yaml names one, and otherwise in ledger.db.
import { existsSync } from 'node:fs';
import type { HomeLayout } from '../../protocol/home.js';
import type { Progress } from '../../protocol/progress.js';
import type { Keyring } from '../keys/keyring.js';
import type { Engine, Session } from './database.js';
import { migrate } from './migrations.js';
import { hasMoved, moveLedger } from './move.js';
import { assertOwner, ownerOf } from './owner.js';
import { moved, SqliteDatabase } from './sqlite.js';

export interface Place {
  home: HomeLayout;
  /** The `database` of gateway.yaml. */
  url: string | undefined;
}

type Purpose = 'serving' | 'maintenance';

/** Ready for use. A ledger that is still in SQLite is first moved to the database named. */
export async function openLedger(
  place: Place,
  keyring: Keyring,
  progress: Progress,
): Promise<Engine> {
  if (await awaitsMove(place)) {
    await using(new SqliteDatabase(place.home.database), async (from) =>
      using(await connect(place, 'maintenance'), (to) => moveLedger(from, to, keyring, progress)),
    );
  }
  const database = await connect(place, 'serving');
  try {
    await database.snapshot((sql) => assertLedger(sql, keyring, database));
    await migrate(database);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

/** For those who only read, and so move nothing: the database that holds the ledger now. */
export async function findLedger(place: Place, purpose: Purpose): Promise<Engine> {
  const database = await connect(place, purpose);
  const isYetToMove = (await awaitsMove(place)) && (await database.snapshot(ownerOf)) === undefined;
  return isYetToMove ? new SqliteDatabase(place.home.database) : database;
}

export async function connect({ home, url }: Place, purpose: Purpose): Promise<Engine> {
  if (url === undefined) return new SqliteDatabase(home.database);
  const { PostgresDatabase, TIMEOUTS } = await import('./postgres/database.js');
  return new PostgresDatabase(url, TIMEOUTS[purpose]);
}

export async function assertLedger(sql: Session, keyring: Keyring, database: Engine) {
  if (await hasMoved(sql)) throw moved();
  assertOwner(await ownerOf(sql), keyring, database);
}

export async function using<Opened extends Engine, T>(
  database: Opened,
  work: (database: Opened) => Promise<T>,
): Promise<T> {
  try {
    return await work(database);
  } finally {
    await database.close();
  }
}

export async function awaitsMove({ home, url }: Place): Promise<boolean> {
  if (url === undefined || !existsSync(home.database)) return false;
  return !(await using(new SqliteDatabase(home.database), (file) => hasMoved(file.reader)));
}
