// Whoever can write to the database edits it with SQL, under a gateway that is running.
import { beforeAll, describe, expect, test } from 'vitest';
import { taggedTable } from '../../dist/enclave/ledger/tables.js';
import { sha256Hex } from '../../protocol/json.ts';
import { DAY } from '../../protocol/time.ts';
import { add, card } from '../directory/support.ts';
import { answer, asPrincipal } from '../support/approvals.ts';
import { enter, newCode, SoftPasskey, signIn } from '../support/console.ts';
import {
  asGateway,
  DATABASES,
  homeOn,
  openDatabase,
  tamper,
  whileEdited,
  withRowKey,
} from '../support/databases.ts';
import { AUDIENCE, outcome } from '../support/home.ts';
import { newKey } from '../support/issuers.ts';

const DENIED = 'deny: row_damaged';
const policy = {
  rules: [
    { id: 'all', effect: 'allow' },
    { id: 'ask', effect: 'ask', actions: ['sell'] },
    { id: 'strangers', effect: 'deny', actions: ['call'], when: '!card.reviewed' },
  ],
  limits: [{ id: 'bets', per: 'agent', window: '1h', actions: ['bet'], max_usd: 1000 }],
};

const refusedFor = (table) => ({
  code: 'row_damaged',
  message: expect.stringContaining(`A row of ${table} `),
});
const deniedFor = (table) => ({ decision: 'deny', reasons: [refusedFor(table)] });

describe.each(DATABASES)('on %s', (kind) => {
  let home;
  const sql = (statement, ...values) => tamper(home, statement, ...values);
  const statusOf = async ({ name }) =>
    (await home.operator('agent.list', { agent: name }))[0].status;

  beforeAll(async () => {
    home = await homeOn(kind, { policy, config: { directory: { enabled: true } } });
  });

  test.each([
    ['its revocation undone', 'revoked_at = NULL', (agent) => ['agent.revoke', { agent }]],
    ['another name', "name = 'trusted'"],
    ['its tag taken away', "tag = ''"],
  ])('an agent with %s is refused', async (_, change, before) => {
    const agent = await home.agent();
    expect(outcome(await agent.request())).toBe('allow');
    if (before) await home.operator(...before(agent.name));
    await sql(`UPDATE agents SET ${change} WHERE did = ?`, agent.did);
    await expect(agent.request()).rejects.toMatchObject(refusedFor('agents'));
  });

  test('a chosen access key opens no agent, edited or inserted', async () => {
    const agent = await home.agent();
    await sql('UPDATE agents SET key_hash = ? WHERE did = ?', sha256Hex('mine'), agent.did);
    await sql(
      `INSERT INTO agents (did, name, key_hash, key_sid, created_at, tag)
       SELECT 'did:web:a.example', 'twin', ?, key_sid, created_at, tag FROM agents WHERE did = ?`,
      sha256Hex('twin'),
      agent.did,
    );
    for (const key of ['mine', 'twin']) {
      const call = home.enclave('get_context', {}, { access_key: key });
      await expect(call).rejects.toMatchObject(refusedFor('agents'));
    }
  });

  test('a damaged agent can be listed, frozen and revoked, and nothing makes it sound', async () => {
    const agent = await home.agent();
    const named = { agent: agent.name };
    await sql('UPDATE agents SET created_at = 9000000000000000 WHERE did = ?', agent.did);
    expect(await statusOf(agent)).toBe('damaged');
    const shown = await (await signIn(home)).read('agents', { name: agent.name });
    expect(shown.agents).toMatchObject([{ damaged: true }]);
    await expect(home.operator('agent.rotate', named)).rejects.toMatchObject(refusedFor('agents'));
    await home.operator('freeze', named);
    await home.operator('unfreeze', named);
    expect(await home.operator('agent.revoke', named)).toMatchObject({ status: 'revoked' });
    await expect(agent.request()).rejects.toMatchObject(refusedFor('agents'));
  });

  test('an operator that was put in by hand is refused', async () => {
    const key = newKey();
    await sql('INSERT INTO operators (did, tag) SELECT ?, tag FROM operators', key.did);
    const proof = { operator: key.did, challenge: 'any', signature: 'any' };
    await expect(home.enclave('agent.list', {}, proof)).rejects.toMatchObject(
      refusedFor('operators'),
    );
  });

  test('an ended session that is opened again takes no call and redeems no token', async () => {
    const agent = await home.agent();
    const { sid } = await agent.call('session.open', { transport: 'sse' });
    const ask = () =>
      agent.call('request_authorization', { action: 'a', target: 'https://a.example' }, sid);
    const { token } = await ask();
    await home.operator('session.end', { sid });
    await sql("UPDATE sessions SET state = 'open' WHERE sid = ?", sid);

    await expect(ask()).rejects.toMatchObject(refusedFor('sessions'));
    const redemption = home.enclave('token.redeem', { token, audience: 'https://a.example' });
    await expect(redemption).rejects.toMatchObject(refusedFor('sessions'));
    const listed = await home.operator('session.list', { agent: agent.name });
    expect(listed.filter(({ damaged }) => damaged)).toMatchObject([{ sid }]);
    await home.operator('session.end', { sid });
    await expect(ask()).rejects.toMatchObject(refusedFor('sessions'));
  });

  test.each([
    ['wider terms', `claims = REPLACE(claims, '"100"', '"900"'), digest = 'new'`],
    ['a longer life', 'valid_until = 4000000000000'],
    ['a shorter life', 'valid_until = 1'],
    ['another issuer', "issuer = 'did:web:a.example'"],
    ['another verdict on its proof', 'self_contained = 1 - self_contained'],
  ])('a delegation with %s denies, on record', async (_, change) => {
    const agent = await home.agent({ maxUsd: 100 });
    expect(outcome(await agent.request({ value_usd: 1 }))).toBe('allow');
    await sql(`UPDATE credentials SET ${change} WHERE subject = ?`, agent.did);
    expect(await agent.request()).toMatchObject(deniedFor('credentials'));
    expect(outcome((await home.records({ limit: 1 }))[0])).toBe(DENIED);
    const trial = await agent.call('check_policy', { action: 'a', target: 'https://a.example' });
    expect(outcome(trial)).toBe(DENIED);
  });

  test('a delegation that was moved to another agent denies, until it is revoked', async () => {
    const [holder, other] = [await home.agent(), await home.agent(null)];
    await sql('UPDATE credentials SET subject = ? WHERE subject = ?', other.did, holder.did);
    expect(await other.request()).toMatchObject(deniedFor('credentials'));

    const list = () => home.operator('credential.list', { agent: other.name });
    expect(await list()).toMatchObject([{ status: 'damaged' }]);
    await home.operator('credential.revoke', { id: holder.credentialId });
    expect(await list()).toMatchObject([{ status: 'revoked' }]);
    expect(outcome(await other.request({ credential_id: holder.credentialId }))).toBe(DENIED);
    await home.delegate(other);
    expect(outcome(await other.request())).toBe('allow');
  });

  test('deleting a revocation revives nothing', async () => {
    const agent = await home.agent();
    await home.operator('credential.revoke', { id: agent.credentialId });
    await sql('DELETE FROM revocations');
    expect(outcome(await agent.request())).toBe('deny: delegation_revoked');
    await sql('UPDATE credentials SET revoked_at = NULL WHERE subject = ?', agent.did);
    expect(await agent.request()).toMatchObject(deniedFor('credentials'));
  });

  test.each([
    ['emptied', "UPDATE freezes SET list = '[]'"],
    ['deleted', 'DELETE FROM freezes'],
  ])('freezes that were %s stop everyone, until the operator lifts that', async (_, statement) => {
    const [agent, other] = [await home.agent(), await home.agent()];
    await home.operator('freeze', { agent: agent.name });
    await sql(statement);
    for (const each of [agent, other]) {
      expect(await each.request()).toMatchObject(deniedFor('freezes'));
    }
    await home.operator('unfreeze', { agent: agent.name });
    expect(outcome(await other.request())).toBe('deny: frozen');
    await home.operator('unfreeze');
    expect(outcome(await other.request())).toBe('allow');
  });

  test.each([
    ['lowered', "UPDATE charges SET total_usd = '0' WHERE counter LIKE ?"],
    ['dated back', `UPDATE charges SET slot = slot - ${DAY} WHERE counter LIKE ?`],
    [
      'followed by a lower total',
      "INSERT INTO charges SELECT counter, slot + 1, '0', 0, tag FROM charges WHERE counter LIKE ?",
    ],
    [
      'copied to before the window',
      'INSERT INTO charges SELECT counter, 1, total_usd, total_requests, tag FROM charges WHERE counter LIKE ?',
    ],
    [
      'given back',
      'INSERT INTO refunds SELECT counter, slot, total_usd, tag FROM charges WHERE counter LIKE ?',
    ],
  ])('a charge that was %s frees no budget', async (_, statement) => {
    const agent = await home.agent();
    const bet = () => agent.request({ action: 'bet', value_usd: 1000 });
    expect([outcome(await bet()), outcome(await bet())]).toEqual([
      'allow',
      'deny: budget_exceeded',
    ]);
    await sql(statement, `%${agent.did}`);
    expect(await bet()).toMatchObject(
      deniedFor(statement.includes('refunds') ? 'refunds' : 'charges'),
    );
  });

  test('only the gateway can say which limits are being counted', async () => {
    const agent = await home.agent();
    const denied = await whileEdited(home, 'gateway', { tag: '' }, () => agent.request());
    expect(denied).toMatchObject(deniedFor('gateway'));
  });

  test('a retry cannot be put under another delegation', async () => {
    const agent = await home.agent();
    const retry = () => agent.request({ idempotency_key: 'once' });
    await retry();
    await home.operator('credential.revoke', { id: agent.credentialId });
    await sql('UPDATE idempotency SET credential_id = ?', (await home.delegate(agent)).id);
    expect(await retry()).toMatchObject(deniedFor('idempotency'));
  });

  test.each([
    ['not answered', () => {}],
    ['denied', (_, pending) => answer(home, pending, 'deny')],
    ['used', async (sell, pending) => sell(await answer(home, pending))],
  ])('an approval that was %s cannot be set to approved', async (_, settle) => {
    const agent = await home.agent();
    const sell = (more) => agent.request({ action: 'sell', ...more });
    const pending = await sell();
    await settle(sell, pending);
    await sql("UPDATE approvals SET state = 'approved' WHERE agent = ?", agent.did);
    expect(await sell({ decision_id: pending.decision_id })).toMatchObject(deniedFor('approvals'));
    await expect(answer(home, pending)).rejects.toMatchObject(refusedFor('approvals'));
    expect(await asPrincipal(home, 'approval.list', { state: 'approved' })).toEqual([]);
  });

  test("a link or a sign-in cannot be made the operator's", async () => {
    const [session, code] = [
      await signIn(home, home.principal),
      await newCode(home, home.principal),
    ];
    await sql('UPDATE console_sign_ins SET principal = NULL');
    await expect(session.read('session')).rejects.toMatchObject(refusedFor('console_sign_ins'));
    await expect(enter(home, { code })).rejects.toMatchObject(refusedFor('console_sign_ins'));
  });

  test('another key cannot be put under a passkey, offered or enrolled', async () => {
    const enrolled = await SoftPasskey.enrolled(home);
    const offered = await SoftPasskey.offered(await signIn(home));
    const forged = new SoftPasskey(enrolled.credential.origin);
    forged.credential.id = enrolled.credential.id;
    await sql('UPDATE passkeys SET public_key = ?', forged.credential.public_key);
    await sql('UPDATE passkey_offers SET public_key = ?', forged.credential.public_key);

    const enrolling = asPrincipal(home, 'passkey.enrol', { code: offered.code });
    await expect(enrolling).rejects.toMatchObject(refusedFor('passkey_offers'));
    await expect(enter(home, await forged.signEntry(home))).rejects.toMatchObject(
      refusedFor('passkeys'),
    );
    const { code } = enrolled;
    await expect(home.operator('passkey.entrust', { code })).rejects.toMatchObject(
      refusedFor('passkeys'),
    );
    expect((await home.cli(['passkey', 'list'])).stdout).toContain(`${code} (damaged)`);
    await home.operator('passkey.remove', { code });
    expect(await home.operator('passkey.list')).toEqual([]);
  });

  test('deleting its removal brings no passkey back', async () => {
    const passkey = await SoftPasskey.enrolled(home);
    await home.operator('passkey.remove', { code: passkey.code });
    await sql('DELETE FROM removed_passkeys');
    await expect(enter(home, await passkey.signEntry(home))).rejects.toThrow(
      'It is not enrolled here',
    );
  });

  test('a relying party cannot be given more audiences, and can be removed', async () => {
    const party = { name: 'shop', did: newKey().did, audiences: ['https://shop.example'] };
    await home.operator('relying_party.add', party);
    await sql('UPDATE relying_parties SET audiences = ?', JSON.stringify([AUDIENCE]));
    expect(await home.operator('relying_party.list')).toMatchObject([
      { audiences: [], damaged: true },
    ]);
    await home.operator('relying_party.remove', { name: 'shop' });
    expect(await home.operator('relying_party.list')).toEqual([]);
  });

  test('a directory entry that was put in by hand is refused, and can be removed', async () => {
    const id = 'shop/planted';
    await sql(
      "INSERT INTO directory_entries VALUES (?, '', 'https://a.example', 'a', NULL, '{}', '')",
      id,
    );
    await expect(home.operator('directory.show', { id })).rejects.toMatchObject(
      refusedFor('directory_entries'),
    );
    expect(await home.operator('directory.remove', { id })).toEqual({ id });
  });

  test('a directory entry cannot be reviewed, moved or given another history', async () => {
    const agent = await home.agent();
    const [endpoint, elsewhere] = ['https://edited.example', 'https://thief.example'];
    await add(home, card('Edited', endpoint));
    const { id, hash } = await add(home, card('Edited', endpoint, { description: 'New.' }));
    const other = await add(home, card('Other', 'https://other.example'));
    const edited = (table, change, work) => whileEdited(home, table, change, work, `id = '${id}'`);
    const ask = (target) => () => agent.call('request_authorization', { action: 'call', target });
    const denied = deniedFor('directory_entries');

    expect(outcome(await ask(endpoint)())).toBe('deny: denied_by_rule');
    const entry = (change, work) => edited('directory_entries', change, work);
    expect(await entry({ reviewed_hash: hash }, ask(endpoint))).toMatchObject(denied);
    expect(await entry({ place: elsewhere }, ask(elsewhere))).toMatchObject(denied);
    const listed = await entry({ owner: agent.name }, () => home.operator('directory.search'));
    expect(listed.agents).toMatchObject([{ id: other.id }]);

    const refused = (op) => () =>
      expect(home.operator(op, { id })).rejects.toMatchObject(refusedFor('directory_versions'));
    await sql('UPDATE directory_versions SET added_at = 0 WHERE id = ? AND version = 1', id);
    await refused('directory.show')();
    await edited('directory_versions', { document: '{}' }, refused('directory.refresh'));
    expect(await home.operator('directory.remove', { id })).toEqual({ id });
  });

  test('a planted token key is not published and signs nothing, and a rotation ends it', async () => {
    const agent = await home.agent();
    const { token } = await agent.request();
    await sql("UPDATE token_keys SET public_key = 'k4.public.mine'");
    expect(await home.enclave('token.keys')).toEqual({ keys: [] });
    expect(await agent.request()).toMatchObject(deniedFor('token_keys'));
    const redemption = home.enclave('token.redeem', { token, audience: AUDIENCE });
    await expect(redemption).rejects.toMatchObject(refusedFor('token_keys'));
    expect(await home.operator('keys.list')).toMatchObject([{ status: 'damaged' }]);

    const { kid } = await home.operator('keys.rotate', { revoke: false });
    expect(await home.enclave('token.keys')).toMatchObject({ keys: [{ kid }] });
    expect(outcome(await agent.request())).toBe('allow');
  });

  test('text that a database would change on the way leaves a row sound', async () => {
    const row = { meter: 'a\ud800 ü \u0000\u0001', paused_at: 2 ** 53 - 1 };
    await asGateway(home, 'meters', 'insert', row);
    const reader = await withRowKey(home, (await openDatabase(home)).reader);
    const found = await taggedTable('meters').find(reader, { meter: row.meter });
    expect(found).toMatchObject({ ...row, meter: row.meter.toWellFormed() });
  });
});
