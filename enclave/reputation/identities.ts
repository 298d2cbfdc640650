// Which on-chain id is whose. Nothing here asks a chain: each reading confirms it there.

import type { Proofs } from '../../protocol/directory.js';
import { GatewayError, invalid } from '../../protocol/errors.js';
import type { LinkSummary } from '../../protocol/reputation.js';
import type { ReputationConfig } from '../../protocol/reputation-config.js';
import { matchesTarget, type Target } from '../../protocol/targets.js';
import type { Sql } from '../ledger/database.js';
import { timeOrderedId } from '../ledger/ids.js';
import type { Moment } from '../ledger/ledger.js';
import { taggedTable } from '../ledger/tables.js';
import type { Settings } from '../settings/settings.js';
import { noValue } from './tally.js';

/** An id, and the address that must be its owner or its agent wallet for it to count. */
export interface Identity {
  agent_id: number;
  controller: string;
}

export interface LinkRow extends Pick<LinkSummary, 'controller' | 'proof'> {
  id: string;
  agent: string;
  registry: string;
  /** Null until the transaction that registers it is mined. */
  agent_id: number | null;
  /** These two are set for an id that was registered from here. */
  profile: string | null;
  transaction_hash: `0x${string}` | null;
  removed_at?: number | null;
}

export const linkRows = taggedTable<LinkRow>('identity_links');

export const NOT_CONFIGURED = 'gateway.yaml has no reputation section.';

export const NOT_LINKED = {
  agent: noValue('not_linked', 'It is linked to no ERC-8004 id.'),
  payee: noValue('not_linked', 'It has no entry in reputation.payees.'),
};

export function requireConfig({ config }: Settings): ReputationConfig {
  if (config.reputation) return config.reputation;
  throw invalid(NOT_CONFIGURED);
}

/** ERC-8004's `agentRegistry`. A link holds only in the registry for which it was proven. */
export function registryOf(config: ReputationConfig): string {
  return `eip155:${config.chain}:${config.identity_registry}`;
}

export function findLink(sql: Sql, config: ReputationConfig, agent: string) {
  return linkRows.find(sql, linkOf(config, agent));
}

export function linkOf(config: ReputationConfig, agent: string) {
  return { registry: registryOf(config), agent, removed_at: null };
}

export async function agentIdentity(
  sql: Sql,
  config: ReputationConfig,
  agent: string,
): Promise<Identity | undefined> {
  const link = await findLink(sql, config, agent);
  if (link === undefined || link.agent_id === null) return undefined;
  return { agent_id: link.agent_id, controller: link.controller };
}

/** The registry has no look-up by address, and one address can hold many ids. */
export function payeeIdentity({ payees }: ReputationConfig, target: Target): Identity | undefined {
  if (target.kind !== 'account') return undefined;
  const entry = payees.find(({ account }) => matchesTarget(account, target));
  return entry && { agent_id: entry.agent_id, controller: target.address };
}

export function cardIdentity(config: ReputationConfig, proof: Proofs['erc8004']) {
  if (proof?.agent_registry !== registryOf(config)) return undefined;
  return { agent_id: proof.agent_id, controller: proof.owner };
}

export async function insertLink({ sql, now }: Moment, link: Omit<LinkRow, 'id'>): Promise<void> {
  const isNew = await linkRows.insertIfNew(sql, { ...link, id: timeOrderedId(now) });
  if (isNew) return;
  const holder = await holderOf(sql, link);
  const id = holder?.agent_id ?? 'yet to be registered';
  throw new GatewayError(
    'already_exists',
    `${holder?.name} is linked to the id ${id}, and one id goes with one agent. To undo that, run: trust-gateway reputation unlink ${holder?.name}`,
  );
}

/** The agent whose link stands in the way of this one. */
function holderOf(sql: Sql, link: Omit<LinkRow, 'id'>) {
  return sql.get<{ name: string; agent_id: number | null }>(
    `SELECT name, agent_id FROM identity_links JOIN agents ON did = agent
     WHERE registry = ? AND (agent = ? OR agent_id = ?) AND removed_at IS NULL`,
    link.registry,
    link.agent,
    link.agent_id,
  );
}

export async function removeLink({ sql, now }: Moment, { id }: LinkRow): Promise<void> {
  await linkRows.update(sql, { id }, { removed_at: now });
}
