// The places of credentials issued here in the Bitstring Status Lists that this gateway serves.

import { randomInt } from 'node:crypto';
import { fromCredentialUri } from '../../protocol/credential-ids.js';
import type { StatusSlot } from '../../protocol/drafts.js';
import { STATUS_PATH } from '../../protocol/paths.js';
import { agentRows } from '../identity/agent-store.js';
import type { Sql } from '../ledger/database.js';
import { taggedTable } from '../ledger/tables.js';
import type { CredentialKey } from './store.js';

/** The least that the specification allows, so that a fetch does not give a credential away. */
export const LIST_BITS = 131_072;

interface SlotRow extends CredentialKey {
  list: number;
  position: number;
  url: string;
}

const slotRows = taggedTable<SlotRow>('status_slots');

/** A random place, which tells nothing of how many were issued. A list is left half empty. */
export async function allocateSlot(
  sql: Sql,
  publicUrl: string,
  { issuer, subject, id }: CredentialKey,
): Promise<StatusSlot> {
  const taken = await sql.get<{ count: number }>('SELECT COUNT(*) AS count FROM status_slots');
  const number = Math.floor((taken?.count ?? 0) / (LIST_BITS / 2)) + 1;
  const list = `${publicUrl}${STATUS_PATH}${number}`;

  for (;;) {
    const index = randomInt(LIST_BITS);
    const slot = { list: number, position: index, url: list, issuer, subject, id };
    if (await slotRows.insertIfNew(sql, slot)) return { list, index };
  }
}

/** The list that we keep for a credential. Its status is then read here, and never fetched. */
export async function statusListOf(sql: Sql, key: CredentialKey): Promise<string | undefined> {
  const { issuer, subject } = key;
  return (await slotRows.find(sql, { subject, id: fromCredentialUri(key.id), issuer }))?.url;
}

export async function hasList(sql: Sql, list: number): Promise<boolean> {
  return (await slotRows.find(sql, { list }, 'LIMIT 1')) !== undefined;
}

/** Revoked themselves, or through their agent. One whose row is damaged may have been revoked. */
export async function revokedPositions(sql: Sql, list: number): Promise<number[]> {
  const slots = await sql.all<SlotRow>(
    `SELECT status_slots.* FROM revocations JOIN status_slots USING (issuer, subject, id) WHERE list = ?
     UNION
     SELECT status_slots.* FROM credentials JOIN status_slots USING (issuer, subject, id)
     WHERE revoked_at IS NOT NULL AND list = ?`,
    list,
    list,
  );
  const positions = new Set(slots.map((slot) => slotRows.verify(sql, slot, { list }).position));
  for (const agent of await agentRows.inspect(sql, {})) {
    if (agent.revoked_at === null && agentRows.isSound(sql, agent)) continue;
    for (const slot of await slotRows.all(sql, { subject: agent.did })) {
      if (slot.list === list) positions.add(slot.position);
    }
  }
  return [...positions].sort((a, b) => a - b);
}
