import { generateKeyPairSync, sign } from 'node:crypto';
import { DataIntegrityProof } from '@digitalbazaar/data-integrity';
import { cryptosuite } from '@digitalbazaar/eddsa-rdfc-2022-cryptosuite';
import { issue } from '@digitalbazaar/vc';
import { didKeyMethodId, ed25519Did } from '../dist/protocol/did-key.js';
import { inlineContext } from '../dist/protocol/vocabulary.js';
import { bundledContexts } from '../dist/verification/credentials/rdf/contexts.js';

/** An eddsa-rdfc-2022 credential from a new did:key, and a loader that needs no network. */
export async function rdfcCredential(credentialSubject) {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const did = ed25519Did(Buffer.from(publicKey.export({ format: 'jwk' }).x, 'base64url'));
  const method = {
    '@context': 'https://w3id.org/security/multikey/v1',
    id: didKeyMethodId(did),
    type: 'Multikey',
    controller: did,
    publicKeyMultibase: did.slice('did:key:'.length),
  };
  const documents = new Map([
    ...bundledContexts,
    [method.id, method],
    [did, { '@context': 'https://www.w3.org/ns/did/v1', id: did, assertionMethod: [method.id] }],
  ]);
  // The tag lets jsonld keep the contexts that it has processed, as a tuned deployment would.
  const documentLoader = async (url) => ({
    documentUrl: url,
    document: documents.get(url),
    tag: 'static',
  });

  const signer = {
    id: method.id,
    algorithm: 'Ed25519',
    sign: async ({ data }) => sign(null, data, privateKey),
  };
  const credential = await issue({
    credential: {
      '@context': ['https://www.w3.org/ns/credentials/v2', inlineContext],
      type: ['VerifiableCredential', 'AgentDelegationCredential'],
      issuer: did,
      credentialSubject,
    },
    suite: new DataIntegrityProof({ signer, cryptosuite }),
    documentLoader,
  });
  return { credential, documentLoader };
}
