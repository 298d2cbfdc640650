// A gateway with two weeks of made-up trading behind it, all of it decided by a real enclave.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DELEGATION_TYPE, delegationClaims, delegationTerms } from '../dist/protocol/delegation.js';
import { homeLayout } from '../dist/protocol/home.js';
import { DAY, HOUR } from '../dist/protocol/time.js';
import { makeHome } from '../dist/src/cli/commands/init.js';
import { CLI_PATH, STARTER_CONTRACT as CONTRACT } from '../dist/src/cli/hints.js';
import { Connection } from '../dist/src/link/connection.js';
import { Operator } from '../dist/src/link/operator.js';
import { issueCredential } from '../dist/src/signer/issue.js';
import { loadSigningKey } from '../dist/src/signer/key-files.js';

const POLICY = `version: 1
rules:
  - { id: swaps, effect: allow, actions: [swap], targets: [${CONTRACT}], max_usd: 1000 }
  - { id: data, effect: allow, actions: [buy], targets: [https://data.example], max_usd: 20 }
  - { id: ask-above-750, effect: ask, when: request.value_usd > 750 }
limits:
  - { id: daily-trading, actions: [swap], per: principal, window: day, max_usd: 2000 }
  - { id: data-purchases, actions: [buy], per: agent, window: 24h, max_usd: 60 }
`;
const TERMS = {
  trader: { actions: ['swap'], chains: [1], budgets: [{ window: 'week', maxUsd: 12_000 }] },
  researcher: { actions: ['buy'], maxUsd: 25 },
};
const PAST = 14 * DAY;

const swap = (value) => ({
  action: 'swap',
  target_contract: CONTRACT,
  chain_id: 1,
  value_usd: value,
});
const buy = (value) => ({ action: 'buy', target: 'https://data.example/prices', value_usd: value });

export async function sampleGateway() {
  const folder = mkdtempSync(join(tmpdir(), 'trust-gateway-sample-'));
  const home = join(folder, 'home');
  await makeHome(home);
  writeFileSync(join(homeLayout(home).policies, 'starter.yaml'), POLICY);
  await livePast(home, join(folder, 'clock'));

  const server = spawn(process.execPath, [
    CLI_PATH,
    'serve',
    '--port',
    '0',
    '--json',
    '--home',
    home,
  ]);
  const { port } = new URL(JSON.parse(await once(server.stdout, 'data')).url);
  const operator = new Operator(home);
  const stop = async () => {
    server.kill();
    await Promise.all([once(server, 'close'), operator.close()]);
    rmSync(folder, { recursive: true });
  };
  return { home, port, operator, stop };
}

/** This process and the enclave share a clock that begins two weeks ago. */
async function livePast(home, clock) {
  const { NODE_OPTIONS } = process.env;
  const setBack = (time) => writeFileSync(clock, String(-time));
  const shifter = new URL('../test/faults/clock-shift.js', import.meta.url);
  setBack(PAST);
  Object.assign(process.env, { NODE_OPTIONS: `--import=${shifter}`, CLOCK_SHIFT_FILE: clock });
  await import(shifter);
  const enclave = new Connection(home);
  process.env.NODE_OPTIONS = NODE_OPTIONS ?? '';

  const trader = await addAgent(home, enclave, 'trader');
  const researcher = await addAgent(home, enclave, 'researcher');
  for (let hour = PAST / HOUR - 1; hour > 0; hour -= 1) {
    setBack(hour * HOUR);
    const wave = Math.abs(Math.sin(hour * 1.7) * Math.cos(hour / 31));
    if (hour % 3 === 0) await trader(swap(Math.round(40 + wave * 380)));
    if (hour % 2 === 0)
      await researcher(buy(Math.round(100 + wave * (hour < 26 ? 700 : 300)) / 100));
    if (hour === 5) await trader({ ...swap(300), target_contract: `0x${'ba'.repeat(20)}` });
    if (hour === 3) await researcher(buy(40));
    if (hour === 2) await trader(swap(2500));
  }
  setBack(0);
  await researcher({ ...buy(5), action: 'transfer' });
  await trader({ ...swap(800), params: { sell: 'USDC', buy: 'ETH', slippage_bps: 50 } });
  await enclave.close();
}

/** Gives the way to make a request as that agent. */
async function addAgent(home, enclave, name) {
  const operator = new Operator(home, enclave);
  const { did, access_key: key } = await operator.call('agent.add', { name });
  const claims = delegationClaims(delegationTerms.parse(TERMS[name]));
  const principal = loadSigningKey(homeLayout(home).principalKey);
  const draft = { type: DELEGATION_TYPE, subject: did, claims };
  await operator.call('credential.add', { credential: await issueCredential(principal, draft) });
  return (args) => enclave.request('request_authorization', args, { access_key: key });
}
