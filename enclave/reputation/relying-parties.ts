// Those who may report outcomes, each on its own audiences.
import { GatewayError, invalid, quote } from '../../protocol/errors.js';
import type { OperationArguments } from '../../protocol/operations.js';
import type { RelyingParty } from '../../protocol/reputation.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { OperatorCall } from '../calls.js';
import type { Sql } from '../ledger/database.js';
import { timeOrderedId } from '../ledger/ids.js';
import { isMadeOf, keyInDid } from './key-names.js';

const SELECT = 'SELECT * FROM relying_parties WHERE removed_at IS NULL';

interface Row {
  name: string;
  did: string;
  audiences: string;
  added_at: number;
}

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
    await sql.run(
      'INSERT INTO relying_parties (id, name, did, audiences, added_at) VALUES (?, ?, ?, ?, ?)',
      timeOrderedId(now),
      name,
      did,
      JSON.stringify(audiences),
      now,
    );
    return { result: { ...args, added_at: formatTimestamp(now) }, details: args };
  });
}

export async function listRelyingParties({ reader }: OperatorCall): Promise<RelyingParty[]> {
  return (await reader.all<Row>(`${SELECT} ORDER BY name`)).map(fromRow);
}

/** Its reports that are still queued are not written. */
export function removeRelyingParty(
  call: OperatorCall,
  { name }: OperationArguments<'relying_party.remove'>,
) {
  return call.act(async ({ sql, now }) => {
    const party = await findRelyingParty(sql, name);
    if (party === undefined) {
      const message = `There is no relying party ${quote(name)}. To see them, run: trust-gateway relying-party list`;
      throw new GatewayError('not_found', message);
    }
    await sql.run(
      'UPDATE relying_parties SET removed_at = ? WHERE name = ? AND removed_at IS NULL',
      now,
      name,
    );
    return { result: party, details: { name, did: party.did } };
  });
}

/** By name or by DID. */
export async function findRelyingParty(sql: Sql, reference: string) {
  const row = await sql.get<Row>(`${SELECT} AND (name = ? OR did = ?)`, reference, reference);
  return row && fromRow(row);
}

function fromRow({ name, did, audiences, added_at: addedAt }: Row): RelyingParty {
  return { name, did, audiences: JSON.parse(audiences), added_at: formatTimestamp(addedAt) };
}
