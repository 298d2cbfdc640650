// The presentation check of trust-gateway/verify, on presentations that other libraries made.
import { describe, expect, test } from 'vitest';
import { verifyPresentation } from '../../dist/src/verify/index.js';
import {
  delegation,
  newParty,
  PAST,
  statusEntry,
  statusList,
  V2,
} from '../support/credential-issuers.ts';
import { startServer } from '../support/credential-server.ts';
import {
  delegationQuery,
  ecdsaSdIssuer,
  issueProfile,
  ldpQuery,
  PROFILE,
  profileQuery,
  sdJwtLibrary,
} from '../support/presentations.ts';

const DELEGATION = 'AgentDelegationCredential';
const [issuer, holder, stranger] = [newParty(), newParty(), newParty()];
const expected = {
  nonce: 'n-1',
  audience: 'shop',
  query: delegationQuery('maxUsd'),
  issuers: [{ did: issuer.did, types: [DELEGATION, PROFILE] }],
};

const subject = { id: holder.did, actions: ['swap'], maxUsd: 500 };
const issue = (members, by = issuer) =>
  by.jcs(delegation(by.did, { credentialSubject: subject, validUntil: undefined, ...members }));

async function presented(credential, by = holder) {
  const presentation = {
    '@context': [V2],
    type: ['VerifiablePresentation'],
    holder: by.did,
    verifiableCredential: [await credential],
  };
  const proof = { proofPurpose: 'authentication', challenge: 'n-1', domain: 'shop' };
  return { grant: [await by.rdfc(presentation, proof)] };
}

async function codeOf(token, overrides) {
  const checking = verifyPresentation(await token, { ...expected, ...overrides });
  return checking.then(
    () => 'valid',
    ({ code }) => code,
  );
}

describe('a W3C presentation', () => {
  test('gives its claims, as an object or as the text of a form', async () => {
    const token = await presented(issue());
    const { grant } = await verifyPresentation(JSON.stringify(token), expected);
    const claims = { actions: ['swap'], maxUsd: 500 };
    expect(grant).toMatchObject([
      { issuer: issuer.did, subject: holder.did, claims, isBound: true, isPartial: false },
    ]);
    expect(await codeOf(token)).toBe('valid');
  });

  const one = (...query) => ({ query: { credentials: [ldpQuery('grant', ...query)] } });
  const values = [{ path: ['credentialSubject', 'maxUsd'], values: [501] }];

  test.each([
    ['wrong_nonce', { nonce: 'n-2' }],
    ['wrong_audience', { audience: 'bank' }],
    ['untrusted', { issuers: [{ did: stranger.did, types: [DELEGATION] }] }],
    ['untrusted', { issuers: [{ did: issuer.did, types: [PROFILE] }] }],
    ['mismatch', one(DELEGATION, ['targets'])],
    ['mismatch', one(DELEGATION, [], { claims: values })],
    ['mismatch', one(DELEGATION, [], { format: 'jwt_vc_json' })],
    ['mismatch', one(DELEGATION, [], { id: 'other' })],
    ['mismatch', one('KycCredential', [])],
  ])('fails with presentation_%s against %j', async (code, overrides) => {
    expect(await codeOf(presented(issue()), overrides)).toBe(`presentation_${code}`);
  });

  const edited = async () => ({ ...(await issue()), credentialSubject: { ...subject, maxUsd: 9 } });
  const twice = async () => ({ grant: Array(2).fill((await presented(issue())).grant[0]) });

  test.each([
    ['by another', 'unbound', () => presented(issue(), stranger)],
    ['by its issuer', 'unbound', () => presented(issue(), issuer)],
    ['bare', 'unbound', async () => ({ grant: [await issue()] })],
    ['about nobody', 'unbound', () => presented(issue({ credentialSubject: { maxUsd: 1 } }))],
    ['expired', 'expired', () => presented(issue({ validUntil: PAST }))],
    ['edited', 'invalid', () => presented(edited())],
    ['no list', 'invalid', () => ({ grant: 'text' })],
    ['no JSON', 'invalid', () => '{'],
    ['absent', 'invalid', () => undefined],
    ['empty', 'mismatch', () => ({})],
    ['answered twice', 'mismatch', twice],
  ])('%s, it fails with presentation_%s', async (_, code, make) => {
    expect(await codeOf(make())).toBe(`presentation_${code}`);
  });

  test('it may hold nothing beside what was asked for', async () => {
    const { grant } = await presented(issue());
    await expect(verifyPresentation({ grant, more: grant }, expected)).rejects.toThrow('not asked');

    const { proof: _, verifiableCredential: held, ...presentation } = grant[0];
    const verifiableCredential = [...held, await issue({}, stranger)];
    const proof = { proofPurpose: 'authentication', challenge: 'n-1', domain: 'shop' };
    const padded = await holder.rdfc({ ...presentation, verifiableCredential }, proof);
    const checking = verifyPresentation({ grant: [padded] }, expected);
    await expect(checking).rejects.toThrow('must hold one credential');
  });

  test("its status is read, from a trusted issuer's list alone", async () => {
    const server = await startServer();
    const [url, missing, foreign] = [server.newUrl(), server.newUrl(), server.newUrl()];
    server.serve(url, await stranger.jcs(statusList(stranger.did, url, [7])));
    const at = (list, index, by) =>
      presented(issue({ credentialStatus: statusEntry(list, index) }, by));
    const issuers = [{ ...expected.issuers[0], status_signers: [stranger.did] }];

    expect(await codeOf(at(url, 6), { issuers })).toBe('valid');
    expect(await codeOf(at(url, 7), { issuers })).toBe('presentation_revoked');
    expect(await codeOf(at(url, 6))).toBe('presentation_untrusted');
    expect(await codeOf(at(missing, 6))).toBe('presentation_unverifiable');
    expect(await codeOf(at(foreign, 6, stranger))).toBe('presentation_untrusted');
    expect(server.hits(foreign)).toBe(0);
  });

  test.each([
    ['http://issuer.example/list', 200, 0, 'not HTTPS'],
    ['https://issuer.example/list', 302, 0, 'HTTP 302'],
    ['https://issuer.example/list', 200, 3 * 2 ** 20, 'too large'],
  ])(
    'a list from %s with status %i and %i spaces is not used',
    async (url, status, spaces, words) => {
      const list = JSON.stringify(await issuer.jcs(statusList(issuer.did, url, [])));
      const fetch = async () => new Response(list + ' '.repeat(spaces), { status });
      const token = await presented(issue({ credentialStatus: statusEntry(url, 6) }));
      await expect(verifyPresentation(token, { ...expected, fetch })).rejects.toMatchObject({
        code: 'presentation_unverifiable',
        message: expect.stringContaining(words),
      });
    },
  );

  test('the scope delegation takes no credential from which a limit could be missing', async () => {
    const lab = await ecdsaSdIssuer();
    const { grant } = await presented(lab.issue(DELEGATION, subject));
    const overrides = { query: 'delegation', issuers: [{ did: lab.did, types: [DELEGATION] }] };
    expect(await codeOf({ delegation: grant }, overrides)).toBe('presentation_mismatch');
  });
});

test('an SD-JWT needs a key binding for this nonce and audience', async () => {
  const credential = await issueProfile(issuer, holder.did);
  const show = async (by, payload) => {
    const library = sdJwtLibrary(issuer);
    const kbSigner = async (data) => (await by.signBytes(Buffer.from(data))).toString('base64url');
    library.config({ kbSigner, kbSignAlg: 'EdDSA' });
    const iat = Math.floor(Date.now() / 1000);
    const kb = by && { payload: { nonce: 'n-1', aud: 'shop', iat, ...payload } };
    const token = { profile: [await library.present(credential, { over_18: true }, { kb })] };
    return codeOf(token, { query: { credentials: [profileQuery(['over_18'])] } });
  };
  expect(await show(holder)).toBe('valid');
  expect(await show(holder, { nonce: 'n-2' })).toBe('presentation_wrong_nonce');
  expect(await show(holder, { aud: 'bank' })).toBe('presentation_wrong_audience');
  expect(await show(holder, { iat: 1 })).toBe('presentation_expired');
  expect(await show(stranger)).toBe('presentation_unbound');
  expect(await show(undefined)).toBe('presentation_unbound');
});

test('an SD-JWT whose holder has withheld what is in its status is refused', async () => {
  const status = { status_list: { idx: 0, uri: 'https://issuer.example/status' } };
  const frame = { status: { _sd: ['status_list'] } };
  const credential = await issueProfile(issuer, holder.did, { status }, frame);
  const shown = await sdJwtLibrary(issuer).present(credential, { over_18: true });
  const asked = profileQuery(['over_18'], { require_cryptographic_holder_binding: false });
  await expect(
    verifyPresentation({ profile: [shown] }, { ...expected, query: { credentials: [asked] } }),
  ).rejects.toMatchObject({
    code: 'presentation_invalid',
    message: expect.stringContaining('"status" must not be selectively disclosable'),
  });
});

test.each(['nonce', 'audience', 'issuers', 'query'])('the option %s is required', async (name) => {
  const checking = verifyPresentation({}, { ...expected, [name]: undefined });
  await expect(checking).rejects.toThrow(name);
});
