// Drives a contender: `{ ports, call(request), requests }`. `call` gives what to post, and a
// `read` that turns the reply into a decision or throws. One wrong reply ends the run.
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from './client.js';
import { quantile } from './figures.js';

/** A run that is given a number of calls fails if they take longer than this. */
const LONGEST_RUN_MS = 600_000;

export async function decide(contender, client, request) {
  const call = contender.call(request);
  const reply = await client.post(call);
  try {
    return call.read(reply);
  } catch (cause) {
    throw new Error(`Wrong reply: ${reply.status} ${reply.body.slice(0, 400)}`, { cause });
  }
}

/** Closed loop: each connection sends its next call when the last has been answered. */
export async function load(contender, { connections, ms, calls = Infinity, pauseMs = 0 }) {
  const { ports, requests } = contender;
  const clients = await Promise.all(
    Array.from({ length: connections }, (_, index) => Client.connect(ports[index % ports.length])),
  );
  const latencies = [];
  const startedAt = performance.now();
  const deadline = startedAt + (ms ?? LONGEST_RUN_MS);
  let sent = 0;

  const drive = async (client) => {
    while (sent < calls && performance.now() < deadline) {
      sent += 1;
      const sentAt = performance.now();
      const decision = await decide(contender, client, requests.next());
      latencies.push(performance.now() - sentAt);
      if (decision !== 'allow') throw new Error(`Expected allow, and got ${decision}.`);
      if (pauseMs > 0) await sleep(pauseMs);
    }
  };
  try {
    await Promise.all(clients.map(drive));
  } finally {
    for (const client of clients) client.close();
  }
  if (ms === undefined && sent < calls) throw new Error(`${calls} calls took too long.`);

  const rate = sent / ((performance.now() - startedAt) / 1000);
  const sorted = Float64Array.from(latencies).sort();
  return { rate, p50: quantile(sorted, 0.5), p99: quantile(sorted, 0.99) };
}

export async function warmUp(contenders, { warmUpMs }) {
  for (const contender of contenders) await load(contender, { connections: 32, ms: warmUpMs });
}

/** Each contender's rounds. They take turns, and a different one goes first in each round. */
export async function interleave(contenders, connections, { rounds, roundMs }) {
  const results = contenders.map(() => []);
  for (let round = 0; round < rounds; round += 1) {
    for (let turn = 0; turn < contenders.length; turn += 1) {
      const index = (round + turn) % contenders.length;
      results[index].push(await load(contenders[index], { connections, ms: roundMs }));
    }
  }
  return results;
}

/** A contender that allowed everything would be fast. This shows that its rules are in force. */
export async function assertDenies(contender, requests) {
  const client = await Client.connect(contender.ports[0]);
  try {
    for (const request of requests) {
      const decision = await decide(contender, client, request);
      if (decision !== 'deny') throw new Error(`Not denied: ${JSON.stringify(request)}`);
    }
  } finally {
    client.close();
  }
}
