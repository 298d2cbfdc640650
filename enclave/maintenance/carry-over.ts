// An older ledger would refill budgets and undo revocations. So a restore takes from the ledger
// that it replaces whatever narrows authority, and nothing that widens it: that one may be damaged.
import { hasCode } from '../../protocol/errors.js';
import { kinds } from '../../protocol/kinds.js';
import { ENTRIES_QUERY, withdrawEntries } from '../directory/carry-over.js';
import { newAccessKey } from '../identity/authenticate.js';
import { renewFreezes } from '../identity/freezes.js';
import { insertRows } from '../ledger/copy.js';
import type { AnyRow, Session, Sql } from '../ledger/database.js';
import { endRestoredGrants } from '../oauth/grant-store.js';
import { REPUTATION_FACTS } from '../reputation/carry-over.js';
import { dropRetiredSecrets } from '../vault/store.js';
import { SPENDING_QUERY, spendingKeeper } from './spending.js';

export interface CarriedOver {
  forgotten: string[];
  need_new_key: string[];
  dropped_secrets: string[];
}

interface Fact {
  name: string;
  /** Reads it from the later ledger. */
  query: string;
  keep(sql: Sql, rows: AnyRow[], outcome: CarriedOver): Promise<void>;
}

const facts = (): Fact[] => [
  { name: 'spending', query: SPENDING_QUERY, keep: spendingKeeper() },
  {
    name: 'revoked agents and rotated access keys',
    query: 'SELECT * FROM agents',
    keep: keepAgentsOut,
  },
  everyRowOf('revocations', 'revoked credentials'),
  {
    ...everyRowOf('credentials', 'allowances'),
    query: `SELECT * FROM credentials WHERE is_delegation = 0 AND types LIKE '%"${kinds.payment.type}"%'`,
  },
  // A place that was given out twice would revoke two credentials, or hide a revocation.
  everyRowOf('status_slots', 'places in status lists'),
  everyRowOf('freezes', 'freezes'),
  everyRowOf('removed_passkeys', 'removed passkeys'),
  everyRowOf('nonces', 'used request signatures'),
  everyRowOf('redemptions', 'used tokens'),
  everyRowOf('oauth_grants', 'answered OAuth requests'),
  everyRowOf('idempotency', 'idempotency keys'),
  everyRowOf('retired_secrets', 'removed and rotated secrets'),
  // A lost key is lost money. Its seal names its principal, so a damaged row spends nothing.
  everyRowOf('wallets', 'wallets'),
  {
    name: 'payments',
    query: 'SELECT * FROM payments',
    // They stay on the books, and give nothing back: their charges may not have been readable.
    keep: (sql, rows) =>
      insertRows(
        sql,
        'payments',
        rows.map((row) => ({ ...row, charges: '[]' })),
        'ON CONFLICT DO NOTHING',
      ),
  },
  everyRowOf('chain_transactions', 'transactions sent to chains'),
  ...REPUTATION_FACTS,
];

const SHARED_KEYS = 'withdrawn shared keys';

export async function carryOver(later: Session | undefined, sql: Sql): Promise<CarriedOver> {
  const outcome: CarriedOver = { forgotten: [], need_new_key: [], dropped_secrets: [] };
  for (const { name, query, keep } of facts()) {
    for await (const rows of readablePages(later, query, () => outcome.forgotten.push(name))) {
      await keep(sql, rows, outcome);
    }
  }
  await closeWhatWorksOnce(sql);
  await renewFreezes(sql);
  await withdrawSharedKeys(later, sql, outcome);
  await withdrawEntries(sql, await laterEntries(later));
  outcome.dropped_secrets = await dropRetiredSecrets(sql);
  return outcome;
}

/** What is open in the backup may have been used or ended since. Its holder has to ask again. */
async function closeWhatWorksOnce(sql: Sql): Promise<void> {
  await sql.run("DELETE FROM approvals WHERE state IN ('pending', 'approved')");
  await sql.run('DELETE FROM api_answers');
  await sql.run('DELETE FROM sign_ins');
  await sql.run('UPDATE console_sign_ins SET is_ended = 1');
  await endRestoredGrants(sql);
}

function everyRowOf(table: string, name: string): Fact {
  const keep = (sql: Sql, rows: AnyRow[]) => insertRows(sql, table, rows, 'ON CONFLICT DO NOTHING');
  return { name, query: `SELECT * FROM ${table}`, keep };
}

async function keepAgentsOut(sql: Sql, agents: AnyRow[], outcome: CarriedOver): Promise<void> {
  // One that the backup never saw keeps its name, and its credentials their bits in status lists.
  const revoked = agents.filter((agent) => agent.revoked_at !== null);
  await insertRows(sql, 'agents', revoked, 'ON CONFLICT DO NOTHING');

  for (const { did = null, key_hash: keyHash = null, revoked_at: revokedAt = null } of agents) {
    await sql.run(
      'UPDATE agents SET revoked_at = COALESCE(revoked_at, ?) WHERE did = ?',
      revokedAt,
      did,
    );
    // The old key may have leaked, and the new one is vouched for only by the replaced ledger.
    const rotated = await sql.get<{ name: string }>(
      `UPDATE agents SET key_hash = ? WHERE did = ? AND key_hash <> ? AND revoked_at IS NULL
       RETURNING name`,
      newAccessKey().keyHash,
      did,
      keyHash,
    );
    if (rotated) outcome.need_new_key.push(rotated.name);
  }
}

/** A retired key is soon deleted, so what tells is that the later ledger does not use it. */
async function withdrawSharedKeys(later: Session | undefined, sql: Sql, outcome: CarriedOver) {
  const query = 'SELECT kid FROM token_keys WHERE audience IS NOT NULL AND retired_at IS NULL';
  const inUse = new Set<unknown>();
  for await (const rows of readablePages(later, query, () => outcome.forgotten.push(SHARED_KEYS))) {
    for (const { kid } of rows) inUse.add(kid);
  }
  if (outcome.forgotten.includes(SHARED_KEYS)) return;

  for (const { kid } of await sql.all<{ kid: string }>(query)) {
    if (inUse.has(kid)) continue;
    await sql.run(
      'UPDATE token_keys SET retired_at = ?, needed_until = 0 WHERE kid = ?',
      Date.now(),
      kid,
    );
  }
}

async function laterEntries(later: Session | undefined): Promise<AnyRow[] | undefined> {
  const entries: AnyRow[] = [];
  let isWhole = true;
  const onLoss = () => {
    isWhole = false;
  };
  for await (const rows of readablePages(later, ENTRIES_QUERY, onLoss)) entries.push(...rows);
  return isWhole ? entries : undefined;
}

/** As much as a damaged ledger still gives. */
async function* readablePages(later: Session | undefined, query: string, onLoss: () => void) {
  try {
    if (later === undefined) onLoss();
    else yield* later.pages(query);
  } catch (error) {
    if (!hasCode(error, 'ledger_unavailable')) throw error;
    onLoss();
  }
}
