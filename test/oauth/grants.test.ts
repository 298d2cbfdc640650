// From the code to the end of a grant.
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { scratchFolder } from '../support/cli.ts';
import { DATABASES, homeOn } from '../support/databases.ts';
import { AUDIENCE, outcome, swap } from '../support/home.ts';
import { serve } from '../support/server.ts';
import { HandClient, refusal } from './support.ts';

describe.each(DATABASES)('on %s', (kind) => {
  let home, server, agent, client, other;

  beforeAll(async () => {
    home = await homeOn(kind, { config: { oauth: { merge_refreshes: false } } });
    [server, agent] = await Promise.all([serve(home), home.agent()]);
    client = await HandClient.register(home, server);
    other = await HandClient.register(home, server);
  });

  const asGrant = ({ access_token }, op, args, sid) =>
    home.enclave(op, args, { access_key: access_token, sid });

  async function expectEnded(tokens, why) {
    expect(refusal(await client.call(tokens))).toMatch(
      new RegExp(`^401 unauthenticated: .*${why}`),
    );
    expect(refusal(await client.refresh(tokens))).toMatch(
      new RegExp(`^400 invalid_grant: .*${why}`),
    );
  }

  test('a code needs its client, verifier, redirect URI and resource, and works once', async () => {
    const { id, code } = await client.code(agent);
    for (const [overrides, reason] of [
      [{ client_id: other.id }, /^400 invalid_grant: The code was issued to another client/],
      [{ client_id: 'unknown' }, /^401 invalid_client/],
      [{ code_verifier: other.verifier }, /^400 invalid_grant: The code_verifier does not match/],
      [{ code_verifier: '' }, /^400 invalid_request: code_verifier: It is required/],
      [{ redirect_uri: 'https://client.example/' }, /^400 invalid_grant: The redirect_uri is not/],
      [{ resource: 'https://other.example/mcp' }, /^400 invalid_target: .* is not this gateway/],
      [{ resource: `${server.url}/sse` }, /^400 invalid_target: The grant is for the resource/],
      [{ grant_type: 'password' }, /^400 unsupported_grant_type/],
      [
        { grant_type: 'refresh_token', refresh_token: code.replace('tgc_', 'tgr_') },
        /not issued here/,
      ],
    ]) {
      expect(refusal(await client.exchange(code, overrides))).toMatch(reason);
    }

    const { body: tokens, headers } = await client.exchange(code);
    expect(tokens).toMatchObject({ token_type: 'Bearer', expires_in: 3600 });
    expect(headers.get('cache-control')).toBe('no-store');
    // Whoever has only seen the code cannot end the grant with it.
    await client.exchange(code, { code_verifier: other.verifier });
    expect(outcome((await client.call(tokens, 'request_authorization', swap())).body)).toBe(
      'allow',
    );
    expect((await home.records())[0]).toMatchObject({ agent: agent.did, sid: id });

    expect(refusal(await client.exchange(code))).toMatch(/invalid_grant: The code has been used/);
    await expectEnded(tokens, 'its code was used twice');
  });

  test('of two processes that are given one code, one gives tokens', async () => {
    const { code } = await client.code(agent);
    const parameters = {
      client_id: client.id,
      grant_type: 'authorization_code',
      code,
      code_verifier: client.verifier,
    };
    const statuses = await Promise.all([
      client.exchange(code).then(({ status }) => status),
      home.enclave('oauth.token', { origin: server.url, parameters }).then(
        () => 200,
        ({ status }) => status,
      ),
    ]);
    expect(statuses.sort()).toEqual([200, 400]);
  });

  test('a refresh token works once, and its reuse ends the grant on record', async () => {
    const first = await client.grant(agent);
    expect(refusal(await other.refresh(first))).toMatch(/issued to another client/);
    const second = (await client.refresh(first)).body;
    const third = (await client.refresh(second)).body;
    // Its holder must not learn when the client refreshes.
    expect((await client.call(first)).status).toBe(200);
    expect((await client.call({ access_token: third.refresh_token })).status).toBe(401);
    expect((await client.call(third)).status).toBe(200);

    expect(refusal(await client.refresh(second))).toMatch(/The refresh token has been used before/);
    await expectEnded(third, 'refresh tokens was used twice');
    const records = await home.records();
    expect(records.slice(0, 2)).toMatchObject([
      { type: 'oauth_ended', details: { grant_id: first.id, reason: 'refresh_token_reused' } },
      { type: 'oauth_tokens', details: { grant_id: first.id, generation: 3 } },
    ]);
    expect(JSON.stringify(records) + server.output.stderr).not.toMatch(/tg[acrt]_[\w-]{40}/);
  });

  test('a client with a secret must show it, in the body or the header', async () => {
    const confidential = await HandClient.register(home, server, {
      token_endpoint_auth_method: undefined,
    });
    const { id, secret } = confidential;
    const { code } = await confidential.code(agent);
    for (const overrides of [{}, { client_secret: 'wrong' }]) {
      const reply = await confidential.exchange(code, overrides);
      expect(refusal(reply)).toBe('401 invalid_client: The client_secret is missing or wrong.');
    }
    const { body } = await confidential.exchange(code, { client_secret: secret });
    const headers = { authorization: `Basic ${btoa(`${id}:${secret}`)}` };
    expect((await confidential.refresh(body, { client_id: '' }, { headers })).status).toBe(200);
  });

  test.each(['access_token', 'refresh_token'])(
    'a client gives its grant up by its %s',
    async (name) => {
      const tokens = await client.grant(agent);
      const token = tokens[name];
      expect(refusal(await other.post('/oauth/revoke', { token }))).toMatch(/another client/);
      expect((await client.post('/oauth/revoke', { token })).status).toBe(200);
      await expectEnded(tokens, 'its client gave it up');
    },
  );

  test.each([
    ['oauth.revoke', 'grant_id'],
    ['session.end', 'sid'],
  ])("%s ends a grant's sessions and their tokens, and no other's", async (op, name) => {
    const [revoked, kept] = [await client.grant(agent), await client.grant(agent)];
    const { sid } = await asGrant(revoked, 'session.open', { transport: 'http' });
    const { token } = await asGrant(revoked, 'request_authorization', swap(), sid);
    await expect(asGrant(kept, 'get_context', {}, sid)).rejects.toMatchObject({
      code: 'session_unknown',
    });

    await home.operator(op, { [name]: revoked.id });
    await expectEnded(revoked, 'the operator revoked it');
    expect((await server.redeem(token, AUDIENCE)).body.error.code).toBe('token_revoked');
    expect((await client.call(kept)).status).toBe(200);
    expect(outcome(await agent.request())).toBe('allow');
    const statuses = async (all) =>
      (await home.operator('oauth.list', { all })).map((it) => `${it.grant_id} ${it.status}`);
    expect(await statuses(false)).toContain(`${kept.id} active`);
    expect(await statuses(false)).not.toContain(`${revoked.id} revoked`);
    expect(await statuses(true)).toContain(`${revoked.id} revoked`);
  });

  test("an access key cannot use a grant's sessions, and no client closes a grant as one", async () => {
    const tokens = await client.grant(agent);
    const { sid } = await asGrant(tokens, 'session.open', { transport: 'http' });
    const key = { access_token: agent.access_key };
    for (const [holder, named] of [
      [key, sid],
      [key, tokens.id],
      [tokens, tokens.id],
    ]) {
      const closing = asGrant(holder, 'session.close', { on_purpose: false }, named);
      await expect(closing).rejects.toMatchObject({ code: 'session_unknown' });
    }
    expect((await client.call(tokens)).status).toBe(200);
  });

  test.each(['agent.revoke', 'agent.rotate'])('%s ends grants and codes', async (op) => {
    const doomed = await home.agent();
    const [tokens, { code }] = [await client.grant(doomed), await client.code(doomed)];
    await home.operator(op, { agent: doomed.name });
    await expectEnded(tokens, 'its agent was revoked or rotated');
    expect(refusal(await client.exchange(code))).toMatch(/its agent was revoked or rotated/);
  });

  test('a restore revives no grant, refresh token or request', async () => {
    const [revoked, refreshed] = [await client.grant(agent), await client.grant(agent)];
    const file = join(scratchFolder(), 'backup');
    await home.cli(['backup', file]);
    await home.operator('oauth.revoke', { grant_id: revoked.id });
    await client.refresh(refreshed);
    const { request } = await client.begin();
    await home.operator('oauth.deny', { request });

    expect((await home.cli(['restore', file, '--json'])).json.forgotten).toEqual([]);
    await expectEnded(revoked, 'restored from a backup');
    await expectEnded(refreshed, 'restored from a backup');
    await expect(home.operator('oauth.approve', { request, agent: agent.name })).rejects.toThrow(
      'answered already',
    );
    expect((await client.call(await client.grant(agent))).status).toBe(200);
  });
});
