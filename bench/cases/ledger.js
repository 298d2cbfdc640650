// One long run shows three things: what a full ledger costs, whether memory stays flat, and
// whether the audit commands stream.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { serveHome, startGateway } from '../contenders/gateway.js';
import { atMost, column, figure, median, ratios, spread } from '../figures.js';
import { interleave, load, warmUp } from '../load.js';
import { CLI, residentMb, start } from '../processes.js';
import { workload } from '../workload.js';

const STAGES = 20;
/** The first look at the ledger is after a tenth of the calls. */
const EARLY_STAGE = 2;
const SAMPLE_MS = 100;
const LONGEST_COMMAND_MS = 300_000;

export async function run(plan) {
  const work = workload(100);
  const gateway = await startGateway(work);
  await sleep(plan.warmUpMs);
  const idle = await residentMb(gateway.pid);

  const memory = [];
  const looks = [];
  const calls = plan.calls / STAGES;
  for (let stage = 1; stage <= STAGES; stage += 1) {
    await load(gateway, { connections: 32, calls });
    memory.push(await residentMb(gateway.pid));
    if (process.stderr.isTTY) process.stderr.write(`${figure(stage * calls)} calls\r`);
    if (stage === EARLY_STAGE || stage === STAGES) {
      looks.push(await look(gateway, work, stage * calls, plan));
    }
  }

  const [early, late] = looks;
  const [secondFifth, lastFifth] = [memory.slice(4, 8), memory.slice(-4)];
  return {
    title: 'A full ledger, and memory',
    headings: ['Measure', 'Result'],
    rows: [
      ...looks.flatMap(rowsOf),
      ['Memory, idle, MB', figure(idle)],
      ['Memory in the second fifth of the run, MB', spread(secondFifth)],
      ['Memory in the last fifth of the run, MB', spread(lastFifth)],
    ],
    targets: [
      atMost(`Cost with ${early.size} charges in a rolling window`, early.cost, 1.5),
      atMost(`Cost with ${late.size} audit records and charges`, late.cost, 1.5),
      atMost('Memory, idle', [idle], 250, 'MB'),
      atMost(
        `Growth of memory over ${late.size} calls`,
        [median(lastFifth) / median(secondFifth)],
        1.1,
      ),
      ...['verify', 'export'].map((command) =>
        atMost(
          `Peak memory of audit ${command}, ${late.size} calls against ${early.size}`,
          [late[command].peakMb / early[command].peakMb],
          1.5,
        ),
      ),
    ],
  };
}

async function look(gateway, work, calls, plan) {
  const { path } = gateway.home;
  const file = join(path, 'export.jsonl');
  const verify = await watchCommand(['audit', 'verify', '--home', path]);
  const exported = await watchCommand(['audit', 'export', '--out', file, '--home', path]);
  rmSync(file);
  assert.ok(verify.output.valid && verify.output.size >= calls, 'Calls are missing from the log.');

  // Both are new processes. The one that has run so long is warmer, which would flatter its ledger.
  const pair = [await startGateway(work), await serveHome(gateway.home, work)];
  await warmUp(pair, plan);
  const [empty, full] = await interleave(pair, 32, plan);
  await Promise.all(pair.map(({ stop }) => stop()));
  const cost = ratios(empty, full, 'rate');
  return { size: figure(calls), empty, full, cost, verify, export: exported };
}

function rowsOf({ size, empty, full, verify, export: exported }) {
  const usage = ({ peakMb, seconds }) => `${figure(peakMb)} MB at most, ${figure(seconds)} s`;
  return [
    [`Calls a second after ${size} calls`, spread(column(full, 'rate'))],
    ['Calls a second on a new ledger, in turn with it', spread(column(empty, 'rate'))],
    [`audit verify after ${size} calls`, usage(verify)],
    [`audit export after ${size} calls`, usage(exported)],
  ];
}

/** The peak is that of the command and its enclave together. */
async function watchCommand(args) {
  const startedAt = performance.now();
  const { child, closed } = start(process.execPath, [CLI, ...args, '--json']);
  const output = text(child.stdout);
  let peakMb = 0;
  while (child.exitCode === null && child.signalCode === null) {
    assert.ok(performance.now() - startedAt < LONGEST_COMMAND_MS, `${args[1]} took too long.`);
    peakMb = Math.max(peakMb, await residentMb(child.pid));
    await sleep(SAMPLE_MS);
  }
  assert.equal((await closed)[0], 0, await output);
  const seconds = (performance.now() - startedAt) / 1000;
  return { peakMb, seconds, output: JSON.parse(await output) };
}
