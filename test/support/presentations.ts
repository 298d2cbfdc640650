// Issuers and verifiers for the tests of presentations, made of other people's libraries.
import { createHash, createPublicKey, randomBytes, verify } from 'node:crypto';
import * as bbs from '@digitalbazaar/bbs-2023-cryptosuite';
import { DataIntegrityProof } from '@digitalbazaar/data-integrity';
import * as EcdsaMultikey from '@digitalbazaar/ecdsa-multikey';
import * as ecdsaSd from '@digitalbazaar/ecdsa-sd-2023-cryptosuite';
import * as eddsaJcs from '@digitalbazaar/eddsa-jcs-2022-cryptosuite';
import * as vc from '@digitalbazaar/vc';
import { SDJwtVcInstance } from '@sd-jwt/sd-jwt-vc';
import { didKeyMethodId, ed25519PublicKey } from '../../dist/protocol/did-key.js';
import { inlineContext } from '../../dist/protocol/vocabulary.js';
import { loaderFor, V2, VOCABULARY } from './credential-issuers.ts';

export const PROFILE = 'https://issuer.example/profile';

export const delegationQuery = (...names) => ({
  credentials: [ldpQuery('grant', 'AgentDelegationCredential', names)],
});

export function ldpQuery(id, type, names, more = {}) {
  const claims = names.map((name) => ({ path: ['credentialSubject', ...[name].flat()] }));
  const meta = { type_values: [[`${VOCABULARY}${type}`]] };
  return { id, format: 'ldp_vc', meta, ...(claims.length > 0 && { claims }), ...more };
}

export function profileQuery(names, more = {}) {
  const claims = names.map((name) => ({ path: [name].flat() }));
  return { id: 'profile', format: 'dc+sd-jwt', meta: { vct_values: [PROFILE] }, claims, ...more };
}

export function jwkOf(did) {
  const x = Buffer.from(ed25519PublicKey(did)).toString('base64url');
  return { kty: 'OKP', crv: 'Ed25519', x };
}

function verifiesWith(jwk, data, signature) {
  const key = createPublicKey({ key: jwk, format: 'jwk' });
  return verify(null, Buffer.from(data), key, Buffer.from(signature, 'base64url'));
}

/** The SD-JWT library, issuing as this party and trusting it. */
export function sdJwtLibrary(issuer) {
  return new SDJwtVcInstance({
    signAlg: 'EdDSA',
    signer: async (data) => (await issuer.signBytes(Buffer.from(data))).toString('base64url'),
    verifier: (data, signature) => verifiesWith(issuer.jwk, data, signature),
    kbVerifier: (data, signature, { cnf }) => verifiesWith(cnf.jwk, data, signature),
    hashAlg: 'sha-256',
    hasher: (data) => createHash('sha256').update(data).digest(),
    saltGenerator: () => randomBytes(16).toString('base64url'),
  });
}

/** It names no subject, and has decoys, as most do. */
export function issueProfile(issuer, holder, members = {}, frame = {}) {
  const claims = {
    name: 'Courier 7',
    over_18: true,
    birth_date: '1990-04-01',
    address: { locality: 'Lyon', street: '4 rue Haute' },
    languages: ['fr', 'de'],
  };
  const exp = Math.floor(Date.now() / 1000) + 3600;
  return sdJwtLibrary(issuer).issue(
    { iss: issuer.did, vct: PROFILE, exp, cnf: { jwk: jwkOf(holder) }, ...claims, ...members },
    {
      _sd: Object.keys(claims),
      _sd_decoy: 2,
      address: { _sd: ['locality', 'street'] },
      languages: { _sd: [0, 1] },
      ...frame,
    },
  );
}

export async function ecdsaSdIssuer() {
  const key = await EcdsaMultikey.generate({ curve: 'P-256' });
  const did = `did:key:${key.publicKeyMultibase}`;
  key.id = didKeyMethodId(did);
  const issue = (type, credentialSubject, mandatoryPointers = ['/issuer', '/validUntil']) =>
    vc.issue({
      credential: {
        '@context': [V2, inlineContext],
        id: `urn:example:${randomBytes(8).toString('hex')}`,
        type: ['VerifiableCredential', type],
        issuer: did,
        validUntil: '2099-01-01T00:00:00Z',
        credentialSubject,
      },
      suite: new DataIntegrityProof({
        signer: key.signer(),
        cryptosuite: ecdsaSd.createSignCryptosuite({ mandatoryPointers }),
      }),
      documentLoader: loaderFor(),
    });
  return { did, issue };
}

/** Digital Bazaar's verdict. It is given the W3C's contexts, and resolves did:key by itself. */
export async function verifiesElsewhere(presentation, challenge, domain) {
  const suite = [eddsaJcs, ecdsaSd, bbs].map(
    (library) => new DataIntegrityProof({ cryptosuite: library.createVerifyCryptosuite() }),
  );
  const documentLoader = async (url) =>
    url.startsWith('did:key:') ? { documentUrl: url, document: didKey(url) } : loaderFor()(url);
  const checkStatus = async () => ({ verified: true });
  const options = { presentation, challenge, domain, suite, documentLoader, checkStatus };
  return (await vc.verify(options)).verified;
}

function didKey(url) {
  const [did, fragment] = url.split('#');
  const id = didKeyMethodId(did);
  const method = { id, type: 'Multikey', controller: did, publicKeyMultibase: id.split('#')[1] };
  if (fragment) return { '@context': 'https://w3id.org/security/multikey/v1', ...method };
  const context = 'https://www.w3.org/ns/did/v1';
  return { '@context': context, id: did, assertionMethod: [id], authentication: [id] };
}
