// SD-JWTs that no library would make, so they are put together here.
import { hash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { newParty } from '../support/credential-issuers.js';
import { pin } from '../support/credential-server.js';
import { expectRefusal, expectValid, NOW, startVerifier } from '../support/credential-verifier.js';

const TENANT = 'https://issuer.example/tenant';
const [issuer, holder] = [newParty(), newParty()];
const { inspect } = startVerifier({
  documents: pin({
    'https://issuer.example/.well-known/jwt-vc-issuer/tenant': {
      issuer: 'https://issuer.example/other',
      jwks: { keys: [issuer.jwk] },
    },
  }),
});

const digestOf = (text) => hash('sha256', text, 'base64url');
const disclosureOf = (...parts) =>
  Buffer.from(JSON.stringify(['salt', ...parts])).toString('base64url');

async function issue(claims, disclosures = [], header = {}) {
  const payload = { iss: issuer.did, vct: 'urn:example:id', ...claims };
  return [await issuer.jwt(payload, { typ: 'dc+sd-jwt', ...header }), ...disclosures, ''].join('~');
}

describe('a disclosure', () => {
  const hidden = (digest) => ({ _sd: [digest] });

  test('gives its claim', async () => {
    const disclosure = disclosureOf('level', 3);
    const verdict = await inspect(await issue(hidden(digestOf(disclosure)), [disclosure]));
    expect(verdict.credential.claims).toEqual({ level: 3 });
  });

  test.each([
    ['in two places', ['level', 3], (it) => ({ ...hidden(it), more: hidden(it) }), 'twice'],
    ['of an element, as a claim', [3], hidden, 'does not fit'],
    ['of a claim, as an element', ['level', 3], (it) => ({ list: [{ '...': it }] }), 'not fit'],
    ['named _sd', ['_sd', []], hidden, 'reserved name'],
    ['named ...', ['...', 3], hidden, 'reserved name'],
    ['over a plain claim', ['level', 3], (it) => ({ ...hidden(it), level: 1 }), 'another claim'],
  ])('%s is refused', async (_, parts, place, words) => {
    const disclosure = disclosureOf(...parts);
    const credential = await issue(place(digestOf(disclosure)), [disclosure]);
    expectRefusal(await inspect(credential), 'proof_invalid', words);
  });
});

test('a JWT that its issuer signed as something else is no SD-JWT VC', async () => {
  expectRefusal(await inspect(await issue({}, [], { typ: 'at+jwt' })), 'malformed', 'at+jwt');
});

test.each([
  [TENANT, 'did_unresolvable', 'is not the metadata of'],
  ['http://issuer.example/tenant', 'key_not_found', 'HTTPS URL'],
])('no key is taken for %s from a document that does not prove it', async (iss, code, words) => {
  expectRefusal(await inspect(await issue({ iss }, [], { kid: undefined })), code, words);
});

describe('a key binding JWT', () => {
  const expected = { challenge: 'n-1', audience: 'shop' };

  async function present({ typ = 'kb+jwt', iat = NOW / 1000 } = {}) {
    const issued = await issue({ cnf: { jwk: holder.jwk } });
    const claims = { nonce: 'n-1', aud: 'shop', iat, sd_hash: digestOf(issued) };
    return inspect(`${issued}${await holder.jwt(claims, { typ })}`, expected);
  }

  test('counts only under its own type', async () => {
    expectValid(await present());
    expectRefusal(await present({ typ: 'JWT' }), 'holder_mismatch', 'key binding JWT');
  });

  test('cannot be dated ahead, to last longer', async () => {
    expectRefusal(await present({ iat: NOW / 1000 + 1 }), 'challenge_mismatch', 'last 5 minutes');
  });
});

test.each([
  ['an unknown hash', { _sd_alg: 'md5' }, [disclosureOf('a', 1)], 'proof_unsupported', 'md5'],
  ['an _sd that is no list', { more: { _sd: 'a' } }, [], 'proof_invalid', 'not a list'],
  [
    'a disclosure that is no list',
    { _sd: [digestOf('e30')] },
    ['e30'],
    'proof_invalid',
    'JSON array',
  ],
  ['a status that is no object', { status: 'valid' }, [], 'malformed', '"status"'],
  ['a sub that is no text', { sub: ['did:example:a'] }, [], 'malformed', '"sub"'],
])('an SD-JWT with %s is refused', async (_, claims, disclosures, code, words) => {
  expectRefusal(await inspect(await issue(claims, disclosures)), code, words);
});

test('disclosures within disclosures cannot get past the limit on nesting', async () => {
  const disclosures = [disclosureOf('inner', 1)];
  while (disclosures.length < 70) {
    disclosures.unshift(disclosureOf('inner', { _sd: [digestOf(disclosures[0])] }));
  }
  const credential = await issue({ _sd: [digestOf(disclosures[0])] }, disclosures);
  expectRefusal(await inspect(credential), 'limit_exceeded', '64');
});
