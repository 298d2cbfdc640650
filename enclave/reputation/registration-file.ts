// What anyone may read about the agents that were registered from here.
import { GatewayError } from '../../protocol/errors.js';
import type { OperationArguments } from '../../protocol/operations.js';
import type { Profile, ReputationResults } from '../../protocol/reputation.js';
import type { Gateway } from '../gateway.js';
import type { AgentRow } from '../identity/agent-store.js';
import { registryOf } from './identities.js';

const FILE_TYPE = 'https://eips.ethereum.org/EIPS/eip-8004#registration-v1';

const PUBLISHED = `SELECT name, did, revoked_at, registry, agent_id, profile
  FROM identity_links JOIN agents ON did = agent
  WHERE registry = ? AND removed_at IS NULL AND profile IS NOT NULL AND agent_id IS NOT NULL`;

interface Published extends Pick<AgentRow, 'name' | 'did' | 'revoked_at'> {
  registry: string;
  agent_id: number;
  profile: string;
}

export async function serveRegistrationFile(
  gateway: Gateway,
  { agent }: OperationArguments<'registration.file'>,
): Promise<ReputationResults['registration.file']> {
  const query = `${PUBLISHED} AND name = ?`;
  const row = await gateway.ledger.reader.get<Published>(query, registryHere(gateway), agent);
  if (row === undefined) throw notRegistered();

  const { description = '', image = '', services }: Profile = JSON.parse(row.profile);
  return {
    type: FILE_TYPE,
    name: row.name,
    description,
    image,
    services: [...services, { name: 'DID', endpoint: row.did, version: 'v1' }],
    x402Support: false,
    active: row.revoked_at === null,
    registrations: [registrationOf(row)],
    supportedTrust: ['reputation'],
  };
}

/** With it, the domain confirms the ids whose files it serves. */
export async function listRegistrations(
  gateway: Gateway,
): Promise<ReputationResults['registration.list']> {
  const query = `${PUBLISHED} ORDER BY agent_id`;
  const rows = await gateway.ledger.reader.all<Published>(query, registryHere(gateway));
  return { registrations: rows.map(registrationOf) };
}

function registrationOf({ agent_id: agentId, registry: agentRegistry }: Published) {
  return { agentId, agentRegistry };
}

function registryHere({ settings: { config } }: Gateway): string {
  if (config.reputation) return registryOf(config.reputation);
  throw notRegistered();
}

function notRegistered(): GatewayError {
  return new GatewayError('not_found', 'No such agent was registered from this gateway.');
}
