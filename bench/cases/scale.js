// What a decision costs with many rules, or many agents, against a hundred of each.
import { startGateway } from '../contenders/gateway.js';
import { atMost, figure, LOAD_HEADINGS, loadCells, ratios } from '../figures.js';
import { interleave, load, warmUp } from '../load.js';
import { workload } from '../workload.js';

export async function run(plan) {
  const many = figure(plan.many);
  const gateways = [
    await startGateway(workload(100), { agents: 100 }),
    await startGateway(workload(plan.many), { agents: 100 }),
    await startGateway(workload(100), { agents: plan.many }),
  ];
  // Every rule and every agent has had its first use before the clock starts.
  for (const gateway of gateways) await load(gateway, { connections: 32, calls: plan.many });
  await warmUp(gateways, plan);
  const [base, rules, agents] = await interleave(gateways, 32, plan);

  return {
    title: 'Many rules, many agents',
    headings: ['Rules', 'Agents', ...LOAD_HEADINGS],
    rows: [
      [100, 100, ...loadCells(base)],
      [many, 100, ...loadCells(rules)],
      [100, many, ...loadCells(agents)],
    ],
    targets: [
      atMost(`Cost at ${many} rules against 100`, ratios(base, rules, 'rate'), 2),
      atMost(`Cost at ${many} agents against 100`, ratios(base, agents, 'rate'), 2),
    ],
  };
}
