// Issuers for tests. They sign with other people's libraries, so that the verifier is held
// against implementations that share none of its code.
import { generateKeyPairSync, sign } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { DataIntegrityProof } from '@digitalbazaar/data-integrity';
import { cryptosuite as eddsaRdfc } from '@digitalbazaar/eddsa-rdfc-2022-cryptosuite';
import { signPresentation } from '@digitalbazaar/vc';
import { createJWS, ES256KSigner } from 'did-jwt';
import { Wallet } from 'ethers';
import { CompactSign } from 'jose';
import { didKeyMethodId, ed25519Did } from '../../dist/protocol/did-key.js';
import { inlineContext } from '../../dist/protocol/vocabulary.js';
import { bundledContexts } from '../../dist/verification/credentials/rdf/contexts.js';
import { signCredential } from '../../dist/verification/credentials/sign.js';

export const V1 = 'https://www.w3.org/2018/credentials/v1';
export const V2 = 'https://www.w3.org/ns/credentials/v2';
export const VOCABULARY = inlineContext['@vocab'];
export const AGENT = 'did:example:agent';
export const PAST = '2026-01-01T00:00:00Z';
export const FUTURE = '2027-06-01T00:00:00Z';

export function loaderFor(contexts = {}) {
  return async (url) => ({ documentUrl: url, document: contexts[url] ?? bundledContexts.get(url) });
}

/** An Ed25519 party: a did:key, unless it is given another DID. */
export function newParty(otherDid) {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const jwk = publicKey.export({ format: 'jwk' });
  const did = otherDid ?? ed25519Did(Buffer.from(jwk.x, 'base64url'));
  const id = otherDid ? `${did}#key-1` : didKeyMethodId(did);
  const signBytes = async (data) => sign(null, data, privateKey);

  /** Adds an eddsa-rdfc-2022 proof to any document, valid or not. */
  function rdfc(document, { contexts, proof, proofPurpose = 'assertionMethod', ...options } = {}) {
    const signer = { id, algorithm: 'Ed25519', sign: ({ data }) => signBytes(data) };
    const suite = new DataIntegrityProof({ signer, cryptosuite: eddsaRdfc });
    suite.proof = proof;
    return signPresentation({
      presentation: structuredClone(document),
      suite,
      purpose: { update: async (draft) => ({ ...draft, proofPurpose, ...options }) },
      documentLoader: loaderFor(contexts),
    });
  }

  return {
    did,
    id,
    jwk,
    signBytes,
    rdfc,
    jcs: (credential) => signCredential(credential, { id, sign: signBytes }),
    jwt: (claims, header) =>
      new CompactSign(Buffer.from(JSON.stringify(claims)))
        .setProtectedHeader({ alg: 'EdDSA', kid: id, ...header })
        .sign(privateKey),
    document: {
      id: did,
      verificationMethod: [{ id, type: 'JsonWebKey', controller: did, publicKeyJwk: jwk }],
      assertionMethod: [id],
      authentication: [id],
    },
  };
}

export function newEthereumKey() {
  const { address, privateKey, signingKey } = Wallet.createRandom();
  const secret = Buffer.from(privateKey.slice(2), 'hex');
  return {
    address,
    privateKey,
    publicKey: signingKey.compressedPublicKey,
    jwt: (claims, { alg = 'ES256K-R', ...header } = {}) =>
      createJWS(claims, ES256KSigner(secret, alg === 'ES256K-R'), { alg, ...header }),
  };
}

export function delegation(issuer, members = {}) {
  return {
    '@context': [V2, inlineContext],
    id: 'urn:example:delegation',
    type: ['VerifiableCredential', 'AgentDelegationCredential'],
    issuer,
    validFrom: PAST,
    validUntil: FUTURE,
    credentialSubject: {
      id: AGENT,
      actions: ['stake', 'swap'],
      chains: [1],
      maxUsd: 500,
      budgets: [{ window: 'day', maxUsd: 2000.25 }],
    },
    ...members,
  };
}

export function statusEntry(url, index, statusPurpose = 'revocation') {
  return {
    type: 'BitstringStatusListEntry',
    statusPurpose,
    statusListIndex: String(index),
    statusListCredential: url,
  };
}

export function packBits(indexes, bytes = 16_384) {
  const list = Buffer.alloc(bytes);
  for (const index of indexes) list[index >> 3] |= 0x80 >> (index % 8);
  return gzipSync(list);
}

export function statusList(issuer, url, indexes, subject = {}) {
  return {
    '@context': [V2],
    id: url,
    type: ['VerifiableCredential', 'BitstringStatusListCredential'],
    issuer,
    credentialSubject: {
      type: 'BitstringStatusList',
      statusPurpose: 'revocation',
      encodedList: `u${packBits(indexes).toString('base64url')}`,
      ...subject,
    },
  };
}
