import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { DAY, HOUR } from '../../protocol/time.ts';
import { scratchFolder } from '../support/cli.ts';
import { ALLOW_ALL, AUDIENCE, Home, outcome, swap } from '../support/home.ts';
import { serve } from '../support/server.ts';
import { Load } from './load.ts';

const WINDOWS = ['1h', 'day', 'month'];
let home, server, env;

/** Tests step back from a later time, since no delegation holds before it was issued. */
function shiftClock(milliseconds) {
  writeFileSync(`${env.CLOCK_SHIFT_FILE}.new`, String(milliseconds));
  renameSync(`${env.CLOCK_SHIFT_FILE}.new`, env.CLOCK_SHIFT_FILE);
}

beforeAll(async () => {
  const limits = WINDOWS.map((window) => ({
    id: `limit-${window}`,
    actions: [`buy-${window}`],
    per: 'agent',
    window,
    max_usd: 500,
  }));

  home = await Home.create({ policy: { ...ALLOW_ALL, limits } });
  env = {
    NODE_OPTIONS: `--import=${new URL('./clock-shift.js', import.meta.url)}`,
    CLOCK_SHIFT_FILE: join(scratchFolder(), 'shift'),
  };
  shiftClock(0);
  server = await serve(home, { env });
});

const ask = async (agent, request) =>
  (await server.tool(agent, 'request_authorization', swap(request))).body;

test('a step back under load loses no record and no charge', async () => {
  shiftClock(3 * HOUR);
  const load = await Load.start(home, server);
  shiftClock(HOUR);
  await load.flows();
  await load.finish();
  expect([...load.failures]).toEqual([]);
});

test.each(WINDOWS)('a step back does not refill a window of %s', async (window) => {
  const agent = await home.agent();
  const buy = async () => outcome(await ask(agent, { action: `buy-${window}` }));
  shiftClock(40 * DAY);
  expect(await buy()).toBe('allow');
  for (const step of [2 * HOUR, 2 * DAY, 35 * DAY]) {
    shiftClock(40 * DAY - step);
    expect(await buy()).toBe('deny: budget_exceeded');
  }
});

test('nor does it revive a used token, and doctor sees it', async () => {
  shiftClock(HOUR);
  const agent = await home.agent();
  const { token } = await ask(agent);
  shiftClock(HOUR + 60_000);
  expect((await server.redeem(token, AUDIENCE)).status).toBe(200);
  shiftClock(HOUR);
  expect((await server.redeem(token, AUDIENCE)).status).toBe(409);

  const { code, json } = await home.cli(['doctor', '--json']);
  expect(code).toBe(1);
  expect(json.checks.filter(({ result }) => result === 'fail')).toMatchObject([
    { check: 'clock', message: expect.stringContaining('Set the clock right') },
  ]);
});
