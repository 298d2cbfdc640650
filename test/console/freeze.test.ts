import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { asPrincipal } from '../support/approvals.ts';
import { scratchFolder } from '../support/cli.ts';
import { addPrincipal, enter, newCode, SoftPasskey, signIn } from '../support/console.ts';
import { DATABASES, homeOn } from '../support/databases.ts';
import { AUDIENCE, Home, outcome, swap } from '../support/home.ts';

describe.each(DATABASES)('on %s', (kind) => {
  let home, other;

  beforeAll(async () => {
    home = await homeOn(kind);
    other = addPrincipal(home);
    await home.close();
  });

  test('a freeze stops an agent, its retries, its tokens and those below it', async () => {
    const [agent, below, bystander] = [
      await home.agent({ depth: 1 }),
      await home.agent(null),
      await home.agent(),
    ];
    const passOn = () => agent.call('sub_delegate', { to: below.name, actions: ['swap'] });
    await passOn();
    const grants = [agent, below].map((each) => () => each.request({ idempotency_key: 'once' }));
    const tokens = await Promise.all(grants.map(async (grant) => (await grant()).token));
    const redeem = (token) => home.enclave('token.redeem', { token, audience: AUDIENCE });

    await home.operator('freeze', { agent: agent.name });
    for (const call of [
      ...grants,
      agent.request,
      below.request,
      () => agent.call('get_context', { name: 'age' }),
    ]) {
      const denial = await call();
      expect(outcome(denial)).toBe('deny: frozen');
      expect(await home.records({ decision_id: denial.decision_id })).toHaveLength(1);
    }
    expect(outcome(await agent.call('check_policy', swap()))).toBe('deny: frozen');
    await expect(passOn()).rejects.toThrow('The operator has frozen you');
    for (const token of tokens) await expect(redeem(token)).rejects.toThrow('its agent is frozen');
    expect(outcome(await bystander.request())).toBe('allow');

    await home.operator('unfreeze', { agent: agent.name });
    expect(outcome(await below.request())).toBe('allow');
    expect((await redeem(tokens[0])).sub).toBe(agent.did);
  });

  test("a principal's freeze stops only what is done for them", async () => {
    const agent = await home.agent({ actions: ['swap'] });
    await home.delegate(agent, { actions: ['stake'] }, { key: other });
    await (await signIn(home, other.did)).narrow('freeze');
    expect(outcome(await agent.request({ action: 'stake' }))).toContain('frozen');
    expect(outcome(await agent.request())).toBe('allow');

    const { was_frozen: wasFrozen, remaining } = await home.operator('unfreeze');
    expect([wasFrozen, remaining]).toMatchObject([false, [{ principal: other.did }]]);
    await home.operator('unfreeze', { principal: other.did });
    expect(outcome(await agent.request({ action: 'stake' }))).toBe('allow');
  });
});

test('the command freezes under a broken gateway.yaml, and a restart does not lift it', async () => {
  const home = await Home.create();
  const [agent, undelegated] = [await home.agent(), await home.agent(null)];
  const file = join(home.path, 'gateway.yaml');
  const config = readFileSync(file);
  await home.close();

  appendFileSync(file, 'nonsense: true\n');
  expect((await home.cli(['freeze'])).stdout).toContain('Froze the whole gateway');
  await expect(home.operator('unfreeze')).rejects.toMatchObject({ code: 'invalid_file' });
  await home.close();
  writeFileSync(file, config);

  for (const each of [agent, undelegated])
    expect(outcome(await each.request())).toBe('deny: frozen');
  expect(await home.operator('agent.list')).toMatchObject([{ frozen: true }, { frozen: true }]);
  expect((await home.cli(['unfreeze', '--json'])).json).toEqual({
    was_frozen: true,
    remaining: [],
  });
  expect(outcome(await agent.request())).toBe('allow');
});

test('a restore keeps a freeze, and brings back no passkey, link or sign-in', async () => {
  const home = await Home.create();
  const agent = await home.agent();
  const [passkey, session, code] = [
    await SoftPasskey.enrolled(home),
    await signIn(home),
    await newCode(home),
  ];
  const backup = join(scratchFolder(), 'backup');
  await home.cli(['backup', backup]);
  await session.narrow('freeze', { agent: agent.name });
  await session.narrow('remove_passkey', { code: passkey.code });

  expect((await home.cli(['restore', backup])).code).toBe(0);
  expect(outcome(await agent.request())).toBe('deny: frozen');
  await expect(enter(home, await passkey.signEntry(home))).rejects.toThrow('has been removed');
  await expect(asPrincipal(home, 'passkey.enrol', { code: passkey.code })).rejects.toThrow(
    'No new passkey',
  );
  await expect(session.read('session')).rejects.toThrow('has ended');
  await expect(enter(home, { code })).rejects.toThrow('has been used, or has expired');
});
