import { expect, test } from 'vitest';
import { didWebUrl } from '../../dist/verification/dids/web.js';
import { delegation, FUTURE, newParty, PAST } from '../support/credential-issuers.js';
import { startServer } from '../support/credential-server.js';
import { expectRefusal, expectValid, NOW, startVerifier } from '../support/credential-verifier.js';

const server = await startServer({ tls: true });
const { verifier, rely } = startVerifier({ egress: server.egress });
let parties = 0;

async function host(change = (document) => document) {
  const party = newParty(`did:web:localhost%3A${server.port}:party${parties++}`);
  const url = didWebUrl(party.did);
  server.serve(url, change(party.document));
  return { ...party, url, credential: await party.jcs(delegation(party.did)) };
}

const withMethod = (members) => (document) => ({
  ...document,
  verificationMethod: [{ ...document.verificationMethod[0], ...members }],
});

test.each([
  ['did:web:example.com', 'https://example.com/.well-known/did.json'],
  ['did:web:example.com:user:one', 'https://example.com/user/one/did.json'],
  ['did:web:example.com%3A3000:user', 'https://example.com:3000/user/did.json'],
  ['did:web:example.com:3000:user', 'https://example.com/3000/user/did.json'],
])('%s is at %s', (did, url) => {
  expect(didWebUrl(did)).toBe(url);
});

test.each([
  'did:web:example.com%2Fpath',
  'did:web:user%40example.com',
  'did:web:%65xample.com',
  'did:web:example.com:..:other',
  'did:web:example.com:%2e%2E:other',
  'did:web:example.com::other',
  'did:web:example.com%3A99999',
])('%s is refused', (did) => {
  expect(() => didWebUrl(did)).toThrow(/not a well-formed did:web/);
});

test('a port after a plain colon is explained (trustbloc/orb#1482)', async () => {
  const party = newParty('did:web:issuer.example:3000:user');
  const verdict = await startVerifier().rely(await party.jcs(delegation(party.did)));
  expectRefusal(verdict, 'fetch_refused', 'https://issuer.example/3000/user/did.json', '%3A');
});

test('a document is fetched over HTTPS, and the fetch is recorded', async () => {
  const { did, id, jwk, url, credential } = await host(
    withMethod({ id: '#key-1', expires: FUTURE }),
  );
  const verdict = await rely(credential, { fetchOnlyFor: [did] });
  expect(verdict).toMatchObject({ report: { valid: true }, fetched: [url], selfContained: false });
  expect(await verifier.resolveKeys(did, 'authentication', NOW)).toEqual({
    keys: [{ id, jwk }],
    fetched: [url],
  });
});

test.each([
  ["another DID's document", (d) => ({ ...d, id: 'did:web:other.example' }), 'did_unresolvable'],
  ['no document', () => undefined, 'did_unresolvable'],
  ['a page that is not JSON', () => '<html>', 'did_unresolvable'],
  ['a key for authentication only', (d) => ({ ...d, assertionMethod: [] }), 'key_not_found'],
  ['a revoked key', withMethod({ revoked: PAST }), 'key_not_found'],
  ['an expired key', withMethod({ expires: PAST }), 'key_not_found'],
  [
    'too many keys',
    (d) => ({ ...d, assertionMethod: Array(129).fill('#key-1') }),
    'limit_exceeded',
  ],
])('%s does not verify', async (_, change, code) => {
  expectRefusal(await rely((await host(change)).credential), code);
});

test("a document cannot speak for another DID's key", async () => {
  const victim = await host();
  const impostor = await host(withMethod({ id: victim.id }));
  server.serve(impostor.url, {
    ...withMethod({ id: victim.id })(impostor.document),
    authentication: [victim.id],
  });
  await expect(verifier.resolveKeys(impostor.did, 'authentication', NOW)).rejects.toMatchObject({
    code: 'credential_refused',
  });
});

test('a rotation takes effect at the maximum age, and a failure is not kept', async () => {
  const cached = startVerifier({ egress: server.egress, didMaxAgeMs: 600_000 });
  const { did, url, document, credential } = await host(() => ({}));
  expectRefusal(await cached.rely(credential), 'did_unresolvable');
  server.serve(url, document);
  expectValid(await cached.rely(credential));
  server.serve(url, newParty(did).document);
  expectValid(await cached.rely(credential, { now: NOW + 1000 }));
  expectRefusal(await cached.rely(credential, { now: NOW + 600_000 }), 'proof_invalid');
});

test('resolveKeys tells a DID that is unusable from one that is out of reach', async () => {
  const resolve = (did) => verifier.resolveKeys(did, 'authentication', NOW);
  const { did } = await host(() => undefined);
  await expect(resolve(did)).rejects.toMatchObject({ code: 'fetch_failed' });
  for (const unusable of ['did:example:1', 'did:constructor:1', `${did}?versionId=1`, 'nonsense']) {
    await expect(resolve(unusable)).rejects.toMatchObject({ code: 'credential_refused' });
  }
  const { did: didKey, id, jwk } = newParty();
  expect(await resolve(didKey)).toEqual({ keys: [{ id, jwk }], fetched: [] });
});
