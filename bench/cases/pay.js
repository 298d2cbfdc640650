// Signed x402 payments, while the gateway reconciles its books against a local chain.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { homeLayout } from '../../dist/protocol/home.js';
import { Operator } from '../../dist/src/link/operator.js';
import { loadSigningKey } from '../../dist/src/signer/key-files.js';
import { LocalChain } from '../../scripts/local-chain.js';
import { prepareHome, serveHome, UNTHROTTLED } from '../contenders/gateway.js';
import { figure, LOAD_HEADINGS, loadCells } from '../figures.js';
import { assertDenies, interleave, load, warmUp } from '../load.js';
import { callIn } from '../mcp.js';
import { cycle, withoutParams, workload } from '../workload.js';

const PAYEE = `0x${'5e'.repeat(20)}`;
const TARGET_RATE = 500;

export async function run(plan) {
  // The benchmark's delegations are for chain 1, so the local chain takes that id.
  const chain = await LocalChain.start(1);
  try {
    const payer = await startPayer(chain);
    await warmUp([payer], plan);
    const rows = [];
    for (const connections of [1, 32]) {
      const [rounds] = await interleave([payer], connections, plan);
      rows.push([connections, ...loadCells(rounds)]);
    }
    const { rate } = await load(payer, { connections: 32, ms: 20 * plan.roundMs });
    const sustained = {
      measure: 'Signed payments a second, sustained',
      target: `at least ${TARGET_RATE}`,
      result: figure(rate),
      met: rate >= TARGET_RATE,
    };
    return {
      title: 'Payments',
      headings: ['Connections', ...LOAD_HEADINGS],
      rows,
      targets: [sustained],
    };
  } finally {
    chain.stop();
  }
}

async function startPayer(chain) {
  const { asset } = await chain.deployToken();
  const work = withoutParams(workload(103));
  const config = { ...UNTHROTTLED, chains: { 1: { rpc_url: chain.rpcUrl, assets: [asset] } } };
  const home = await prepareHome(work, { config });
  await allowPayments(home.path);

  const gateway = await serveHome(home, work);
  const payer = {
    ports: gateway.ports,
    requests: cycle([purchase(asset, PAYEE)]),
    call: callIn(gateway.sessions, 'pay', decisionOf),
  };
  await assertDenies(payer, [purchase(asset, `0x${'ba'.repeat(20)}`)]);
  return payer;
}

async function allowPayments(home) {
  const { policies, principalKey } = homeLayout(home);
  const rules = [{ id: 'pay', effect: 'allow', actions: ['pay'], targets: [PAYEE] }];
  writeFileSync(join(policies, 'pay.json'), JSON.stringify({ version: 1, rules }));
  const operator = new Operator(home);
  await operator.call('wallet.create', { principal: loadSigningKey(principalKey).did });
  await operator.close();
}

function purchase({ address, name, version }, payTo) {
  const url = 'https://seller.example/data';
  const price = { amount: '10000', asset: address, extra: { name, version } };
  const offer = { scheme: 'exact', network: 'eip155:1', payTo, maxTimeoutSeconds: 300, ...price };
  const challenge = { x402Version: 2, resource: { url }, accepts: [offer] };
  return { url, payment_required: Buffer.from(JSON.stringify(challenge)).toString('base64') };
}

function decisionOf(reply, id) {
  assert.equal(reply.id, id);
  const { decision, payment } = reply.result.structuredContent;
  assert.equal(payment?.payload.signature.length === 132, decision === 'allow');
  return decision;
}
