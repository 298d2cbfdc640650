import { test } from 'vitest';
import { delegation, newParty, V1 } from '../support/credential-issuers.js';
import { expectRefusal, startVerifier } from '../support/credential-verifier.js';

const { inspect } = startVerifier();
const issuer = newParty();

test('a proof must name its key by a URL', async () => {
  const credential = await issuer.jcs(delegation(issuer.did));
  credential.proof.verificationMethod = 'key 1';
  expectRefusal(await inspect(credential), 'malformed', 'verificationMethod must be a URL');
});

test('a credential of version 1.1 needs its issuanceDate', async () => {
  const { type, credentialSubject } = delegation(issuer.did);
  const undated = { '@context': [V1], type, issuer: issuer.did, credentialSubject };
  expectRefusal(await inspect(await issuer.jcs(undated)), 'malformed', 'issuanceDate');
});
