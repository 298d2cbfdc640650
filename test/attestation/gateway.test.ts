// A real gateway, whose keys and quotes come from a stand-in for dstack.
import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { parse } from 'yaml';
import { Connection } from '../../dist/src/link/connection.js';
import { createSigningKey } from '../../dist/src/signer/key-files.js';
import { TokenVerifier, unchecked, verifyAttestation } from '../../dist/src/verify/index.js';
import { environment, ROOT, runCli, scratchFolder } from '../support/cli.ts';
import { AUDIENCE, Home, outcome, swap } from '../support/home.ts';
import { NO_HOME, startServing } from '../support/operating.ts';
import { serve } from '../support/server.ts';
import { MEASURED, startDstack } from './stand-in.ts';
import { makeCollateral, root } from './test-root.ts';

const PASSPHRASE = { TRUST_GATEWAY_PASSPHRASE: 'correct horse' };
const OIDC_CLIENT = {
  client_id: 'shop',
  client_secret: 's'.repeat(32),
  redirect_uris: ['https://shop.test/back'],
};
const trust = { measurements: MEASURED, collateral: makeCollateral(), insecureTestRoot: root.pem };
const folder = scratchFolder();
let dstack, home, agent, server;

function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const FLAGS = [
  ...['--collateral', saved('collateral.json', JSON.stringify(trust.collateral))],
  ...['--insecure-test-root', saved('root.pem', root.pem)],
];

beforeAll(async () => {
  dstack = await startDstack();
  for (const entry of Object.entries({ ...dstack.env, ...PASSPHRASE })) vi.stubEnv(...entry);
  home = await Home.create({
    config: {
      public_url: 'https://gateway.test',
      oidc: { clients: [OIDC_CLIENT] },
      aid: { domains: ['gateway.test'] },
    },
  });
  agent = await home.agent();
  vi.unstubAllEnvs();
  server = await serve(home, { env: dstack.env });
});

describe('in a TEE', () => {
  test('the attested keys are those in use, and verify a token when pinned', async () => {
    const statement = await verifyAttestation(server.url, trust);
    const get = async (path) => (await server.request(path)).body;
    expect(statement).toMatchObject({
      gateway_did: home.did,
      token_keys: (await get('/.well-known/paseto-keys.json')).keys,
      oidc_keys: (await get('/oidc/jwks')).keys,
      ...(await home.operator('wallet.gateway')),
      policy_revision: (await get('/readyz')).policy_revision,
      aid_key: (await home.operator('aid.record')).txt.split(';k=')[1],
      bundle: null,
    });
    const keys = statement.token_keys.map(({ key }) => key);
    const { token } = (await server.tool(agent, 'request_authorization', swap())).body;
    const anything = { action: 'swap', target: unchecked, amountUsd: 500, params: {} };
    const claims = await new TokenVerifier({ audience: AUDIENCE, keys }).verify(token, anything);
    expect(claims.iss).toBe(statement.gateway_did);
  });

  test('the command gives keys only when it has measurements to compare', async () => {
    const verify = (...flags) => runCli(['attestation', 'verify', server.url, ...FLAGS, ...flags]);
    const blind = await verify('--json');
    expect(blind.code).toBe(1);
    expect(blind.json.errors[0].code).toBe('attestation_measurements_missing');
    expect(blind.json.measurements).toEqual(MEASURED);
    expect(blind.stdout).not.toMatch(/k4\.public|did:key/);

    const { code, stdout } = await verify(
      '--measurements',
      saved('m.json', JSON.stringify(MEASURED)),
    );
    expect(code).toBe(0);
    for (const words of [home.did, 'k4.public.', 'test root']) expect(stdout).toContain(words);
  });

  test('a socket that answers does not raise the isolation level', async () => {
    const { body } = await server.request('/v1/attestation?nonce=00');
    expect(body).toMatchObject({ tee: 'dstack', isolation: 'child-process' });
  });

  test('no key lies in the home in the clear', () => {
    const keys = join(home.path, 'keys');
    expect(readdirSync(keys).sort()).toEqual(['operator.key', 'principal.key']);
    for (const name of readdirSync(keys)) {
      expect(readFileSync(join(keys, name), 'utf8')).toMatch(/^k4\.secret-pw\./);
    }
    expect(dstack.keys.size).toBe(2);
  });

  test('a key that is written into the database gets no quote', async () => {
    const database = home.database();
    const real = database.prepare('SELECT * FROM token_keys').get();
    const set = (column, value) =>
      database.prepare(`UPDATE token_keys SET ${column} = ?`).run(value);
    const planted = `k4.public.${'A'.repeat(43)}`;

    set('public_key', planted);
    const { body } = await server.request('/v1/attestation?nonce=00');
    set('public_key', real.public_key);
    expect(body.statement.token_keys.map(({ key }) => key)).not.toContain(planted);

    set('sealed_key', Buffer.alloc(104));
    const refused = await server.request('/v1/attestation?nonce=00');
    set('sealed_key', real.sealed_key);
    expect(refused.body.error.message).toContain('does not open');
  });

  test.each(['', '?nonce=abc', '?nonce=zz', `?nonce=${'00'.repeat(65)}`])(
    'the query %j is refused',
    async (query) => {
      const { status, body } = await server.request(`/v1/attestation${query}`);
      expect([status, body.error.message]).toEqual([
        400,
        'nonce: It must be 1 to 64 bytes in hex.',
      ]);
    },
  );

  test('a flood of requests for quotes is cut short, and calls pass it', async () => {
    let release;
    const held = new Promise((resolve) => {
      release = resolve;
    });
    dstack.beforeQuote = () => held;
    const flood = Array.from({ length: 9 }, () => server.request('/v1/attestation?nonce=00'));
    expect((await Promise.race(flood)).body.error.code).toBe('rate_limited');
    expect(outcome((await server.tool(agent, 'request_authorization', swap())).body)).toBe('allow');
    release();
    expect((await Promise.all(flood)).filter(({ status }) => status === 200)).toHaveLength(8);
  });

  test('a quote that fails is an error, and never tee: "none"', async () => {
    dstack.beforeQuote = () => Promise.reject(new Error('No device'));
    const { status, body } = await server.request('/v1/attestation?nonce=00');
    dstack.beforeQuote = undefined;
    expect([status, body.error.code]).toEqual([503, 'tee_unavailable']);
  });

  test('a backup restores in the same application, and in no other', async () => {
    const file = join(folder, 'backup.db');
    const backup = await home.cli(['backup', file], { env: dstack.env });
    expect(backup.stdout).toContain('only the same application');
    const copy = join(folder, 'restored');
    const restore = ({ env }) => runCli(['restore', file, '--home', copy, '--json'], { env });
    expect((await restore(await startDstack())).json.error.message).toContain('another gateway');
    expect((await restore(dstack)).json.gateway_did).toBe(home.did);
  });

  test('doctor tries a quote, and claims no hardware', async () => {
    const { json } = await home.cli(['doctor', '--json'], {
      env: { ...dstack.env, ...PASSPHRASE },
    });
    expect(json.healthy).toBe(true);
    expect(json.checks.find(({ check }) => check === 'TEE').message).toContain('Only attestation');
  });

  test('init needs a passphrase, and leaves no key behind without one', async () => {
    const path = join(folder, 'unsealed');
    const { json } = await runCli(['init', '--home', path, '--json'], { env: dstack.env });
    expect(json.error.code).toBe('passphrase_required');
    expect(readdirSync(path)).toEqual([]);
  });

  test('the bundle that another process installs is attested, with its signers', async () => {
    const [file, key] = [join(folder, 'bundle.json'), join(folder, 'signer.key')];
    const signer = createSigningKey(key).did;
    const env = { ...dstack.env, ...PASSPHRASE, TRUST_GATEWAY_BUNDLE_SIGNERS: signer };
    const bundle = async (...args) => {
      const { code, stderr, stdout } = await home.cli(['bundle', ...args, '--json'], { env });
      expect(code, stderr).toBe(0);
      return stdout;
    };
    const pinned = await serve(home, { env });
    expect(await verifyAttestation(pinned.url, trust)).toMatchObject({
      policy_revision: null,
      bundle: null,
    });

    const built = await bundle('build', 'shop', '1', '--out', file);
    await bundle('sign', file, '--key', key);
    await bundle('install', file);
    const statement = await verifyAttestation(pinned.url, trust);
    expect(statement).toMatchObject({
      bundle: { name: 'shop', version: 1, hash: JSON.parse(built).hash },
      bundle_signers: { signers: [signer], threshold: 1 },
    });
  });
});

async function startUnder(choice, { path }) {
  vi.stubEnv('TRUST_GATEWAY_TEE', choice);
  const enclave = new Connection(path);
  vi.unstubAllEnvs();
  onTestFinished(() => enclave.close());
  return enclave.request('attestation', { nonce: '00' });
}

test.each([
  ['no provider', '', 'If this home was made in a TEE'],
  ['a provider with no socket', 'dstack', 'must name the provider and its socket'],
  [
    'a socket that is not there',
    `dstack:${folder}/none.sock`,
    'GetKey could not be fetched: ENOENT',
  ],
])("a TEE's home does not open with %s", async (_, choice, words) => {
  await expect(startUnder(choice, home)).rejects.toThrow(words);
});

test('keys from files get no quote, and the command exits 1', async () => {
  const plain = await Home.create();
  await expect(startUnder(dstack.env.TRUST_GATEWAY_TEE, plain)).rejects.toThrow('keys are files');

  const { url, request } = await serve(plain);
  const { body } = await request('/v1/attestation?nonce=00');
  expect(body).toEqual({ tee: 'none', isolation: 'child-process' });
  const { code, json } = await runCli(['attestation', 'verify', url, '--json']);
  expect([code, json.errors[0].code]).toEqual([1, 'attestation_no_tee']);
});

describe('compose.dstack.yaml', () => {
  const text = readFileSync(join(ROOT, 'docker/compose.dstack.yaml'), 'utf8');
  const { setup, enclave, host } = parse(text, { merge: true }).services;

  test("keeps dstack's socket from the host, and takes no variable but the passphrase", () => {
    expect(JSON.stringify(host)).not.toContain('dstack');
    expect(enclave.environment).toEqual({ TRUST_GATEWAY_TEE: setup.environment.TRUST_GATEWAY_TEE });
    expect(text.match(/\$\{?\w+/g)).toEqual([expect.stringContaining('TRUST_GATEWAY_PASSPHRASE')]);
  });

  test('sets up a home, at every boot, that attests through a host on its socket', async () => {
    const path = join(folder, 'compose');
    mkdirSync(path, { mode: 0o700 });
    const env = { ...dstack.env, TRUST_GATEWAY_HOME: path };
    const PATH = `${dirname(process.execPath)}:${process.env.PATH}`;
    const script = setup.command[0].replace('/opt/trust-gateway/', ROOT);
    const [shell, flags] = setup.entrypoint;
    const options = { cwd: path, env: environment({ ...env, ...PASSPHRASE, PATH }) };
    const boot = () => promisify(execFile)(shell, [flags, script], options);
    await boot();
    await boot();

    const socket = join(folder, 'enclave.sock');
    await startServing(['enclave', 'serve', '--socket', socket], env);
    const { url, request } = await serve(NO_HOME, { args: ['--enclave', socket] });
    expect((await verifyAttestation(url, trust)).policy_revision).toMatch(/^[0-9a-f]{64}$/);
    const { isolation } = (await request('/v1/attestation?nonce=00')).body;
    expect(isolation).toBe('socket-same-user');
  });
});
