import { createServer } from 'node:https';
import { generateAgentCardSignature } from '@a2a-js/sdk';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { answerAid2, endpointKey } from '../discovery/endpoint.ts';
import { startDns } from '../support/dns.ts';
import { Home } from '../support/home.ts';
import { listen, serve } from '../support/server.ts';
import { certificate } from '../support/tls.ts';
import { add, CARD_PATH, card, cardKey } from './support.ts';

const [key, trusted, aidKey] = [cardKey(), cardKey(), endpointKey()];
const pages = new Map();
const asked = [];
let home, dns, domain, origin, elsewhere, endpoint, jku, config;
let count = 0;

function site({ url, headers }, response) {
  const address = `https://${headers.host}${url}`;
  asked.push(address);
  if (headers['accept-signature']) {
    const { status, headers: proof } = answerAid2(aidKey, address, headers);
    return response.writeHead(status, proof).end();
  }
  const page = pages.get(address);
  response
    .writeHead(page ? 200 : 404, { 'content-type': 'application/json' })
    .end(JSON.stringify(page));
}

beforeAll(async () => {
  const tls = certificate('shop.test', 'other.test');
  dns = await startDns();
  const { port } = new URL(await listen(createServer(tls, site)));
  domain = `shop.test:${port}`;
  [origin, elsewhere] = [`https://${domain}`, `https://other.test:${port}`];
  [endpoint, jku] = [`${origin}/a2a`, `${origin}/keys.json`];
  config = {
    egress: { dns: dns.address, allow: [domain, `other.test:${port}`], ca_file: tls.certFile },
    directory: { enabled: true, trusted_signers: [trusted.did] },
  };
  home = await Home.create({ config });
});

beforeEach(() => {
  pages.clear();
  dns.zone.clear();
  pages.set(jku, { keys: [cardKey('older').jwk, key.jwk] });
  asked.length = 0;
});

const own = (changes) => card(`Shop ${++count}`, endpoint, changes);
const refresh = ({ id }) => home.operator('directory.refresh', { id });
const warning = (words) => expect.arrayContaining([expect.stringContaining(words)]);

function addServed(document, url = `${origin}/card.json`) {
  pages.set(url, document);
  return add(home, { url });
}

describe('a signature', () => {
  test("counts by a key at the endpoint's origin, and each fetch is on record", async () => {
    const { proofs, warnings } = await addServed(key.sign(own(), { jku }));
    expect(proofs).toEqual({ signature: { signer: origin, tied_by: 'origin' } });
    expect(warnings).toEqual([]);
    const fetches = (await home.records({ limit: 3 })).flatMap(({ details }) => details.urls ?? []);
    expect(fetches.reverse()).toEqual(asked);
    expect(asked).toEqual([`${origin}/card.json`, jku]);
  });

  test('counts by a did:web at that origin, and links a DID only if it holds the key', async () => {
    const did = `did:web:${domain.replace(':', '%3A')}`;
    const method = { id: `${did}#1`, type: 'JsonWebKey', controller: did, publicKeyJwk: key.jwk };
    pages.set(`${origin}/.well-known/did.json`, { id: did, assertionMethod: [method] });
    expect((await addServed(key.sign(own(), { kid: method.id }))).proofs).toEqual({
      signature: { signer: did, tied_by: 'origin' },
      did,
    });

    const { kid, ...unnamed } = key.jwk;
    pages.set(jku, { keys: [unnamed] });
    const naming = async (other) =>
      (await addServed(key.sign(own(), { kid: `${other}#0`, jku }))).proofs;
    expect((await naming(key.did)).did).toBe(key.did);
    expect(await naming(cardKey().did)).toEqual({
      signature: { signer: origin, tied_by: 'origin' },
    });
  });

  test('by a trusted signer counts for as long as that is trusted', async () => {
    const { id, proofs } = await add(home, trusted.sign(own(), { kid: `${trusted.did}#0` }));
    expect(proofs.signature).toEqual({ signer: trusted.did, tied_by: 'trusted_signers' });
    await home.close();
    home.writeConfig({ directory: { enabled: true } });
    expect((await home.operator('directory.show', { id })).proofs).toEqual({});
    await home.close();
    home.writeConfig(config);
  });

  test("on an agent's card has a trusted origin asked for no address of the agent's choosing", async () => {
    const directory = { enabled: true, trusted_signers: [elsewhere] };
    const agent = await (await Home.create({ config: { ...config, directory } })).agent();
    const proofsWith = async (address) => {
      pages.set(address, { keys: [key.jwk] });
      const offered = key.sign(own(), { jku: address });
      return (await agent.call('a2a_register_agent', { card: offered })).agent.proofs;
    };
    const keySet = `${elsewhere}/.well-known/jwks.json`;
    expect(await proofsWith(`${elsewhere}/admin/reset`)).toEqual({});
    expect(await proofsWith(`${keySet}?carried=out`)).toEqual({});
    expect((await proofsWith(keySet)).signature.signer).toBe(elsewhere);
    expect(asked).toEqual([keySet]);
  });

  test("by a stranger who names another's endpoint does not count, nor does its domain", async () => {
    pages.set(`${elsewhere}/keys.json`, { keys: [key.jwk] });
    for (const header of [{ jku: `${elsewhere}/keys.json` }, { kid: `${key.did}#0` }]) {
      const entry = await addServed(key.sign(own(), header), `${elsewhere}${CARD_PATH}`);
      expect(entry.proofs).toEqual({});
      expect(entry.warnings).toEqual(warning("neither at the endpoint's origin nor in"));
    }
    expect(new Set(asked)).toEqual(new Set([`${elsewhere}${CARD_PATH}`]));
  });

  test.each([
    ['another key', () => cardKey().sign(own(), { jku }), 'is not what a key of'],
    ['alg none', () => key.sign(own(), { jku, alg: 'none' }), 'is not what a key of'],
    ['a critical header', () => key.sign(own(), { jku, crit: ['b64'] }), 'is not what a key of'],
    ['no key set', () => key.sign(own(), { jku: `${jku}x` }), 'nothing at that address'],
    ['no JWS', () => own({ signatures: [{ protected: '!' }, 7] }), 'It is not a JWS'],
    [
      'the endpoint as its jku',
      () => key.sign(own(), { jku: `${endpoint}/?a` }),
      "the card's endpoint",
    ],
  ])('with %s is a warning', async (_, make, why) => {
    expect(await addServed(make())).toMatchObject({ outcome: 'added', warnings: warning(why) });
    expect(asked.filter((url) => url.startsWith(endpoint))).toEqual([]);
  });

  test('on a file makes the gateway contact nobody, until the operator refreshes', async () => {
    const entry = await add(home, key.sign(own(), { jku }));
    expect([entry.proofs, asked]).toEqual([{}, []]);
    expect(entry.warnings).toEqual(warning('directory refresh'));
    expect((await refresh(entry)).proofs.signature.signer).toBe(origin);
    expect(asked).toEqual([jku]);
  });

  test('a2a-js#605, #663: holds with required: false, and breaks with a changed scheme', async () => {
    const schemes = (scheme) => ({ main: { httpAuthSecurityScheme: { scheme } } });
    const extensions = [{ uri: 'urn:x', required: false }];
    const document = own({ capabilities: { extensions }, securitySchemes: schemes('bearer') });
    const specified = { ...document, capabilities: { extensions: [{ uri: 'urn:x' }] } };
    for (const covered of [document, specified]) {
      const signed = key.sign(document, { jku }, covered);
      expect(await addServed(signed)).toMatchObject({ proofs: { signature: {} }, warnings: [] });
      expect((await addServed({ ...signed, securitySchemes: schemes('basic') })).proofs).toEqual(
        {},
      );
    }
  });

  const bySdk = (document) =>
    generateAgentCardSignature(key.privateKey, { alg: 'EdDSA', typ: 'JOSE', kid: 'key-1', jku })(
      document,
    );

  test('a2a-python#1174: holds over accents, and keys that sort otherwise by code point', async () => {
    const extensions = [{ uri: 'urn:x', params: { '\u{1F600}': 1, '\uFB33': 2 } }];
    const signed = await bySdk(own({ description: 'Météo', capabilities: { extensions } }));
    expect((await addServed(signed)).proofs.signature.signer).toBe(origin);
  });

  test("in the SDK's form vouches only for the members that it covers", async () => {
    const entry = await addServed({ ...(await bySdk(own())), tags: ['official'] });
    expect(entry).toMatchObject({ proofs: { signature: {} }, tags: ['weather'] });
    expect(entry.warnings).toEqual(warning('does not cover these, so they are ignored: tags'));

    const addressless = await bySdk(own({ supportedInterfaces: [] }));
    const redirected = await addServed({ ...addressless, url: `${origin}/other` });
    expect(redirected.proofs).toEqual({});
    expect(redirected.warnings).toEqual(warning('does not cover the name and the endpoint'));
  });
});

describe('a domain', () => {
  const publish = (more = '') =>
    dns.zone.set('_agent.shop.test', { txt: [`v=aid2;p=a2a;u=${endpoint}${more}`] });

  test('is proved by its well-known card, at the older path too', async () => {
    pages.set(`${origin}/.well-known/agent.json`, own());
    expect((await add(home, { url: origin })).proofs).toEqual({
      domain: { name: 'shop.test', by: 'well-known' },
    });
    expect(asked).not.toContain(endpoint);
  });

  test('gives every agent of its catalog, and says which it skipped', async () => {
    const cards = [own(), own(), { name: 'Nowhere' }];
    const item = cards.map((document, index) => {
      pages.set(`${origin}/${index}.json`, document);
      return { href: `${origin}/${index}.json` };
    });
    pages.set(`${origin}/.well-known/api-catalog`, { linkset: [{ anchor: origin, item }] });
    expect((await home.cli(['directory', 'add', domain, '--json'])).json).toMatchObject({
      name: cards[0].name,
      endpoint,
      others: [{ name: cards[1].name }],
      skipped: warning('It has no endpoint'),
    });
  });

  test('with no card is an error', async () => {
    await expect(add(home, { domain })).rejects.toThrow(`No agent card was found at ${domain}.`);
  });

  test('loses its proof by a downgrade, until it is added again', async () => {
    pages.set(`${origin}${CARD_PATH}`, own());
    publish(`;k=${aidKey.aid2}`);
    const entry = await add(home, { domain });
    expect(entry.proofs.domain).toEqual({ name: 'shop.test', by: 'aid-pka' });

    publish();
    for (const again of [await refresh(entry), await refresh(entry)]) {
      expect(again.proofs).toEqual({});
      expect(again.warnings).toEqual(warning('its key was removed'));
    }
    expect((await add(home, { domain })).proofs.domain.by).toBe('well-known');
  });
});

test('a fetched card cannot replace another by taking its name', async () => {
  const first = await addServed(own());
  const url = `${elsewhere}/card.json`;
  await expect(addServed(card(first.name, elsewhere), url)).rejects.toThrow('came from elsewhere');
  expect((await add(home, { url }, { as: 'second' })).id).toBe('default/second');
});

test("a manifest's reference is followed within its origin only", async () => {
  const document = own();
  pages.set(`${origin}/docs/card.json`, document);
  const referring = (ref) => addServed({ interop: { a2a: { ref } } }, `${origin}/agent.yaml`);
  expect((await referring('./docs/card.json')).name).toBe(document.name);
  await expect(referring(`${elsewhere}/card.json`)).rejects.toThrow('contacts only the origin');
});

test("another gateway's card is proved, and its signature links its DID", async () => {
  const other = await Home.create({
    config: { a2a: { enabled: true }, public_url: `${origin}/gw` },
  });
  const server = await serve(other);
  const { body: document } = await server.request(CARD_PATH);
  const header = JSON.parse(Buffer.from(document.signatures[0].protected, 'base64url'));
  pages.set(header.jku, (await server.request(new URL(header.jku).pathname)).body);
  const { proofs, warnings } = await addServed(document, `${origin}/gw${CARD_PATH}`);
  expect(proofs).toEqual({ signature: { signer: origin, tied_by: 'origin' }, did: other.did });
  expect(warnings).toEqual(['It mixes the shapes of 1.0 and 0.3. Its url is ignored.']);
});
