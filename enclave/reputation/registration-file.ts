// What anyone may read about the agents that were registered from here.
import { GatewayError } from '../../protocol/errors.js';
import type { OperationArguments } from '../../protocol/operations.js';
import type { Profile, ReputationResults } from '../../protocol/reputation.js';
import type { Gateway } from '../gateway.js';
import { agentRows } from '../identity/agent-store.js';
import { type LinkRow, linkRows, registryOf } from './identities.js';

const FILE_TYPE = 'https://eips.ethereum.org/EIPS/eip-8004#registration-v1';

const IS_PUBLISHED = 'AND profile IS NOT NULL AND agent_id IS NOT NULL ORDER BY agent_id';

export async function serveRegistrationFile(
  gateway: Gateway,
  { agent }: OperationArguments<'registration.file'>,
): Promise<ReputationResults['registration.file']> {
  const row = await agentRows.find(gateway.ledger.reader, { name: agent });
  const [link] = row ? await publishedLinks(gateway, row.did) : [];
  if (!row || !link?.profile) throw notRegistered();

  const { description = '', image = '', services }: Profile = JSON.parse(link.profile);
  return {
    type: FILE_TYPE,
    name: row.name,
    description,
    image,
    services: [...services, { name: 'DID', endpoint: row.did, version: 'v1' }],
    x402Support: false,
    active: row.revoked_at === null,
    registrations: [registrationOf(link)],
    supportedTrust: ['reputation'],
  };
}

/** With it, the domain confirms the ids whose files it serves. */
export async function listRegistrations(
  gateway: Gateway,
): Promise<ReputationResults['registration.list']> {
  return { registrations: (await publishedLinks(gateway)).map(registrationOf) };
}

function publishedLinks(gateway: Gateway, agent?: string): Promise<LinkRow[]> {
  const where = { registry: registryHere(gateway), agent, removed_at: null };
  return linkRows.all(gateway.ledger.reader, where, IS_PUBLISHED);
}

function registrationOf({ agent_id: agentId, registry: agentRegistry }: LinkRow) {
  return { agentId: agentId as number, agentRegistry };
}

function registryHere({ settings: { config } }: Gateway): string {
  if (config.reputation) return registryOf(config.reputation);
  throw notRegistered();
}

function notRegistered(): GatewayError {
  return new GatewayError('not_found', 'No such agent was registered from this gateway.');
}
