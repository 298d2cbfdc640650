import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { AUDIENCE, Home, outcome, swap } from '../support/home.ts';
import { issue, newKey } from '../support/issuers.ts';
import { eventually, serve } from '../support/server.ts';

test('a revocation by another process counts from the very next call', async () => {
  const home = await Home.create();
  const agent = await home.agent();
  const server = await serve(home);
  const request = () => server.tool(agent, 'request_authorization', swap());
  const verify = () =>
    server.tool(agent, 'verify_credential', { credential_id: agent.credentialId });
  const { token } = (await request()).body;
  expect((await verify()).body.valid).toBe(true);

  await home.operator('credential.revoke', { id: agent.credentialId });
  expect(outcome((await request()).body)).toBe('deny: delegation_revoked');
  expect((await verify()).body).toMatchObject({ valid: false, errors: [{ code: 'revoked' }] });
  expect((await server.redeem(token, AUDIENCE)).body.error.code).toBe('token_revoked');

  await home.operator('agent.revoke', { agent: agent.name });
  expect(await request()).toMatchObject({
    status: 401,
    body: { error: { code: 'agent_revoked' } },
  });
});

test("a revoked agent's delegation no longer verifies for others", async () => {
  const home = await Home.create();
  const [leaver, checker] = [await home.agent(null), await home.agent()];
  const credential = await home.delegate(leaver);
  await home.operator('agent.revoke', { agent: leaver.name });
  expect((await checker.call('verify_credential', { credential })).errors).toMatchObject([
    { code: 'revoked' },
  ]);
});

test('a typo in gateway.yaml does not keep the operator from revoking', async () => {
  const home = await Home.create();
  const agent = await home.agent();
  const server = await serve(home);
  await home.close();
  appendFileSync(join(home.path, 'gateway.yaml'), 'rate_limt: [\n');

  await expect(home.operator('agent.list')).rejects.toMatchObject({ code: 'invalid_file' });
  await expect(agent.request()).rejects.toMatchObject({ code: 'enclave_unavailable' });
  await home.operator('credential.revoke', { id: agent.credentialId });
  const { body } = await server.tool(agent, 'request_authorization', swap());
  expect(outcome(body)).toBe('deny: delegation_revoked');
});

test('a delegation that was good a moment ago expires on time', async () => {
  const home = await Home.create();
  const warm = await home.agent();
  await warm.request();
  const validUntil = Math.ceil(Date.now() / 1000) * 1000 + 3000;
  const agent = await home.agent({}, { validUntil });
  expect(outcome(await agent.request())).toBe('allow');

  await new Promise((resolve) => setTimeout(resolve, validUntil - Date.now() + 20));
  expect(outcome(await agent.request())).toBe('deny: delegation_expired');
  const report = await agent.call('verify_credential', { credential_id: agent.credentialId });
  expect(report).toMatchObject({ valid: false, errors: [{ code: 'expired' }] });
});

test("a stored delegation ends when its issuer's key leaves the DID document", async () => {
  const did = 'did:web:principal.example';
  const home = await Home.create({
    config: {
      trust: [{ did, types: ['AgentDelegationCredential'] }],
      documents: { 'https://principal.example/.well-known/did.json': 'did.json' },
    },
  });
  const methodId = `${did}#key`;
  const publish = (key) => {
    const method = {
      id: methodId,
      type: 'Multikey',
      controller: did,
      publicKeyMultibase: key.did.slice(8),
    };
    const document = { id: did, verificationMethod: [method], assertionMethod: [methodId] };
    writeFileSync(join(home.path, 'did.json'), JSON.stringify(document));
  };
  const key = newKey();
  publish(key);
  const agent = await home.agent(null);
  const subject = { id: agent.did, actions: ['swap'] };
  const credential = await issue(
    { ...key, did, kid: methodId },
    'AgentDelegationCredential',
    subject,
  );
  await home.operator('credential.add', { credential });
  const { token } = await agent.request();
  expect((await home.enclave('token.verify', { token })).sub).toBe(agent.did);

  publish(newKey());
  await eventually(async () => outcome(await agent.request())).toBe('deny: delegation_invalid');
  await expect(home.enclave('token.verify', { token })).rejects.toMatchObject({
    code: 'token_revoked',
  });
});
