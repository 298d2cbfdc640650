import { base58 } from '@scure/base';
import { beforeAll, describe, expect, test } from 'vitest';
import { keysOf } from '../../dist/verification/dids/document.js';
import { didWebUrl } from '../../dist/verification/dids/web.js';
import { startServer } from '../support/credential-server.ts';
import { Home, swap } from '../support/home.ts';
import { claimsOf, eventually, serve } from '../support/server.ts';
import { anoncrypt, signed } from './by-hand.ts';
import {
  agreementKeyOf,
  CALL,
  ENABLED,
  multikey,
  newPair,
  newPeer,
  PING,
  peerOf,
  rawKey,
} from './peers.ts';

const PONG = { type: `${PING}-response` };
let home, server, web;
let sites = 0;

beforeAll(async () => {
  web = await startServer({ tls: true });
  const egress = { allow: [`localhost:${web.port}`], ca_file: web.caFile };
  home = await Home.create({ config: { ...ENABLED, egress } });
  server = await serve(home);
});

/** A did:web whose document is served on loopback. `change` gives members that replace its own. */
function newDidWeb(change = () => ({})) {
  const did = `did:web:localhost%3A${web.port}:site-${sites++}`;
  const [signing, agreeing] = [
    newPair('ed25519', `${did}#sign`),
    newPair('x25519', `${did}#agree`),
  ];
  web.serve(didWebUrl(did), {
    id: did,
    verificationMethod: [
      { id: '#sign', type: 'JsonWebKey2020', publicKeyJwk: signing.jwk },
      { id: '#agree', type: 'JsonWebKey2020', publicKeyJwk: { ...agreeing.jwk, use: 'enc' } },
    ],
    authentication: ['#sign'],
    keyAgreement: ['#agree'],
    ...change(agreeing),
  });
  return { did, signing, agreeing, hits: () => web.hits(didWebUrl(did)) };
}

async function postSigned(peer, ...parts) {
  const content = await signed(peer.message(...parts), peer.signing);
  return peer.post(await anoncrypt(content, peer.gatewayKey));
}

describe('a did:web sender', () => {
  test('makes a signed call only with a key under authentication', async () => {
    const peer = await newPeer(home, server, newDidWeb());
    const call = { tool: 'request_authorization', arguments: swap() };
    const claims = claimsOf((await peer.send(CALL, call)).body.token);
    expect([claims.sub, claims.cnf]).toEqual([peer.did, undefined]);
    expect(claimsOf((await postSigned(peer, CALL, call)).body.token).cnf.kid).toBe(peer.signing.id);
    const fetches = (await home.records({ agent: peer.name })).filter(
      ({ type }) => type === 'fetch',
    );
    expect(fetches[0].details.urls).toEqual([didWebUrl(peer.did)]);
  });

  test.each([
    ['X25519KeyAgreementKey2019', (key) => ({ publicKeyBase58: base58.encode(key) })],
    ['X25519KeyAgreementKey2020', (key) => ({ publicKeyMultibase: multikey(0xec, key) })],
  ])('may have just an %s', async (type, material) => {
    const party = newDidWeb((key) => ({
      authentication: undefined,
      keyAgreement: [{ id: key.id, type, ...material(rawKey(key)) }],
    }));
    expect(await (await newPeer(home, server, party)).send()).toMatchObject(PONG);
  });

  test('cannot use a key outside its relationship', async () => {
    const spare = { id: '#spare', publicKeyJwk: newPair('x25519').jwk };
    const party = newDidWeb(() => ({
      authentication: [],
      assertionMethod: ['#sign'],
      keyAgreement: [spare],
    }));
    const peer = await newPeer(home, server, party);
    expect((await peer.send()).message).toContain('does not list its key');
    expect((await postSigned(peer)).message).toContain('does not list its key');
  });

  test('needs an X25519 key to be answered', async () => {
    const peer = await newPeer(
      home,
      server,
      newDidWeb(() => ({ keyAgreement: ['#sign'] })),
    );
    expect((await postSigned(peer)).message).toContain('no X25519 key');
  });

  test('is not resolved unless it is an agent in good standing', async () => {
    const [stranger, revoked] = [newDidWeb(), await newPeer(home, server, newDidWeb())];
    await home.operator('agent.revoke', { agent: revoked.name });
    expect((await peerOf(stranger, server, home.did).send()).code).toBe('unauthenticated');
    expect((await revoked.send()).code).toBe('agent_revoked');
    expect(stranger.hits() + revoked.hits()).toBe(0);
  });

  test('that cannot be resolved is asked once for many messages, and nothing is recorded', async () => {
    const peer = await newPeer(home, server, newDidWeb());
    web.serve(didWebUrl(peer.did), (response) => response.writeHead(503).end());
    const before = await home.records();
    const replies = await Promise.all(Array.from({ length: 10 }, () => peer.send()));
    expect(replies.map(({ code }) => code)).toEqual(Array(10).fill('fetch_failed'));
    expect(peer.hits()).toBe(1);
    expect(await home.records()).toEqual(before);
  });
});

test('a did:peer:2 sender has its keys by their places', async () => {
  const [signing, agreeing] = [newPair('ed25519'), newPair('x25519')];
  const service = Buffer.from('{"t":"dm","s":{"uri":"didcomm:transport/queue"}}').toString(
    'base64url',
  );
  const did = `did:peer:2.V${multikey(0xed, rawKey(signing))}.E${multikey(0xec, rawKey(agreeing))}.S${service}`;
  [signing.id, agreeing.id] = [`${did}#key-1`, `${did}#key-2`];
  const peer = await newPeer(home, server, { did, signing, agreeing });
  expect(await peer.send()).toMatchObject(PONG);
  expect(await postSigned(peer)).toMatchObject(PONG);
});

describe("the gateway's document", () => {
  const documentAt = async (path) => (await server.request(path)).body;

  test('is that of its did:key while it has no public_url', async () => {
    const document = await documentAt('/.well-known/did.json');
    expect(document).toMatchObject({ id: home.did, service: [] });
    expect(keysOf(document, home.did, 'keyAgreement', 0)).toEqual([agreementKeyOf(home.did)]);
  });

  test.each([
    ['https://gateway.example', 'did:web:gateway.example'],
    ['https://gateway.example:8443/a/b', 'did:web:gateway.example%3A8443:a:b'],
  ])('under %s is that of %s, and both DIDs take messages', async (url, did) => {
    home.writeConfig({ public_url: url });
    const path = new URL(didWebUrl(did)).pathname;
    await eventually(async () => (await documentAt(path)).id).toBe(did);
    const document = await documentAt(path);
    expect(document).toMatchObject({
      alsoKnownAs: [home.did],
      service: [{ type: 'DIDCommMessaging', serviceEndpoint: { uri: `${url}/didcomm` } }],
    });

    const peer = await newPeer(home, server);
    const [key] = keysOf(document, did, 'keyAgreement', 0);
    expect(await peerOf(peer, server, did, key).send()).toMatchObject({ ...PONG, from: did });
    expect(await peer.send()).toMatchObject({ ...PONG, from: home.did });
  });
});
