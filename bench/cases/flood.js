// A quiet agent's latency while someone else floods the gateway, under the default rate limit.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { startGateway } from '../contenders/gateway.js';
import { atMost, column, figure, spread } from '../figures.js';
import { load } from '../load.js';
import { authorizeIn } from '../mcp.js';
import { BENCH, startProgram } from '../processes.js';
import { workload } from '../workload.js';

const FLOODS = {
  unauthenticated: 'unauthenticated requests',
  credentials: 'credentials to canonicalise',
  large: 'requests of 600 kB',
};
/** The p99 above which the quiet agent counts as starved. */
const STARVED_MS = 100;
const QUIET = { connections: 1, pauseMs: 10 };

export async function run(plan) {
  const gateway = await startGateway(workload(100), { agents: 2, config: {} });
  const [quietSession, noisySession] = gateway.sessions;
  const quiet = { ...gateway, call: authorizeIn([quietSession]) };
  const measure = async () => {
    await load(quiet, { ...QUIET, ms: plan.warmUpMs });
    const rounds = [];
    while (rounds.length < plan.rounds) {
      rounds.push(await load(quiet, { ...QUIET, ms: plan.roundMs }));
    }
    return rounds;
  };

  const rows = [['none', '', ...latencyCells(await measure())]];
  const targets = [];
  for (const [kind, name] of Object.entries(FLOODS)) {
    const program = join(BENCH, 'programs/flood.js');
    const flood = await startProgram([program, kind, String(gateway.ports[0]), noisySession]);
    const summary = text(flood.child.stdout);
    const rounds = await measure();
    flood.child.stdin.end();
    assert.equal((await flood.closed)[0], 0, 'The flood got a wrong reply.');

    rows.push([name, figure(JSON.parse(await summary).rate), ...latencyCells(rounds)]);
    const p99 = column(rounds, 'p99');
    targets.push(atMost(`A quiet agent's p99 in a flood of ${name}`, p99, STARVED_MS, 'ms'));
  }

  const headings = ['Flood', 'Its replies a second', "Quiet agent's p50, ms", 'p99, ms'];
  return { title: 'Floods', headings, rows, targets };
}

function latencyCells(rounds) {
  return [spread(column(rounds, 'p50')), spread(column(rounds, 'p99'))];
}
