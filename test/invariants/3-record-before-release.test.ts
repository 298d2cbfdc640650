import { expect, test } from 'vitest';
import { Home, swap } from '../support/home.ts';
import { eventually, serve } from '../support/server.ts';

const BUDGET = { budgets: [{ window: '1h', maxUsd: 1_000_000 }] };
const left = async (agent) => (await agent.call('get_context')).budgets[0].remaining_usd;

test.each([
  ['the record', 'INSERT ON audit'],
  ['the checkpoint', 'UPDATE ON audit_head'],
  ['the charge', 'INSERT ON charges'],
])('if %s cannot be written, there is no token, no charge and no record', async (_, event) => {
  const home = await Home.create();
  const agent = await home.agent(BUDGET);
  const database = home.database();
  database.exec(`CREATE TRIGGER full BEFORE ${event} BEGIN SELECT RAISE(FAIL, 'full'); END`);
  const request = () => agent.request({ idempotency_key: 'a' });
  await expect(request()).rejects.toMatchObject({ code: 'ledger_unavailable' });

  database.exec('DROP TRIGGER full');
  expect(await left(agent)).toBe('1000000');
  expect(await home.records({ decision: 'allow' })).toEqual([]);
  expect((await request()).decision).toBe('allow');
  expect(await left(agent)).toBe('999500');
});

test('nothing is answered while the commit has to wait', async () => {
  const home = await Home.create();
  const agent = await home.agent();
  await agent.call('get_context');
  const database = home.database();
  database.exec('BEGIN IMMEDIATE');

  const request = agent.request();
  const patience = new Promise((resolve) => setTimeout(resolve, 300, 'still waiting'));
  expect(await Promise.race([request, patience])).toBe('still waiting');
  database.exec('ROLLBACK');
  expect((await request).decision).toBe('allow');
});

test('after a kill under load, every token received is on record and charged', async () => {
  const home = await Home.create();
  const agent = await home.agent(BUDGET);
  const server = await serve(home);
  const received = [];
  const caller = async () => {
    for (let call = 0; call < 60; call++) {
      const { status, body } = await server.tool(
        agent,
        'request_authorization',
        swap({ value_usd: 1 }),
      );
      if (status !== 200) return;
      if (received.push(body.decision_id) === 150) process.kill(server.enclavePid, 'SIGKILL');
    }
  };
  await Promise.all(Array.from({ length: 16 }, caller));
  await eventually(async () => (await server.request('/readyz')).status).toBe(200);

  const recorded = (await home.records({ decision: 'allow' })).map((record) => record.decision_id);
  expect(received.length).toBeGreaterThanOrEqual(150);
  expect(recorded).toEqual(expect.arrayContaining(received));
  expect(await left(agent)).toBe(String(1_000_000 - recorded.length));
  expect((await home.cli(['audit', 'verify'])).code).toBe(0);
});
