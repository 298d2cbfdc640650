import { Message } from 'didcomm-node';
import { CompactSign } from 'jose';
import { beforeAll, describe, expect, test } from 'vitest';
import { documentOf } from '../../dist/enclave/didcomm/document.js';
import { hashJson } from '../../dist/protocol/json.js';
import { PROOF_TYPE, tokenHash } from '../../dist/protocol/signed-requests.js';
import { tools } from '../../dist/protocol/tools.js';
import { assertProof } from '../../dist/src/verify/proof.js';
import { V2 } from '../support/credential-issuers.ts';
import { AUDIENCE, Home, outcome, swap } from '../support/home.ts';
import { issue, newKey } from '../support/issuers.ts';
import { claimsOf, serve } from '../support/server.ts';
import { anoncrypt, signed } from './by-hand.ts';
import { CALL, ENABLED, ENCRYPTED, newDidKey, newPeer, PING } from './peers.ts';

const PROBLEM = 'https://didcomm.org/report-problem/2.0/problem-report';
const issuer = newKey();
let home, server, peer;

beforeAll(async () => {
  home = await Home.create({
    policy: { rules: [{ id: 'signed', effect: 'allow', signed: true }] },
    config: { ...ENABLED, trust: [{ did: issuer.did, types: ['KycCredential'] }] },
  });
  server = await serve(home);
  peer = await newPeer(home, server);
});

const jws = (claims, header, by = peer) =>
  new CompactSign(Buffer.from(JSON.stringify(claims)))
    .setProtectedHeader({ alg: 'EdDSA', kid: by.signing.id, ...header })
    .sign(by.signing.privateKey);

describe('envelopes', () => {
  test('authcrypt made by hand is answered with authcrypt, in its thread', async () => {
    expect(await peer.send(PING, {}, { id: 'one' })).toMatchObject({
      type: 'https://didcomm.org/trust-ping/2.0/ping-response',
      thid: 'one',
      from: home.did,
      to: [peer.did],
    });
  });

  test.each(['A256GCM', 'A256CBC-HS512'])("jose's signature inside %s is answered", async (enc) => {
    const message = peer.message();
    const envelope = await anoncrypt(await signed(message, peer.signing), peer.gatewayKey, enc);
    expect((await peer.post(envelope)).thid).toBe(message.id);
  });

  test.each([
    ['authcrypt', true, false, {}],
    ['authcrypt with its sender hidden', true, false, { protect_sender: true }],
    ['a signature inside anoncrypt', false, true, {}],
    ['a signature inside authcrypt', true, true, {}],
  ])('didcomm-node gets a token with %s', async (_, isAuthcrypt, isSigned, options) => {
    const { did, signing, agreeing } = peer;
    const documents = [
      (await server.request('/.well-known/did.json')).body,
      documentOf({ did, authentication: [signing], keyAgreement: [agreeing] }),
    ];
    const dids = { resolve: async (wanted) => documents.find(({ id }) => id === wanted) };
    const keyOf = (wanted) => [signing, agreeing].find(({ id }) => id === wanted)?.privateKey;
    const secrets = {
      find_secrets: async (ids) => ids.filter(keyOf),
      get_secret: async (id) => {
        return { id, type: 'JsonWebKey2020', privateKeyJwk: keyOf(id).export({ format: 'jwk' }) };
      },
    };
    const call = peer.message(CALL, { tool: 'request_authorization', arguments: swap() });
    const [from, signer] = [isAuthcrypt ? did : null, isSigned ? did : null];
    const [envelope] = await new Message(call).pack_encrypted(
      home.did,
      from,
      signer,
      dids,
      secrets,
      { forward: false, ...options },
    );

    const { headers, body } = await server.post('/didcomm', envelope, {
      'content-type': ENCRYPTED,
    });
    expect(headers.get('content-type')).toBe(ENCRYPTED);
    const [reply, metadata] = await Message.unpack(JSON.stringify(body), dids, secrets, {});
    expect(metadata.encrypted_from_kid).toBe(peer.gatewayKey.id);
    expect(claimsOf(reply.as_value().body.token).sub).toBe(did);
  });
});

test('a ping that wants no response, and a problem report, get none', async () => {
  expect(await peer.send(PING, { response_requested: false })).toEqual({ status: 202 });
  expect(await peer.send(PROBLEM, { code: 'e.p.me' })).toEqual({ status: 202 });
});

test('a later minor version is answered, and any other type gets a problem report', async () => {
  expect((await peer.send(PING.replace('2.0', '2.3'))).type).toBe(`${PING}-response`);
  for (const type of [PING.replace('2.0', '3.0'), PING.replace(/ping$/, 'constructor'), 'x']) {
    expect(await peer.send(type, {}, { id: type, thid: 'thread' })).toMatchObject({
      type: PROBLEM,
      pthid: 'thread',
      ack: [type],
      body: { code: 'e.p.msg.message-unsupported' },
    });
  }
});

test.each([
  ['protocol', 'https://didcomm.org/trust-ping/2.*', ['https://didcomm.org/trust-ping/2.0']],
  ['protocol', '*:tools/*.0', ['urn:trust-gateway:didcomm:tools/1.0']],
  ['protocol', 'https://didcomm.org/trust-ping', []],
  ['header', '*', ['return_route']],
  ['tool', '*', ['verify_credential', 'request_authorization', 'check_policy', 'get_context']],
  ['goal-code', '*', []],
])('a query for the %s %s', async (type, match, ids) => {
  const queries = [{ 'feature-type': type, match }];
  const { body } = await peer.send('https://didcomm.org/discover-features/2.0/queries', {
    queries,
  });
  expect(body.disclosures.map(({ id }) => id)).toEqual(ids);
});

describe('a tool call', () => {
  test('counts as signed, and its token is bound to a key that can prove it', async () => {
    expect(outcome(await peer.request())).toMatch(/^deny/);
    const { token, decision_id } = await peer.tool('request_authorization', swap());
    const proof = await jws({ ath: tokenHash(token) }, { typ: PROOF_TYPE });
    expect(claimsOf(token).cnf).toEqual({ kid: peer.signing.id, jwk: peer.signing.jwk });
    await assertProof(token, claimsOf(token), proof, true);
    expect((await server.redeem(token, AUDIENCE)).status).toBe(200);
    expect(await home.records({ decision_id })).toMatchObject([
      { agent: peer.did, signed_by: peer.signing.id },
    ]);
  });

  test.each(Object.keys(tools))('of %s has its arguments checked as over REST', async (name) => {
    const { error } = (await server.tool(peer, name, { surprise: 1 })).body;
    expect(await peer.tool(name, { surprise: 1 })).toEqual({
      code: 'e.p.msg.invalid-arguments',
      comment: '{1}',
      args: [error.message],
    });
  });

  test('binds its token to the very params that were sent', async () => {
    const params = {
      b: [0.1, 123456789.012345, 1e-7, 2 ** 53 - 1, null],
      a: 'é\u0000😀',
    };
    const { token } = await peer.tool('request_authorization', swap({ params }));
    expect(claimsOf(token).params_hash).toBe(hashJson(params));
  });

  test('is refused with a number that the library could misread', async () => {
    const { args } = await peer.tool('request_authorization', swap({ params: { a: [1 / 3] } }));
    expect(args[0]).toContain('more than 15 digits');
  });

  test('is answered though the answer quotes half a character', async () => {
    const { args } = await peer.tool(`\\ud800${'x'.repeat(113)}😀`);
    expect(args[0]).toContain('There is no tool');
  });

  test.each(['agent.add', 'session.open', 'didcomm.receive'])('cannot reach %s', async (name) => {
    expect((await peer.tool(name)).code).toBe('e.p.msg.unknown-tool');
  });
});

describe('present proof', () => {
  const PROOF = 'https://didcomm.org/present-proof/3.0';
  const about = ({ did }) => issue(issuer, 'KycCredential', { id: did });
  const present = (data, thid = 'a-thread') =>
    peer.send(`${PROOF}/presentation`, {}, { thid, attachments: [{ id: 'a', data }] });
  const presentation = async (nonce, holder = peer) => {
    const document = {
      '@context': [V2],
      type: ['VerifiablePresentation'],
      holder: holder.did,
      verifiableCredential: [await about(holder)],
    };
    const text = await jws({ ...document, nonce }, { typ: 'vp+jwt' }, holder);
    return { base64: Buffer.from(text).toString('base64url') };
  };

  test('a proposal gets a challenge, and a presentation for it an ack', async () => {
    const request = await peer.send(`${PROOF}/propose-presentation`);
    expect(request.type).toBe(`${PROOF}/request-presentation`);
    const { challenge } = request.attachments[0].data.json.options;
    expect(await present(await presentation(challenge), request.thid)).toMatchObject({
      type: `${PROOF}/ack`,
      thid: request.thid,
      body: { status: 'OK', verdict: { valid: true, subject: peer.did, warnings: [] } },
    });
  });

  test('a credential about the sender gets the verdict of verify_credential', async () => {
    const credential = await about(peer);
    const { verdict } = (await present({ json: credential })).body;
    expect(verdict).toMatchObject({ valid: true, trusted: true });
    expect(verdict).toEqual(await peer.call('verify_credential', { credential }));
  });

  test.each([
    ['made for another thread', () => presentation('another'), 'challenge_mismatch'],
    ['altered', async () => ({ json: { ...(await about(peer)), id: 'urn:x:y' } }), 'proof_invalid'],
  ])('what was %s gets a problem report with the verdict', async (_, data, code) => {
    expect((await present(await data())).body).toMatchObject({
      code: 'e.p.msg.presentation-invalid',
      verdict: { valid: false, errors: [{ code }] },
    });
  });

  test("another's credential or presentation is refused", async () => {
    const other = newDidKey();
    for (const data of [{ json: await about(other) }, await presentation('a-thread', other)]) {
      expect((await present(data)).body.code).toBe('e.p.msg.presentation-unbound');
    }
  });

  test('a link is not followed', async () => {
    const { body } = await present({ links: [`${server.url}/healthz`], hash: 'x' });
    expect(body.args[0]).toContain('No link is followed');
  });
});
