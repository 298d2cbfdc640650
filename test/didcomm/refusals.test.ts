import { beforeAll, describe, expect, test } from 'vitest';
import { openEnvelope } from '../../dist/enclave/didcomm/envelopes.js';
import { DATABASES, homeOn } from '../support/databases.ts';
import { AUDIENCE, Home, outcome, swap } from '../support/home.ts';
import { claimsOf, eventually, serve } from '../support/server.ts';
import { anoncrypt, authcrypt, signed } from './by-hand.ts';
import {
  agreementKeyOf,
  CALL,
  ENABLED,
  newDidKey,
  newPeer,
  PING,
  peerOf,
  seconds,
} from './peers.ts';

const PONG = { type: `${PING}-response` };
const refusal = (code, words) => ({ code, message: expect.stringContaining(words) });
let home, server, peer, other;

beforeAll(async () => {
  home = await Home.create({ config: ENABLED });
  server = await serve(home);
  [peer, other] = [await newPeer(home, server), await newPeer(home, server)];
});

describe('the sender is refused for', () => {
  const hidden = async (content) => anoncrypt(await content, peer.gatewayKey);
  const posing = (key) => ({ ...other[key], id: peer[key].id });
  const sealed = async (content, by) => authcrypt(await content, by.agreeing, peer.gatewayKey);

  test.each([
    ['plaintext', () => peer.message(), 'Nothing proves'],
    ['anoncrypt alone', () => hidden(peer.message()), 'Nothing proves'],
    ["authcrypt with another's from", () => sealed(peer.message(), other), '"from" is not'],
    [
      "a signature with another's from",
      () => hidden(signed(peer.message(), other.signing)),
      '"from" is not',
    ],
    [
      "another's signature inside its authcrypt",
      () => sealed(signed(peer.message(), peer.signing), other),
      'more than one DID',
    ],
    ['a DID that is no agent', () => peerOf(newDidKey(), server, home.did).pack(), 'no agent here'],
    [
      "an agent's name in place of its DID",
      () => sealed(peer.message(), { agreeing: { ...peer.agreeing, id: `${peer.name}#key` } }),
      'no agent here',
    ],
  ])('%s', async (_, envelope, words) => {
    expect(await peer.post(await envelope())).toMatchObject(refusal('unauthenticated', words));
  });

  test("a key that only bears the agent's key's id", async () => {
    for (const envelope of [
      await sealed(peer.message(), { agreeing: posing('agreeing') }),
      await hidden(signed(peer.message(), posing('signing'))),
    ]) {
      expect(await peer.post(envelope)).toMatchObject(refusal('message_invalid', 'altered'));
    }
  });
});

describe('a message is refused', () => {
  test.each([
    ['for another gateway', { to: [newDidKey().did] }, '"to" does not name'],
    ['for nobody', { to: undefined }, 'to: It is required'],
    ['without a time', { created_time: undefined }, 'created_time: It is required'],
    ['with no way back', { return_route: 'none' }, 'only on this exchange'],
    ['with a long id', { id: 'x'.repeat(513) }, 'id: Too big'],
  ])('%s', async (_, headers, words) => {
    expect(await peer.send(PING, {}, headers)).toMatchObject(refusal('message_invalid', words));
  });

  test.each([
    ['created_time', -600],
    ['created_time', 600],
    ['expires_time', -1],
  ])('whose %s is %i seconds from now', async (header, offset) => {
    expect((await peer.send(PING, {}, { [header]: seconds() + offset })).code).toBe(
      'message_stale',
    );
  });

  test('that is signed and not encrypted', async () => {
    const reply = await peer.post(await signed(peer.message(), peer.signing));
    expect(reply).toMatchObject(refusal('message_invalid', 'not encrypted'));
  });

  test("that is encrypted to another's key", async () => {
    const envelope = authcrypt(peer.message(), peer.agreeing, agreementKeyOf(other.did));
    expect(await peer.post(envelope)).toMatchObject(refusal('message_invalid', 'not encrypted to'));
  });

  test('of another media type, or over the limit', async () => {
    expect((await server.post('/didcomm', peer.pack())).body.error.code).toBe(
      'unsupported_media_type',
    );
    expect((await peer.send(PING, { x: 'x'.repeat(1 << 20) })).code).toBe('request_too_large');
  });
});

test('no malformed envelope stops the enclave, is recorded or is printed', async () => {
  const good = peer.pack(PING, { padding: 'x'.repeat(700_000) });
  const small = peer.pack();
  const anonymous = await anoncrypt(peer.message(), peer.gatewayKey);
  const [before, printed] = [await home.records(), { ...server.output }];
  const damaged = [small, anonymous].flatMap((envelope) => [
    ...['protected', 'iv', 'ciphertext', 'tag'].map((part) => ({ ...envelope, [part]: 'AAAA' })),
    { ...envelope, recipients: [{ ...envelope.recipients[0], encrypted_key: '' }] },
    { ...envelope, recipients: Array(3000).fill(envelope.recipients[0]) },
  ]);
  for (const envelope of ['', 'null', '['.repeat(1e6), '\u0001'.repeat(1e6), ...damaged]) {
    expect((await peer.post(envelope)).code).toBe('message_invalid');
  }
  expect(await peer.post(good)).toMatchObject(PONG);
  expect(await home.records()).toEqual(before);
  expect(server.output).toEqual(printed);
});

test('envelopes that wait to be opened are bounded', async () => {
  const gateway = { keyring: { agreementKey: () => Buffer.alloc(32, 1) } };
  const opening = Array.from({ length: 9 }, () => openEnvelope(gateway, [], 'x'.repeat(1 << 20)));
  const codes = await Promise.all(opening.map((each) => each.catch(({ code }) => code)));
  expect(codes).toEqual([...Array(8).fill('message_invalid'), 'rate_limited']);
});

test.each(DATABASES)(
  'a message works once, on any replica and after a restart (%s)',
  async (kind) => {
    const shared = await homeOn(kind, { config: ENABLED });
    const replica = await serve(shared);
    const agent = await newPeer(shared, replica);
    const envelope = JSON.stringify(
      agent.pack(CALL, { tool: 'request_authorization', arguments: swap() }),
    );
    const direct = () =>
      shared.enclave('didcomm.receive', { envelope: btoa(envelope) }).catch((error) => error);

    const replies = await Promise.all([
      agent.post(envelope),
      agent.post(envelope),
      direct(),
      direct(),
    ]);
    expect(replies.filter(({ code }) => code === 'message_replayed')).toHaveLength(3);
    await shared.close();
    expect((await direct()).code).toBe('message_replayed');
    expect(await shared.records({ decision: 'allow' })).toHaveLength(1);
  },
);

test("an id is its sender's own, and stays used when its call fails", async () => {
  expect((await peer.send(CALL, {}, { id: 'mine' })).body.code).toBe('e.p.msg.invalid-arguments');
  expect((await peer.send(PING, {}, { id: 'mine' })).code).toBe('message_replayed');
  expect(await other.send(PING, {}, { id: 'mine' })).toMatchObject(PONG);
});

test('a freeze, an ended session and a revocation hold', async () => {
  const agent = await newPeer(home, server);
  const request = () => agent.tool('request_authorization', swap());
  const { token } = await request();
  await home.operator('session.end', { sid: claimsOf(token).sid });
  expect((await server.redeem(token, AUDIENCE)).body.error.code).toBe('token_revoked');

  await home.operator('freeze', { agent: agent.name });
  expect(outcome(await request())).toBe('deny: frozen');
  await home.operator('agent.revoke', { agent: agent.name });
  expect((await agent.send()).code).toBe('agent_revoked');
});

test("the rate limit holds, and replays do not use up an agent's", async () => {
  home.writeConfig({ rate_limit: { per_second: 1 } });
  const flood = async () =>
    (await Promise.all(Array.from({ length: 8 }, () => other.send()))).map(({ code }) => code);
  await eventually(flood).toContain('rate_limited');

  const agent = await newPeer(home, server);
  const envelope = agent.pack();
  expect(await agent.post(envelope)).toMatchObject(PONG);
  for (let count = 0; count < 5; count++) {
    expect((await agent.post(envelope)).code).toBe('message_replayed');
  }
  expect(await agent.send()).toMatchObject(PONG);
});

test('nothing is served while it is off', async () => {
  home.writeConfig({ didcomm: undefined });
  await eventually(async () => (await server.request('/.well-known/did.json')).status).toBe(404);
  expect(await peer.send()).toMatchObject(refusal('not_found', 'didcomm.enabled'));
});
