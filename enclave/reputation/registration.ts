// Gives an agent a new id. The principal's wallet owns it, since an owner cannot rate its own
// agent and the gas account has to.
import { type Address, encodeFunctionData, type Hash, parseEventLogs } from 'viem';
import { GatewayError, invalid } from '../../protocol/errors.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { REGISTRATION_PATH, type ReputationResults } from '../../protocol/reputation.js';
import type { OperatorCall } from '../calls.js';
import { openWallet, requireWallet } from '../chain/accounts.js';
import { onChain } from '../chain/client.js';
import {
  awaitTransaction,
  draftTransaction,
  findTransaction,
  signTransaction,
} from '../chain/transactions.js';
import type { Gateway } from '../gateway.js';
import type { AgentRow } from '../identity/agent-store.js';
import { IDENTITY_ABI } from './abi.js';
import {
  findLink,
  insertLink,
  type LinkRow,
  linkRows,
  registryOf,
  removeLink,
  requireConfig,
} from './identities.js';
import { principalsOf, requireActiveAgent } from './linking.js';
import { assertRegistry } from './registries.js';

type Arguments = OperationArguments<'reputation.register'>;

/** A second run takes up a registration that is still under way, and sends no other. */
export async function registerAgent(
  call: OperatorCall,
  args: Arguments,
): Promise<ReputationResults['reputation.register']> {
  const { gateway, reader } = call;
  const config = requireConfig(gateway.settings);
  const { public_url: publicUrl } = gateway.settings.config;
  if (publicUrl === undefined) {
    throw invalid("Set public_url in gateway.yaml. The agent's file is served there.");
  }
  const agent = await requireActiveAgent(reader, args.agent);
  const uri = `${publicUrl}${REGISTRATION_PATH}${agent.name}`;

  const earlier = await findLink(reader, config, agent.did);
  const underWay = earlier?.agent_id === null ? earlier.transaction_hash : null;
  const sent = await awaitTransaction(gateway, underWay ?? (await begin(call, agent, uri, args)));
  const link = await findLink(reader, config, agent.did);
  const agentId = link ? (link.agent_id ?? (await finish(gateway, link))) : null;
  return { ...sent, agent_id: agentId, agent_uri: uri };
}

/** For those that were mined after their command had ended. */
export async function finishRegistrations(gateway: Gateway): Promise<void> {
  const links = await linkRows.all(gateway.ledger.reader, { agent_id: null, removed_at: null });
  for (const link of links) await finish(gateway, link);
}

async function begin(call: OperatorCall, agent: AgentRow, uri: string, args: Arguments) {
  const { settings, keyring } = call.gateway;
  const { principal, profile } = args;
  const config = requireConfig(settings);
  const moment = { sql: call.reader, now: Date.now() };
  if (!(await principalsOf(moment, settings, agent.did)).has(principal)) {
    const message = `${agent.name} holds no delegation from ${principal}, whose wallet would own the id.`;
    throw new GatewayError('link_refused', message);
  }
  const wallet = await requireWallet(call.reader, { principal });
  // A call to an address with no contract would succeed, and cost gas for nothing.
  await onChain(settings, config.chain, (client) =>
    assertRegistry(client, config, 'reputation_registry'),
  );
  const draft = await draftTransaction(settings, openWallet(keyring, wallet), {
    chainId: config.chain,
    to: config.identity_registry as Address,
    data: encodeFunctionData({ abi: IDENTITY_ABI, functionName: 'register', args: [uri] }),
  });

  return call.act(async (transaction) => {
    const hash = await signTransaction(transaction, draft, 'registration');
    const registry = registryOf(config);
    await insertLink(transaction, {
      agent: agent.did,
      registry,
      agent_id: null,
      controller: wallet.address,
      proof: 'wallet',
      profile: JSON.stringify(profile),
      transaction_hash: hash,
    });
    const details = { agent_registry: registry, owner: wallet.address, uri, transaction: hash };
    return { result: hash, agent: agent.did, details };
  });
}

/** Gives the new id, once the chain has one. A registration that came to nothing is removed. */
async function finish(gateway: Gateway, link: LinkRow): Promise<number | null> {
  const { ledger } = gateway;
  const hash = link.transaction_hash as Hash;
  const { state, chain_id: chainId } = await findTransaction(ledger.reader, hash);
  if (state === 'sent') return null;
  const agentId = state === 'mined' ? await registeredId(gateway, chainId, link) : null;

  return ledger.transact(async (transaction) => {
    const { sql, record } = transaction;
    const holder = await sql.get<{ id: string }>(
      'SELECT id FROM identity_links WHERE registry = ? AND agent_id = ? AND removed_at IS NULL',
      link.registry,
      agentId,
    );
    // Another process was first, or the operator has since linked the id to another agent.
    if (holder?.id === link.id) return agentId;
    if (holder || agentId === null) {
      await removeLink(transaction, link);
      return null;
    }
    await linkRows.update(sql, { id: link.id }, { agent_id: agentId });
    const details = { agent_registry: link.registry, agent_id: agentId, transaction: hash };
    record({ type: 'registration', agent: link.agent, details });
    return agentId;
  });
}

async function registeredId({ settings }: Gateway, chainId: number, link: LinkRow) {
  const { logs } = await onChain(settings, chainId, (client) =>
    client.getTransactionReceipt({ hash: link.transaction_hash as Hash }),
  );
  const event = parseEventLogs({ abi: IDENTITY_ABI, eventName: 'Registered', logs }).find(
    ({ address }) => link.registry.endsWith(address.toLowerCase()),
  );
  return event ? Number(event.args.agentId) : null;
}
