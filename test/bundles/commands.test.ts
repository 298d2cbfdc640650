// A release as people make it, with the real command. The tests follow one another.
import { cpSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { changesBetween } from '../../dist/src/cli/bundles/difference.js';
import { runStandalone } from '../../dist/src/link/standalone.js';
import { makeBundle } from '../../dist/verification/bundles/files.js';
import { runCli, scratchFolder } from '../support/cli.ts';
import { Home, outcome, swap } from '../support/home.ts';
import { certificate } from '../support/tls.ts';
import { alice, bob, carol, TWO_OF_THREE } from './support.ts';

const work = scratchFolder();
const at = (...names) => join(work, ...names);
const SIGNERS = ['--signers', TWO_OF_THREE.signers.join(), '--threshold', '2'];
const BOTH_KEYS = ['--key', alice.path, '--key', bob.path];
const DOCUMENT = '\uFEFF{\r\n"type": "object"}';
let home, agent, config;

/** On a machine with no home. */
const elsewhere = (args, env = {}) => runCli(['bundle', ...args], { env, cwd: work });
const here = (args) => home.cli(['bundle', ...args], { cwd: work });

function writePolicy(cap, decision = 'allow') {
  const rules = [{ id: 'small', effect: 'allow', max_usd: cap }];
  const tests = [{ name: 'a dollar', request: swap({ value_usd: 1 }), expect: { decision } }];
  writeFileSync(at('source/policies/main.yaml'), stringify({ version: 1, rules }));
  writeFileSync(
    at('source/policies/main.test.yaml'),
    stringify({ version: 1, now: '2026-01-01', tests }),
  );
}

const build = (version, key = 'first-api-key', from = 'source') =>
  elsewhere(['build', 'main', version, '--from', from, '--out', `${from}-${version}.json`], {
    RPC_KEY: key,
  });

beforeAll(async () => {
  home = await Home.create();
  agent = await home.agent();
  mkdirSync(at('source/policies'), { recursive: true });
  config = stringify({
    version: 1,
    database: `\${NOT_SET_WHERE_BUNDLES_ARE_BUILT}`,
    trusted_issuers: [{ did: home.principal, types: ['AgentDelegationCredential'] }],
    chains: { 1: { rpc_url: `https://rpc.example/v2/\${RPC_KEY}` } },
    documents: { 'https://schemas.example/a': 'schema.json' },
    egress: { ca_file: 'ca.pem' },
  });
  writeFileSync(at('source/gateway.yaml'), config);
  writeFileSync(at('source/schema.json'), DOCUMENT);
  writeFileSync(at('source/ca.pem'), certificate('localhost').cert);
  writePolicy(100);
});

test('build packs contents and no paths, and warns of secrets without showing them', async () => {
  const { code, stdout } = await build('1');
  expect(code).toBe(0);
  expect(stdout).toMatch('It holds the values of RPC_KEY.');
  expect(stdout).toMatch('it may hold secrets, in chains.1.rpc_url.');
  expect(stdout).not.toMatch('first-api-key');
  expect(statSync(at('source-1.json')).mode & 0o077).toBe(0);

  const { entries } = JSON.parse(readFileSync(at('source-1.json'), 'utf8'));
  expect(Object.fromEntries(entries.map(({ alias, text }) => [alias, text]))).toEqual({
    'certificates/ca_file': readFileSync(at('source/ca.pem'), 'utf8'),
    'documents/https://schemas.example/a': DOCUMENT,
    'policies/main.test.yaml': expect.stringContaining('a dollar'),
    'policies/main.yaml': expect.stringContaining('max_usd: 100'),
    'settings/chains': '{"1":{"rpc_url":"https://rpc.example/v2/first-api-key"}}',
    'settings/trusted_issuers': expect.stringContaining(home.principal),
  });
});

test('the same files give the same bytes, in another folder and as Windows saves them', async () => {
  cpSync(at('source'), at('copy'), { recursive: true });
  for (const file of [at('copy/gateway.yaml'), at('copy/policies/main.yaml')]) {
    writeFileSync(file, `\uFEFF${readFileSync(file, 'utf8').replaceAll('\n', '\r\n')}`, 'utf16le');
  }
  await build('1', undefined, 'copy');
  expect(readFileSync(at('copy-1.json'), 'utf8')).toBe(readFileSync(at('source-1.json'), 'utf8'));
});

test('build refuses what no gateway would install, and names the place', async () => {
  const attempt = (version = 1) =>
    runStandalone('bundle.build', { folder: at('source'), name: 'main', version });
  await expect(attempt('1.2.0')).rejects.toThrow('whole number');
  await expect(attempt()).rejects.toThrow(/gateway.yaml:\d+: The variable RPC_KEY is not set/);
  writeFileSync(at('source/gateway.yaml'), 'version: 1\n\ntrusted_issuer: []\n');
  await expect(attempt()).rejects.toThrow('gateway.yaml:3: Unknown key "trusted_issuer"');
  writeFileSync(at('source/gateway.yaml'), config);
  writePolicy(100, 'deny');
  expect(await build('2')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching('main.test.yaml:4: a dollar: Expected deny'),
  });
});

test('sign shows what it signs, and verify counts each pinned signer once', async () => {
  const { stdout } = await elsewhere([
    'sign',
    'source-1.json',
    '--key',
    alice.path,
    '--key',
    alice.path,
  ]);
  expect(stdout).toMatch(/main version 1[\s\S]*policies\/main.yaml[\s\S]*trusted_issuers\[0\].did/);
  const verify = (flags) => elsewhere(['verify', 'source-1.json', '--json', ...flags]);
  expect(await verify(SIGNERS)).toMatchObject({
    code: 1,
    json: { error: { code: 'quorum_missing' } },
  });
  await elsewhere(['sign', 'source-1.json', '--key', carol.path]);
  expect(await verify(SIGNERS)).toMatchObject({ code: 0, json: { valid: true } });
  expect(await verify([])).toMatchObject({ code: 2, stderr: expect.stringMatching('--signers') });
});

test('pin puts the first bundle in force, and the policy commands say so', async () => {
  const { stdout } = await here(['pin', 'source-1.json', ...SIGNERS]);
  expect(stdout).toMatch(/main version 1 .* is in force[\s\S]*no effect: policies\/policy.yaml/);
  expect(outcome(await agent.request())).toMatch('deny');
  expect((await home.cli(['policy', 'check'])).stdout).toMatch('These files are not in force.');
  const checked = await runStandalone('policy.check', { path: at('source-1.json') });
  expect(checked.revision).toBe((await home.enclave('status')).policy_revision);
});

test('diff shows what a new version changes, with secrets hidden, and install takes it', async () => {
  writePolicy(500);
  await build('2', 'second-api-key');
  const { stdout } = await here(['diff', 'source-2.json']);
  expect(stdout).toMatch('     effect: allow\n-    max_usd: 100\n+    max_usd: 500\n');
  expect(stdout).toMatch('+chains.1.rpc_url: https://rpc.example/(hidden)');
  expect(stdout).not.toMatch(/api-key|trusted_issuers/);

  const replayed = await runStandalone('policy.replay', {
    home: home.path,
    path: at('source-2.json'),
  });
  expect(replayed).toMatchObject({ requests: 1, different: 1 });
  await elsewhere(['sign', 'source-2.json', ...BOTH_KEYS]);
  expect((await here(['install', 'source-2.json'])).code).toBe(0);
  expect(outcome(await agent.request())).toBe('allow');
});

test('a rollback goes to the signers as a file, and export gives back what was installed', async () => {
  expect(await here(['rollback', '1'])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching('--out'),
  });
  await here(['rollback', '1', '--out', 'order.json']);
  const { stdout } = await elsewhere(['sign', 'order.json', ...BOTH_KEYS]);
  expect(stdout).toMatch(/from bundle +main version 2.*\n +to bundle +main version 1/);
  await here(['install', 'order.json']);
  expect((await here(['list'])).stdout).toMatch(/main +1 .*active\nmain +2 .*retired/);

  await here(['export', '--out', 'exported.json']);
  expect(readFileSync(at('exported.json'), 'utf8')).toBe(readFileSync(at('source-1.json'), 'utf8'));
});

test('unpin is carried out at once if the keys are at hand', async () => {
  expect((await here(['unpin', ...BOTH_KEYS])).stdout).toMatch('gateway.yaml and policies/ decide');
  expect(outcome(await agent.request({ value_usd: 900 }))).toBe('allow');
});

test('show prints all of a bundle, as text', async () => {
  const bundle = makeBundle('main', 1, new Map([['policies/a.yaml', '# \u001b[2K\u202Eall']]));
  writeFileSync(at('odd.json'), JSON.stringify(bundle));
  expect((await elsewhere(['show', 'odd.json'])).stdout).toMatch('  # \\u001b[2K\\u202eall\n');
});

test('a diff leaves out no line that was added or removed', () => {
  const lines = fc.array(fc.constantFrom('a', 'b', 'c'), { minLength: 1, maxLength: 30 });
  const bundleOf = (each) => makeBundle('main', 1, new Map([['policies/a.yaml', each.join('\n')]]));
  fc.assert(
    fc.property(lines, lines, (older, newer) => {
      const shown = changesBetween(bundleOf(older), bundleOf(newer))[0]?.lines ?? [];
      const signed = (sign) => shown.filter((line) => line[0] === sign).map((line) => line[1]);
      expect([...older, ...signed('+')].sort()).toEqual([...newer, ...signed('-')].sort());
      expect(signed('+').length + signed('-').length > 0).toBe(older.join() !== newer.join());
    }),
  );
});
