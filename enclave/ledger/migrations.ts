import { GatewayError, UPGRADE } from '../../protocol/errors.js';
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

/** The format that this release writes. */
export const FORMAT = MIGRATIONS.length;

/** Every later format keeps this query and the table `gateway`, so that this release can refuse it. */
export const FORMAT_QUERY = 'SELECT MAX(version) AS version FROM migrations';

/** Every table of the ledger. */
export const TABLES = tablesOf(FORMAT);

/** In the order of their making. */
export function tablesOf(format: number): readonly string[] {
  return MIGRATIONS.slice(0, format)
    .flat()
    .flatMap((statement) => /^CREATE TABLE (\w+)/.exec(statement)?.[1] ?? []);
}

export async function migrate(database: Database): Promise<void> {
  // Nearly always there is nothing to do, and finding that out needs no lock.
  if ((await versionOf(database.reader).catch(() => 0)) === FORMAT) return;
  await database.exclusively(applyMigrations);
}

/** The version is read under the lock, so of processes that start together only one migrates. */
export async function applyMigrations(sql: Session, upTo = FORMAT): Promise<void> {
  await sql.define('CREATE TABLE IF NOT EXISTS migrations (version INTEGER PRIMARY KEY)');
  const version = await readableVersion(sql);
  for (const [offset, statements] of MIGRATIONS.slice(version, upTo).entries()) {
    for (const statement of statements) await sql.define(statement);
    await sql.run('INSERT INTO migrations (version) VALUES (?)', version + offset + 1);
  }
}

export async function readableVersion(sql: Statements): Promise<number> {
  const version = await versionOf(sql);
  assertReadable(version);
  return version;
}

export function assertReadable(version: number): void {
  if (version > FORMAT) throw new NewerFormat(version);
}

export class NewerFormat extends GatewayError {
  constructor(version: number) {
    super(
      'ledger_unavailable',
      `The database has format ${version}, and this release reads up to ${FORMAT}. ${UPGRADE}`,
    );
  }
}

async function versionOf(sql: Statements): Promise<number> {
  return (await sql.get<{ version: number | null }>(FORMAT_QUERY))?.version ?? 0;
}
