// An ERC-8004 id is a card's only if each names the other: anyone can claim a well-rated id, and
// anyone can register an id that names another's endpoint.
import type { Address } from 'viem';
import type { Proofs } from '../../protocol/directory.js';
import { invalid, toGatewayError } from '../../protocol/errors.js';
import { isObject, type JsonObject } from '../../protocol/json.js';
import { agentId } from '../../protocol/reputation-config.js';
import { textOf } from '../../verification/cards/members.js';
import { decodeObject } from '../../verification/sources.js';
import { listOf } from '../../verification/values.js';
import { onChain } from '../chain/client.js';
import { IDENTITY_ABI } from '../reputation/abi.js';
import { registryOf, requireConfig } from '../reputation/identities.js';
import { recentReading } from '../reputation/readings.js';
import { controllersOf } from '../reputation/registries.js';
import { urlTargetOf } from './entries.js';
import type { Fetcher } from './fetcher.js';

interface Claim {
  registrations: unknown;
  /** Of the card's endpoint. */
  origin: string;
  /** The card is signed, or its domain is proved. */
  isVouchedFor: boolean;
}

export async function proveRegistration(fetcher: Fetcher, claim: Claim, warnings: string[]) {
  try {
    return await prove(fetcher, claim);
  } catch (error) {
    warnings.push(`Its ERC-8004 id is not proved. ${toGatewayError(error).message}`);
    return undefined;
  }
}

async function prove(fetcher: Fetcher, claim: Claim): Promise<Proofs['erc8004']> {
  const { gateway } = fetcher;
  const config = requireConfig(gateway.settings);
  const registry = registryOf(config);
  const named = listOf(claim.registrations)
    .filter(isObject)
    .find(({ agentRegistry }) => textOf(agentRegistry)?.toLowerCase() === registry);
  const id = agentId.safeParse(named?.agentId).data;
  if (id === undefined) throw invalid(`It names none in ${registry}.`);
  if (!claim.isVouchedFor) throw invalid('The card has neither a signature nor a domain proof.');

  const [uri, [owner = '']] = await onChain(gateway.settings, config.chain, (client) =>
    Promise.all([
      client.readContract({
        address: config.identity_registry as Address,
        abi: IDENTITY_ABI,
        functionName: 'tokenURI',
        args: [BigInt(id)],
      }),
      controllersOf(client, config, id),
    ]),
  );
  const isHere = (address: unknown) => urlTargetOf(textOf(address) ?? '')?.origin === claim.origin;
  if (!isHere(uri) && !endpointsIn(await registrationFile(fetcher, uri)).some(isHere)) {
    throw invalid(`The registration of id ${id} names no endpoint at ${claim.origin}.`);
  }
  const { value } = await recentReading(gateway, { agent_id: id, controller: owner }, 'score');
  return { agent_registry: registry, agent_id: id, owner, score: value };
}

async function registrationFile(fetcher: Fetcher, uri: string): Promise<JsonObject> {
  const encoded = /^data:[^,]*;base64,(.*)$/s.exec(uri)?.[1];
  if (encoded === undefined) return fetcher.object(uri);
  return decodeObject(Buffer.from(encoded, 'base64')) ?? {};
}

/** Earlier drafts called the services `endpoints`. */
function endpointsIn({ services, endpoints }: JsonObject): unknown[] {
  return listOf(services ?? endpoints).map((service) => isObject(service) && service.endpoint);
}
