import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { configFile } from '../../dist/protocol/config.js';
import { check, formatFault } from '../../dist/protocol/shapes.js';
import {
  BALANCE,
  BALANCE_FORMS,
  FIELDS,
  homeWithBank,
  readingOf,
  setBankSecret,
  startBank,
  TOKEN,
} from '../support/bank.ts';
import { scratchFolder } from '../support/cli.ts';
import { DATABASES, homeOn } from '../support/databases.ts';
import { outcome } from '../support/home.ts';
import { newKey } from '../support/issuers.ts';

const FAULTY = {
  down: [500, `{"error": "Your balance of ${BALANCE} is unavailable"}`],
  moved: [302, ''],
  html: [200, `<p>${BALANCE}</p>`],
  changed: [200, `{"accounts": [{"currency": {"balance": ${BALANCE}}}]}`],
  echo: [200, `{"accounts": [{"currency": "You sent ${TOKEN}"}]}`],
};

let bank;
let stranger;
let home;
let agent;
let other;

const read = (name, by = agent) => by.call('get_context', { name });

beforeAll(async () => {
  const faulty = Object.entries(FAULTY);
  bank = await startBank(Object.fromEntries(faulty.map(([name, it]) => [`/${name}`, it])));
  stranger = await startBank();
  other = newKey();
  const fields = { currency: FIELDS.currency };
  home = await homeWithBank(bank, {
    policy: {
      rules: [
        { id: 'all', effect: 'allow' },
        { id: 'closed', effect: 'deny', targets: ['context:closed'], when: '!request.signed' },
        { id: 'ask', effect: 'ask', targets: ['context:asked'] },
      ],
    },
    trust: [{ did: other.did, types: ['AgentDelegationCredential'] }],
    egress: { ...bank.egress, allow: [...bank.egress.allow, ...stranger.egress.allow] },
    sources: {
      bank: bank.source({ certificates: bank.fingerprint }),
      closed: bank.source(),
      asked: bank.source(),
      reused: bank.source({ reuse: '10m' }),
      hidden: bank.source({ fields: { balance: FIELDS.balance } }),
      mispinned: bank.source({ certificates: stranger.fingerprint }),
      oauth: bank.source({ secret: 'client', certificates: stranger.fingerprint }),
      keywords: bank.source({ fields: { id: FIELDS.points, type: FIELDS.currency } }),
      untrusted: stranger.source({ secret: 'stranger' }, '/account/4471'),
      misdirected: stranger.source(),
      ...Object.fromEntries(faulty.map(([name]) => [name, bank.source({ fields }, `/${name}`)])),
    },
  });
  await setBankSecret(home, stranger, { name: 'stranger' });
  const delivery = { as: 'oauth', token_url: `${bank.origin}/token`, client_id: 'app' };
  await setBankSecret(home, bank, { name: 'client', delivery });
  agent = await home.agent();
});

describe('reading a source', () => {
  test('gives the named fields, digit for digit, in a credential that says where from', async () => {
    const result = await read('bank');
    const fields = { points: '9007199254740993.1', currency: 'USD', active: true };
    expect(result.data).toMatchObject({ value: fields, issuer: home.did, subject: home.principal });
    const witnessed = { source: 'bank', origin: bank.origin, certificate: bank.certificate };
    const { fetchedAt, ...subject } = result.data.credential.credentialSubject;
    expect(subject).toEqual({ id: home.principal, ...witnessed, fields });
    expect(Date.parse(result.data.expires_at) - Date.parse(fetchedAt)).toBe(3_600_000);
    expect(JSON.stringify(result)).not.toMatch(/XX00PRIVATE|73519|bank-token/);

    expect(await readingOf(home, result)).toEqual({
      decision_id: result.decision_id,
      ...witnessed,
      secrets: ['bank'],
      fields: ['points', 'currency', 'active'],
      fetched_at: fetchedAt,
    });
  });

  test('the tool and the command verify that credential, and refuse it once edited', async () => {
    const { credential } = (await read('bank')).data;
    expect(await agent.call('verify_credential', { credential })).toMatchObject({
      valid: true,
      trusted: true,
      types: ['VerifiableCredential', 'WebFactCredential'],
    });
    const file = join(scratchFolder(), 'fact.json');
    writeFileSync(file, JSON.stringify(credential));
    const run = await home.cli(['credential', 'verify', file, '--json']);
    expect(run.json).toMatchObject({ valid: true, issuer: home.did });

    credential.credentialSubject.fields.currency = 'EUR';
    const report = await agent.call('verify_credential', { credential });
    expect(report).toMatchObject({ trusted: false, errors: [{ code: 'proof_invalid' }] });
  });

  test('a field may have a name that means something in a credential', async () => {
    const { credential } = (await read('keywords')).data;
    expect((await agent.call('verify_credential', { credential })).errors).toEqual([]);
  });

  test('the overview lists what may be read, and contacts nothing', async () => {
    const before = bank.requests.length;
    const { available, sources } = await agent.call('get_context');
    expect(available).toEqual(expect.arrayContaining(['bank', 'asked', 'hidden']));
    expect(available).not.toContain('closed');
    expect(available).not.toContain('misdirected');
    expect(sources.find(({ name }) => name === 'hidden').fields).toEqual([
      { name: 'balance', type: 'number', proof_only: true, bounds: ['round'] },
    ]);
    expect(bank.requests).toHaveLength(before);
  });

  test('a request that is not allowed reaches no source', async () => {
    const narrow = await home.agent({ actions: ['swap'] });
    const foreign = await home.agent({}, { key: other });
    const before = bank.requests.length;
    expect(outcome(await read('closed'))).toBe('deny: denied_by_rule');
    expect(outcome(await read('asked'))).toBe('pending: approval_required');
    expect(outcome(await read('bank', narrow))).toBe('deny: action_not_delegated');
    expect(outcome(await read('bank', foreign))).toBe('deny: secret_missing');
    expect(outcome(await read('misdirected'))).toBe('deny: secret_missing');
    expect(outcome(await read('hidden'))).toBe('deny: proof_only');
    await agent.call('check_policy', { action: 'get_context', target: 'context:bank' });
    expect(bank.requests).toHaveLength(before);
    expect(stranger.requests).toEqual([]);
  });

  test('a reading is reused only where that is set, and for one principal and secret', async () => {
    const foreign = await home.agent({}, { key: other });
    await setBankSecret(home, bank, { principal: other.did, value: `${TOKEN}-other` });
    bank.requests.length = 0;
    await Promise.all([read('reused'), read('reused')]);
    await read('reused');
    expect((await read('reused', foreign)).data.subject).toBe(other.did);
    const rotated = { name: 'bank', principal: other.did, value: `${TOKEN}-new` };
    await home.operator('secret.rotate', rotated);
    await read('reused', foreign);
    await read('bank');
    await read('bank');
    expect(bank.requests.map(({ headers }) => headers.authorization)).toEqual(
      ['', '-other', '-new', '', ''].map((end) => `Bearer ${TOKEN}${end}`),
    );
  });

  test.each([
    ['mispinned', 'certificate_mismatch', /is not pinned/],
    ['oauth', 'oauth_failed', /is not pinned/],
    ['untrusted', 'fetch_failed', /^The source "untrusted" .*SELF_SIGNED_CERT/],
  ])('a wrong certificate (%s) is sent nothing', async (name, code, message) => {
    const before = bank.requests.length;
    const result = await read(name);
    expect(result.failure).toEqual({ code, message: expect.stringMatching(message) });
    expect(result.data).toBeUndefined();
    expect((await readingOf(home, result)).failure).toBe(code);
    expect([bank.requests.length, stranger.requests.length]).toEqual([before, 0]);
  });

  test("Node's switch that turns certificate checks off has no effect", async () => {
    vi.stubEnv('NODE_TLS_REJECT_UNAUTHORIZED', '0');
    vi.stubEnv('NODE_NO_WARNINGS', '1');
    onTestFinished(() => vi.unstubAllEnvs() && home.close());
    await home.close();
    expect((await read('mispinned')).failure?.code).toBe('certificate_mismatch');
    expect((await read('untrusted')).failure?.code).toBe('fetch_failed');
  });

  test.each([
    ['down', /status 500/],
    ['moved', /status 302/],
    ['html', /is not JSON/],
    ['changed', /has no "currency"/],
  ])('an unusable answer (%s) releases and quotes nothing', async (name, message) => {
    const result = await read(name);
    expect(result.failure.code).toBe('source_unreadable');
    expect(result.failure.message).toMatch(message);
    expect(result.data).toBeUndefined();
    expect(JSON.stringify([result, await home.records()])).not.toMatch(BALANCE_FORMS);
  });

  test('a field that echoes the secret does not carry it out', async () => {
    expect((await read('echo')).data.value.currency).toMatch(/^You sent \[redacted\]$/i);
  });
});

describe("call_api and a source's secret", () => {
  const configure = async (target, sources) => {
    target.writeConfig({ sources });
    await target.close();
  };
  const headersSent = async (caller) => {
    await caller.call('call_api', { url: `${bank.origin}/account` });
    const { authorization, 'x-key': second } = bank.requests.at(-1).headers;
    return [authorization, second].filter(Boolean);
  };

  test('it is withheld, with any other for that origin, until the operator says so', async () => {
    const own = await homeWithBank(bank, {});
    const delivery = { as: 'header', header: 'x-key' };
    await setBankSecret(own, bank, { name: 'second', value: 'second-key', delivery });
    const caller = await own.agent();
    expect(await headersSent(caller)).toEqual([]);

    await configure(own, { bank: bank.source({ call_api: true }) });
    expect(await headersSent(caller)).toEqual([`Bearer ${TOKEN}`, 'second-key']);
    await configure(own, { bank: bank.source({ call_api: true }), renamed: bank.source() });
    expect(await headersSent(caller)).toEqual([]);
    await configure(own, {});
    expect(await headersSent(caller)).toEqual(['second-key']);
  });

  test.each(DATABASES)('one set before its source stays withheld once used (%s)', async (kind) => {
    const own = await homeOn(kind, { config: { egress: bank.egress } });
    expect((await setBankSecret(own, bank)).purpose).toBe('call_api');
    const caller = await own.agent();
    await configure(own, { bank: bank.source() });
    const results = await Promise.all([read('bank', caller), read('bank', caller)]);
    expect(results.map(({ data }) => data.value.currency)).toEqual(['USD', 'USD']);
    expect((await caller.call('get_context')).available).toEqual(['bank']);

    await configure(own, {});
    expect(await headersSent(caller)).toEqual([]);
    expect(await own.operator('secret.list')).toMatchObject([{ purpose: 'source' }]);
  });
});

test.each([
  [{ url: 'http://bank.test/?key=hunter2' }, /url: It must be a URL that begins with https/],
  [{ certificates: 'AB:CD' }, /is not a SHA-256 fingerprint/],
  [{ reuse: '2h' }, /reuse: It must be shorter than lifetime/],
  [{ fields: {} }, /fields: Name at least one/],
  [{ fields: { a: { pointer: 'balance' } } }, /is not a JSON Pointer/],
  [{ fields: { a: { pointer: '/a', proofonly: true } } }, /Did you mean "proof_only"/],
  [{ fields: { a: { ...FIELDS.currency, proof_only: true } } }, /Only a number can have/],
  [{ fields: { a: { pointer: '/a', bounds: ['0.001'] } } }, /more than 2 decimals/],
])('the configuration refuses %j', (changes, message) => {
  const { faults } = check(configFile, { version: 1, sources: { bank: bank.source(changes) } });
  expect(faults.map(formatFault).join(' ')).toMatch(message);
  expect(JSON.stringify(faults)).not.toContain('hunter2');
});
