// Kills, full disks and the like are in test/faults.
import { beforeAll, describe, expect, test } from 'vitest';
import { DATABASES, holdLock, homeOn, openDatabase } from '../support/databases.ts';

const BUDGET = { budgets: [{ window: '1h', maxUsd: 1_000_000 }] };
const left = async (agent) => (await agent.call('get_context')).budgets[0].remaining_usd;

const REFUSAL = {
  SQLite: {
    begin: (event, table) =>
      `CREATE TRIGGER refuse BEFORE ${event} ON ${table} BEGIN SELECT RAISE(FAIL, 'full'); END`,
    end: () => 'DROP TRIGGER refuse',
  },
  PostgreSQL: {
    begin: (_, table) => `ALTER TABLE ${table} ADD CONSTRAINT refuse CHECK (false) NOT VALID`,
    end: (table) => `ALTER TABLE ${table} DROP CONSTRAINT refuse`,
  },
};

describe.each(DATABASES)('on %s', (kind) => {
  let home, database;
  beforeAll(async () => {
    home = await homeOn(kind);
    database = await openDatabase(home);
  });
  const define = (statement) => database.exclusively((sql) => sql.define(statement));

  test.each([
    ['the record', 'INSERT', 'audit'],
    ['the checkpoint', 'UPDATE', 'audit_head'],
    ['the charge', 'INSERT', 'charges'],
    ["the retry's answer", 'INSERT', 'idempotency'],
  ])('if %s cannot be written, there is no token, charge or record', async (_, event, table) => {
    const agent = await home.agent(BUDGET);
    await define(REFUSAL[kind].begin(event, table));
    const request = () => agent.request({ idempotency_key: 'a' });
    await expect(request()).rejects.toMatchObject({ code: 'ledger_unavailable' });

    await define(REFUSAL[kind].end(table));
    expect(await left(agent)).toBe('1000000');
    expect(await home.records({ agent: agent.name, decision: 'allow' })).toEqual([]);
    expect((await request()).decision).toBe('allow');
    expect(await left(agent)).toBe('999500');
  });

  test('nothing is answered while the commit has to wait', async () => {
    const agent = await home.agent();
    await agent.call('get_context');
    const letGo = await holdLock(database);

    const request = agent.request();
    const patience = new Promise((resolve) => setTimeout(resolve, 300, 'still waiting'));
    expect(await Promise.race([request, patience])).toBe('still waiting');
    await letGo();
    expect((await request).decision).toBe('allow');
  });
});
