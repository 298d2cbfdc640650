import type { DIDDocument, DIDResolver, VerificationMethod } from 'did-resolver';
import { Contract, encodeBytes32String } from 'ethers';
import { deployments, getResolver, interpretIdentifier } from 'ethr-did-resolver';
import { cite, Refusal } from '../refusal.js';
import type { Sources } from '../sources.js';
import { ChainProvider, registryFailure } from './chain.js';

const DID = /^did:ethr:(?:(.+):)?(0x[0-9a-f]{40}|0x0[23][0-9a-f]{64})$/;
const ABI = ['function validDelegate(address, bytes32, address) view returns (bool)'];

export async function resolveEthr(
  sources: Sources,
  ...request: Parameters<DIDResolver>
): Promise<DIDDocument> {
  const [did] = request;
  const [, name = 'mainnet', identity] = DID.exec(did) ?? [];
  if (identity === undefined) {
    throw new Refusal('did_unsupported', `${cite(did)} is not a well-formed did:ethr.`);
  }
  const { chainId, registry } = registryOf(name, sources);
  const provider = await ChainProvider.connect(chainId, sources);
  try {
    // The resolver's types name the CommonJS build of ethers; at run time both are one module.
    const { ethr } = getResolver({ name, chainId, registry, provider: provider as never });
    const { didDocument, didDocumentMetadata } = await (ethr as DIDResolver)(...request);
    if (didDocument === null) throw provider.failure;
    if (didDocumentMetadata.deactivated) {
      throw new Refusal('did_deactivated', `${cite(did)} has been deactivated.`);
    }
    const { address } = interpretIdentifier(identity);
    return await withoutRevoked(didDocument, address, new Contract(registry, ABI, provider));
  } catch (error) {
    throw registryFailure(error, 'did:ethr', chainId);
  }
}

/**
 * The resolver lists a revoked delegate until the local clock passes the time of the block that
 * revoked it. The registry knows at once, so it is asked about each one.
 */
async function withoutRevoked(
  document: DIDDocument,
  identity: string,
  registry: Contract,
): Promise<DIDDocument> {
  const validDelegate = registry.getFunction('validDelegate');
  const verificationMethod: VerificationMethod[] = [];
  for (const method of document.verificationMethod ?? []) {
    const delegate = method.id.includes('#delegate-') && method.blockchainAccountId?.slice(-42);
    const type = document.authentication?.includes(method.id) ? 'sigAuth' : 'veriKey';
    if (!delegate || (await validDelegate(identity, encodeBytes32String(type), delegate))) {
      verificationMethod.push(method);
    }
  }
  return { ...document, verificationMethod };
}

function registryOf(network: string, { chains }: Sources): { chainId: number; registry: string } {
  for (const [chainId, chain] of chains) {
    const known = deployments.find((deployment) => Number(deployment.chainId) === chainId);
    const names = [`0x${chainId.toString(16)}`, chain.name?.toLowerCase(), known?.name];
    const registry = chain.ethrRegistry ?? known?.registry;
    if (names.includes(network) && registry !== undefined) return { chainId, registry };
  }
  throw new Refusal(
    'did_unresolvable',
    `No chain with an rpc_url and a did:ethr registry is configured for the network ${cite(network)}.`,
  );
}
