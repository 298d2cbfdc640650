import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Wallet } from 'ethers';
import { describe, expect, test } from 'vitest';
import { REVOCATION_TYPE } from '../../protocol/delegation.ts';
import { issueCredential, loadSigner } from '../../src/signer/index.ts';
import { runCli, scratchFolder } from '../support/cli.ts';
import { Home, outcome } from '../support/home.ts';
import { newKey } from '../support/issuers.ts';

const trusting = (did) => ({ config: { trust: [{ did, types: ['AgentDelegationCredential'] }] } });

test.each([
  ['ed25519', /^did:key:z6Mk/],
  ['ethereum', /^did:pkh:eip155:1:0x[0-9a-f]{40}$/],
])('with an %s key and no home, a principal delegates and revokes', async (type, didPattern) => {
  const laptop = scratchFolder();
  const [key, grant, revocation] = ['my.key', 'grant', 'revocation'].map((name) =>
    join(laptop, name),
  );
  const onLaptop = (...args) =>
    runCli([...args, '--json'], { env: { TRUST_GATEWAY_PASSPHRASE: 'only mine' } });
  const { did } = (await onLaptop('did', 'create', key, '--type', type)).json;
  expect(did).toMatch(didPattern);
  expect(readFileSync(key, 'utf8')).toContain('-pw.');

  const home = await Home.create(trusting(did));
  const agent = await home.agent(null);
  const signing = ['--agent', agent.did, '--principal', key, '--out'];
  const delegated = await onLaptop(
    'delegate',
    '--actions',
    'swap',
    '--max-usd',
    '500',
    ...signing,
    grant,
  );
  expect(delegated.json.stored).toBe(false);
  expect((await home.cli(['credential', 'add', grant])).code).toBe(0);
  expect(outcome(await agent.request())).toBe('allow');
  expect(outcome(await agent.request({ value_usd: 501 }))).toBe('deny: delegation_cap_exceeded');

  await onLaptop('credential', 'revoke', delegated.json.credential_id, ...signing, revocation);
  const applied = await home.cli(['credential', 'add', revocation, '--json']);
  expect(applied.json).toMatchObject({ revoked: delegated.json.credential_id, issuer: did });
  expect(outcome(await agent.request())).toBe('deny: delegation_revoked');
});

test('a revocation holds for a delegation that was never shown, and only from its issuer', async () => {
  const [principal, stranger] = [newKey(), newKey()];
  const home = await Home.create(trusting(principal.did));
  const agent = await home.agent(null);
  const revoke = async (key, { id }) => {
    const draft = { type: REVOCATION_TYPE, subject: agent.did, claims: { revokes: id } };
    return home.operator('credential.add', { credential: await issueCredential(key, draft) });
  };
  const [kept, withdrawn] = await Promise.all(
    [1, 2].map(() => home.signDelegation(agent, {}, { key: principal })),
  );

  await revoke(stranger, kept);
  expect(outcome(await agent.request({ credential: kept }))).toBe('allow');
  await expect(revoke(stranger, kept)).rejects.toThrow(`was issued by ${principal.did}`);

  expect(await revoke(principal, withdrawn)).toMatchObject({ was_stored: false });
  expect(outcome(await agent.request({ credential: withdrawn }))).toBe('deny: delegation_revoked');
  await expect(home.operator('credential.add', { credential: withdrawn })).rejects.toThrow(
    'revoked',
  );
});

describe('a key file', () => {
  const saved = (text, mode = 0o600) => {
    const path = join(scratchFolder(), 'key');
    writeFileSync(path, text, { mode });
    return path;
  };

  test("may be a wallet's exported key, and may sign for a did:ethr", async () => {
    const { address, privateKey } = Wallet.createRandom();
    const path = saved(`\uFEFF${privateKey}\r\n`);
    expect((await loadSigner(path)).did).toBe(`did:pkh:eip155:1:${address.toLowerCase()}`);
    expect((await loadSigner(path, { as: `did:ethr:${address}` })).kid).toBe(
      `did:ethr:${address}#controller`,
    );
    await expect(loadSigner(path, { as: 'did:web:a.example' })).rejects.toThrow('#KEY');
  });

  test('is refused when it is no key, or others can read it, and is never written over', async () => {
    await expect(loadSigner(saved('0'.repeat(64)))).rejects.toThrow('not a secp256k1 private key');
    await expect(loadSigner(saved('hello'))).rejects.toThrow('It is not a k4.secret.');
    await expect(loadSigner(saved('1'.repeat(64), 0o644))).rejects.toThrow('chmod 600');
    const run = await runCli(['did', 'create', saved('mine')]);
    expect(run).toMatchObject({ code: 2, stderr: expect.stringContaining('exists already') });
  });
});

test('away from the gateway, delegate says what it lacks', async () => {
  const base = ['delegate', '--actions', 'swap', '--principal', newKey().path];
  const out = ['--out', join(scratchFolder(), 'grant')];
  expect((await runCli([...base, '--agent', 'did:example:a'])).stderr).toContain('give --out FILE');
  expect((await runCli([...base, '--agent', 'trader', ...out])).stderr).toContain('Give its DID');
});
