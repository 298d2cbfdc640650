// The gateway by itself: the case to run while tuning. It needs no rival.
import { startGateway } from '../contenders/gateway.js';
import { LOAD_HEADINGS, loadCells } from '../figures.js';
import { interleave, warmUp } from '../load.js';
import { workload } from '../workload.js';

export async function run(plan) {
  const gateway = await startGateway(workload(100));
  await warmUp([gateway], plan);
  const rows = [];
  for (const connections of [1, 32]) {
    const [rounds] = await interleave([gateway], connections, plan);
    rows.push([connections, ...loadCells(rounds)]);
  }
  const headings = ['Connections', ...LOAD_HEADINGS];
  return { title: 'The gateway alone', headings, rows, targets: [] };
}
