import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { inlineContext } from '../../dist/protocol/vocabulary.js';
import { createSigningKey } from '../../dist/src/signer/key-files.js';
import { signCredential } from '../../dist/verification/credentials/sign.js';
import { scratchFolder } from './cli.ts';

export function newKey() {
  const path = join(scratchFolder(), 'issuer.key');
  return Object.assign(createSigningKey(path), { path });
}

/** Signs a VC 2.0 of one type with eddsa-jcs-2022. A member set to undefined is left out. */
export function issue(key, type, credentialSubject, members = {}) {
  const credential = {
    '@context': ['https://www.w3.org/ns/credentials/v2', inlineContext],
    id: `urn:uuid:${randomUUID()}`,
    type: ['VerifiableCredential', type].flat(),
    issuer: key.did,
    credentialSubject,
    ...members,
  };
  return signCredential(credential, {
    id: key.kid,
    sign: async (data) => key.sign(data),
  });
}
