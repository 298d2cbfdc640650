// What decides once signers are pinned, whatever is done to the files, the rows and the environment.
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { stringify } from 'yaml';
import { saveBundle } from '../../dist/enclave/bundles/store.js';
import { Keyring } from '../../dist/enclave/keys/keyring.js';
import { SIGNERS_VARIABLE, THRESHOLD_VARIABLE } from '../../dist/protocol/bundles.js';
import { DELEGATION_TYPE } from '../../dist/protocol/delegation.js';
import { homeLayout } from '../../dist/protocol/home.js';
import { runStandalone } from '../../dist/src/link/standalone.js';
import { loadSigner } from '../../dist/src/signer/key-files.js';
import { didWebUrl } from '../../dist/verification/dids/web.js';
import { add, cardKey, card as cardOf, startSite } from '../directory/support.ts';
import { scratchFolder } from '../support/cli.ts';
import { signIn } from '../support/console.ts';
import {
  DATABASES,
  hasPostgres,
  homeOn,
  newDatabase,
  openDatabase,
  tamper,
  whileEdited,
} from '../support/databases.ts';
import { Home, outcome, swap } from '../support/home.ts';
import { eventually, listen, serve } from '../support/server.ts';
import { certificate } from '../support/tls.ts';
import {
  alice,
  bob,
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

const UNAVAILABLE = 'deny: policy_unavailable';
const small = async (agent) => outcome(await agent.request({ value_usd: 1 }));

async function faultsOf(home) {
  const findings = await runStandalone('doctor', { home: home.path });
  return findings
    .filter(({ result }) => result === 'fail')
    .map(({ message }) => message)
    .join();
}

describe.each(DATABASES)('on %s', (kind) => {
  let home, agent, server, database, early;
  let version = 1;
  const row = async () => (await database.reader.get('SELECT sealed FROM bundle_state')).sealed;
  const putBack = async (sealed) => {
    await tamper(home, 'DELETE FROM bundle_state');
    await tamper(home, 'INSERT INTO bundle_state (id, sealed) VALUES (1, ?)', sealed);
  };
  const ask = async (value_usd) =>
    outcome((await server.tool(agent, 'request_authorization', swap({ value_usd }))).body);

  beforeAll(async () => {
    home = await homeOn(kind);
    agent = await home.agent();
    early = join(scratchFolder(), 'early.db');
    await runStandalone('backup', { home: home.path, file: early, ledger_only: true });
    server = await serve(home);
    database = await openDatabase(home);
  });

  test('a replica decides nothing under the old bundle once an install has committed', async () => {
    expect(await ask(500)).toBe('allow');
    let isDone = false;
    const load = Array.from({ length: 3 }, async () => {
      while (!isDone) expect(await ask(1)).toBe('allow');
    });
    await install(home, await release(home, version), TWO_OF_THREE);
    expect(await ask(500)).toMatch('deny');
    await install(home, await release(home, ++version, { cap: 500 }));
    expect(await ask(500)).toBe('allow');
    isDone = true;
    await Promise.all(load);

    const rows = await database.reader.all('SELECT record FROM audit ORDER BY position');
    let inForce;
    for (const record of rows.map((each) => JSON.parse(each.record))) {
      if (record.operation === 'bundle.install') inForce = record.details.bundle;
      if (record.type === 'decision') expect(record.bundle).toEqual(inForce);
    }
    expect((await server.request('/readyz')).body).toMatchObject({ ready: true, bundle: inForce });
  });

  test('an edited state denies, and leaves revoking and freezing to work', async () => {
    const [sound, spare] = [await row(), await home.agent()];
    for (const edited of ['', `AAAA${sound.slice(4)}`, JSON.stringify({ serial: 99 })]) {
      await putBack(edited);
      expect(await ask(1)).toBe(UNAVAILABLE);
    }
    await home.close();
    expect(outcome(await agent.call('check_policy', swap()))).toBe(UNAVAILABLE);
    expect((await server.request('/readyz')).status).toBe(503);
    expect(await faultsOf(home)).toMatch('has been altered');
    const takeover = install(home, await signedBy(draft(home, 9), stranger), pinOf(1, stranger));
    await expect(takeover).rejects.toMatchObject({ code: 'bundle_unavailable' });

    await (await signIn(home)).narrow('freeze', { agent: spare.name });
    await home.operator('freeze', { agent: spare.name });
    await home.operator('credential.revoke', { id: spare.credentialId });
    expect((await home.operator('agent.revoke', { agent: spare.name })).status).toBe('revoked');
    await putBack(sound);
    expect(await ask(1)).toBe('allow');
  });

  test('a state that was deleted or put back denies, after a restart too', async () => {
    const [earlier, unused] = [await row(), await order(home, null, alice, bob)];
    await install(home, await release(home, ++version));
    const latest = await row();
    expect(await ask(1)).toBe('allow');
    const afterRestart = () => home.close().then(() => small(agent));
    await putBack(earlier);
    expect([await ask(1), await afterRestart()]).toEqual([UNAVAILABLE, UNAVAILABLE]);
    await expect(install(home, unused)).rejects.toMatchObject({ code: 'bundle_unavailable' });
    await tamper(home, 'DELETE FROM bundle_state');
    expect([await ask(1), await afterRestart()]).toEqual([UNAVAILABLE, UNAVAILABLE]);
    expect(await faultsOf(home)).toMatch('has been deleted, or an earlier one put back');

    await whileEdited(home, 'audit_head', { bundle_serial: 0 }, async () => {
      await expect(afterRestart()).rejects.toThrow('head does not match its tag');
      const backup = { home: home.path, file: `${early}.spoilt`, ledger_only: true };
      await expect(runStandalone('backup', backup)).rejects.toThrow('does not match its tag');
    });
    // That enclave started with no sign of signers, and learns of them from the head.
    expect(await small(agent)).toBe(UNAVAILABLE);
    await putBack(latest);
    expect([await ask(1), await small(agent)]).toEqual(['allow', 'allow']);
  });

  test('a stored bundle denies if it was swapped, or has lost its signatures', async () => {
    const sound = await home.operator('bundle.export');
    await tamper(
      home,
      'UPDATE bundles SET sealed = (SELECT sealed FROM bundles WHERE version = 1)',
    );
    await home.close();
    expect(await small(agent)).toBe(UNAVAILABLE);

    const keyring = await Keyring.load(homeLayout(home.path));
    const unsigned = { ...sound, signatures: sound.signatures.slice(1) };
    await database.exclusively((sql) => saveBundle({ sql, now: Date.now() }, keyring, unsigned));
    await home.close();
    expect((await home.operator('bundle.list')).error.code).toBe('quorum_missing');
    expect(await small(agent)).toBe(UNAVAILABLE);

    await install(home, sound);
    expect(await small(agent)).toBe('allow');
  });

  test('a restore brings back neither plain files nor a signed order', async () => {
    const pending = await order(home, null, alice, bob);
    const restored = await runStandalone('restore', { home: home.path, file: early });
    expect(restored.forgotten).toEqual([]);
    expect(await versionInForce(home)).toBe(version);
    expect([await ask(1), await ask(500)]).toEqual(['allow', expect.stringMatching('deny')]);
    await expect(install(home, pending)).rejects.toMatchObject({ code: 'order_stale' });
    expect(await faultsOf(home)).toBe('');
  });

  test.each([
    ['spoilt', () => putBack('spoilt')],
    ['deleted', () => tamper(home, 'DELETE FROM bundle_state')],
  ])('a %s state is mended by a backup that has signers, and by no other', async (_, spoil) => {
    const late = join(scratchFolder(), 'late.db');
    await runStandalone('backup', { home: home.path, file: late, ledger_only: true });
    await spoil();
    await runStandalone('restore', { home: home.path, file: early });
    await home.close();
    expect(await small(agent)).toBe(UNAVAILABLE);
    const { forgotten } = await runStandalone('restore', { home: home.path, file: late });
    expect(forgotten).toEqual(['later bundles and signers']);
    expect(await small(agent)).toBe('allow');
  });

  test('where the keys are lost, it takes the database and the operator to pin anew', async () => {
    const [bundle, pin] = [await signedBy(draft(home, 1), stranger), pinOf(1, stranger)];
    await expect(install(home, bundle, pin)).rejects.toMatchObject({ code: 'order_required' });
    await tamper(home, 'DELETE FROM bundle_state');
    await install(home, bundle, pin);
    expect([await ask(1), await small(agent)]).toEqual(['allow', 'allow']);
  });
});

describe('under a bundle', () => {
  let home, agent;
  let version = 0;
  const next = async (texts) => install(home, await release(home, ++version, { texts }));

  beforeAll(async () => {
    home = await Home.create();
    agent = await home.agent();
    await install(home, await release(home, ++version), TWO_OF_THREE);
  });

  test('gateway.yaml and policies/ widen nothing, and the log says so', async () => {
    const server = await serve(home);
    const trust = [{ did: stranger.did, types: [DELEGATION_TYPE] }];
    expect((await server.request('/console/')).status).toBe(200);
    home.writeConfig({ trust, tokens: { lifetime: '1h' }, public_url: 'https://gateway.example' });
    await eventually(() => server.output.stderr).toMatch(/settings_ignored.*settings\/tokens/);
    await next({ 'settings/console': '{"enabled":"false"}' });
    await eventually(async () => (await server.request('/console/')).status).toBe(404);
    await server.stop();
    await home.close();

    const credential = await home.signDelegation(agent, {}, { key: stranger });
    const presented = await agent.request({ value_usd: 1, credential });
    expect(outcome(presented)).toMatch(/^deny: .*trusted/);
    const args = { home: home.path, credential: JSON.stringify(credential), offline: true };
    expect(await runStandalone('credential.verify', args)).toMatchObject({
      valid: true,
      trusted: false,
    });
    const { expires_at: expiry } = await agent.request({ value_usd: 1 });
    expect(Date.parse(expiry) - Date.now()).toBeLessThanOrEqual(300_000);
    expect((await home.enclave('status')).public_url).toBe('https://gateway.example');
  });

  test('what a call has looked up under the last bundle is looked up again', async () => {
    const tls = certificate('localhost');
    const site = createServer(tls);
    const { port } = new URL(await listen(site));
    const issuer = `did:web:localhost%3A${port}`;
    const url = didWebUrl(issuer);
    const trusting = {
      'settings/trusted_issuers': JSON.stringify([{ did: issuer, types: DELEGATION_TYPE }]),
      'settings/egress': JSON.stringify({ allow: [new URL(url).host] }),
      'certificates/ca_file': tls.cert,
    };
    const key = await loadSigner(alice.path, { as: `${issuer}#key` });
    const documentWith = ({ did }) =>
      JSON.stringify({
        id: issuer,
        verificationMethod: [
          { id: key.kid, type: 'Multikey', controller: issuer, publicKeyMultibase: did.slice(8) },
        ],
        assertionMethod: [key.kid],
      });
    const credential = await home.signDelegation(agent, {}, { key });

    await next(trusting);
    const decision = agent.request({ value_usd: 1, credential });
    const [, response] = await once(site, 'request');
    await next({ ...trusting, [`documents/${url}`]: documentWith(bob) });
    response.end(documentWith(alice));
    expect(await decision).toMatchObject({
      reasons: [{ code: 'delegation_invalid', message: expect.stringMatching(/signature|proof/i) }],
    });

    await next({ ...trusting, [`documents/${url}`]: documentWith(alice) });
    expect(outcome(await agent.request({ value_usd: 1, credential }))).toBe('allow');
  });

  test("rules rest on the bundle's cards, and on no entry of the operator's", async () => {
    const card = (name) => JSON.stringify({ name, url: `https://${name}.example/a2a` });
    const rules = [{ id: 'known', effect: 'allow', when: 'card.reviewed && !card.signed' }];
    await next({
      'settings/directory': '{"enabled":"true"}',
      'policies/main.yaml': stringify({ version: 1, rules }),
      'cards/signed.json': card('signed'),
    });
    await home.operator('directory.add', { from: { text: card('added') } });
    await home.operator('directory.review', { id: 'added' });
    const ask = async (target) =>
      (await agent.call('request_authorization', { action: 'ask', target })).decision;
    expect(await ask('https://signed.example/a2a/tasks')).toBe('allow');
    expect(await ask('https://signed.example/other')).toBe('deny');
    expect(await ask('https://added.example/a2a')).toBe('deny');
    expect((await home.operator('bundle.list')).ignored).toContain('directory entry default/added');
  });

  test("the directory reads the bundle's documents, as it does those of gateway.yaml", async () => {
    const [key, site] = [cardKey(), await startSite()];
    const jku = `${site.url}/keys`;
    await next({
      'settings/directory': '{"enabled":"true"}',
      'cards/signed.json': JSON.stringify(cardOf('Signed')),
      [`documents/${jku}`]: JSON.stringify({ keys: [key.jwk] }),
    });
    const { proofs } = await add(home, key.sign(cardOf('Pinned', `${site.url}/a2a`), { jku }));
    expect([proofs.signature?.signer, site.asked]).toEqual([site.url, []]);
  });

  test('what is taken out of the files that it was built from is reported too', async () => {
    home.writePolicy({ rules: [] }, 'main.yaml');
    expect((await home.operator('bundle.list')).ignored).toContain('cards/signed.json (removed)');
  });

  test("the console shows the bundle's tests", async () => {
    const tests = [
      { name: 'signed', request: swap({ value_usd: 1 }), expect: { decision: 'allow' } },
    ];
    const suite = stringify({ version: 1, now: '2026-01-01', tests });
    expect((await next({ 'policies/main.test.yaml': suite })).tests_passed).toBe(1);
    const session = await signIn(home);
    await eventually(() => session.read('policy_tests')).toMatchObject({
      revisions: [
        { revision: (await home.enclave('status')).policy_revision, tests: [{ name: 'signed' }] },
      ],
    });
  });

  test('a home needs no policies folder, and its backup makes it anew', async () => {
    rmSync(join(home.path, 'policies'), { recursive: true });
    const [file, copy] = ['backup.db', 'copy'].map((name) => join(scratchFolder(), name));
    await runStandalone('backup', { home: home.path, file, ledger_only: false });
    await runStandalone('restore', { home: copy, file });
    const restored = Object.assign(new Home(), { path: copy });
    expect(await versionInForce(restored)).toBe(version);
    await restored.close();
    expect(await faultsOf(restored)).toBe('');
  });

  test.runIf(hasPostgres)('the signers move with the ledger', async () => {
    await home.close();
    await runStandalone('database.move', { home: home.path, url: await newDatabase() });
    expect(await home.operator('bundle.list')).toMatchObject({
      pin: TWO_OF_THREE,
      bundle: { version },
    });
  });
});

describe('signers in the environment', () => {
  let home, agent;
  const startWith = ({ signers, threshold }) => {
    vi.stubEnv(SIGNERS_VARIABLE, signers.join(', '));
    vi.stubEnv(THRESHOLD_VARIABLE, String(threshold));
    return home.close();
  };

  beforeAll(async () => {
    home = await Home.create();
    agent = await home.agent();
  });
  afterEach(() => vi.unstubAllEnvs());

  test('deny until their bundle is installed, and again when the rows are deleted', async () => {
    await startWith(TWO_OF_THREE);
    expect(await small(agent)).toBe(UNAVAILABLE);
    const theirs = await signedBy(draft(home, 1), stranger);
    await expect(install(home, theirs, pinOf(1, stranger))).rejects.toThrow('does not agree');
    await install(home, await release(home, 1));
    expect(await small(agent)).toBe('allow');
    await expect(install(home, await order(home, null, alice, bob))).rejects.toThrow('not agree');

    await tamper(home, 'DELETE FROM bundle_state');
    await home.close();
    expect(await small(agent)).toBe(UNAVAILABLE);
    await install(home, await release(home, 1));
  });

  test('do not replace the stored ones without their order', async () => {
    const pin = pinOf(1, stranger);
    const bundle = await signedBy(draft(home, 2), stranger);
    await startWith(pin);
    expect(await small(agent)).toBe(UNAVAILABLE);
    await expect(install(home, bundle)).rejects.toMatchObject({ code: 'quorum_missing' });
    await install(home, await order(home, { pin, bundle }, alice, bob));
    expect(await small(agent)).toBe('allow');
  });

  test('that are empty keep the enclave from starting', async () => {
    await startWith({ signers: [], threshold: 1 });
    await expect(home.enclave('status')).rejects.toThrow('make no pin');
  });
});
