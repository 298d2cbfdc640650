// Links an agent to an id that exists, on proof that someone on its side controls the id.

import { type Hex, recoverMessageAddress } from 'viem';
import { GatewayError, invalid } from '../../protocol/errors.js';
import type { OperationArguments } from '../../protocol/operations.js';
import type { LinkSummary } from '../../protocol/reputation.js';
import type { OperatorCall } from '../calls.js';
import { walletRows } from '../chain/accounts.js';
import { onChain } from '../chain/client.js';
import { loadDelegation } from '../credentials/chain.js';
import { localFault } from '../credentials/standing.js';
import { liveCredentials } from '../credentials/store.js';
import type { Gateway } from '../gateway.js';
import { type AgentRow, requireAgent } from '../identity/agent-store.js';
import type { Sql } from '../ledger/database.js';
import type { Moment } from '../ledger/ledger.js';
import type { Settings } from '../settings/settings.js';
import {
  insertLink,
  type LinkRow,
  linkOf,
  linkRows,
  registryOf,
  removeLink,
  requireConfig,
} from './identities.js';
import { addressInDid } from './key-names.js';
import { controllersOf } from './registries.js';

type Proof = Pick<LinkSummary, 'controller' | 'proof'>;

export async function describeStatement(
  { gateway, reader }: OperatorCall,
  { agent, id }: OperationArguments<'reputation.statement'>,
) {
  return { statement: statementFor(gateway, await requireActiveAgent(reader, agent), id) };
}

export async function linkAgent(call: OperatorCall, args: OperationArguments<'reputation.link'>) {
  const { gateway, reader } = call;
  const { settings } = gateway;
  const { id, signature } = args;
  const config = requireConfig(settings);
  const agent = await requireActiveAgent(reader, args.agent);
  const signer = signature && (await signerOf(statementFor(gateway, agent, id), signature));
  const controllers = await onChain(settings, config.chain, (client) =>
    controllersOf(client, config, id),
  );

  return call.act(async (transaction) => {
    const offered: Proof[] = signer
      ? [{ controller: signer, proof: 'signature' }]
      : await standingProofs(transaction, settings, agent.did);
    const proof = offered.find(({ controller }) => controllers.includes(controller));
    if (proof === undefined) throw unproven(agent, id, controllers, signer);

    const link = { ...proof, agent: agent.did, registry: registryOf(config), agent_id: id };
    await insertLink(transaction, { ...link, profile: null, transaction_hash: null });
    return recorded(agent, link);
  });
}

/** What the id had queued is not written. The id itself stays as it is on the chain. */
export function unlinkAgent(call: OperatorCall, args: OperationArguments<'reputation.unlink'>) {
  const config = requireConfig(call.gateway.settings);
  return call.act(async (transaction) => {
    const agent = await requireAgent(transaction.sql, args.agent);
    const [link] = await linkRows.inspect(transaction.sql, linkOf(config, agent.did));
    if (link === undefined) throw new GatewayError('not_found', `${agent.name} is not linked.`);
    await removeLink(transaction, link);
    return recorded(agent, link);
  });
}

export async function requireActiveAgent(sql: Sql, reference: string): Promise<AgentRow> {
  const agent = await requireAgent(sql, reference);
  if (agent.revoked_at === null) return agent;
  throw new GatewayError('link_refused', `${agent.name} has been revoked.`);
}

/** Those whose delegation the agent holds now. */
export async function principalsOf({ sql, now }: Moment, settings: Settings, agent: string) {
  const principals = new Set<string>();
  for (const credential of await liveCredentials(sql, agent, 'delegations', now)) {
    const delegation = await loadDelegation(sql, credential);
    if ('status' in delegation || localFault(delegation, settings, now)) continue;
    principals.add(delegation.principal);
  }
  return principals;
}

/** The addresses that need sign nothing: the agent's own, and its principals' wallets. */
async function standingProofs(moment: Moment, settings: Settings, agent: string): Promise<Proof[]> {
  const own = addressInDid(agent);
  const proofs: Proof[] = own ? [{ controller: own, proof: 'did' }] : [];
  for (const principal of await principalsOf(moment, settings, agent)) {
    const wallets = await walletRows.all(moment.sql, { principal });
    for (const { address } of wallets) proofs.push({ controller: address, proof: 'wallet' });
  }
  return proofs;
}

/** One line, so that it can be pasted into any wallet's "sign message". */
function statementFor({ keyring, settings }: Gateway, { did }: AgentRow, id: number): string {
  const registry = registryOf(requireConfig(settings));
  return `I control ERC-8004 agent ${id} of ${registry}, and link it to the agent ${did} at the gateway ${keyring.did}`;
}

async function signerOf(message: string, signature: string): Promise<string> {
  try {
    const signer = await recoverMessageAddress({ message, signature: signature.trim() as Hex });
    return signer.toLowerCase();
  } catch {
    throw invalid('The signature must be 0x and 130 hex digits, as personal_sign gives it.');
  }
}

function unproven({ name }: AgentRow, id: number, controllers: string[], signer?: string) {
  const lack = signer
    ? 'The signature is by another key, or over another statement.'
    : `That is neither the DID of ${name} nor a wallet here of a principal who delegated to it.`;
  return new GatewayError(
    'link_refused',
    `Id ${id} is controlled by ${controllers.join(' and ')}. ${lack} To see what to sign, run: trust-gateway reputation statement ${name} --id ${id}`,
  );
}

function recorded(agent: AgentRow, link: Proof & Pick<LinkRow, 'registry' | 'agent_id'>) {
  const { registry, agent_id, controller, proof } = link;
  const details = { agent_registry: registry, agent_id, controller, proof };
  return { result: { agent: agent.name, ...details }, agent: agent.did, details };
}
