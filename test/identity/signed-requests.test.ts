import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import express from 'express';
import { compactVerify, importJWK } from 'jose';
import { beforeAll, describe, expect, test } from 'vitest';
import { hashJson } from '../../protocol/json.ts';
import { REQUEST_TYPE } from '../../protocol/signed-requests.ts';
import { GatewayClient } from '../../src/client/index.ts';
import { createEthereumKey } from '../../src/signer/key-files.ts';
import { proveToken, signJwt } from '../../src/signer/signer.ts';
import { requireToken, TokenVerifier } from '../../src/verify/index.ts';
import { CLI, environment, runCli, scratchFolder } from '../support/cli.ts';
import { startServer } from '../support/credential-server.ts';
import { AUDIENCE, CONTRACT, Home, outcome, swap } from '../support/home.ts';
import { newKey } from '../support/issuers.ts';
import { bearer, claimsOf, connectMcp, eventually, listen, serve } from '../support/server.ts';

const SWAP = { action: 'swap', target: CONTRACT, amountUsd: 500, params: {} };
const key = newKey();
let home, server, agent, web;

beforeAll(async () => {
  web = await startServer({ tls: true });
  home = await Home.create({
    policy: {
      rules: [
        { id: 'signed-swaps', effect: 'allow', actions: ['swap'], signed: true },
        {
          id: 'tips',
          effect: 'allow',
          actions: ['tip'],
          when: 'request.signed || request.value_usd < 1',
        },
      ],
    },
    config: {
      egress: { allow: [`localhost:${web.port}`], ca_file: web.caFile },
      credentials: { did_max_age: '1s' },
    },
  });
  agent = await home.agent({}, { did: key.did });
  server = await serve(home);
});

const clientOf = ({ access_key: accessKey }, signer) =>
  new GatewayClient({ url: server.url, accessKey, signer });

function sign(changes = {}, signer = key, type = REQUEST_TYPE) {
  return signJwt(signer, type, {
    iss: signer.did,
    aud: home.did,
    iat: Math.floor(Date.now() / 1000),
    jti: randomUUID(),
    tool: 'request_authorization',
    args_hash: hashJson(swap()),
    ...changes,
  });
}

async function send(signature, args = swap()) {
  const headers = { ...bearer(agent.access_key), 'request-signature': signature };
  const { status, body } = await server.post('/v1/tools/request_authorization', args, headers);
  return body.error ? `${status} ${body.error.code}: ${body.error.message}` : outcome(body);
}

test('policy can demand a signature, which a host that holds the access key cannot give', async () => {
  expect(outcome(await agent.request())).toBe('deny: signature_required');
  expect(outcome(await agent.request({ action: 'tip' }))).toBe('deny: no_matching_rule');
  expect(
    claimsOf((await agent.request({ action: 'tip', value_usd: 0.5 })).token),
  ).not.toHaveProperty('cnf');

  const client = clientOf(agent, key);
  expect(outcome(await client.checkPolicy(swap({ action: 'tip' })))).toBe('allow');
  const { token, proof, decision_id: id } = await client.requestAuthorization(swap());
  const { cnf } = claimsOf(token);
  expect(cnf).toEqual({ kid: key.kid, jwk: { kty: 'OKP', crv: 'Ed25519', x: expect.any(String) } });
  const verified = await compactVerify(proof, await importJWK(cnf.jwk, 'EdDSA'));
  expect(verified.protectedHeader.typ).toBe('trust-gateway-proof+jwt');
  expect(await home.records({ decision_id: id })).toMatchObject([{ signed_by: key.kid }]);
});

describe('a signature is refused when it is', () => {
  const secondsFromNow = (seconds) => Math.floor(Date.now() / 1000) + seconds;

  test.each([
    [
      "a stranger's",
      () => sign({ iss: key.did }, newKey()),
      /^401 signature_invalid.*not by a key/,
    ],
    [
      "in another's name",
      () => sign({ iss: home.principal }),
      /^401 signature_invalid.*not by a key/,
    ],
    [
      'for another gateway',
      () => sign({ aud: key.did }),
      /^401 signature_invalid.*another gateway/,
    ],
    ['for a dry run', () => sign({ tool: 'check_policy' }), /^401 signature_invalid.*another tool/],
    [
      'for other arguments',
      () => sign({ args_hash: hashJson(swap({ value_usd: 1 })) }),
      /other arguments/,
    ],
    ['of another type', () => sign({}, key, 'vc+jwt'), /^401 signature_invalid.*It is not a/],
    ['without a nonce', () => sign({ jti: undefined }), /^401 signature_invalid.*It is not a/],
    [
      'unsigned',
      () => sign({}, { ...key, alg: 'none', sign: () => Buffer.of() }),
      /^401 signature_invalid/,
    ],
    ['not a JWS', () => 'nonsense', /^401 signature_invalid.*It is not a/],
    ['old', () => sign({ iat: secondsFromNow(-120) }), /^401 signature_stale/],
    ['from the future', () => sign({ iat: secondsFromNow(120) }), /^401 signature_stale/],
  ])('%s', async (_, make, expected) => {
    expect(await send(await make())).toMatch(expected);
  });

  test('used again, in this process or another', async () => {
    const signature = await sign();
    const auth = { access_key: agent.access_key, signature };
    const results = await Promise.all(Array.from({ length: 10 }, () => send(signature)));
    expect(results.filter((result) => result === 'allow')).toHaveLength(1);
    expect(results.filter((result) => result.startsWith('401 signature_replayed'))).toHaveLength(9);
    const elsewhere = home.enclave('request_authorization', swap(), auth);
    await expect(elsewhere).rejects.toMatchObject({ code: 'signature_replayed' });
  });
});

test('a forgery does not use up the nonce that it names (agent-governance-toolkit#2354)', async () => {
  const jti = randomUUID();
  expect(await send(await sign({ jti, iss: key.did }, newKey()))).toMatch('signature_invalid');
  expect(await send(await sign({ jti }))).toBe('allow');
});

test('a retry is signed anew, and a host cannot fetch its token by leaving the signature off', async () => {
  const request = swap({ idempotency_key: 'order-1' });
  const client = clientOf(agent, key);
  const first = await client.requestAuthorization(request);
  expect((await client.requestAuthorization(request)).token).toBe(first.token);
  expect(outcome(await agent.request(request))).toBe('deny: idempotency_conflict');
});

test.each(['stdio', 'sse', 'http'])('over %s the signature travels in _meta', async (kind) => {
  const client = await connectMcp(kind, { home, server, agent });
  const call = (signature) =>
    client.callTool({
      name: 'request_authorization',
      arguments: swap(),
      _meta: { 'trust-gateway/signature': signature },
    });
  expect((await call(await sign())).structuredContent.decision).toBe('allow');
  expect((await call(7)).content[0].text).toContain('signature_invalid');
});

test("a did:web agent's key is looked up on record, and stops working when it is replaced", async () => {
  const did = `did:web:localhost%3A${web.port}`;
  const signer = { ...newKey(), did, kid: `${did}#key` };
  const url = `${web.origin}/.well-known/did.json`;
  const publish = (publicKeyMultibase, relationship) =>
    web.serve(url, {
      id: did,
      [relationship]: [{ id: signer.kid, type: 'Multikey', controller: did, publicKeyMultibase }],
    });
  const publicKey = (await runCli(['did', 'show', signer.path, '--json'])).json.did.slice(8);
  const webAgent = await home.agent({}, { did });
  const request = () =>
    clientOf(webAgent, signer)
      .requestAuthorization(swap())
      .then(outcome, ({ code }) => code);

  expect(await request()).toBe('fetch_failed');
  publish(publicKey, 'assertionMethod');
  expect(await request()).toBe('signature_invalid');
  publish(publicKey, 'authentication');
  expect(await request()).toBe('allow');
  const fetches = (await home.records({ agent: webAgent.name })).filter(
    ({ type }) => type === 'fetch',
  );
  // The two that failed are on record too.
  expect(fetches.map(({ details }) => details)).toEqual(Array(3).fill({ urls: [url] }));

  publish(key.did.slice(8), 'authentication');
  await eventually(request).toBe('signature_invalid');
});

describe('a relying party', () => {
  const verifier = (options) =>
    new TokenVerifier({ gateway: server.url, audience: AUDIENCE, ...options });

  test.each(['Ed25519', 'Ethereum'])("demands proof of the token's %s key", async (type) => {
    const signer =
      type === 'Ed25519' ? newKey() : await createEthereumKey(join(scratchFolder(), 'key'));
    const client = clientOf(await home.agent({}, { did: signer.did }), signer);
    const { token, proof } = await client.requestAuthorization(swap());
    const other = await client.requestAuthorization(swap());

    for (const [given, why] of [
      [undefined, 'Send its proof'],
      [await proveToken(newKey(), token), 'not by the key'],
      [await sign({}, signer), 'not by the key'],
      [other.proof, 'for another token'],
    ]) {
      const error = { code: 'token_proof_invalid', message: expect.stringContaining(why) };
      await expect(verifier().verify(token, SWAP, { proof: given })).rejects.toMatchObject(error);
    }
    expect((await verifier().verify(token, SWAP, { proof })).sub).toBe(signer.did);
  });

  test('can refuse every token that is not bound to a key', async () => {
    const { token } = await agent.request({ action: 'tip', value_usd: 0.5 });
    const attempt = verifier({ requireProof: true }).verify(token, {
      ...SWAP,
      action: 'tip',
      amountUsd: 0.5,
    });
    await expect(attempt).rejects.toThrow('only tokens from signed requests');
  });
});

test('through the bridge, a client that cannot sign gets a token and its proof', async () => {
  const client = new Client({ name: 'test', version: '1.0.0' });
  const args = [CLI, 'connect', `${server.url}/mcp`, '--key', key.path, '--gateway-did', home.did];
  const env = environment({ TRUST_GATEWAY_ACCESS_KEY: agent.access_key });
  await client.connect(new StdioClientTransport({ command: process.execPath, args, env }));
  expect((await client.listTools()).tools).toHaveLength(4);
  const result = await client.callTool({ name: 'request_authorization', arguments: swap() });
  const refused = await client.callTool({ name: 'check_policy', arguments: {} });
  await client.close();
  expect(refused.content[0].text).toContain('invalid_arguments');

  const guard = requireToken({ gateway: server.url, audience: AUDIENCE, expect: () => SWAP });
  const url = await listen(express().post('/', guard, (_, response) => response.end()));
  const { token, proof } = result.structuredContent;
  const post = async (headers) =>
    (await fetch(url, { method: 'POST', headers: { ...bearer(token), ...headers } })).status;
  expect([await post(), await post({ 'token-proof': proof })]).toEqual([401, 200]);
});

test("the bridge does not start with a key that is not the agent's", async () => {
  const env = { TRUST_GATEWAY_ACCESS_KEY: agent.access_key };
  const run = await runCli(['connect', server.url, '--key', newKey().path], { env });
  expect(run).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('not by a key'),
  });
});
