import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compactVerify, importJWK } from 'jose';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { ed25519PublicKey } from '../../dist/protocol/did-key.js';
import { unchecked, verifyRangeProof } from '../../dist/src/verify/index.js';
import { answer, approvalOf } from '../support/approvals.ts';
import { BALANCE_FORMS, FIELDS, homeWithBank, readingOf, startBank } from '../support/bank.ts';
import { ROOT } from '../support/cli.ts';
import { outcome } from '../support/home.ts';
import { installationWithout } from '../support/installation.ts';
import { connectMcp, serve } from '../support/server.ts';

const ASKED = {
  predicate: { field: 'balance', at_least: 1000 },
  nonce: 'n-0S6_WzA2Mj',
  audience: 'https://lender.example',
};

const POLICY = `
version: 1
rules:
  - id: sources
    effect: allow
    targets: [context:bank, context:listed, context:limited, context:asked, context:overdrawn]
  - id: two-questions
    effect: allow
    targets: [context:ruled]
    when: >
      has(request.params.at_least) && !has(request.params.at_most)
      && request.params.at_least in [1000, 90000]
  - { id: ask, effect: ask, targets: [context:asked] }
limits:
  - { id: twice, per: principal, window: day, max_requests: 2, targets: [context:limited] }
`;

let bank;
let home;
let server;
let agent;
let result;
let expected;
/** Everything that the agent has been told. */
const heard = [];

async function ask(name, predicate, more = {}) {
  const args = { name, ...ASKED, predicate: { field: 'balance', ...predicate }, ...more };
  const { body } = await server.tool(agent, 'get_context', args);
  heard.push(body);
  return body;
}

beforeAll(async () => {
  bank = await startBank({ '/overdrawn': [200, '{"accounts": [{"balance": "-12.345"}]}'] });
  const withBounds = (bounds) => ({ fields: { balance: { ...FIELDS.balance, bounds } } });
  home = await homeWithBank(bank, {
    policy: POLICY,
    sources: {
      bank: bank.source(),
      ruled: bank.source(),
      limited: bank.source(),
      asked: bank.source(),
      listed: bank.source(withBounds([75000])),
      overdrawn: bank.source(withBounds('any'), '/overdrawn'),
    },
  });
  agent = await home.agent();
  server = await serve(home, { env: { TRUST_GATEWAY_LOG: 'debug' } });
  const client = await connectMcp('http', { server, agent });
  const call = { name: 'get_context', arguments: { name: 'bank', ...ASKED } };
  result = (await client.callTool(call)).structuredContent;
  heard.push(result);
  expected = { issuer: home.did, source: 'bank', maxAge: '1h', ...ASKED };
});

describe('a relying party', () => {
  test('accepts the proof that it asked for, once', async () => {
    const pinned = { origin: bank.origin, certificates: [bank.fingerprint], agent: agent.did };
    expect(await verifyRangeProof(result.proof, { ...expected, ...pinned })).toMatchObject({
      principal: home.principal,
      certificate: bank.certificate,
      field: 'balance',
    });
    await expect(verifyRangeProof(result.proof, expected)).rejects.toMatchObject({
      code: 'proof_already_used',
    });
  });

  test.each([
    ['nonce', () => ({ nonce: 'another' })],
    ['audience', () => ({ audience: 'https://other.example' })],
    ['bound', () => ({ predicate: { field: 'balance', at_least: 2000 } })],
    ['bound', () => ({ predicate: { field: 'balance', at_most: 1000 } })],
    ['field', () => ({ predicate: { field: 'points', at_least: 1000 } })],
    ['source', () => ({ source: 'listed' })],
    ['source', () => ({ origin: 'https://bank.example' })],
    ['certificate', () => ({ certificates: ['ab'.repeat(32)] })],
    ['issuer', () => ({ issuer: home.principal })],
    ['subject', () => ({ agent: home.principal })],
    ['subject', () => ({ principal: agent.did })],
  ])('refuses a wrong %s', async (member, changes) => {
    const verifying = verifyRangeProof(result.proof, { ...expected, ...changes() });
    await expect(verifying).rejects.toMatchObject({ code: `proof_wrong_${member}` });
  });

  test.each([
    ['nonce', { nonce: 'another' }, { nonce: 'another' }],
    ['audience', { audience: 'other' }, { audience: 'other' }],
    ['bound', { at_least: '90000' }, { predicate: { field: 'balance', at_least: 90000 } }],
    ['fact', { fact: { source: 'listed' } }, { source: 'listed' }],
    ['bytes', { proof: 'AAAA' }, {}],
    ['shape', { value: 1 }, {}],
  ])('refuses a proof whose %s was edited to fit', async (_, edit, changes) => {
    const edited = { ...result.proof, ...edit, fact: { ...result.proof.fact, ...edit.fact } };
    const verifying = verifyRangeProof(edited, { ...expected, ...changes });
    await expect(verifying).rejects.toMatchObject({ code: 'proof_invalid' });
  });

  test('accepts answers to two questions that it asked with one nonce', async () => {
    for (const bound of [{ at_least: 2000 }, { at_most: 90000 }]) {
      const predicate = { field: 'balance', ...bound };
      const { proof } = await ask('bank', predicate, { nonce: 'shared' });
      const fact = await verifyRangeProof(proof, { ...expected, predicate, nonce: 'shared' });
      expect(fact.field).toBe('balance');
    }
  });

  test('refuses a proof in another spelling', async () => {
    const longer = Buffer.concat([Buffer.from(result.proof.proof, 'base64url'), Buffer.of(0)]);
    const proof = { ...result.proof, proof: longer.toString('base64url') };
    await expect(verifyRangeProof(proof, { ...expected, replay: unchecked })).rejects.toMatchObject(
      {
        code: 'proof_invalid',
      },
    );
  });

  test('still accepts a sound proof after many that would crash the library', async () => {
    const asked = { ...expected, replay: unchecked };
    const bytes = Buffer.from(result.proof.proof, 'base64url');
    // The index of a response, now beyond their number.
    bytes[1510] = 9;
    const mangled = { ...result.proof, proof: bytes.toString('base64url') };
    for (let count = 0; count < 60; count++) {
      await expect(verifyRangeProof(mangled, asked)).rejects.toMatchObject({
        code: 'proof_invalid',
      });
    }
    expect((await verifyRangeProof(result.proof, asked)).field).toBe('balance');
  });

  test('refuses a key that the pinned issuer did not sign', async () => {
    const issuer = home.principal;
    const relabelled = { ...result.proof, fact: { ...result.proof.fact, issuer } };
    await expect(verifyRangeProof(relabelled, { ...expected, issuer })).rejects.toMatchObject({
      code: 'proof_wrong_issuer',
    });
  });

  test('refuses an old reading', async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 3_600_000 });
    onTestFinished(() => vi.useRealTimers());
    await expect(verifyRangeProof(result.proof, expected)).rejects.toMatchObject({
      code: 'proof_too_old',
    });
  });

  test('refuses a reading that is dated ahead, which would stay fresh for longer', async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() - 3_600_000 });
    onTestFinished(() => vi.useRealTimers());
    await expect(verifyRangeProof(result.proof, expected)).rejects.toThrow('dated in the future');
  });

  test('cannot leave an expectation out', async () => {
    const verifying = verifyRangeProof(result.proof, { ...expected, nonce: undefined });
    await expect(verifying).rejects.toThrow(new TypeError('nonce: It is required.'));
  });

  test("finds the key published, in a JWS by the gateway's DID", async () => {
    const { issuer, key, statement } = (await server.request('/.well-known/proof-key.json')).body;
    const x = Buffer.from(ed25519PublicKey(home.did)).toString('base64url');
    const identity = await importJWK({ kty: 'OKP', crv: 'Ed25519', x }, 'EdDSA');
    const { payload } = await compactVerify(statement, identity);
    expect(JSON.parse(Buffer.from(payload).toString())).toEqual({ iss: home.did, key });
    expect([issuer, statement]).toEqual([home.did, result.proof.key]);
  });
});

describe('an agent', () => {
  test('proves a range around a negative value with more decimals than its field', async () => {
    const predicate = { field: 'balance', at_least: '-12.35', at_most: -12.34 };
    const { proof } = await ask('overdrawn', predicate);
    const asked = { ...expected, source: 'overdrawn', predicate, replay: unchecked };
    expect((await verifyRangeProof(proof, asked)).source).toBe('overdrawn');
    expect((await ask('overdrawn', { at_least: -12.34 })).failure.code).toBe('predicate_false');
  });

  test('gets no proof of a false statement, and pays for the question', async () => {
    const first = await ask('limited', { at_least: 80000 });
    expect(first).toMatchObject({ decision: 'allow', failure: { code: 'predicate_false' } });
    expect(first.proof).toBeUndefined();
    const [ofFalse, ofTrue] = [await readingOf(home, first), await readingOf(home, result)];
    expect(ofFalse.predicate).toEqual({ field: 'balance', at_least: '80000' });
    expect(Object.keys(ofFalse)).toEqual(Object.keys(ofTrue));

    const before = bank.requests.length;
    const rush = await Promise.all([1, 2, 3].map((n) => ask('limited', { at_most: n * 1000 })));
    expect(rush.map(outcome).sort()).toEqual(['allow', ...Array(2).fill('deny: budget_exceeded')]);
    expect(bank.requests).toHaveLength(before + 1);
  });

  test('learns nothing from a dry run', async () => {
    const before = bank.requests.length;
    for (const bound of [1000, 90000]) {
      const params = { field: 'balance', at_least: bound };
      const args = { action: 'get_context', target: 'context:ruled', params };
      expect(outcome(await agent.call('check_policy', args))).toBe('allow');
    }
    expect(bank.requests).toHaveLength(before);
  });

  test.each([
    ['bank', { at_least: 73000 }, 'bound_not_allowed'],
    ['bank', { at_least: 70000, at_most: 75000 }, 'bound_not_allowed'],
    ['bank', { at_least: 0.001 }, 'bound_not_allowed'],
    ['bank', { at_least: 1e13 }, 'bound_not_allowed'],
    ['listed', { at_least: 1000 }, 'bound_not_allowed'],
    ['bank', { field: 'currency', at_least: 1 }, 'field_not_found'],
    ['bank', { field: 'constructor', at_least: 1 }, 'field_not_found'],
    ['ruled', { at_least: 2000 }, 'no_matching_rule'],
    ['ruled', { at_least: 1000, at_most: 80000 }, 'no_matching_rule'],
  ])('may not ask %s about %j', async (name, predicate, code) => {
    const before = bank.requests.length;
    expect(outcome(await ask(name, predicate))).toBe(`deny: ${code}`);
    expect(bank.requests).toHaveLength(before);
  });

  test('may ask about a bound that the source or a rule lists', async () => {
    expect((await ask('listed', { at_least: '75000.00' })).failure.code).toBe('predicate_false');
    expect((await ask('ruled', { at_least: '9e4' })).failure.code).toBe('predicate_false');
    expect((await agent.call('get_context')).available).toContain('ruled');
  });

  test("uses a person's approval for that question only, and once", async () => {
    const pending = await ask('asked', { at_least: 90000 });
    const { params } = (await approvalOf(home, pending)).request;
    expect(params).toEqual({ field: 'balance', at_least: 90000, audience: ASKED.audience });
    const approved = await answer(home, pending);
    const repeat = (bound) => ask('asked', { at_least: bound }, approved);
    expect(outcome(await repeat(80000))).toBe('deny: approval_mismatch');
    expect((await repeat(90000)).failure.code).toBe('predicate_false');
    expect(outcome(await repeat(90000))).toBe('deny: approval_used');
  });

  test.each([
    [{}, {}, /Give at_least, at_most or both/],
    [{ at_least: 2, at_most: 1 }, {}, /at_least is above at_most/],
    [{ at_least: '1,000' }, {}, /is not a bound/],
    [{ at_least: 1 }, { nonce: undefined }, /nonce and audience/],
    [{ at_least: 1 }, { idempotency_key: 'again' }, /Unknown key/],
  ])('is told what is wrong with %j %j', async (predicate, more, message) => {
    expect((await ask('bank', predicate, more)).error.message).toMatch(message);
  });

  test('is told what to install, where the library is missing', async () => {
    const { peerDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    const library = '@docknetwork/crypto-wasm-ts';
    const bare = await serve(home, installationWithout('@docknetwork'));
    const { error } = (await bare.tool(agent, 'get_context', { name: 'bank', ...ASKED })).body;
    expect(error.code).toBe('proof_library_missing');
    expect(error.message).toContain(`npm install ${library}@${peerDependencies[library]}`);
    const plain = await bare.tool(agent, 'get_context', { name: 'bank' });
    expect(plain.body.data.value.currency).toBe('USD');
  });
});

test('the balance is in no result, log, metric, audit record or file', async () => {
  const files = readdirSync(home.path, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'latin1'));
  const { body: metrics } = await server.request('/metrics');
  const everything = JSON.stringify([heard, server.output, metrics, await home.records(), files]);
  expect(everything).toContain(bank.certificate);
  expect(BALANCE_FORMS.test(everything)).toBe(false);
});
