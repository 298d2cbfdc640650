import { beforeAll, describe, expect, test } from 'vitest';
import { newChallenge } from '../../dist/enclave/console/challenges.js';
import { passkeyCode } from '../../dist/protocol/passkey-code.js';
import { MINUTE } from '../../protocol/time.ts';
import { asPrincipal } from '../support/approvals.ts';
import { enter, newCode, SoftPasskey, signIn } from '../support/console.ts';
import { asGateway, DATABASES, homeOn, keyringOf } from '../support/databases.ts';
import { Home } from '../support/home.ts';
import { newKey } from '../support/issuers.ts';
import { eventually, serve } from '../support/server.ts';

const DEAD_LINK = 'has been used, or has expired';
const ENDED = 'unknown or has ended';

describe.each(DATABASES)('on %s', (kind) => {
  let home;

  beforeAll(async () => {
    home = await homeOn(kind);
  });

  test('a link works once, also under a race', async () => {
    const code = await newCode(home);
    const tries = await Promise.allSettled([1, 2, 3].map(() => enter(home, { code })));
    const refusals = tries.flatMap(({ reason }) => reason?.message ?? []);
    expect(refusals).toEqual([1, 2].map(() => expect.stringContaining(DEAD_LINK)));
    const { secret } = tries.find(({ value }) => value).value;
    expect(JSON.stringify(await home.records())).not.toMatch(new RegExp(`${code}|${secret}`));
  });

  test.each([
    [
      'their time is up',
      () => asGateway(home, 'console_sign_ins', 'update', {}, { expires_at: Date.now() }),
    ],
    ['the operator closes the console', () => home.operator('console.close')],
  ])('links and sign-ins end when %s', async (_, end) => {
    const [session, code] = [await signIn(home), await newCode(home)];
    await end();
    await expect(session.read('session')).rejects.toThrow(ENDED);
    await expect(enter(home, { code })).rejects.toThrow(DEAD_LINK);
  });

  test('a passkey signs its principal in, until it is removed', async () => {
    const passkey = await SoftPasskey.enrolled(home);
    const proof = await passkey.signEntry(home);
    const session = await enter(home, proof);
    expect((await session.read('session')).principal).toBe(home.principal);
    await expect(enter(home, proof)).rejects.toThrow('This signature has been used');
    const respelled = { ...proof, challenge: proof.challenge.toUpperCase() };
    await expect(enter(home, respelled)).rejects.toThrow('This signature has been used');

    await home.operator('passkey.remove', { code: passkey.code });
    await expect(session.read('session')).rejects.toThrow(ENDED);
  });

  test("a sign-in's challenge is the enclave's own, for five minutes (WebAuthn 13.4.3)", async () => {
    const passkey = await SoftPasskey.enrolled(home);
    const { challenge: foreign } = await (await Home.create()).enclave('console.challenge');
    for (const challenge of [foreign, 'ab'.repeat(32), '']) {
      const proof = { challenge, assertion: passkey.sign(challenge) };
      await expect(enter(home, proof)).rejects.toThrow('was not issued here');
    }
    const keyring = await keyringOf(home);
    const issuedAt = (time) => {
      const challenge = newChallenge(keyring, time).toString('hex');
      return enter(home, { challenge, assertion: passkey.sign(challenge) });
    };
    await expect(issuedAt(Date.now() - 4 * MINUTE)).resolves.toHaveProperty('secret');
    await expect(issuedAt(Date.now() - 5 * MINUTE)).rejects.toThrow('challenge has expired');
  });

  test("a credential's id is at most 1023 bytes, and is enrolled once (WebAuthn 7.1)", async () => {
    const session = await signIn(home);
    const offer = async (id) => {
      const credential = { ...new SoftPasskey('http://localhost:8787').credential, id };
      await session.call('passkey.offer', { ...credential, name: 'Phone' });
      return asPrincipal(home, 'passkey.enrol', { code: await passkeyCode(credential) });
    };
    const idOf = (bytes) => Buffer.alloc(bytes, 1).toString('base64url');
    await expect(offer(idOf(1024))).rejects.toThrow('at most 1023 bytes');
    expect((await offer(idOf(1023))).credential_id).toBe(idOf(1023));
    await expect(offer(idOf(1023))).rejects.toThrow('No new passkey has the code');
  });

  test('a passkey that counts its signatures must count upward', async () => {
    const passkey = await SoftPasskey.enrolled(home);
    const session = await signIn(home, home.principal);
    const lift = async (counter) => {
      await session.narrow('freeze');
      const [{ id, challenge }] = (await session.read('session')).freezes;
      return session.widen('unfreeze', { id, assertion: passkey.sign(challenge, { counter }) });
    };
    await lift(7);
    await expect(lift(7)).rejects.toThrow('Its counter has not moved on');
  });

  test('a passkey is enrolled only for this console, in time, by a trusted principal', async () => {
    const session = await signIn(home);
    await expect(SoftPasskey.offered(session, 'https://other.example')).rejects.toThrow(
      'Passkeys work with the console at localhost',
    );
    const { code } = await SoftPasskey.offered(session);
    const enrol = (key) => asPrincipal(home, 'passkey.enrol', { code }, key);
    await expect(enrol(newKey())).rejects.toThrow('not a principal that this gateway trusts');
    await asGateway(home, 'passkey_offers', 'update', {}, { expires_at: 0 });
    await expect(enrol()).rejects.toThrow('No new passkey has the code');
  });
});

describe('over HTTP', () => {
  let home, server, own;
  const session = (headers) => server.post('/console/api/read', { view: 'session' }, headers);

  beforeAll(async () => {
    home = await Home.create();
    server = await serve(home);
    const origin = server.url;
    const { headers, body } = await server.post(
      '/console/api/enter',
      { code: await newCode(home) },
      { origin },
    );
    const [cookie, ...attributes] = headers.get('set-cookie').split('; ');
    expect(attributes).toEqual(
      expect.arrayContaining(['HttpOnly', 'SameSite=Strict', 'Path=/console']),
    );
    own = { origin, cookie, 'console-token': body.token };
  });

  test('a call needs both halves of the sign-in, and must come from the console', async () => {
    const { origin: _, ...withoutOrigin } = own;
    expect((await session(own)).body.gateway_did).toBe(home.did);
    for (const [headers, code] of [
      [{ ...own, 'console-token': '' }, 'unauthenticated'],
      [{ ...own, cookie: '' }, 'unauthenticated'],
      [{ ...own, origin: 'https://other.example' }, 'origin_not_allowed'],
      [{ ...own, 'sec-fetch-site': 'same-site' }, 'origin_not_allowed'],
      [withoutOrigin, 'origin_not_allowed'],
    ]) {
      expect((await session(headers)).body.error.code).toBe(code);
    }
    expect((await server.post('/console/api/audit.csv', '', own)).status).toBe(401);
    expect((await server.post('/console/api/health', {}, { origin: own.origin })).status).toBe(401);
    expect((await server.request('/console/api/read', { headers: own })).status).toBe(405);
  });

  test('pages come with a strict policy, and only the listed files are served', async () => {
    const { status, headers } = await server.request('/console/approvals/any');
    expect(status).toBe(200);
    expect(headers.get('content-security-policy')).toMatch(
      /^default-src 'none'.*frame-ancestors 'none'/,
    );
    expect(headers.get('content-security-policy')).not.toMatch(/unsafe|http|\*/);
    for (const path of ['/console/assets/routes.js', '/console/api/other', '/consoles']) {
      expect((await server.request(path)).status).toBe(404);
    }
  });

  test('the command makes a link that fetching does not use up', async () => {
    const { port } = new URL(server.url);
    const { url } = (await home.cli(['console', 'open', '--port', port, '--json'])).json;
    const [address, code] = url.split('#code=');
    expect(address).toBe(`http://localhost:${port}/console/`);
    expect((await server.request(`/console/#code=${code}`)).status).toBe(200);
    await expect(enter(home, { code })).resolves.toHaveProperty('secret');
  });

  test('a passkey is refused once the console has moved, or its principal is not trusted', async () => {
    const passkey = await SoftPasskey.enrolled(home);
    const proof = await passkey.signEntry(home);
    const refusal = () => enter(home, proof).catch(({ message }) => message);
    home.writeConfig({ public_url: 'https://gateway.example' });
    await eventually(refusal).toContain('the console has moved');
    home.writeConfig({ trusted_issuers: [] });
    await eventually(refusal).toContain('no longer one that this gateway trusts');
  });

  test('console.enabled: false turns all of it off', async () => {
    const { read } = await signIn(home);
    home.writeConfig({ console: { enabled: false } });
    await eventually(async () => (await server.request('/console')).status).toBe(404);
    await eventually(() => read('session').catch(({ message }) => message)).toContain(
      'console is off',
    );
    await expect(newCode(home)).rejects.toThrow('console is off');
  });
});
