// From starting `serve --stdio` to holding a token, as an MCP client meets it.
import assert from 'node:assert/strict';
import { createInterface } from 'node:readline';
import { prepareHome } from '../contenders/gateway.js';
import { atMost, column, spread } from '../figures.js';
import { decisionOf, INITIALIZED, initializeMessage, toolMessage } from '../mcp.js';
import { CLI, start } from '../processes.js';
import { workload } from '../workload.js';

const LONGEST_START_MS = 60_000;

export async function run(plan) {
  const work = workload(100);
  const home = await prepareHome(work, { agents: 1 });
  const starts = [];
  while (starts.length < plan.starts) starts.push(await startOnce(home, work.allowed[0]));

  return {
    title: 'Start over stdio',
    headings: ['From the start of the process to', 'ms'],
    rows: [
      ['the answer to initialize', spread(column(starts, 'initialized'))],
      ['the first token', spread(column(starts, 'answered'))],
    ],
    targets: [atMost('Start to first answer over stdio', column(starts, 'answered'), 1000, 'ms')],
  };
}

async function startOnce({ path, accessKeys }, request) {
  const startedAt = performance.now();
  const { child, closed, stop } = start(
    process.execPath,
    [CLI, 'serve', '--stdio', '--home', path],
    { TRUST_GATEWAY_ACCESS_KEY: accessKeys[0] },
  );
  const impatience = setTimeout(stop, LONGEST_START_MS).unref();
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const send = (message) => child.stdin.write(`${JSON.stringify(message)}\n`);
  const ask = async (message) => {
    send(message);
    const { value } = await lines.next();
    assert.ok(value, 'The gateway ended without an answer.');
    return JSON.parse(value);
  };

  assert.ok((await ask(initializeMessage())).result.serverInfo);
  const initialized = performance.now() - startedAt;
  send(INITIALIZED);
  const call = toolMessage('request_authorization', request);
  assert.equal(decisionOf(await ask(call), call.id), 'allow');
  const answered = performance.now() - startedAt;

  child.stdin.end();
  await closed;
  clearTimeout(impatience);
  return { initialized, answered };
}
