import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { DEPLOYMENT } from '../../dist/enclave/anchors/contract.js';
import { runStandalone } from '../../dist/src/link/standalone.js';
import { anchoringHome } from '../support/anchoring.ts';
import { startChain } from '../support/chain.ts';
import { scratchFolder } from '../support/cli.ts';
import { DATABASES } from '../support/databases.ts';
import { Home, swap } from '../support/home.ts';
import { serve } from '../support/server.ts';

/** Time for each process to do its chores again, to show that they do nothing. */
const someRounds = () => sleep(2500);

// These tests mostly wait, so they run side by side. There they share one test's processor time,
// and `expect.poll` cannot be used.
vi.setConfig({ testTimeout: 180_000 });
const until = (check) => vi.waitFor(check, { timeout: 90_000, interval: 250 });

const logSize = async (home) => (await home.operator('audit.head')).end;
const sent = (chain, home, blockTag = 'pending') =>
  chain.client.getTransactionCount({ address: home.gas, blockTag });

/** Until the only record that no anchor covers is the last anchor's own. */
const anchoredUpToDate = (home) =>
  until(async () => expect((await home.anchors()).at(-1)?.size - (await logSize(home))).toBe(-1));

test.concurrent.each(DATABASES)(
  'two gateways on %s anchor each growth once, as soon as there is gas',
  async (database) => {
    const chain = await startChain();
    const home = await anchoringHome(chain, { database, every: '1s' });
    const agent = await home.agent();
    // The other gateway is the home's own enclave.
    const server = await serve(home);
    await until(() =>
      expect(server.output.stderr).toMatch(/could not anchor its audit log.* has 0 /),
    );
    expect((await server.tool(agent, 'request_authorization', swap())).body.decision).toBe('allow');

    const size = await logSize(home);
    await chain.fund(home.gas);
    await anchoredUpToDate(home);
    await agent.request();
    await anchoredUpToDate(home);
    await someRounds();
    // The deployment's record comes before the first, and the first's own before the second.
    expect((await home.anchors()).map((anchor) => anchor.size)).toEqual([size + 1, size + 3]);
    expect(await sent(chain, home)).toBe(3);
  },
);

test.concurrent('an anchor that a crash cut off is sent again, and the schedule holds', async () => {
  const chain = await startChain();
  // A stranger has deployed the contract.
  await chain.mined(
    chain.client.sendTransaction({ account: await chain.account(), ...DEPLOYMENT }),
  );
  const home = await anchoringHome(chain);
  const agent = await home.agent();
  await home.close();
  await chain.fund(home.gas);
  await chain.client.setAutomine(false);
  const server = await serve(home);
  await until(async () => expect(await sent(chain, home)).toBe(1));
  process.kill(server.enclavePid, 'SIGKILL');
  await server.stop();
  await chain.client.request({ method: 'anvil_dropAllTransactions' });
  await chain.client.setAutomine(true);

  await agent.request();
  await until(async () => expect(await sent(chain, home, 'latest')).toBe(1));
  await someRounds();
  expect((await home.anchors()).map(({ size }) => size)).toEqual([3]);
  const recorded = (await home.records()).filter(({ type }) => type === 'anchor');
  expect(recorded).toHaveLength(1);
  const { transaction: hash } = recorded[0].details;
  expect((await chain.client.getTransactionReceipt({ hash })).status).toBe('success');
});

test.concurrent('a backup that is tried out anchors nothing until it is used', async () => {
  const chain = await startChain();
  const home = await anchoringHome(chain, { every: '1s' });
  await home.close();
  const [file, path] = ['backup', 'trial'].map((name) => join(scratchFolder(), name));
  await runStandalone('backup', { home: home.path, file, ledger_only: false });
  await runStandalone('restore', { home: path, file });
  await chain.fund(home.gas);

  const trial = Object.assign(new Home(), { path });
  await serve(trial);
  await someRounds().then(someRounds);
  expect(await sent(chain, home)).toBe(0);
  await trial.cli(['agent', 'add', 'first']);
  await until(async () => expect(await sent(chain, home, 'latest')).toBe(2));
});
