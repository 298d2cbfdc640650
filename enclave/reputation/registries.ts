// What every use of the registries begins with.
import type { Address, PublicClient } from 'viem';
import { GatewayError } from '../../protocol/errors.js';
import type { ReputationConfig } from '../../protocol/reputation-config.js';
import { IDENTITY_ABI, REPUTATION_ABI } from './abi.js';

/** Public endpoints turn away a client that sends many more at once. */
export const PARALLEL_REQUESTS = 8;

/** The registries as of one block, for one id. */
export interface Survey {
  client: PublicClient;
  config: ReputationConfig;
  agentId: bigint;
  blockNumber: bigint;
  /** What was said before this time no longer counts. */
  since: number;
  controllers: string[];
}

/** The id's owner and its agent wallet, in lower case. A transfer sets the wallet to zero. */
export async function controllersOf(
  client: PublicClient,
  config: ReputationConfig,
  agentId: number,
): Promise<string[]> {
  const call = { address: config.identity_registry as Address, abi: IDENTITY_ABI };
  const addresses = await Promise.all([
    client.readContract({ ...call, functionName: 'ownerOf', args: [BigInt(agentId)] }),
    client.readContract({ ...call, functionName: 'getAgentWallet', args: [BigInt(agentId)] }),
  ]);
  const known = addresses.filter((address) => BigInt(address) !== 0n);
  return [...new Set(known.map((address) => address.toLowerCase()))];
}

/** Another deployment would answer too, about other agents with the same ids. */
export async function assertRegistry(
  client: PublicClient,
  config: ReputationConfig,
  key: 'reputation_registry' | 'validation_registry',
): Promise<void> {
  const address = config[key] as Address;
  const identity = await client.readContract({
    address,
    abi: REPUTATION_ABI,
    functionName: 'getIdentityRegistry',
  });
  if (identity.toLowerCase() === config.identity_registry) return;
  throw new GatewayError(
    'chain_refused',
    `The ${key} ${address} serves the identity registry ${identity}, and not the one in gateway.yaml.`,
  );
}
