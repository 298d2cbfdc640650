import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { runStandalone } from '../../dist/src/link/standalone.js';
import { anchoringHome } from '../support/anchoring.ts';
import { startChain } from '../support/chain.ts';
import { scratchFolder } from '../support/cli.ts';
import { DATABASES } from '../support/databases.ts';
import { Home, swap } from '../support/home.ts';
import { eventually, serve } from '../support/server.ts';

/** Time for each process to do its chores again, to show that they do nothing. */
const someRounds = () => sleep(2500);

const logSize = async (home) => (await home.operator('audit.head')).end;
const sent = (chain, home, blockTag = 'pending') =>
  chain.client.getTransactionCount({ address: home.gas, blockTag });

/** Until the only record that no anchor covers is the last anchor's own. */
const anchoredUpToDate = (home) =>
  eventually(async () => (await home.anchors()).at(-1)?.size - (await logSize(home))).toBe(-1);

test.concurrent.each(DATABASES)(
  'two gateways on %s anchor each growth once, as soon as there is gas',
  async (database) => {
    const chain = await startChain();
    const home = await anchoringHome(chain, { database, every: '1s' });
    const agent = await home.agent();
    // The other gateway is the home's own enclave.
    const server = await serve(home);
    await eventually(() => server.output.stderr).toMatch(/could not anchor its audit log.* has 0 /);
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
  // Another gateway has deployed the contract.
  const other = await anchoringHome(chain);
  await chain.fund(other.gas);
  await other.operator('audit.anchor');
  await other.close();

  const home = await anchoringHome(chain);
  const agent = await home.agent();
  await home.close();
  await chain.fund(home.gas);
  await chain.client.setAutomine(false);
  const server = await serve(home);
  await eventually(() => sent(chain, home)).toBe(1);
  process.kill(server.enclavePid, 'SIGKILL');
  await server.stop();
  await chain.client.request({ method: 'anvil_dropAllTransactions' });
  await chain.client.setAutomine(true);

  await agent.request();
  await eventually(() => sent(chain, home, 'latest')).toBe(1);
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
  await eventually(() => sent(chain, home, 'latest')).toBe(2);
});
