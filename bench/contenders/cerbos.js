// Cerbos, deciding the same rules through its HTTP API, with its decision log in a file.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { stringify } from 'yaml';
import { assertDenies } from '../load.js';
import { freePort, scratchFolder, start } from '../processes.js';
import { conditionOf, cycle } from '../workload.js';

const HEALTH_TRIES = 600;
const DECISIONS = { EFFECT_ALLOW: 'allow', EFFECT_DENY: 'deny' };

export async function startCerbos(work) {
  const folder = scratchFolder();
  const port = await freePort();
  mkdirSync(join(folder, 'policies'));
  writeFileSync(join(folder, 'policies/contract.yaml'), stringify(policyOf(work)));
  writeFileSync(join(folder, 'config.yaml'), stringify(configOf(folder, port, await freePort())));

  const binary = createRequire(import.meta.url).resolve(
    `@cerbos/cerbos-${process.platform}-${process.arch}`,
  );
  const args = ['server', '--config', join(folder, 'config.yaml'), '--log-level', 'error'];
  start(binary, args, { CERBOS_NO_TELEMETRY: '1' }).child.stdout.pipe(process.stderr);
  await untilHealthy(port);

  const cerbos = { ports: [port], requests: cycle(work.allowed), call };
  await assertDenies(cerbos, work.denied);
  return cerbos;
}

/** Cerbos looks rules up by action, so naming the contract there lets it skip what ours skips. */
function actionOf(action, contract) {
  return `${action}_${contract}`;
}

function policyOf({ rules }) {
  const toRule = (rule) => ({
    name: rule.id,
    actions: [rule.pair ? actionOf(rule.pair.action, rule.pair.contract) : '*'],
    roles: ['agent'],
    effect: `EFFECT_${rule.effect.toUpperCase()}`,
    condition: { match: { expr: conditionOf(rule, (field) => `R.attr.${field}`) } },
  });
  return {
    apiVersion: 'api.cerbos.dev/v1',
    resourcePolicy: { resource: 'contract', version: 'default', rules: rules.map(toRule) },
  };
}

function configOf(folder, httpPort, grpcPort) {
  return {
    server: { httpListenAddr: `127.0.0.1:${httpPort}`, grpcListenAddr: `127.0.0.1:${grpcPort}` },
    telemetry: { disabled: true },
    storage: {
      driver: 'disk',
      disk: { directory: join(folder, 'policies'), watchForChanges: false },
    },
    audit: {
      enabled: true,
      accessLogsEnabled: false,
      decisionLogsEnabled: true,
      backend: 'file',
      file: { path: join(folder, 'decisions.log') },
    },
  };
}

function call(request) {
  const action = actionOf(request.action, request.target_contract);
  const resource = { kind: 'contract', id: request.target_contract, attr: request };
  const body = JSON.stringify({
    principal: { id: 'agent-0', roles: ['agent'] },
    resources: [{ actions: [action], resource }],
  });
  const read = (reply) => {
    assert.equal(reply.status, 200);
    return DECISIONS[JSON.parse(reply.body).results[0].actions[action]];
  };
  return { path: '/api/check/resources', body, read };
}

async function untilHealthy(port) {
  for (let tries = 0; tries < HEALTH_TRIES; tries += 1) {
    const reply = await fetch(`http://127.0.0.1:${port}/_cerbos/health`).catch(() => undefined);
    if (reply?.ok) return;
    await sleep(100);
  }
  throw new Error('Cerbos did not start.');
}
