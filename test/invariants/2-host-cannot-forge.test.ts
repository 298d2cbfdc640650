// These tests are the host: they speak to the enclave directly, and lie to it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { operations } from '../../enclave/operations.ts';
import { operatorMessage } from '../../protocol/frames.ts';
import { loadSigningKey } from '../../src/signer/key-files.ts';
import { ROOT } from '../support/cli.ts';
import { Home, swap } from '../support/home.ts';
import { newKey } from '../support/issuers.ts';

const UNAUTHENTICATED = { code: 'unauthenticated' };
const needing = (caller) =>
  Object.keys(operations).filter((op) => operations[op].caller === caller);
let home, agent, operatorKey;

beforeAll(async () => {
  home = await Home.create();
  agent = await home.agent();
  operatorKey = loadSigningKey(join(home.path, 'keys/operator.key'));
});

async function proof(key, op, args, challenge) {
  challenge ??= (await home.enclave('challenge')).challenge;
  const signature = key.sign(operatorMessage(challenge, op, args)).toString('base64url');
  return { operator: key.did, challenge, signature };
}

test('only these operations are open to anyone', () => {
  expect(needing('anyone')).toEqual([
    'status',
    'challenge',
    'token.keys',
    'token.verify',
    'token.redeem',
    'status.list',
    'registration.file',
    'registration.list',
    'oidc.metadata',
    'oidc.keys',
    'proof.key',
    'attestation',
    'oauth.register',
    'oauth.begin',
    'report_outcome',
    'oidc.token',
    'oidc.userinfo',
    'console.enter',
    'oauth.collect',
    'oauth.token',
    'oauth.surrender',
  ]);
});

test.each(['sign', 'init', 'policy.check', 'constructor', '__proto__'])(
  'there is no %s',
  async (op) => {
    await expect(agent.call(op)).rejects.toMatchObject({ code: 'unknown_operation' });
  },
);

test.each(needing('agent'))("%s needs the agent's access key", async (op) => {
  const { key_hash: hash } = home.database().prepare('SELECT key_hash FROM agents').get();
  for (const auth of [
    undefined,
    { access_key: hash },
    { access_key: '', did: agent.did },
    await proof(operatorKey, op, {}),
  ]) {
    await expect(home.enclave(op, {}, auth)).rejects.toMatchObject(UNAUTHENTICATED);
  }
});

test.each(needing('operator'))("%s needs the operator's signature", async (op) => {
  const stranger = newKey();
  for (const auth of [
    undefined,
    { access_key: agent.access_key },
    await proof(stranger, op, {}),
    await proof(home.principalKey, op, {}),
    { ...(await proof(stranger, op, {})), operator: operatorKey.did },
  ]) {
    await expect(home.enclave(op, {}, auth)).rejects.toMatchObject(UNAUTHENTICATED);
  }
});

test("an operator's signature serves its own operation and arguments, once", async () => {
  const args = { agent: (await home.agent()).name };
  const signed = await proof(operatorKey, 'agent.revoke', args);
  const refused = (...call) => expect(home.enclave(...call)).rejects.toMatchObject(UNAUTHENTICATED);

  await refused('agent.rotate', args, signed);
  await refused('agent.revoke', { agent: agent.name }, signed);
  await refused('agent.revoke', args, await proof(operatorKey, 'agent.revoke', args, 'made-up'));
  expect((await home.enclave('agent.revoke', args, signed)).status).toBe('revoked');
  await refused('agent.revoke', args, signed);
});

test.each(['sub', 'aud', 'exp', 'max_usd', 'sid', 'agent', 'principal', 'now', 'decision'])(
  'the host cannot supply %s',
  async (name) => {
    await expect(agent.call('request_authorization', swap({ [name]: 'x' }))).rejects.toThrow(
      `Unknown key "${name}"`,
    );
  },
);

describe('the enclave hangs up on', () => {
  test.each([
    ['a frame that is not JSON', 'nonsense\n'],
    ['a frame of the wrong shape', '{"id":"1","op":"status","args":{}}\n'],
    ['a frame that never ends', 'x'.repeat(3 << 20)],
  ])('%s, and answers nothing after it', async (_, bytes) => {
    const child = spawn(process.execPath, [join(ROOT, 'dist/enclave/main.js'), home.path], {
      stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
    });
    const replies = [];
    child.stdio[3].on('data', (chunk) => replies.push(chunk)).on('error', () => {});
    child.stdio[3].write(`${bytes}{"id":2,"op":"status","args":{}}\n`);
    await once(child, 'close');
    expect(replies).toEqual([]);
  });
});
