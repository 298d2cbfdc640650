// Side by side with the stock stack, Cerbos and bare node:http.
import { startCerbos } from '../contenders/cerbos.js';
import { startGateway } from '../contenders/gateway.js';
import { startEcho, startStockStack } from '../contenders/node.js';
import { atLeast, atMost, column, LOAD_HEADINGS, loadCells, ratios } from '../figures.js';
import { interleave, warmUp } from '../load.js';
import { installRivals, rivalVersions } from '../rivals.js';
import { workload } from '../workload.js';

export async function run(plan) {
  installRivals();
  const [indexed, scanned] = [workload(100), workload(100, { indexed: false })];
  const cerbosName = `Cerbos ${rivalVersions.cerbos}`;
  const field = new Map([
    ['trust-gateway', await startGateway(indexed)],
    [cerbosName, await startCerbos(indexed)],
    ['trust-gateway, all 100 conditions', await startGateway(scanned)],
    [`${cerbosName}, all 100 conditions`, await startCerbos(scanned)],
    ['Stock stack, 10 rules', await startStockStack()],
    ['Bare node:http', await startEcho(indexed)],
  ]);
  const [names, contenders] = [[...field.keys()], [...field.values()]];

  await warmUp(contenders, plan);
  const single = await interleave(contenders, 1, plan);
  const loaded = await interleave(contenders, 32, plan);
  const [ours, cerbos, oursScanning, cerbosScanning, stock] = loaded;
  const rowsAt = (connections, results) =>
    results.map((rounds, index) => [names[index], connections, ...loadCells(rounds)]);

  return {
    title: 'Side by side',
    headings: ['Server', 'Connections', ...LOAD_HEADINGS],
    rows: [...rowsAt(32, loaded), ...rowsAt(1, single)],
    targets: [
      atLeast('Calls a second against the stock stack', ratios(ours, stock, 'rate'), 12),
      ...againstCerbos('Cerbos', ours, cerbos),
      ...againstCerbos('Cerbos, all 100 conditions', oursScanning, cerbosScanning),
    ],
    // The ceiling is left to the table: on its scale the others could not be told apart.
    chart: loaded.slice(0, -1).map((rounds, index) => ({
      name: names[index],
      isOurs: rounds === ours || rounds === oursScanning,
      rate: column(rounds, 'rate'),
      p99: column(rounds, 'p99'),
    })),
  };
}

function againstCerbos(name, ours, cerbos) {
  return [
    atLeast(`Calls a second against ${name}`, ratios(ours, cerbos, 'rate'), 1.3),
    atMost(`p99 against ${name}`, ratios(ours, cerbos, 'p99'), 1),
  ];
}
