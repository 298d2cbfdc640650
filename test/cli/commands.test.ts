import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { beforeAll, describe, expect, test } from 'vitest';
import { runCli, scratchFolder } from '../support/cli.ts';
import { CONTRACT, Home, outcome, swap } from '../support/home.ts';
import { issue, newKey } from '../support/issuers.ts';
import { serve } from '../support/server.ts';

const containing = (text) => expect.stringContaining(text);
const failed = (code, text) => ({ code, stderr: containing(text) });

describe('init', () => {
  test('leads to a first token through the snippet that agent add prints', async () => {
    const env = { TRUST_GATEWAY_HOME: join(scratchFolder(), 'my home') };
    const made = await runCli(['init', '--json'], { env });
    expect(made.json).toEqual({
      gateway_did: containing('did:key:'),
      principal_did: containing('did:key:'),
    });
    const { stdout } = await runCli(['agent', 'add', 'trader'], { env });
    await runCli(['delegate', '--agent', 'trader', '--actions', 'swap'], { env });

    const { mcpServers } = JSON.parse(/^\{$[\s\S]*^}$/m.exec(stdout)[0]);
    const client = new Client({ name: 'test', version: '1.0.0' });
    await client.connect(new StdioClientTransport(mcpServers['trust-gateway']));
    const result = await client.callTool({ name: 'request_authorization', arguments: swap() });
    await client.close();

    const { token } = result.structuredContent;
    const verified = await runCli(['token', 'verify', '-', '--json'], { env, input: `${token}\n` });
    expect(verified.json).toMatchObject({ iss: made.json.gateway_did, max_usd: '500' });
    expect(await runCli(['token', 'verify', `${token}x`], { env })).toMatchObject(
      failed(1, 'not valid'),
    );
    expect(await runCli(['policy', 'test'], { env })).toMatchObject({
      code: 0,
      stdout: containing('2 passed'),
    });
  });

  test('succeeds once, also in a race, and leaves policies that were there alone', async () => {
    const home = scratchFolder();
    mkdirSync(join(home, 'policies'));
    writeFileSync(join(home, 'policies/mine.yaml'), 'version: 1\n');
    const runs = await Promise.all([1, 2].map(() => runCli(['init', '--home', home])));
    expect(runs.map(({ code }) => code).sort()).toEqual([0, 2]);

    const key = readFileSync(join(home, 'keys/gateway.key'));
    expect(await runCli(['init', '--home', home])).toMatchObject(
      failed(2, 'holds a gateway already'),
    );
    expect(readFileSync(join(home, 'keys/gateway.key'))).toEqual(key);
    expect(readdirSync(join(home, 'policies'))).toEqual(['mine.yaml']);
  });

  test('seals every key when a passphrase is given', async () => {
    const home = join(scratchFolder(), 'home');
    const run = (args, passphrase) =>
      runCli([...args, '--home', home], { env: { TRUST_GATEWAY_PASSPHRASE: passphrase } });
    await run(['init'], 'correct horse');
    for (const file of readdirSync(join(home, 'keys'))) {
      expect(readFileSync(join(home, 'keys', file), 'utf8')).toMatch(/^k4\.(secret|local)-pw\./);
    }
    expect(await run(['serve'], '')).toMatchObject(failed(2, 'Set TRUST_GATEWAY_PASSPHRASE'));
    expect(await run(['agent', 'list'], 'wrong')).toMatchObject(failed(2, 'passphrase is wrong'));
    const added = await run(['agent', 'add', 'trader'], 'correct horse');
    expect(added.code).toBe(0);
    expect(added.stdout).not.toContain('correct horse');
  });
});

describe('on a home', () => {
  const secondPrincipal = newKey();
  let home;
  beforeAll(async () => {
    const trust = [
      { did: secondPrincipal.did, types: ['AgentDelegationCredential', 'KycCredential'] },
    ];
    home = await Home.create({ config: { trust } });
    await home.agent(null, { name: 'trader' });
  });

  test('delegate writes each flag into a credential that verifies anywhere', async () => {
    const agent = await home.agent(null);
    const out = join(scratchFolder(), 'delegation.json');
    const flags = {
      '--agent': agent.name,
      '--actions': 'swap, Stake',
      '--targets': `${CONTRACT},https://api.example/v1/`,
      '--chains': '1,8453',
      '--max-usd': '500.50',
      '--daily-usd': '900',
      '--expires': '30d',
      '--principal': secondPrincipal.path,
      '--id': 'Q3 budget',
      '--out': out,
    };
    const { json } = await home.cli(['delegate', ...Object.entries(flags).flat(), '--json']);
    const credential = JSON.parse(readFileSync(out, 'utf8'));
    expect(credential).toMatchObject({
      id: 'urn:trust-gateway:id:Q3%20budget',
      issuer: secondPrincipal.did,
      proof: { cryptosuite: 'eddsa-jcs-2022' },
    });
    expect(credential.credentialSubject).toEqual({
      id: agent.did,
      actions: ['swap', 'stake'],
      targets: [CONTRACT.toLowerCase(), 'https://api.example/v1'],
      chains: [1, 8453],
      maxUsd: '500.5',
      budgets: [{ window: 'day', maxUsd: '900' }],
    });
    const days = (Date.parse(credential.validUntil) - Date.now()) / 86_400_000;
    expect(days).toBeCloseTo(30, 2);
    expect(json.credential_id).toBe('Q3 budget');
    expect(outcome(await agent.request({ credential_id: 'Q3 budget' }))).toBe('allow');

    const elsewhere = await runCli(['credential', 'verify', out, '--offline', '--json']);
    expect([elsewhere.code, elsewhere.json]).toMatchObject([0, { valid: true, trusted: false }]);
    const later = await runCli(['credential', 'verify', out, '--at', '2099-01-01']);
    expect(later).toMatchObject({ code: 1, stdout: containing('(expired)') });

    await home.cli(['credential', 'revoke', credential.id]);
    const here = await home.cli(['credential', 'verify', out, '--json']);
    expect([here.code, here.json.errors]).toMatchObject([1, [{ code: 'revoked' }]]);
  });

  const delegate = (...flags) => ['delegate', '--agent', 'trader', '--actions', 'swap', ...flags];

  test.concurrent.each([
    [delegate('--max-usd', '1,000'), 2, '--max-usd: "1,000" is not an amount'],
    [delegate('--targets', ''), 2, '--targets: It must not be empty'],
    [delegate('--expires', '2020-01-01'), 2, 'That time has passed'],
    [delegate('--principal', newKey().path), 1, 'Add to trusted_issuers'],
    [['delegate', '--agent', 'nobody', '--actions', 'swap'], 2, 'There is no agent "nobody"'],
    [['delegate', '--agent', 'trader'], 2, "required option '--actions"],
    [['agent', 'add', 'Trader'], 2, 'has that name already'],
    [['agent', 'lst'], 2, 'Did you mean list?'],
    [['credential', 'add', 'no-such-file.json'], 2, 'no such file'],
    [['credential', 'revoke', 'urn:none'], 2, 'There is no credential'],
    [['session', 'end', 'none'], 2, 'There is no session'],
    [['audit', 'show', 'none'], 2, 'No decision "none" is on record'],
    [['serve', '--port', 'http'], 2, '--port: "http" is not a whole number'],
    [['serve', '--host', '0.0.0.0'], 2, 'would travel in the clear'],
  ])('%j exits %i with one JSON error', async (args, code, message) => {
    const run = await home.cli([...args, '--json']);
    expect([run.code, run.json.error.message]).toEqual([code, containing(message)]);
  });

  test('credential add reads a file as Windows saves it', async () => {
    const credential = await issue(secondPrincipal, 'KycCredential', {
      id: home.principal,
      city: 'Köln',
    });
    const file = join(scratchFolder(), 'kyc.json');
    const text = JSON.stringify(credential, null, 2).replaceAll('\n', '\r\n');
    writeFileSync(file, Buffer.from(`\uFEFF${text}`, 'utf16le'));
    expect((await home.cli(['credential', 'add', file, '--json'])).json.credential_id).toBe(
      credential.id,
    );
    expect((await home.cli(['credential', 'list'])).stdout).toMatch(/active +never +KycCredential/);
  });

  test("tables are plain off a terminal, coloured on one, and never carry an issuer's escapes", async () => {
    const agent = await home.agent();
    const { decision_id: id } = await agent.request();
    const plain = await home.cli(['audit', 'list', '--agent', agent.name, '--decision', 'allow']);
    expect(plain.stdout).toMatch(
      new RegExp(`^TIME +EVENT .*\\n\\S+ +allow +${agent.name}: swap \\$500 .*${id}\\n$`),
    );
    const coloured = await home.cli(['audit', 'show', id], {
      env: { FORCE_COLOR: '1', NO_COLOR: undefined },
    });
    expect(coloured.stdout).toContain('\u001b[32mallow');

    const credential = await issue(newKey(), 'Evil\u001b[2J\u202e', { id: agent.did, a: 1 });
    for (const flags of [[], ['--json']]) {
      const run = await runCli(['credential', 'verify', '-', ...flags], {
        input: JSON.stringify(credential),
      });
      expect(run.stdout).toContain('Evil\\u001b[2J\\u202e');
    }
  });

  test('agents are listed, rotated and revoked', async () => {
    const agent = await home.agent();
    const rotated = (await home.cli(['agent', 'rotate', agent.name, '--json'])).json;
    expect(rotated).toEqual({ name: agent.name, did: agent.did, access_key: containing('tg_') });
    await home.cli(['agent', 'revoke', agent.name]);
    expect((await home.cli(['agent', 'list'])).stdout).toMatch(
      new RegExp(`${agent.name} +revoked`),
    );
    await expect(home.operator('agent.rotate', { agent: agent.name })).rejects.toThrow(
      'is revoked',
    );
  });

  test('serve says when its port is taken, and takes its enclave along when it ends', async () => {
    const server = await serve(home);
    const second = await home.cli(['serve', '--port', new URL(server.url).port]);
    expect(second).toMatchObject(failed(3, 'it is in use'));
    expect(await server.stop()).toBe(0);
    expect(() => process.kill(server.enclavePid, 0)).toThrow('ESRCH');

    // The enclave shares the host's stderr, so `stop` returns only once both have gone.
    const killed = await serve(home);
    expect(await killed.stop('SIGKILL')).toBeNull();
  });

  test('a key that others can read is refused, with the cure', async () => {
    const exposed = await Home.create();
    chmodSync(join(exposed.path, 'keys/storage.key'), 0o644);
    expect(await exposed.cli(['agent', 'list'])).toMatchObject(failed(2, 'chmod 600'));
  });
});

test('with no home, a command says how to make one, and makes nothing', async () => {
  const home = join(scratchFolder(), 'absent');
  expect(await runCli(['agent', 'list', '--home', home])).toMatchObject(
    failed(2, 'trust-gateway init'),
  );
  expect(existsSync(home)).toBe(false);
});
