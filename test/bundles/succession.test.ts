// What may be installed after what. The tests share one gateway, and follow its history.

import { randomBytes, randomUUID } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { sha256Hex } from '../../dist/protocol/json.js';
import { pack, parseBundle, referenceTo } from '../../dist/verification/bundles/files.js';
import { Home, outcome, swap } from '../support/home.ts';
import {
  alice,
  bob,
  carol,
  draft,
  install,
  order,
  pinOf,
  release,
  signedBy,
  stranger,
  TWO_OF_THREE,
  versionInForce,
} from './support.ts';

let home, agent, first;

beforeAll(async () => {
  home = await Home.create();
  agent = await home.agent();
  first = await release(home, 1);
});

async function refused(signed, code, message = '', pin = undefined) {
  const before = await home.operator('bundle.list');
  await expect(install(home, await signed, pin)).rejects.toMatchObject({
    code,
    message: expect.stringContaining(message),
  });
  expect(await home.operator('bundle.list')).toEqual(before);
}

const staying = (bundle) => ({ pin: TWO_OF_THREE, bundle });

describe('the first signers', () => {
  test('must be named, and must have signed', async () => {
    await refused(first, 'invalid_arguments', 'No signers are pinned');
    await refused(first, 'quorum_missing', '0 of the 1', pinOf(1, stranger));
    await refused(first, 'invalid_arguments', 'named twice', pinOf(2, alice, alice));
    await refused(first, 'invalid_arguments', 'above the number', pinOf(3, alice, bob));
    await refused(first, 'invalid_arguments', 'Give a threshold', pinOf(undefined, alice, bob));
    expect(outcome(await agent.request())).toBe('allow');
    expect((await home.records())[0].bundle).toBeUndefined();
  });

  test('put their bundle in force, and each decision records it', async () => {
    const { bundle, ignored } = await install(home, first, TWO_OF_THREE);
    expect(bundle).toEqual(referenceTo(first));
    expect(ignored).toContain('policies/policy.yaml');
    expect(outcome(await agent.request())).toMatch('deny');
    expect(outcome(await agent.request({ value_usd: 100 }))).toBe('allow');

    const [allowed, denied, installed] = await home.records();
    expect([allowed.bundle, denied.bundle]).toEqual([bundle, bundle]);
    expect(installed.details).toMatchObject({ bundle, signed_by: pinOf(2, alice, bob).signers });
  });
});

describe('a bundle is refused', () => {
  test('without a quorum', async () => {
    const once = await signedBy(draft(home, 2), alice);
    const [signature] = once.signatures;
    await refused(draft(home, 2), 'quorum_missing', '0 of the 2');
    await refused(signedBy(once, stranger, home.principalKey), 'quorum_missing', '1 of the 2');
    for (const second of [
      signature,
      { ...signature, signer: ` ${alice.did}` },
      { ...signature, signature: `${signature.signature}==` },
      { ...signature, signer: bob.did },
    ]) {
      await refused({ ...once, signatures: [signature, second] }, 'quorum_missing', '1 of the 2');
    }
  });

  test('if anything was changed after signing', async () => {
    const signed = await release(home, 2);
    const [policy, issuers] = signed.entries;
    const text = policy.text.replace('100', '999');
    const having = (...entries) => ({ ...signed, entries });
    await refused(having({ ...policy, text }, issuers), 'bundle_invalid', 'match its hash');
    await refused(having(policy, policy, issuers), 'bundle_invalid', 'repeated');
    for (const altered of [
      { ...signed, version: 3 },
      { ...signed, name: 'other' },
      having({ ...policy, text, sha256: sha256Hex(text) }, issuers),
      having({ ...policy, alias: 'policies/main.test.yaml' }, issuers),
      having(issuers),
    ]) {
      await refused(altered, 'quorum_missing', '0 of the 2');
    }
  });

  const failing = {
    now: '2026-01-01',
    tests: [{ name: 'big', request: swap(), expect: { decision: 'allow' } }],
  };
  const client = { client_id: 'a', client_secret: '12345678', redirect_uris: 'https://a.example' };
  test.each([
    [
      'policies/main.test.yaml',
      stringify({ version: 1, ...failing }),
      'bundle_tests_failed',
      'Expected allow',
    ],
    ['policies/main.yaml', 'version: 1\nrulez: []', 'bundle_tests_failed', 'Unknown key'],
    ['settings/database', '"postgres://elsewhere"', 'invalid_file', 'not a setting'],
    ['settings/tokens', '{"lifetime":"2h"}', 'invalid_file', '1h at most'],
    ['settings/clock_skew', `"\${SKEW:-1s}"`, 'invalid_file', 'clock_skew'],
    ['settings/egress', '{"ca_file":"ca.pem"}', 'invalid_file', 'nobody signed'],
    ['settings/documents', '{"https://a.example":"a.json"}', 'invalid_file', 'nobody signed'],
    ['settings/oidc', JSON.stringify({ clients: [client] }), 'invalid_file', 'needs public_url'],
    ['cards/a.json', '{}', 'invalid_file', 'not a usable agent card'],
    ['cards/b.json', '{"name":"B","url":"b.example:50051"}', 'invalid_file', 'as its target'],
  ])('with an unusable %s', async (alias, text, code, message) => {
    await refused(release(home, 2, { texts: { [alias]: text } }), code, message);
  });

  test('that unpacks to too much', async () => {
    const packed = gzipSync(Buffer.alloc(17 << 20, ' ')).toString('base64');
    await expect(home.operator('bundle.install', { packed })).rejects.toThrow('limit of 16 MiB');
  });

  test('that is older, has a used version, or has another name', async () => {
    await install(home, await release(home, 3, { cap: 300 }));
    await refused(first, 'bundle_outdated', 'version 3 has been in force');
    await refused(release(home, 3, { cap: 999 }), 'bundle_outdated');
    await refused(release(home, 4, { name: 'staging' }), 'order_required', 'runs on main');
  });
});

describe('a rollback', () => {
  let rollback;

  test('needs the quorum, for this gateway and this bundle', async () => {
    const unsigned = await order(home, staying(first));
    rollback = await signedBy(unsigned, bob, carol);
    await refused(signedBy(unsigned, alice, stranger), 'quorum_missing', 'The order has 1');
    await refused({ ...unsigned, signatures: first.signatures }, 'quorum_missing', 'order has 0');
    await refused({ ...rollback, to: staying(await release(home, 2)) }, 'quorum_missing');
    await refused({ ...rollback, to: null }, 'quorum_missing');
    const elsewhere = signedBy({ ...unsigned, gateway: stranger.did }, alice, bob);
    await refused(elsewhere, 'order_stale', 'another gateway');
  });

  test('outlasts an install of the bundle in force, and then goes back', async () => {
    await install(home, await home.operator('bundle.export'));
    await install(home, rollback);
    expect(await versionInForce(home)).toBe(1);
    expect(outcome(await agent.request({ value_usd: 300 }))).toMatch('deny');
  });

  test('cannot be undone by the operator alone', async () => {
    await refused(home.operator('bundle.export', { version: 3 }), 'bundle_outdated');
  });

  test('works once, even if the same bundle comes to be in force again', async () => {
    const third = await home.operator('bundle.export', { version: 3 });
    await install(home, await order(home, staying(third), alice, bob));
    await refused(rollback, 'order_stale', 'has been used');
  });
});

test('of two installs at once under one version, one is refused', async () => {
  const rivals = await Promise.all([1, 2].map((cap) => release(home, 4, { cap })));
  const results = await Promise.allSettled(rivals.map((each) => install(home, each)));
  expect(results.map(({ reason }) => reason?.code).sort()).toEqual(['bundle_outdated', undefined]);
});

describe('the signers', () => {
  const alone = pinOf(1, stranger);
  const theirs = () => signedBy(draft(home, 5), stranger);

  test("are not changed by the operator's key, or by those who would take over", async () => {
    await refused(theirs(), 'order_required', 'pinned already', alone);
    const takeover = order(home, { pin: alone, bundle: await theirs() }, stranger, alice);
    await refused(takeover, 'quorum_missing', 'The order has 1');
    await refused(order(home, null, alice), 'quorum_missing');
  });

  test('hand over only to those who have signed the bundle', async () => {
    const to = { pin: alone, bundle: await release(home, 5) };
    await refused(order(home, to, alice, bob), 'quorum_missing', 'The bundle main version 5');
    await install(home, await order(home, { ...to, bundle: await theirs() }, alice, bob));
    await refused(release(home, 6), 'quorum_missing', stranger.did);
  });

  test('can give the say back to plain files', async () => {
    await install(home, await order(home, null, stranger));
    expect(outcome(await agent.request())).toBe('allow');
    expect((await home.records())[0].bundle).toBeUndefined();
    expect((await home.operator('bundle.list')).pin).toBeUndefined();
  });
});

test('a bundle too large for the way to the enclave is refused by its size', () => {
  const texts = { 'documents/https://a.example': randomBytes(2 ** 21).toString('base64') };
  expect(() => pack(draft(home, 9, { texts }))).toThrow('over the limit');
});

test('an order is not taken where a bundle is needed', async () => {
  const from = { state: randomUUID(), ...staying(referenceTo(first)) };
  const text = JSON.stringify({ ...(await order(home, staying(first))), from });
  expect(() => parseBundle(text)).toThrow('It is an order');
});
