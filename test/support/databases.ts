import { closeSync, openSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { parse } from 'yaml';
import { Keyring } from '../../dist/enclave/keys/keyring.js';
import { connect } from '../../dist/enclave/ledger/open.js';
import { RowKey } from '../../dist/enclave/ledger/row-key.js';
import { taggedTable } from '../../dist/enclave/ledger/tables.js';
import { homeLayout } from '../../dist/protocol/home.js';
import { postgresBin, ThrowawayPostgres } from '../../scripts/postgres.js';
import { atEnd } from './cli.ts';
import { Home } from './home.ts';

export const hasPostgres = postgresBin !== undefined;

if (!hasPostgres) {
  const notice = 'PostgreSQL is not installed (apt-get install postgresql).';
  if (process.env.REQUIRE_POSTGRES) throw new Error(notice);
  console.warn(`${notice} The tests that need it are skipped.`);
}

/** For `describe.each`. */
export const DATABASES = hasPostgres ? ['SQLite', 'PostgreSQL'] : ['SQLite'];

let server;

/** One server for the test file, started when first needed. */
export function postgres() {
  server ??= ThrowawayPostgres.create().then((started) => {
    atEnd(() => started.remove());
    return started;
  });
  return server;
}

export async function newDatabase(options) {
  return (await postgres()).newDatabase(options);
}

/** As `Home.create`. On PostgreSQL, the first enclave to start moves the new ledger there. */
export async function homeOn(kind, { config, ...options } = {}) {
  const database = kind === 'PostgreSQL' ? await newDatabase() : undefined;
  const home = await Home.create({ ...options, config: { ...config, database } });
  if (database) await home.operator('agent.list');
  return home;
}

export function databaseUrl(home) {
  return parse(readFileSync(join(home.path, 'gateway.yaml'), 'utf8')).database;
}

/** Opens a home's database, of either kind, behind the gateway's back. */
export async function openDatabase(home) {
  const place = { home: homeLayout(home.path), url: databaseUrl(home) };
  const database = await connect(place, 'maintenance');
  atEnd(() => database.close());
  return database;
}

export async function tamper(home, statement, ...values) {
  const database = await openDatabase(home);
  await database.exclusively((sql) => sql.run(statement, ...values));
  await database.close();
}

/** Sets one column of the rows that meet `where`, runs `work`, and puts the first one's value back. */
export async function whileEdited(home, table, change, work, where = 'TRUE') {
  const [[column, value]] = Object.entries(change);
  const { reader } = await openDatabase(home);
  const before = await reader.get(`SELECT ${column} FROM ${table} WHERE ${where}`);
  const set = (to) => tamper(home, `UPDATE ${table} SET ${column} = ? WHERE ${where}`, to);
  await set(value);
  try {
    return await work();
  } finally {
    await set(before[column]);
  }
}

export const keyringOf = (home) => Keyring.load(homeLayout(home.path));

/** A connection as stores take it, with the key that tags the home's rows. */
export async function withRowKey(home, connection) {
  return new RowKey(await keyringOf(home)).attachTo(connection);
}

/** Works on a tagged table as the gateway itself would, so that its rows stay sound. */
export async function asGateway(home, table, method, ...args) {
  const database = await openDatabase(home);
  await database.exclusively(async (sql) =>
    taggedTable(table)[method](await withRowKey(home, sql), ...args),
  );
  await database.close();
}

/** Takes the ledger's lock, and gives the way to let go of it. */
export function holdLock(database) {
  return new Promise((resolve, reject) => {
    const ended = database.exclusively(
      () =>
        new Promise((letGo) => {
          resolve(() => {
            letGo();
            return ended;
          });
        }),
    );
    ended.catch(reject);
  });
}

/** Overwrites the first page of one SQLite table, where even a running gateway will meet it. */
export function damageTable(home, table) {
  const file = join(home.path, 'ledger.db');
  const database = new Sqlite(file);
  // A commit makes other processes drop the pages that they have cached.
  database.exec('INSERT OR REPLACE INTO probe VALUES (1, randomblob(16))');
  database.pragma('wal_checkpoint(TRUNCATE)');
  const { rootpage } = database.prepare('SELECT * FROM sqlite_schema WHERE name = ?').get(table);
  const pageBytes = database.pragma('page_size', { simple: true });
  database.close();

  const descriptor = openSync(file, 'r+');
  writeSync(descriptor, Buffer.alloc(pageBytes, 0xff), 0, pageBytes, (rootpage - 1) * pageBytes);
  closeSync(descriptor);
}
