import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { SECRET, setSecret, startApi } from '../support/api.ts';
import { scratchFolder } from '../support/cli.ts';
import { DATABASES, homeOn, tamper } from '../support/databases.ts';
import { Home, outcome } from '../support/home.ts';
import { newKey } from '../support/issuers.ts';

const [api, other] = [await startApi(), await startApi()];
const config = { egress: { allow: [api.host, other.host] } };
let home, agent;

beforeAll(async () => {
  home = await Home.create({ config });
  agent = await home.agent();
});

async function received(caller = agent, { url, requests } = api) {
  expect((await caller.call('call_api', { url })).response.status).toBe(200);
  return requests.at(-1);
}

const remove = (name, from = home) =>
  from.operator('secret.remove', { name, principal: from.principal });

test('the commands set, list, rotate and remove a secret, and never show it', async () => {
  const set = await home.cli(['secret', 'set', 'crm', '--origin', api.url], { input: 'first\r\n' });
  expect((await received()).headers.authorization).toBe('Bearer first');

  const rotate = await home.cli(['secret', 'rotate', 'crm', '--json'], { input: 'second\n' });
  expect(rotate.json).toMatchObject({ name: 'crm', origin: api.url, principal: home.principal });
  expect((await received()).headers.authorization).toBe('Bearer second');

  const list = await home.cli(['secret', 'list']);
  expect(list.stdout).toContain(`crm   ${api.url}  authorization: Bearer …`);
  expect((await home.cli(['secret', 'remove', 'crm'])).code).toBe(0);
  expect((await received()).headers.authorization).toBeUndefined();

  const records = await home.records();
  expect(records.flatMap(({ operation }) => operation ?? []).slice(0, 3)).toEqual([
    'secret.remove',
    'secret.rotate',
    'secret.set',
  ]);
  expect(JSON.stringify([set, rotate, list].map((it) => it.stdout).concat(records))).not.toMatch(
    /first|second/,
  );
});

test('an origin gets all of its secrets, each in its own place', async () => {
  const flags = ['--origin', api.url, '--header', 'X-Key', '--prefix', 'Token'];
  await home.cli(['secret', 'set', 'a', ...flags], { input: 'in-header' });
  await setSecret(home, 'b', api.url, { delivery: { as: 'query', parameter: 'key' } });
  await setSecret(home, 'c', api.url, { delivery: { as: 'basic' }, value: 'ann:pass word' });
  const { headers, query } = await received();
  expect([headers['x-key'], query.get('key'), headers.authorization]).toEqual([
    'Token in-header',
    SECRET,
    `Basic ${btoa('ann:pass word')}`,
  ]);

  await expect(setSecret(home, 'd', api.url)).rejects.toThrow('"c" already goes to');
  const respelt = { delivery: { as: 'header', header: 'x_key' } };
  await expect(setSecret(home, 'd', api.url, respelt)).rejects.toThrow('"a" already goes to');
  await expect(setSecret(home, 'a', other.url)).rejects.toThrow('secret rotate a');
  for (const name of 'abc') await remove(name);
  await expect(remove('a')).rejects.toMatchObject({ code: 'not_found' });
});

test.each([
  [{ value: '' }, 'is empty'],
  [{ value: 'hush\nhush' }, 'one line of printable ASCII'],
  [{ value: 'hush€' }, 'one line of printable ASCII'],
  [{ value: 'hush ' }, 'ends with a space'],
  [{ value: 'hush'.repeat(3000) }, 'over the limit'],
  [{ value: 'hush', delivery: { as: 'basic' } }, 'USER:PASSWORD'],
  [{ origin: 'http://api.example' }, 'not in egress.allow'],
  [{ origin: 'https://api.example/v1' }, 'with no path'],
  [{ name: 'a b' }, 'A name is'],
  [{ delivery: { as: 'header', header: 'Host' } }, 'cannot be set'],
  [{ delivery: { as: 'header', header: 'a', prefix: 'b\r\n' } }, 'printable ASCII'],
  [{ delivery: { as: 'oauth', token_url: 'http://id.example', client_id: 'a' } }, 'egress.allow'],
])('set refuses case %#, and does not quote the value', async (changes, why) => {
  const error = await setSecret(home, 'bad', api.url, changes).catch((it) => it);
  expect(error).toMatchObject({ code: 'invalid_arguments', message: expect.stringContaining(why) });
  expect(error.message).not.toMatch(/hush|sk_Live/);
});

test('set takes one way of sending', async () => {
  const run = await home.cli([
    'secret',
    'set',
    'a',
    '--origin',
    api.url,
    '--basic',
    '--query',
    'k',
  ]);
  expect([run.code, run.stderr]).toEqual([2, expect.stringContaining('sent in one way')]);
});

test('a secret goes to its own origin, for its own principal, and for its own purpose', async () => {
  await setSecret(home, 'theirs', api.url, { principal: newKey().did });
  expect((await received()).headers.authorization).toBeUndefined();
  await setSecret(home, 'ours', api.url);
  expect((await received(agent, other)).headers.authorization).toBeUndefined();
  await tamper(home, "UPDATE secrets SET purpose = 'other' WHERE name = 'ours'");
  expect((await received()).headers.authorization).toBeUndefined();
  await tamper(home, 'DELETE FROM secrets');
});

test.each([
  ['origin', () => [{ origin: other.url }, api.url]],
  ['principal', () => [{ principal: newKey().did }, home.principal]],
  ['delivery', () => [{}, '{"as":"query","parameter":"q"}']],
])('a row whose %s was edited is sent nowhere, and cannot be rotated', async (column, edit) => {
  const [original, edited] = edit();
  await setSecret(home, 'edited', api.url, original);
  await tamper(home, `UPDATE secrets SET ${column} = ?`, edited);
  const before = api.requests.length;
  expect(outcome(await agent.call('call_api', { url: api.url }))).toBe('deny: row_damaged');
  expect(api.requests).toHaveLength(before);
  const rotation = { name: 'edited', principal: home.principal, value: 'new' };
  await expect(home.operator('secret.rotate', rotation)).rejects.toThrow('A row of secrets');
  expect(await home.operator('secret.list')).toMatchObject([{ name: 'edited', damaged: true }]);
  await remove('edited');
});

test('call_api is listed once there is a secret, or an allow rule that names it', async () => {
  const isListed = async () => (await agent.call('tools.list')).tools.includes('call_api');
  expect(await isListed()).toBe(false);
  await setSecret(home, 'a', api.url);
  expect(await isListed()).toBe(true);
  await remove('a');
  home.writePolicy({ rules: [{ id: 'calls', effect: 'allow', actions: ['call_api'] }] });
  await home.close();
  expect(await isListed()).toBe(true);
});

describe.each(DATABASES)('a restore on %s', (kind) => {
  test('brings back no secret that was removed or rotated, and repeats no call', async () => {
    const restored = await homeOn(kind, { config });
    const caller = await restored.agent();
    for (const name of ['kept', 'removed', 'rotated']) {
      await setSecret(restored, name, api.url, { delivery: { as: 'query', parameter: name } });
    }
    const file = join(scratchFolder(), 'backup');
    await restored.cli(['backup', file]);
    await remove('removed', restored);
    const rotation = { name: 'rotated', principal: restored.principal, value: 'new value' };
    await restored.operator('secret.rotate', rotation);
    const once = () => caller.call('call_api', { url: api.url, idempotency_key: 'a' });
    expect(await once()).toEqual(await once());

    const { json } = await restored.cli(['restore', file, '--json']);
    expect(json).toMatchObject({ forgotten: [], dropped_secrets: ['removed', 'rotated'] });
    expect([...(await received(caller)).query.keys()]).toEqual(['kept']);
    expect((await once()).failure.code).toBe('outcome_unknown');
  });
});
