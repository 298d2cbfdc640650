// Whose request the wallet takes, and what it fetches to find out.
import { execFileSync } from 'node:child_process';
import { createHash, createPrivateKey, generateKeyPairSync, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { trustedLeaf } from '../../dist/enclave/presentations/certificates.js';
import { didKeyMethodId, ed25519Did } from '../../dist/protocol/did-key.js';
import { scratchFolder } from '../support/cli.ts';
import { signIn } from '../support/console.ts';
import { newParty } from '../support/credential-issuers.ts';
import { Home, outcome } from '../support/home.ts';
import { delegationQuery, verifiesElsewhere } from '../support/presentations.ts';
import { egressTo, startVerifier } from '../support/verifier.ts';

const QUERY = delegationQuery('actions');
const AUTHORITY = 'basicConstraints=critical,CA:TRUE';

/** Self-signed unless it has an issuer. */
const certify = (...terms) => certifyOn('P-256', ...terms);

function certifyOn(curve, name, issuer, ...extensions) {
  const [keyFile, certFile] = ['key', 'cert'].map((file) => join(scratchFolder(), file));
  const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:${curve} -nodes -days 2`.split(
    ' ',
  );
  const options = [
    ...['-config', '/dev/null', '-subj', `/CN=${name}`, '-keyout', keyFile, '-out', certFile],
    ...extensions.flatMap((extension) => ['-addext', extension]),
    ...(issuer ? ['-CA', issuer.certFile, '-CAkey', issuer.keyFile] : []),
  ];
  execFileSync('openssl', [...request, ...options], { stdio: 'ignore' });
  const pem = readFileSync(certFile, 'utf8');
  const { raw } = new X509Certificate(pem);
  const x5c = [raw.toString('base64'), ...(issuer?.x5c ?? [])];
  return { keyFile, certFile, pem, raw, x5c, key: createPrivateKey(readFileSync(keyFile)) };
}

const root = certify('root', undefined, AUTHORITY);
const intermediate = certify('intermediate', root, `${AUTHORITY},pathlen:0`);
const leafUnder = (issuer, name = 'localhost') =>
  certify(name, issuer, `subjectAltName=DNS:${name}`);
const leaf = leafUnder(intermediate);

function withCertificate({ x5c, key }, clientId = 'x509_san_dns:localhost') {
  return { client_id: clientId, key, signer: { method: 'x5c', alg: 'ES256', x5c } };
}

function withDid(otherDid) {
  const { publicKey, privateKey: key } = generateKeyPairSync('ed25519');
  const jwk = publicKey.export({ format: 'jwk' });
  const did = otherDid ?? ed25519Did(Buffer.from(jwk.x, 'base64url'));
  const id = otherDid ? `${did}#key` : didKeyMethodId(did);
  const method = { id, type: 'JsonWebKey', controller: did, publicKeyJwk: jwk };
  const signer = { method: 'did', alg: 'EdDSA', didUrl: id };
  const options = { client_id: `decentralized_identifier:${did}`, key, signer };
  return { options, document: { id: did, verificationMethod: [method], assertionMethod: [id] } };
}

const hashOf = ({ raw }) => `x509_hash:${createHash('sha256').update(raw).digest('base64url')}`;

let home;
let verifier;
let documents;
let agent;

beforeAll(async () => {
  [verifier, documents] = [await startVerifier(), await startVerifier()];
  const rules = [
    { id: 'present', effect: 'allow', actions: ['present'] },
    { id: 'shy', effect: 'deny', agents: ['shy'], when: 'request.params.verifier != "none"' },
  ];
  const egress = egressTo(verifier, documents);
  const config = { egress, presentations: { verifier_roots: [root.pem] } };
  home = await Home.create({ policy: { rules }, config });
  agent = await home.agent();
});

const send = (url, who = agent) => who.call('present_credentials', { authorization_url: url });

async function expectAnswered(options) {
  const asked = await verifier.ask(QUERY, options);
  expect((await send(asked.url)).delivery?.state).toBe('accepted');
  const [presentation] = (await asked.token()).grant;
  expect(await verifiesElsewhere(presentation, asked.nonce, options.client_id)).toBe(true);
  return asked;
}

async function expectDenied(asked, code, words, url = asked.url) {
  const { reasons } = await send(url);
  expect(reasons).toEqual([{ code, message: expect.stringContaining(words) }]);
  expect(asked.posted()).toEqual([]);
}

describe('a signed request', () => {
  test.each([
    ['x509_san_dns', () => withCertificate(leaf)],
    ['x509_hash', () => withCertificate(leaf, hashOf(leaf))],
    ['did:key', () => ({ ...withDid().options, byValue: true, response_mode: 'direct_post.jwt' })],
  ])('under %s is answered', (_, options) => expectAnswered(options()));

  test('under did:web is answered, and each fetch is on record', async () => {
    const { options, document } = withDid(`did:web:localhost%3A${documents.port}:a`);
    documents.routes.set('/a/did.json', () => [200, document]);
    const asked = await expectAnswered(options);
    const fetches = (await home.records({ limit: 6 })).filter(({ type }) => type === 'fetch');
    const urls = new Set(fetches.flatMap(({ details }) => details.urls));
    expect(urls).toContain(`${documents.origin}/a/did.json`);
    expect(urls).toContain(new URL(asked.url).searchParams.get('request_uri'));
    expect(asked.fetches()).toBe(1);
  });

  test('with a certified key that JOSE does not know is refused by name', async () => {
    const { x5c } = certifyOn('brainpoolP256r1', 'localhost', root, 'subjectAltName=DNS:localhost');
    const asked = await verifier.ask(QUERY, withCertificate({ x5c, key: leaf.key }));
    await expectDenied(asked, 'request_unsupported', 'kind of key');
  });

  test('is not fetched under an unknown request_uri_method (section 8.5)', async () => {
    const asked = await verifier.ask(QUERY, withCertificate(leaf));
    const url = `${asked.url}&request_uri_method=PUT`;
    await expectDenied(asked, 'request_malformed', 'request_uri_method', url);
    expect(asked.fetches()).toBe(0);
  });

  test('cannot come both by value and by reference', async () => {
    const asked = await verifier.ask(QUERY, withCertificate(leaf));
    await expectDenied(asked, 'request_malformed', 'both request and', `${asked.url}&request=e30`);
    expect(asked.fetches()).toBe(0);
  });

  test('is not fetched for a dry run', async () => {
    const asked = await verifier.ask(QUERY, withCertificate(leaf));
    const { result } = await (await signIn(home)).call('console.rehearse', {
      agent: agent.name,
      tool: 'present_credentials',
      arguments: { authorization_url: asked.url },
    });
    expect(result.reasons[0].message).toContain('A dry run stops here');
    expect(asked.fetches()).toBe(0);
  });

  test('whose DID document cannot be had is not taken for a forgery', async () => {
    const { options } = withDid(`did:web:localhost%3A${documents.port}:down`);
    documents.routes.set('/down/did.json', () => [503, {}]);
    await expectDenied(await verifier.ask(QUERY, options), 'request_unavailable', '503');
  });

  const under = (...authority) => withCertificate(leafUnder(certify('authority', ...authority)));
  const constrained = 'nameConstraints=critical,permitted;DNS:example.org';

  test.each([
    ['another root', () => under(undefined, AUTHORITY), 'verifier_roots'],
    ['an issuer that is no authority', () => withCertificate(leafUnder(leaf)), 'verifier_roots'],
    ['a chain longer than allowed', () => under(intermediate, AUTHORITY), 'verifier_roots'],
    ['name constraints', () => under(root, AUTHORITY, constrained), 'verifier_roots'],
    ['another name', () => withCertificate(leafUnder(root, 'a.example')), 'is not for'],
    ['another hash', () => withCertificate(leaf, hashOf(root)), 'not the hash'],
    ['another key', () => withCertificate({ ...leaf, key: root.key }), 'does not verify'],
    [
      'a response_uri on another host',
      () => withCertificate(leafUnder(root, 'a.example'), 'x509_san_dns:a.example'),
      'not on the host',
    ],
    [
      "another DID's key",
      () => ({ ...withDid().options, client_id: `decentralized_identifier:${newParty().did}` }),
      'kid must name',
    ],
    [
      'a forged DID signature',
      () => ({ ...withDid().options, key: withDid().options.key }),
      'does not verify',
    ],
    ['no signature', () => ({ client_id: 'x509_san_dns:localhost' }), 'must be signed'],
    [
      'a client id elsewhere',
      () => ({ client_id: 'redirect_uri:https://a.example' }),
      'is not its',
    ],
  ])('with %s is refused', async (_, options, words) => {
    await expectDenied(await verifier.ask(QUERY, options()), 'verifier_unproven', words);
  });

  test('is refused before its time, and under a client id that names no key', async () => {
    const additionalJwtPayload = { nbf: Math.floor(Date.now() / 1000) + 3600 };
    const early = { ...withCertificate(leaf), claims: { additionalJwtPayload } };
    await expectDenied(await verifier.ask(QUERY, early), 'request_expired', 'not valid yet');

    const { key, signer } = withCertificate(leaf);
    const keyless = await verifier.ask(QUERY, { key, signer });
    await expectDenied(keyless, 'verifier_unproven', 'names no key');
  });

  test('must be for this wallet, this client id and this time, and be there', async () => {
    const ask = (claims) => verifier.ask(QUERY, { ...withCertificate(leaf), claims });
    await expectDenied(await ask({ now: new Date(0) }), 'request_expired', 'expired');
    const elsewhere = await ask({ additionalJwtPayload: { aud: 'https://wallet.example' } });
    await expectDenied(elsewhere, 'request_malformed', 'another wallet');

    const asked = await ask();
    const renamed = asked.url.replace('dns%3Alocalhost', 'dns%3Aother');
    await expectDenied(asked, 'verifier_unproven', 'another client_id', renamed);
    const untyped = await newParty().jwt({ client_id: asked.audience }, { typ: 'JWT' });
    asked.serveRequest(() => [200, untyped]);
    await expectDenied(asked, 'request_malformed', 'oauth-authz-req+jwt');
    asked.serveRequest(() => [404, {}]);
    await expectDenied(asked, 'request_unavailable', 'HTTP 404');
  });
});

describe('a certificate is not trusted', () => {
  const x509 = ({ raw }) => new X509Certificate(raw);

  function objectionTo({ x5c }, anchor, now = Date.now()) {
    try {
      trustedLeaf(x5c, [anchor], now);
      return 'none';
    } catch ({ reasons }) {
      return reasons[0].message;
    }
  }

  test('before or after its time', () => {
    const [from, to] = [x509(leaf).validFrom, x509(leaf).validTo].map(Date.parse);
    expect(objectionTo(leaf, x509(root), from)).toBe('none');
    for (const now of [from - 1, to + 1]) {
      expect(objectionTo(leaf, x509(root), now)).toContain('not valid at this time');
    }
  });

  test('under a root that has expired', () => {
    const value = new Date(0).toUTCString();
    const expired = Object.defineProperty(x509(intermediate), 'validTo', { value });
    expect(objectionTo({ x5c: leaf.x5c.slice(0, 1) }, expired)).toContain('leads to none');
  });

  test('when it names a root that did not sign it', () => {
    const raw = Buffer.from(leaf.raw);
    raw[raw.length - 1] ^= 1;
    const forged = { x5c: [raw.toString('base64')] };
    expect(objectionTo(forged, x509(intermediate))).toContain('leads to none');
  });

  test('when its issuer is no authority', () => {
    const plain = certify('plain', root, 'basicConstraints=critical,CA:FALSE');
    expect(objectionTo(leafUnder(plain), x509(root))).toContain('leads to none');
  });
});

describe('nothing is fetched', () => {
  test.each([
    [{ actions: ['swap'] }, undefined, 'action_not_delegated'],
    [{ targets: ['https://a.example'] }, undefined, 'target_not_delegated'],
    [{}, 'shy', 'denied_by_rule'],
  ])('under the delegation %j of %s', async (terms, name, code) => {
    const asked = await verifier.ask(QUERY, withCertificate(leaf));
    expect(outcome(await send(asked.url, await home.agent(terms, { name })))).toBe(`deny: ${code}`);
    expect(asked.fetches()).toBe(0);
  });

  test("from a DID's host that the delegation does not cover", async () => {
    const asked = await verifier.ask(
      QUERY,
      withDid(`did:web:localhost%3A${documents.port}:b`).options,
    );
    const narrow = await home.agent({ targets: [verifier.origin] });
    expect(outcome(await send(asked.url, narrow))).toBe('deny: target_not_delegated');
    expect(documents.requests.map(({ path }) => path)).not.toContain('/b/did.json');
  });

  test("from a DID's host, for a verifier that the delegation does not cover", async () => {
    const { options } = withDid(`did:web:localhost%3A${documents.port}:c`);
    const asked = await verifier.ask(QUERY, { ...options, byValue: true });
    const narrow = await home.agent({ targets: [documents.origin] });
    expect(outcome(await send(asked.url, narrow))).toBe('deny: target_not_delegated');
    expect(documents.requests.map(({ path }) => path)).not.toContain('/c/did.json');
  });

  test('from an address that egress refuses', async () => {
    const asked = await (await startVerifier()).ask(QUERY, withCertificate(leaf));
    await expectDenied(asked, 'egress_refused', 'egress.allow');
    expect(asked.fetches()).toBe(0);
  });
});

const withSets = (options) => JSON.stringify({ ...QUERY, credential_sets: [{ options }] });

test.each([
  ['64 ids', withSets(Array(5).fill(Array(16).fill('grant')))],
  ['512 values', withSets(Array(600).fill(0))],
])('a query of more than %s is not matched', async (words, query) => {
  const asked = await verifier.ask(QUERY);
  const url = new URL(asked.url);
  url.searchParams.set('dcql_query', query);
  await expectDenied(asked, 'request_malformed', words, url.href);
});

test.each([
  ['client_id', 'origin:https://a.example', 'request_unsupported', 'origin:'],
  ['client_id', 'shop', 'request_unsupported', 'only the prefixes'],
  ['transaction_data', '["e30"]', 'request_unsupported', 'transaction_data'],
  ['presentation_definition', '{}', 'request_unsupported', 'dcql_query'],
  ['response_mode', 'fragment', 'request_unsupported', 'response_mode'],
  ['response_type', 'code', 'request_unsupported', 'another OpenID provider'],
  ['dcql_query', '{"credentials":[{"id":"a","format":"mso_mdoc"}]}', 'request_unsupported', 'mdoc'],
  ['client_metadata', '{"jwks":{"keys":[{"kty":"oct"}]}}', 'request_unsupported', 'jwks'],
  ['client_metadata', '{}', 'request_malformed', 'jwks'],
  ['dcql_query', '{', 'request_malformed', 'not JSON'],
  ['dcql_query', '', 'request_malformed', 'neither'],
  ['nonce', '', 'request_malformed', 'no nonce'],
  ['response_type', '', 'request_malformed', 'no response_type'],
  ['response_type', 'vp_token id_token', 'request_unsupported', 'only vp_token'],
  ['state', 'a\nb', 'request_malformed', 'plain ASCII'],
  ['scope', 'delegation', 'request_malformed', 'both a dcql_query and the scope'],
  ['request', 'e30', 'request_malformed', 'not a signed JWT'],
  [
    'client_metadata',
    '{"encrypted_response_enc_values_supported":["none"]}',
    'request_unsupported',
    'ciphers',
  ],
  ['redirect_uri', 'https://a.example', 'request_malformed', 'no redirect_uri'],
])('a request whose %s is %j is denied with %s', async (name, value, code, words) => {
  const asked = await verifier.ask(QUERY, { response_mode: 'direct_post.jwt' });
  const url = new URL(asked.url);
  url.searchParams.set(name, value);
  await expectDenied(asked, code, words, url.href);
});

test('a request that gives a parameter twice is denied', async () => {
  const asked = await verifier.ask(QUERY);
  await expectDenied(asked, 'request_malformed', 'given twice', `${asked.url}&nonce=other`);
});
