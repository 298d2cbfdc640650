import { Contract } from 'ethers';
import { normalizeDid } from '../../protocol/identifiers.js';
import { isObject, type JsonObject } from '../../protocol/json.js';
import { addressOf } from '../ethereum.js';
import { cite, Refusal } from '../refusal.js';
import { decodeObject, type Sources } from '../sources.js';
import { listOf } from '../values.js';
import { ChainProvider, registryFailure } from './chain.js';
import { keyMaterialOf } from './key-formats.js';

const DID = /^did:zkme:(testnet:)?(0x[0-9a-f]{40})$/;
const ABI = ['function getDIDDoc(address) view returns (string)'];
const ZETACHAIN_TESTNET = 7001;

export async function resolveZkme(did: string, sources: Sources): Promise<JsonObject> {
  const [, testnet, address] = DID.exec(did) ?? [];
  if (address === undefined) {
    throw new Refusal('did_unsupported', `${cite(did)} is not a well-formed did:zkme.`);
  }
  const record = await readRecord(address, testnet !== undefined, sources);
  if (record === '') {
    throw new Refusal('did_unresolvable', `${cite(did)} is not registered, or has been deleted.`);
  }
  const document = decodeObject(Buffer.from(record));
  if (typeof document?.id !== 'string' || normalizeDid(document.id) !== did) {
    throw new Refusal('did_unresolvable', `The registry does not hold a document of ${cite(did)}.`);
  }

  // The published registry lets anyone write any record, so only the address's own key counts.
  const ownKeys = (entries: unknown) =>
    listOf(entries).filter((entry) => !isObject(entry) || derivesTo(entry, address));
  return {
    id: did,
    verificationMethod: ownKeys(document.verificationMethod),
    authentication: ownKeys(document.authentication),
    assertionMethod: ownKeys(document.assertionMethod),
  };
}

function derivesTo(method: JsonObject, address: string): boolean {
  const material = keyMaterialOf(method);
  return material !== undefined && addressOf(material) === address;
}

async function readRecord(address: string, isTestnet: boolean, sources: Sources): Promise<string> {
  const registries = [...sources.chains].filter(([, chain]) => chain.zkmeRegistry !== undefined);
  // One registry serves both forms of the DID; among several, the test network is told apart.
  const [chainId, chain] =
    registries.find(
      ([id, { name }]) =>
        registries.length === 1 || isTestnet === (id === ZETACHAIN_TESTNET || name === 'testnet'),
    ) ?? [];
  if (chainId === undefined || chain?.zkmeRegistry === undefined) {
    throw new Refusal(
      'did_unresolvable',
      'No chain with an rpc_url and a did:zkme registry is configured.',
    );
  }
  try {
    const provider = await ChainProvider.connect(chainId, sources);
    return await new Contract(chain.zkmeRegistry, ABI, provider).getFunction('getDIDDoc')(address);
  } catch (error) {
    throw registryFailure(error, 'did:zkme', chainId);
  }
}
