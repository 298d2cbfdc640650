// An older ledger would refill budgets and undo revocations. So a restore takes from the ledger
// that it replaces whatever narrows authority, and nothing that widens it: that one may be damaged.

import { hasCode } from '../../protocol/errors.js';
import { kinds } from '../../protocol/kinds.js';
import { dropRemovedPasskeys } from '../console/passkey-store.js';
import { type CredentialKey, revoke } from '../credentials/store.js';
import { ENTRIES_QUERY, withdrawEntries } from '../directory/carry-over.js';
import { type AgentRow, agentRows } from '../identity/agent-store.js';
import { newAccessKey } from '../identity/authenticate.js';
import { addFreeze } from '../identity/freeze-store.js';
import { renewFreezes } from '../identity/freezes.js';
import { tokenKeyRows } from '../keys/token-keys.js';
import { insertRows } from '../ledger/copy.js';
import type { AnyRow, Session, Sql } from '../ledger/database.js';
import { TAGGED, type TaggedName, taggedTable } from '../ledger/tables.js';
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
  /** Rows that are not sound in this table are left behind, and the fact counts as forgotten. */
  soundIn?: TaggedName;
  /** An edit of any row there may have undone the fact, which then counts as forgotten too. */
  restsOn?: TaggedName;
  keep(sql: Sql, rows: AnyRow[], outcome: CarriedOver): Promise<void>;
}

const REVOKED_QUERY = `SELECT issuer, subject, id, revoked_at FROM revocations
  UNION SELECT issuer, subject, id, revoked_at FROM credentials WHERE revoked_at IS NOT NULL`;

const FREEZES = 'freezes';
const SHARED_KEYS = 'withdrawn shared keys';

const facts = (): Fact[] => [
  { name: 'spending', query: SPENDING_QUERY, keep: spendingKeeper(), soundIn: 'charges' },
  {
    name: 'revoked agents and rotated access keys',
    query: 'SELECT * FROM agents',
    keep: keepAgentsOut,
    restsOn: 'agents',
  },
  {
    ...everyRowOf('credentials', 'allowances'),
    query: `SELECT * FROM credentials WHERE is_delegation = 0 AND types LIKE '%"${kinds.payment.type}"%'`,
  },
  { name: 'revoked credentials', query: REVOKED_QUERY, keep: keepRevoked, restsOn: 'credentials' },
  // A place that was given out twice would revoke two credentials, or hide a revocation.
  everyRowOf('status_slots', 'places in status lists'),
  { ...everyRowOf('freezes', FREEZES), keep: keepFreezes },
  everyRowOf('removed_passkeys', 'removed passkeys'),
  everyRowOf('nonces', 'used request signatures'),
  everyRowOf('redemptions', 'used tokens'),
  everyRowOf('oauth_grants', 'answered OAuth requests'),
  everyRowOf('idempotency', 'idempotency keys'),
  everyRowOf('retired_secrets', 'removed and rotated secrets'),
  // A lost key is lost money.
  everyRowOf('wallets', 'wallets'),
  // They stay on the books, and give nothing back: their charges may not have been readable.
  everyRowWith('payments', 'payments', { charges: '[]' }),
  everyRowWith('chain_transactions', 'transactions sent to chains', { log_size: 0 }),
  ...REPUTATION_FACTS,
];

export async function carryOver(later: Session | undefined, sql: Sql): Promise<CarriedOver> {
  const outcome: CarriedOver = { forgotten: [], need_new_key: [], dropped_secrets: [] };
  for (const { name, query, keep, soundIn, restsOn } of facts()) {
    const table = soundIn && taggedTable<AnyRow>(soundIn);
    let isWhole = restsOn === undefined || (await isUnedited(later, sql, restsOn));
    let count = 0;
    const onLoss = () => {
      isWhole = false;
    };
    for await (const rows of readablePages(later, query, onLoss)) {
      count += rows.length;
      const sound = rows.filter((row) => table?.isSound(sql, row) ?? true);
      if (sound.length < rows.length) onLoss();
      await keep(sql, sound, outcome);
    }
    // The row of freezes is there even when it lists none.
    if (!isWhole || (name === FREEZES && count === 0)) outcome.forgotten.push(name);
  }
  await dropRemovedPasskeys(sql);
  await closeWhatWorksOnce(sql);
  await renewFreezes(sql);
  await withdrawSharedKeys(later, sql, outcome);
  await withdrawEntries(sql, await laterEntries(later));
  outcome.dropped_secrets = await dropRetiredSecrets(sql);
  return outcome;
}

async function isUnedited(later: Session | undefined, sql: Sql, name: TaggedName) {
  const table = taggedTable<AnyRow>(name);
  let isWhole = true;
  const onLoss = () => {
    isWhole = false;
  };
  for await (const rows of readablePages(later, `SELECT * FROM ${name}`, onLoss)) {
    if (rows.some((row) => table.soundness(sql, row) === 'damaged')) onLoss();
  }
  return isWhole;
}

/** What is open in the backup may have been used or ended since. Its holder has to ask again. */
async function closeWhatWorksOnce(sql: Sql): Promise<void> {
  await sql.run("DELETE FROM approvals WHERE state IN ('pending', 'approved')");
  await sql.run('DELETE FROM api_answers');
  await sql.run('DELETE FROM sign_ins');
  await taggedTable<AnyRow>('console_sign_ins').update(sql, {}, { is_ended: 1 });
  await endRestoredGrants(sql);
}

function everyRowOf(table: string, name: string): Fact {
  const keep = (sql: Sql, rows: AnyRow[]) => insertRows(sql, table, rows, 'ON CONFLICT DO NOTHING');
  const soundIn = table in TAGGED ? (table as TaggedName) : undefined;
  return { name, query: `SELECT * FROM ${table}`, keep, soundIn };
}

function everyRowWith(table: TaggedName, name: string, changes: AnyRow): Fact {
  const tagged = taggedTable<AnyRow>(table);
  const keep = async (sql: Sql, rows: AnyRow[]) => {
    for (const row of rows) await tagged.insertIfNew(sql, { ...row, ...changes });
  };
  return { name, query: `SELECT * FROM ${table}`, keep, soundIn: table };
}

async function keepFreezes(sql: Sql, rows: AnyRow[]): Promise<void> {
  for (const freeze of rows.flatMap(({ list }) => JSON.parse(String(list))))
    await addFreeze(sql, freeze);
}

async function keepRevoked(sql: Sql, rows: AnyRow[]): Promise<void> {
  for (const row of rows) await revoke(sql, row as AnyRow & CredentialKey, timeOf(row.revoked_at));
}

/** No tag vouches for the time of a revocation, and a spoilt one must not stop the restore. */
function timeOf(value: unknown): number {
  return Number.isSafeInteger(value) ? (value as number) : Date.now();
}

async function keepAgentsOut(sql: Sql, agents: AnyRow[], outcome: CarriedOver): Promise<void> {
  // One that the backup never saw keeps its name, and its credentials their bits in status lists.
  const revoked = agents.filter((agent) => agent.revoked_at !== null);
  await insertRows(sql, 'agents', revoked, 'ON CONFLICT DO NOTHING');

  for (const later of agents as (AnyRow & AgentRow)[]) {
    const [agent] = await agentRows.inspect(sql, { did: later.did, revoked_at: null });
    if (agent === undefined) continue;
    const isEditedSince = agentRows.isSound(sql, agent) && !agentRows.isSound(sql, later);
    if (later.revoked_at !== null) {
      await agentRows.change(sql, agent, { revoked_at: timeOf(later.revoked_at) });
    } else if (later.key_hash !== agent.key_hash || isEditedSince) {
      // The old key may have leaked, or its revocation been edited out. The operator must decide.
      await agentRows.change(sql, agent, { key_hash: newAccessKey().keyHash });
      outcome.need_new_key.push(agent.name);
    }
  }
}

/** A retired key is soon deleted, so what tells is that the later ledger does not use it. */
async function withdrawSharedKeys(later: Session | undefined, sql: Sql, outcome: CarriedOver) {
  const query = 'SELECT * FROM token_keys WHERE audience IS NOT NULL AND retired_at IS NULL';
  const inUse = new Set<unknown>();
  for await (const rows of readablePages(later, query, () => outcome.forgotten.push(SHARED_KEYS))) {
    for (const row of rows) if (tokenKeyRows.isSound(sql, row)) inUse.add(row.kid);
  }
  if (outcome.forgotten.includes(SHARED_KEYS)) return;

  for (const { kid } of await sql.all<{ kid: string }>(query)) {
    if (inUse.has(kid)) continue;
    await tokenKeyRows.update(sql, { kid }, { retired_at: Date.now(), needed_until: 0 });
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
