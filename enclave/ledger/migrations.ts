import { GatewayError } from '../../protocol/errors.js';
import type { Database, Session, Statements } from './database.js';
import { APPROVALS } from './schema/approvals.js';
import { BUNDLES } from './schema/bundles.js';
import { CONSOLE } from './schema/console.js';
import { CORE } from './schema/core.js';
import { DIRECTORY } from './schema/directory.js';
import { OAUTH } from './schema/oauth.js';
import { PARTICULARS } from './schema/particulars.js';
import { PAYMENTS } from './schema/payments.js';
import { PRESENTATIONS } from './schema/presentations.js';
import { REPUTATION } from './schema/reputation.js';
import { TASKS } from './schema/tasks.js';
import { VAULT } from './schema/vault.js';
import { WALLETS } from './schema/wallets.js';

/**
 * Migration N is the Nth entry. A released one is never edited: add another.
 * Times are milliseconds since the epoch. Running totals of money are decimal text, as they may
 * outgrow 64 bits. A table may refer only to those before it, since they are copied in this order.
 * Each table is also listed in tables.ts, which says how it is protected.
 */
const MIGRATIONS: readonly (readonly string[])[] = [
  CORE,
  WALLETS,
  PAYMENTS,
  APPROVALS,
  VAULT,
  PARTICULARS,
  REPUTATION,
  PRESENTATIONS,
  CONSOLE,
  OAUTH,
  TASKS,
  DIRECTORY,
  BUNDLES,
];

/** Every table of the ledger, in the order of their making. */
export const TABLES: readonly string[] = MIGRATIONS.flat().flatMap(
  (statement) => /^CREATE TABLE (\w+)/.exec(statement)?.[1] ?? [],
);

export async function migrate(database: Database): Promise<void> {
  // Nearly always there is nothing to do, and finding that out needs no lock.
  if ((await versionOf(database.reader).catch(() => 0)) === MIGRATIONS.length) return;
  await database.exclusively(applyMigrations);
}

export async function applyMigrations(sql: Session): Promise<void> {
  await sql.define('CREATE TABLE IF NOT EXISTS migrations (version INTEGER PRIMARY KEY)');
  const version = await readableVersion(sql);
  for (const [offset, statements] of MIGRATIONS.slice(version).entries()) {
    for (const statement of statements) await sql.define(statement);
    await sql.run('INSERT INTO migrations (version) VALUES (?)', version + offset + 1);
  }
}

export async function readableVersion(sql: Statements): Promise<number> {
  const version = await versionOf(sql);
  if (version <= MIGRATIONS.length) return version;
  throw new GatewayError(
    'ledger_unavailable',
    `The database has format ${version}, and this release reads up to ${MIGRATIONS.length}. Upgrade trust-gateway.`,
  );
}

async function versionOf(sql: Statements): Promise<number> {
  const row = await sql.get<{ version: number | null }>(
    'SELECT MAX(version) AS version FROM migrations',
  );
  return row?.version ?? 0;
}
