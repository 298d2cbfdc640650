import { describe, expect, test } from 'vitest';
import { delegation, newParty, PAST, V2 } from '../support/credential-issuers.js';
import { expectRefusal, expectValid, startVerifier } from '../support/credential-verifier.js';

const { inspect } = startVerifier();
const [issuer, holder, stranger] = [newParty(), newParty(), newParty()];
const expected = { challenge: 'n-1', audience: 'https://reader.example' };

const about = (id, members) =>
  delegation(issuer.did, { credentialSubject: { id, level: 3 }, ...members });
const presentation = (holderId, ...verifiableCredential) => ({
  '@context': [V2],
  type: ['VerifiablePresentation'],
  ...(holderId && { holder: holderId }),
  verifiableCredential,
});
const signers = {
  'Data Integrity': (party, document) =>
    party.rdfc(document, {
      proofPurpose: 'authentication',
      challenge: expected.challenge,
      domain: expected.audience,
    }),
  JWT: (party, document) =>
    party.jwt(
      { ...document, nonce: expected.challenge, aud: expected.audience },
      { typ: 'vp+jwt' },
    ),
};
const credential = await issuer.rdfc(about(holder.did));

describe.each(Object.entries(signers))('a %s presentation', (_, sign) => {
  const check = async (party, document, options = expected) =>
    inspect(await sign(party, document), options);

  test('is valid when its holder is the subject, whatever the format inside', async () => {
    const enveloped = {
      '@context': V2,
      type: 'EnvelopedVerifiableCredential',
      id: `data:application/vc+jwt,${await issuer.jwt(about(holder.did))}`,
    };
    const inside = [credential, await issuer.jcs(about(holder.did)), enveloped];
    const verdict = await check(holder, presentation(holder.did, ...inside));
    expectValid(verdict);
    expect(verdict.report).toMatchObject({ issuer: null, subject: holder.did });
    expect(verdict.credential).toBeUndefined();
  });

  test.each([
    ['the subject', holder.did],
    ['the stranger', stranger.did],
    ['nobody', undefined],
  ])('is refused from a stranger, when it names %s as holder', async (_, named) => {
    const verdict = await check(stranger, presentation(named, credential));
    expectRefusal(verdict, 'holder_mismatch', holder.did, stranger.did);
  });

  test('is no better than each credential in it', async () => {
    const expired = await issuer.rdfc(about(holder.did, { validUntil: PAST }));
    const verdict = await check(holder, presentation(holder.did, credential, expired));
    expectRefusal(verdict, 'expired', 'Credential 2');
  });

  test('is for one challenge and one audience', async () => {
    const document = presentation(holder.did, credential);
    expectRefusal(await check(holder, document, { challenge: 'n-2' }), 'challenge_mismatch');
    expectRefusal(await check(holder, document, { audience: 'urn:other' }), 'challenge_mismatch');
    expectValid(await check(holder, document, {}), 'replay_unchecked');
  });

  test('warns of a credential that anyone could present', async () => {
    const bearer = await issuer.jcs(delegation(issuer.did, { credentialSubject: { level: 3 } }));
    expectValid(await check(holder, presentation(holder.did, bearer)), 'holder_unproven');
  });
});

test('an unsigned, nested or overfull presentation is refused', async () => {
  const document = presentation(holder.did, credential);
  expectRefusal(await inspect(document), 'proof_missing');
  const nested = await signers.JWT(holder, presentation(holder.did, document));
  expectRefusal(await inspect(nested, expected), 'malformed', 'a credential is expected');
  const overfull = await signers.JWT(
    holder,
    presentation(holder.did, ...Array(33).fill(credential)),
  );
  expectRefusal(await inspect(overfull, expected), 'limit_exceeded', '32');
});

test('a bare credential does not answer a challenge', async () => {
  expectRefusal(await inspect(credential, expected), 'challenge_mismatch');
});
