import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { signCredential } from '../../dist/verification/credentials/sign.js';
import { runCli, scratchFolder } from '../support/cli.ts';
import { statusEntry, statusList } from '../support/credential-issuers.ts';
import { startServer } from '../support/credential-server.ts';
import { AUDIENCE, Home, outcome } from '../support/home.ts';
import { issue, newKey } from '../support/issuers.ts';
import { eventually, serve } from '../support/server.ts';

const TYPE = 'AgentDelegationCredential';

describe('with a public_url', () => {
  const LIST = 'https://gateway.example/v1/status/1';
  let home, server;

  beforeAll(async () => {
    home = await Home.create({ config: { public_url: 'https://gateway.example' } });
    server = await serve(home);
  });

  async function delegated() {
    const agent = await home.agent(null);
    const { credential } = (
      await home.cli(['delegate', '--agent', agent.name, '--actions', 'swap', '--json'])
    ).json;
    return { agent, credential };
  }

  async function isListed({ credentialStatus: { statusListIndex } }) {
    const { encodedList } = (await server.request('/v1/status/1')).body.credentialSubject;
    const bits = gunzipSync(Buffer.from(encodedList.slice(1), 'base64url'));
    expect(bits).toHaveLength(16_384);
    return Boolean(bits[Math.floor(statusListIndex / 8)] & (128 >> (statusListIndex % 8)));
  }

  /** On another machine, with the list as it is served now. */
  async function outsidersVerdict(credential) {
    const folder = scratchFolder();
    writeFileSync(
      join(folder, 'list.json'),
      JSON.stringify((await server.request('/v1/status/1')).body),
    );
    writeFileSync(join(folder, 'index.json'), JSON.stringify({ [LIST]: 'list.json' }));
    const flags = ['--offline', '--documents', join(folder, 'index.json'), '--json'];
    return (
      await runCli(['credential', 'verify', '-', ...flags], { input: JSON.stringify(credential) })
    ).json;
  }

  test('outsiders see a revocation, while the gateway itself fetches nothing', async () => {
    expect((await server.request('/v1/status/1')).status).toBe(404);
    const [one, two] = await Promise.all([delegated(), delegated()]);
    expect(one.credential.credentialStatus).toMatchObject({
      statusListCredential: LIST,
      statusPurpose: 'revocation',
    });
    expect(outcome(await one.agent.request({ credential: one.credential }))).toBe('allow');
    expect((await two.agent.call('verify_credential', { credential: one.credential })).valid).toBe(
      true,
    );
    expect(await outsidersVerdict(one.credential)).toMatchObject({
      valid: true,
      warnings: [{ code: 'status_list_foreign' }],
    });

    await home.operator('credential.revoke', { id: one.credential.id });
    expect([await isListed(one.credential), await isListed(two.credential)]).toEqual([true, false]);
    expect(await outsidersVerdict(one.credential)).toMatchObject({
      valid: false,
      errors: [{ code: 'revoked' }],
    });
    await home.operator('agent.revoke', { agent: two.agent.name });
    expect(await isListed(two.credential)).toBe(true);

    expect((await home.records()).filter(({ type }) => type === 'fetch')).toEqual([]);
    expect((await server.request('/v1/status/2')).status).toBe(404);
  });
});

describe("an outside issuer's status list", () => {
  const [issuer, registrar, stranger] = [newKey(), newKey(), newKey()];
  let home, web;

  beforeAll(async () => {
    web = await startServer();
    home = await Home.create({
      policy: {
        rules: [
          { id: 'all', effect: 'allow' },
          {
            id: 'flagged',
            effect: 'deny',
            actions: ['lend'],
            when: 'credentials.exists(c, "Flag" in c.types)',
          },
        ],
      },
      config: {
        trust: [{ did: issuer.did, types: [TYPE, 'Flag'], status_signers: [registrar.did] }],
        egress: { allow: [`localhost:${web.port}`] },
        credentials: { status_max_age: '1s', fetch: 'trusted_issuers' },
      },
    });
  });

  async function publish(url, revoked, key = issuer) {
    const signer = { id: key.kid, sign: async (data) => key.sign(data) };
    web.serve(url, await signCredential(statusList(key.did, url, revoked), signer));
  }

  async function listed(type, agent, key = issuer) {
    const url = web.newUrl();
    const members = { credentialStatus: statusEntry(url, 5) };
    return { url, credential: await issue(key, type, { id: agent.did, actions: ['*'] }, members) };
  }

  test('ends a stored delegation and its tokens within the maximum age (kya-os-mcp#165)', async () => {
    const agent = await home.agent(null);
    const { url, credential } = await listed(TYPE, agent);
    await publish(url, []);
    const { token } = await agent.request({ credential });
    expect(await home.records({ agent: agent.name })).toContainEqual(
      expect.objectContaining({ type: 'fetch', details: { urls: [url] } }),
    );

    web.serve(url, undefined);
    await eventually(async () => outcome(await agent.request())).toBe(
      'deny: delegation_unverifiable',
    );
    await publish(url, [5]);
    expect(outcome(await agent.request())).toBe('deny: delegation_revoked');
    const redemption = home.enclave('token.redeem', { token, audience: AUDIENCE });
    await expect(redemption).rejects.toMatchObject({ code: 'token_revoked' });
  });

  test('reaches policy only when signed by the issuer, or by a signer that the operator named', async () => {
    const agent = await home.agent(null);
    const [named, foreign] = [await listed(TYPE, agent), await listed(TYPE, agent)];
    await publish(named.url, [], registrar);
    await publish(foreign.url, [], stranger);
    expect(outcome(await agent.request({ credential: named.credential }))).toBe('allow');
    expect((await agent.request({ credential: foreign.credential })).reasons[0].message).toContain(
      stranger.did,
    );
    const report = await agent.call('verify_credential', { credential: foreign.credential });
    expect(report).toMatchObject({ valid: true, warnings: [{ code: 'status_list_foreign' }] });
  });

  test('that cannot be had does not make a damaging credential vanish from policy', async () => {
    const agent = await home.agent();
    const { url, credential } = await listed('Flag', agent);
    await publish(url, []);
    await home.operator('credential.add', { credential });
    const lend = async () => outcome(await agent.request({ action: 'lend' }));
    expect(await lend()).toBe('deny: denied_by_rule');
    web.serve(url, undefined);
    await eventually(lend).toBe('deny: fact_unavailable');
    expect(outcome(await agent.request())).toBe('allow');
  });

  test('is not fetched for a stranger, once the operator confines fetches', async () => {
    const agent = await home.agent();
    const { url, credential } = await listed(TYPE, agent, stranger);
    await publish(url, [], stranger);
    expect((await agent.call('verify_credential', { credential })).errors).toMatchObject([
      { code: 'fetch_refused' },
    ]);
    expect((await agent.request({ credential })).decision).toBe('deny');
    expect(web.hits(url)).toBe(0);
  });

  test("nor for an agent's own credential", async () => {
    const key = newKey();
    const agent = await home.agent({}, { did: key.did });
    const { url, credential } = await listed(TYPE, agent, key);
    await agent.call('verify_credential', { credential });
    await agent.request({ credential });
    expect(web.hits(url)).toBe(0);
  });
});
