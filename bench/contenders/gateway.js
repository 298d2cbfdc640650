// This gateway, as a user runs it: `trust-gateway serve` on a home that `init` made.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import {
  DELEGATION_TYPE,
  delegationClaims,
  delegationTerms,
} from '../../dist/protocol/delegation.js';
import { homeLayout } from '../../dist/protocol/home.js';
import { makeHome } from '../../dist/src/cli/commands/init.js';
import { Operator } from '../../dist/src/link/operator.js';
import { issueCredential } from '../../dist/src/signer/issue.js';
import { loadSigningKey } from '../../dist/src/signer/key-files.js';
import { assertDenies } from '../load.js';
import { authorizeIn, openSessions } from '../mcp.js';
import { CLI, scratchFolder, startProgram } from '../processes.js';
import { conditionOf, cycle } from '../workload.js';

/** Every call is charged to this one counter, which is never full. */
const LIMIT = { id: 'daily', per: 'principal', window: '24h', max_usd: 1_000_000_000 };
/** The limiter still runs, and turns nobody away. */
export const UNTHROTTLED = { rate_limit: { per_second: 1_000_000 } };
const AGENTS_AT_ONCE = 64;

export async function startGateway(work, options) {
  return serveHome(await prepareHome(work, options), work);
}

export async function prepareHome(work, { agents = 32, config = UNTHROTTLED } = {}) {
  const path = join(scratchFolder(), 'home');
  const layout = homeLayout(path);
  await makeHome(path);
  rmSync(join(layout.policies, 'starter.yaml'));
  const policy = { version: 1, rules: work.rules.map(toRule), limits: [LIMIT] };
  writeFileSync(join(layout.policies, 'bench.yaml'), stringify(policy));
  const starterConfig = parse(readFileSync(layout.config, 'utf8'));
  writeFileSync(layout.config, stringify({ ...starterConfig, ...config }));
  return { path, accessKeys: await addAgents(path, agents) };
}

/** More than one replica makes sense only for a home whose ledger is in PostgreSQL. */
export async function serveHome(home, work, { replicas = 1 } = {}) {
  const command = [CLI, 'serve', '--port', '0', '--json', '--home', home.path];
  const servers = await Promise.all(Array.from({ length: replicas }, () => startProgram(command)));
  const ports = servers.map(({ ready }) => Number(new URL(ready.url).port));
  const sessions = await openSessions(ports[0], home.accessKeys);
  const gateway = {
    home,
    ports,
    sessions,
    pid: servers[0].child.pid,
    requests: cycle(work.allowed),
    call: authorizeIn(sessions),
    stop: () => Promise.all(servers.map(({ stop }) => stop())),
  };
  await assertDenies(gateway, work.denied);
  return gateway;
}

function toRule(rule) {
  const { id, effect, pair } = rule;
  const filters = pair && { actions: [pair.action], targets: [pair.contract] };
  return { id, effect, ...filters, when: conditionOf(rule, (field) => `request.${field}`) };
}

async function addAgents(home, count) {
  const operator = new Operator(home);
  const principal = loadSigningKey(homeLayout(home).principalKey);
  const terms = delegationTerms.parse({ actions: ['*'], chains: [1], maxUsd: 10_000 });
  const add = async (index) => {
    const agent = await operator.call('agent.add', { name: `agent-${index}` });
    const draft = { type: DELEGATION_TYPE, subject: agent.did, claims: delegationClaims(terms) };
    const credential = await issueCredential(principal, draft);
    await operator.call('credential.add', { credential });
    return agent.access_key;
  };

  const accessKeys = [];
  try {
    for (let first = 0; first < count; first += AGENTS_AT_ONCE) {
      const length = Math.min(AGENTS_AT_ONCE, count - first);
      const batch = Array.from({ length }, (_, offset) => add(first + offset));
      accessKeys.push(...(await Promise.all(batch)));
    }
  } finally {
    await operator.close();
  }
  return accessKeys;
}
