// Those who may report outcomes, each on its own audiences.

import { GatewayError, invalid, quote } from '../../protocol/errors.js';
import type { OperationArguments } from '../../protocol/operations.js';
import type { RelyingParty } from '../../protocol/reputation.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { OperatorCall } from '../calls.js';
import { byNameOrDid } from '../identity/agent-store.js';
import type { Sql } from '../ledger/database.js';
import { timeOrderedId } from '../ledger/ids.js';
import { taggedTable } from '../ledger/tables.js';
import { isMadeOf, keyInDid } from './key-names.js';

interface Row {
  id: string;
  name: string;
  did: string;
  audiences: string;
  added_at: number;
  removed_at: number | null;
}

const partyRows = taggedTable<Row>('relying_parties');

export function addRelyingParty(call: OperatorCall, args: OperationArguments<'relying_party.add'>) {
  const { name, did, audiences } = args;
  // Reports come from anyone, and none should be able to make the gateway fetch a document.
  const key = keyInDid(did);
  if (key === undefined) {
    throw invalid("A relying party's DID must be its key: a did:key, did:jwk or did:pkh:eip155.");
  }

  return call.act(async ({ sql, now }) => {
    const agents = await sql.all<{ name: string; did: string }>('SELECT name, did FROM agents');
    const agent = agents.find((each) => isMadeOf(each.did, key));
    if (agent) throw invalid(`That is the key of the agent ${agent.name}. No agent may report.`);
    const taken = (await findRelyingParty(sql, name)) ?? (await findRelyingParty(sql, did));
    if (taken) {
      const message = `The relying party ${quote(taken.name)} has that name or DID already.`;
      throw new GatewayError('already_exists', message);
    }
    const row = { name, did, audiences: JSON.stringify(audiences), added_at: now };
    await partyRows.insert(sql, { id: timeOrderedId(now), ...row });
    return { result: { ...args, added_at: formatTimestamp(now) }, details: args };
  });
}

export async function listRelyingParties({ reader }: OperatorCall): Promise<RelyingParty[]> {
  const rows = await partyRows.inspect(reader, { removed_at: null }, 'ORDER BY name');
  return rows.map((row) => fromRow(reader, row));
}

/** Its reports that are still queued are not written. */
export function removeRelyingParty(
  call: OperatorCall,
  { name }: OperationArguments<'relying_party.remove'>,
) {
  return call.act(async ({ sql, now }) => {
    const [row] = await partyRows.inspect(sql, named(name));
    if (row === undefined) {
      const message = `There is no relying party ${quote(name)}. To see them, run: trust-gateway relying-party list`;
      throw new GatewayError('not_found', message);
    }
    await partyRows.change(sql, row, { removed_at: now });
    return { result: fromRow(sql, row), details: { name, did: row.did } };
  });
}

/** By name or by DID. */
export async function findRelyingParty(sql: Sql, reference: string) {
  const row = await partyRows.find(sql, named(reference));
  return row && fromRow(sql, row);
}

function named(reference: string) {
  return { ...byNameOrDid(reference), removed_at: null };
}

function fromRow(sql: Sql, row: Row): RelyingParty {
  const damaged = partyRows.mark(sql, row);
  const audiences = damaged ? [] : JSON.parse(row.audiences);
  return {
    name: row.name,
    did: row.did,
    audiences,
    added_at: formatTimestamp(row.added_at),
    damaged,
  };
}
