// The two contenders that are small Node.js programs.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { assertDenies } from '../load.js';
import { authorizeIn, openSessions } from '../mcp.js';
import { BENCH, scratchFolder, startProgram } from '../processes.js';
import { cycle, workload } from '../workload.js';

const STOCK_RULES = 10;

export async function startStockStack() {
  const work = workload(STOCK_RULES);
  const { ready } = await startProgram([
    // Without this, V8 can abort when it deoptimises a caller of Cedar's Wasm.
    '--no-turbo-inline-js-wasm-calls',
    join(BENCH, 'programs/stock-stack.js'),
    scratchFolder(),
    String(STOCK_RULES),
  ]);
  const sessions = await openSessions(ready.port, Array(32).fill(ready.accessKey));
  const stock = { ports: [ready.port], requests: cycle(work.allowed), call: authorizeIn(sessions) };
  await assertDenies(stock, work.denied);
  return stock;
}

export async function startEcho(work) {
  const { ready } = await startProgram([join(BENCH, 'programs/echo.js')]);
  const call = (request) => {
    const read = ({ status, body }) => {
      assert.equal(status, 200);
      const { decision, echo } = JSON.parse(body);
      assert.equal(echo.target_contract, request.target_contract);
      return decision;
    };
    return { path: '/', body: JSON.stringify(request), read };
  };
  return { ports: [ready.port], requests: cycle(work.allowed), call };
}
