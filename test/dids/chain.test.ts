import { base58 } from '@scure/base';
import { getAddress, stringToHex, toHex, zeroAddress } from 'viem';
import { describe, expect, test } from 'vitest';
import { Egress } from '../../dist/enclave/egress.js';
import { compile, ethrRegistryArtifact, startChain } from '../support/chain.js';
import { delegation, newEthereumKey, newParty } from '../support/credential-issuers.js';
import { startServer } from '../support/credential-server.js';
import { expectRefusal, expectValid, NOW, startVerifier } from '../support/credential-verifier.js';

const DAY = 86_400;
const chain = await startChain();

const ethr = await chain.deploy(ethrRegistryArtifact());
const zkme = await chain.deploy(compile('test/support/contracts/ZkmeRegistry.sol', 'ZkmeRegistry'));

function verifierFor({ chainId = chain.chainId, rpcUrl = chain.rpcUrl, registries, ...rest } = {}) {
  const settings = { name: 'local', ethrRegistry: ethr.address, zkmeRegistry: zkme.address };
  return startVerifier({
    egress: new Egress({ rpcUrls: new Map([[chainId, rpcUrl]]), timeoutMs: 50_000 }),
    chains: new Map([[chainId, { ...settings, ...registries }]]),
    ...rest,
  });
}

const { verifier, rely } = verifierFor();
const issuedBy = (key, did, header) => key.jwt(delegation(did), { typ: 'vc+jwt', ...header });

describe('did:ethr', () => {
  async function newIdentity() {
    const key = newEthereumKey();
    const account = await chain.account(key.privateKey);
    const write = (name, ...values) => ethr.write(name, [key.address, ...values], account);
    return { key, did: `did:ethr:local:${key.address}`, write };
  }

  test.each(['ES256K-R', 'ES256K'])('an address or a public key issues with %s', async (alg) => {
    const key = newEthereumKey();
    for (const did of [`did:ethr:local:${key.address}`, `did:ethr:0x7a69:${key.publicKey}`]) {
      const verdict = await rely(await issuedBy(key, did, { alg, kid: `${did}#controller` }));
      expectValid(verdict);
      expect(verdict).toMatchObject({ fetched: ['eip155:31337'], selfContained: false });
      expectRefusal(await rely(await issuedBy(newEthereumKey(), did, { alg })), 'proof_invalid');
    }
  });

  test('did-jwt#231: the letter case of an address decides nothing', async () => {
    const key = newEthereumKey();
    for (const address of [getAddress(key.address), key.address.toLowerCase()]) {
      expectValid(await rely(await issuedBy(key, `did:ethr:local:${address}`)));
      expectValid(await rely(await issuedBy(key, `did:pkh:eip155:1:${address}`)));
    }
  });

  test('did-jwt-vc#129: a network that is not known is named in the error', async () => {
    const key = newEthereumKey();
    const credential = await issuedBy(key, `did:ethr:ethr:0x539:${key.address}`);
    expectRefusal(await rely(credential), 'did_unresolvable', 'ethr:0x539');
  });

  test('a new owner replaces the old key, which no version query brings back', async () => {
    const { key, did, write } = await newIdentity();
    const successor = newEthereumKey();
    const old = await issuedBy(key, did);
    expectValid(await rely(old));
    await write('changeOwner', successor.address);
    expectRefusal(await rely(old), 'proof_invalid');
    expectValid(await rely(await issuedBy(successor, did)));
    const kid = `${did}?versionId=1#controller`;
    expectRefusal(await rely(await issuedBy(key, did, { kid })), 'did_unsupported', 'query');
  });

  test.each(['veriKey', 'sigAuth'])(
    'ethr-did-resolver#143: a revoked %s delegate is gone at once',
    async (name) => {
      const { did, write } = await newIdentity();
      const [delegate, type] = [newEthereumKey(), stringToHex(name, { size: 32 })];
      const credential = await issuedBy(delegate, did);
      await write('addDelegate', type, delegate.address, DAY);
      expectValid(await rely(credential));
      const { keys } = await verifier.resolveKeys(did, 'authentication', NOW);
      expect(keys).toHaveLength(name === 'sigAuth' ? 2 : 1);
      // With the chain's clock ahead of ours, the resolver alone would still list the delegate.
      await chain.client.increaseTime({ seconds: 3600 });
      await write('revokeDelegate', type, delegate.address);
      expectRefusal(await rely(credential), 'proof_invalid');
    },
  );

  test('an Ed25519 attribute key signs Data Integrity proofs until it is revoked', async () => {
    const { did, write } = await newIdentity();
    const party = newParty();
    const name = stringToHex('did/pub/Ed25519/veriKey/base58', { size: 32 });
    const value = toHex(Buffer.from(party.jwk.x, 'base64url'));
    await write('setAttribute', name, value, DAY);
    const credential = await party.rdfc(delegation(did), {
      verificationMethod: `${did}#delegate-1`,
    });
    expectValid(await rely(credential));
    await write('revokeAttribute', name, value);
    expectRefusal(await rely(credential), 'key_not_found');
  });

  test('deactivation ends the DID, though the registry names its first owner again', async () => {
    const { key, did, write } = await newIdentity();
    await write('changeOwner', zeroAddress);
    expectRefusal(await rely(await issuedBy(key, did)), 'did_deactivated');
  });

  test('an unknown network, a wrong chain and a missing registry never read as valid', async () => {
    const { key, did } = await newIdentity();
    const onMainnet = await rely(await issuedBy(key, `did:ethr:${key.address}`));
    expectRefusal(onMainnet, 'did_unresolvable', 'mainnet');
    const credential = await issuedBy(key, did);
    expectRefusal(
      await verifierFor({ chainId: 5 }).rely(credential),
      'fetch_failed',
      'another chain',
    );
    const empty = verifierFor({ registries: { ethrRegistry: key.address } });
    expectRefusal(await empty.rely(credential), 'did_unresolvable', 'registry');
  });

  test('an outage is not kept, and an answer is', async () => {
    const node = await startServer();
    const rpcUrl = node.newUrl();
    const cached = verifierFor({ rpcUrl, didMaxAgeMs: 600_000 });
    const { key, did } = await newIdentity();
    const credential = await issuedBy(key, did);
    node.serve(rpcUrl, { jsonrpc: '2.0', id: 1, error: { code: -32000, message: 'busy' } });
    const verdict = await cached.rely(credential);
    expectRefusal(verdict, 'fetch_failed', 'chain 31337');
    expect(verdict.inconclusive).toBe(true);

    node.serve(rpcUrl, async (response) => {
      const { method, params } = JSON.parse(Buffer.concat(await response.req.toArray()));
      response.end(JSON.stringify({ result: await chain.client.request({ method, params }) }));
    });
    expectValid(await cached.rely(credential));
    expect(await cached.rely(credential)).toMatchObject({ report: { valid: true }, fetched: [] });
  });
});

describe('did:zkme', () => {
  const asBytes = (key) => Buffer.from(key.publicKey.slice(2), 'hex');
  const asHexText = (key) => Buffer.from(key.publicKey);

  function record(did, keyBytes) {
    const method = {
      id: `${did}#key-1`,
      type: 'EcdsaSecp256k1VerificationKey2019',
      controller: did,
      publicKeyBase58: base58.encode(keyBytes),
    };
    return JSON.stringify({
      '@context': 'https://w3id.org/did/v1',
      id: did,
      verificationMethod: [method],
      authentication: [did, method],
      assertionMethod: [did, method],
    });
  }

  test.each([
    ['did:zkme:', asHexText],
    ['did:zkme:testnet:', asBytes],
  ])('%s resolves while it is registered', async (prefix, encode) => {
    const key = newEthereumKey();
    const did = `${prefix}${key.address}`;
    const credential = await issuedBy(key, did, { alg: 'ES256K', kid: `${did}#key-1` });
    expectRefusal(await rely(credential), 'did_unresolvable', 'not registered');
    await zkme.write('createDID', [key.address, record(did, encode(key))]);
    expectValid(await rely(credential));
    await zkme.write('deleteDIDDoc', [key.address]);
    expectRefusal(await rely(credential), 'did_unresolvable', 'deleted');
  });

  test("a key that someone else wrote into the record is not the DID's", async () => {
    const [owner, intruder] = [newEthereumKey(), newEthereumKey()];
    const did = `did:zkme:${owner.address}`;
    await zkme.write('createDID', [owner.address, record(did, asHexText(intruder))]);
    expectRefusal(await rely(await issuedBy(intruder, did)), 'key_not_found');
    await zkme.write('updateDIDDoc', [owner.address, 'not a document']);
    expectRefusal(await rely(await issuedBy(owner, did)), 'did_unresolvable', 'does not hold');
  });
});
