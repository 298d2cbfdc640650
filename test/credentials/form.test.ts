// Credentials that are well signed, or would be, and have a form that is not taken.
import { base58 } from '@scure/base';
import { test } from 'vitest';
import { delegation, newParty, V1 } from '../support/credential-issuers.js';
import { expectRefusal, startVerifier } from '../support/credential-verifier.js';
import { ecdsaSdIssuer } from '../support/presentations.js';

const { inspect, rely } = startVerifier();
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

test('a base proof, from which its holder could cut a claim, is not relied on', async () => {
  const credential = await (await ecdsaSdIssuer()).issue('KycCredential', { country: 'FR' });
  expectRefusal(await rely(credential), 'claims_withheld', 'base proof');
  expectRefusal(await inspect(credential), 'proof_invalid', 'base proof');
});

test('a signature in DER is named', async () => {
  const credential = await issuer.jcs(delegation(issuer.did));
  credential.proof.proofValue = `z${base58.encode(Uint8Array.of(0x30, 68, ...Array(68).fill(1)))}`;
  expectRefusal(await inspect(credential), 'proof_invalid', 'DER');
});
