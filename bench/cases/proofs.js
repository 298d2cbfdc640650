// Range proofs about a bank on loopback TLS, and what making them does to another agent's calls.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { homeLayout } from '../../dist/protocol/home.js';
import { Operator } from '../../dist/src/link/operator.js';
import { loadSigningKey } from '../../dist/src/signer/key-files.js';
import { verifyRangeProof } from '../../dist/src/verify/index.js';
import { prepareHome, serveHome, UNTHROTTLED } from '../contenders/gateway.js';
import { atMost, column, figure, spread } from '../figures.js';
import { load } from '../load.js';
import { authorizeIn, callIn } from '../mcp.js';
import { atEnd, scratchFolder } from '../processes.js';
import { cycle, withoutParams, workload } from '../workload.js';

const QUESTION = { predicate: { field: 'balance', at_least: 1000 }, nonce: 'n', audience: 'bench' };
const TARGET_MS = 2000;
/** The p99 above which the quiet agent counts as stalled. */
const STALLED_MS = 100;
const QUIET = { connections: 1, pauseMs: 10 };

export async function run(plan) {
  const gateway = await startGateway(await startBank());
  const [quietSession, provingSession] = gateway.sessions;
  const quiet = { ...gateway, call: authorizeIn([quietSession]) };
  const proofs = [];
  const prover = {
    ports: gateway.ports,
    requests: cycle([{ name: 'bank', ...QUESTION }]),
    call: callIn([provingSession], 'get_context', ({ result }) => {
      proofs.push(result.structuredContent.proof);
      return result.structuredContent.decision;
    }),
  };

  const first = await load(prover, { connections: 1, calls: 1 });
  await load(quiet, { ...QUIET, ms: plan.warmUpMs });
  const [alone, beside, proving] = [[], [], []];
  const ms = 2 * plan.roundMs;
  while (proving.length < plan.rounds) {
    alone.push(await load(quiet, { ...QUIET, ms }));
    const [made, meanwhile] = await Promise.all([
      load(prover, { connections: 1, ms }),
      load(quiet, { ...QUIET, ms }),
    ]);
    proving.push(made);
    beside.push(meanwhile);
  }

  const rows = [
    ['The first proof, which starts the prover', figure(first.p50)],
    ['A later proof, with its reading', spread(column(proving, 'p50'))],
    ['Verifying one', spread((await verifyEach(proofs)).slice(1))],
    ["Another agent's p99, with no proving", spread(column(alone, 'p99'))],
    ["Another agent's p99, during proving", spread(column(beside, 'p99'))],
  ];
  const targets = [
    atMost('A range proof', column(proving, 'p50'), TARGET_MS, 'ms'),
    atMost("Another agent's p99 during proving", column(beside, 'p99'), STALLED_MS, 'ms'),
  ];
  return { title: 'Range proofs', headings: ['Measure', 'ms'], rows, targets };
}

async function verifyEach(proofs) {
  const expected = { issuer: proofs[0].fact.issuer, source: 'bank', maxAge: '1h', ...QUESTION };
  const times = [];
  for (const proof of proofs) {
    const startedAt = performance.now();
    await verifyRangeProof(proof, { ...expected, replay: { claim: () => true } });
    times.push(performance.now() - startedAt);
  }
  return times;
}

async function startBank() {
  const [keyFile, certFile] = ['key.pem', 'cert.pem'].map((name) => join(scratchFolder(), name));
  const request = 'req -x509 -newkey ed25519 -nodes -subj /CN=bank -addext'.split(' ');
  const output = ['-keyout', keyFile, '-out', certFile];
  execFileSync('openssl', [...request, 'subjectAltName=IP:127.0.0.1', ...output], {
    stdio: 'ignore',
  });
  const tls = { key: readFileSync(keyFile), cert: readFileSync(certFile) };
  const server = createServer(tls, ({ headers }, response) => {
    assert.ok(headers.authorization);
    response.end('{"balance": 73519.42}');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  atEnd(() => server.close());
  return { host: `127.0.0.1:${server.address().port}`, certFile };
}

async function startGateway({ host, certFile }) {
  const origin = `https://${host}`;
  const fields = { balance: { pointer: '/balance', proof_only: true } };
  const config = {
    ...UNTHROTTLED,
    egress: { allow: [host], ca_file: certFile },
    sources: { bank: { url: `${origin}/account`, secret: 'bank', fields } },
  };
  const work = withoutParams(workload(103));
  const home = await prepareHome(work, { agents: 2, config });

  const { policies, principalKey } = homeLayout(home.path);
  const rules = [{ id: 'bank', effect: 'allow', targets: ['context:bank'] }];
  writeFileSync(join(policies, 'bank.json'), JSON.stringify({ version: 1, rules }));
  const operator = new Operator(home.path);
  const principal = loadSigningKey(principalKey).did;
  await operator.call('secret.set', { name: 'bank', origin, principal, value: 'bank-token' });
  await operator.close();
  return serveHome(home, work);
}
