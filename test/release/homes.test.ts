// What each release stored must open whole. The files in homes/ are never edited or made anew.
import { createPrivateKey, createPublicKey } from 'node:crypto';
import {
  appendFileSync,
  chmodSync,
  cpSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { homeLayout } from '../../dist/protocol/home.js';
import { Keyring } from '../../enclave/keys/keyring.ts';
import { openSecret } from '../../enclave/vault/store.ts';
import { atEnd, ROOT, runCli, scratchFolder } from '../support/cli.ts';
import { enter, SoftPasskey } from '../support/console.ts';
import { DATABASES, newDatabase, openDatabase, postgres } from '../support/databases.ts';
import { AUDIENCE, CONTRACT, Home, outcome, swap } from '../support/home.ts';
import { bearer, serve } from '../support/server.ts';
import { viewsOf } from './views.ts';

const HOMES = join(ROOT, 'test/release/homes');
const PUBLIC_URL = 'https://gateway.example';
const toShop = { target: 'https://shop.example/orders', target_contract: null, chain_id: null };
/** USDC on Base, which needs no configuration. The payment is signed, and goes nowhere. */
const OFFER = {
  scheme: 'exact',
  network: 'eip155:8453',
  amount: '10000',
  asset: '0x833589fcd6edb6e08f4c7c32d4f71b54bda02913',
  payTo: CONTRACT,
  maxTimeoutSeconds: 300,
  extra: { name: 'USD Coin', version: '2' },
};

describe.each(readdirSync(HOMES))('release %s', (release) => {
  const stored = (name) => join(HOMES, release, name);
  const kept = JSON.parse(readFileSync(stored('kept.json'), 'utf8'));
  const clock = join(scratchFolder(), 'clock');

  /** Every process, this one too, lives just after the home was made, while its tokens are fresh. */
  function turnClockBack() {
    writeFileSync(clock, String(kept.made_at - Date.now()));
  }

  beforeAll(() => {
    const shifter = pathToFileURL(join(ROOT, 'test/faults/clock-shift.js'));
    vi.stubEnv('NODE_OPTIONS', `--import=${shifter}`);
    vi.stubEnv('CLOCK_SHIFT_FILE', clock);
  });
  afterAll(() => vi.unstubAllEnvs());

  /** Git keeps no permissions, so the copy gets those that `init` gave. */
  function copyOf(name) {
    const path = join(scratchFolder(), 'home');
    cpSync(stored(name), path, { recursive: true });
    for (const file of ['.', ...readdirSync(path, { recursive: true })]) {
      chmodSync(join(path, file), /\.\w+$/.test(file) ? 0o600 : 0o700);
    }
    const home = Object.assign(new Home(), { path, did: kept.gateway_did });
    atEnd(() => home.close());
    return home;
  }

  async function moveToPostgres(home) {
    const url = await newDatabase();
    await (await postgres()).query(readFileSync(stored('postgres.sql'), 'utf8'), url);
    rmSync(join(home.path, 'ledger.db'));
    appendFileSync(join(home.path, 'gateway.yaml'), `database: ${url}\n`);
  }

  describe.each(DATABASES)('its home on %s', (database) => {
    let home, server;
    const run = (args) => home.cli([...args, '--json']);
    const ask = async (agent, changes) =>
      (await server.tool(agent, 'request_authorization', swap(changes))).body;
    const post = (path, form) =>
      server.request(path, { method: 'POST', body: new URLSearchParams(form) });

    beforeAll(async () => {
      home = copyOf('home');
      if (database === 'PostgreSQL') await moveToPostgres(home);
      turnClockBack();
      server = await serve(home);
    });

    test('shows all that it showed', { timeout: 180_000 }, async () => {
      expect(await viewsOf(run, server, kept)).toMatchObject(kept.views);
    });

    test('has a sound log, sound rows and a policy that passes its tests', async () => {
      const { checks } = (await run(['doctor'])).json;
      expect(checks.filter(({ result }) => result === 'fail')).toEqual([]);
      expect((await run(['audit', 'verify', '--checkpoint', stored('checkpoint.txt')])).code).toBe(
        0,
      );
      expect((await run(['policy', 'test'])).code).toBe(0);
    });

    test('knows which tokens and retries were used', async () => {
      expect((await ask(kept, { idempotency_key: 'swap-1' })).token).toBe(kept.tokens.unused);
      expect((await server.redeem(kept.tokens.unused, AUDIENCE)).status).toBe(200);
      expect((await server.redeem(kept.tokens.used, AUDIENCE)).status).toBe(409);
    });

    test('grants what it granted, and refuses what it refused', async () => {
      const as = (name, changes) => ask({ access_key: kept.others[name] }, changes);
      expect(outcome(await as('helper', { value_usd: 10 }))).toBe('allow');
      expect(outcome(await as('helper', { value_usd: 11 }))).toMatch(/delegation_cap_exceeded/);
      expect(outcome(await as('frozen'))).toBe('deny: frozen');
      expect(outcome(await as('withdrawn'))).toBe('deny: delegation_revoked');
      expect((await as('revoked')).error.code).toBe('agent_revoked');
      expect((await ask(kept, toShop)).token).toMatch(/^v4\.local\./);
    });

    test('completes the task whose approval was waiting', async () => {
      expect((await run(['approvals', 'approve', kept.pending])).code).toBe(0);
      const headers = { ...bearer(kept.access_key), 'a2a-version': '1.0' };
      const task = await server.request(`/a2a/rest/tasks/${kept.pending}`, { headers });
      expect(task.body.status.state).toBe('TASK_STATE_COMPLETED');
    });

    test('lets in those who were let in', async () => {
      const { client_id, access_token, refresh_token } = kept.oauth;
      expect(outcome(await ask({ access_key: access_token }))).toBe('allow');
      const refresh = { grant_type: 'refresh_token', client_id, refresh_token };
      expect((await post('/oauth/token', refresh)).body).toHaveProperty('access_token');
      expect((await post('/oidc/token', kept.oidc_exchange)).body).toHaveProperty('id_token');

      const privateKey = createPrivateKey({ key: kept.passkey.jwk, format: 'jwk' });
      const keys = { privateKey, publicKey: createPublicKey(privateKey) };
      const passkey = new SoftPasskey(PUBLIC_URL, keys);
      passkey.credential.id = kept.passkey.id;
      const proof = await passkey.signEntry(home, { rpId: new URL(PUBLIC_URL).hostname });
      expect(await (await enter(home, proof)).read('session')).toHaveProperty('principal');
    });

    test('still has its wallet key and its secret', async () => {
      const url = 'https://seller.example/data';
      const challenge = { x402Version: 2, resource: { url }, accepts: [OFFER] };
      const { body } = await server.tool(kept, 'pay', { url, payment_required: challenge });
      expect(body.payment.payload.authorization.from).toBe(kept.wallet);

      // The secret's origin was a port that is someone else's by now.
      const row = await (await openDatabase(home)).reader.get('SELECT * FROM secrets');
      expect(openSecret(await Keyring.load(homeLayout(home.path)), row)).toBe(kept.secret);
    });
  });

  test('its audit export verifies, and its backup restores', async () => {
    turnClockBack();
    const proofs = ['--key', kept.gateway_did, '--checkpoint', stored('checkpoint.txt')];
    expect((await runCli(['audit', 'verify', stored('audit.jsonl'), ...proofs])).code).toBe(0);

    const inNewHome = ['--home', join(scratchFolder(), 'home'), '--json'];
    expect((await runCli(['restore', stored('backup.db'), ...inNewHome])).code).toBe(0);
    const agents = await runCli(['agent', 'list', ...inNewHome]);
    expect(agents.json).toMatchObject(kept.views['agent list']);
  });

  test('its sealed keys open, and its bundle is in force', async () => {
    turnClockBack();
    const { passphrase, signer } = kept.pinned;
    const verdict = await runCli(['bundle', 'verify', stored('main.bundle'), '--signers', signer]);
    expect(verdict.code).toBe(0);

    const home = copyOf('pinned');
    home.writePolicy({ rules: [{ id: 'not-in-force', effect: 'deny' }] });
    const server = await serve(home, { env: { TRUST_GATEWAY_PASSPHRASE: passphrase } });
    const { body } = await server.tool(kept.pinned, 'request_authorization', swap());
    expect(outcome(body)).toBe('allow');
  });
});
