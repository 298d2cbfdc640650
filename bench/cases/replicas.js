// Three gateways that share one PostgreSQL ledger, beside one on it and one on SQLite.
import { postgresBin, ThrowawayPostgres } from '../../scripts/postgres.js';
import { prepareHome, serveHome, startGateway, UNTHROTTLED } from '../contenders/gateway.js';
import { LOAD_HEADINGS, loadCells } from '../figures.js';
import { interleave, warmUp } from '../load.js';
import { workload } from '../workload.js';

export async function run(plan) {
  const result = { title: 'Replicas', headings: ['Set-up', ...LOAD_HEADINGS], targets: [] };
  if (postgresBin === undefined) return { ...result, rows: [['PostgreSQL is not installed']] };

  const work = workload(100);
  const postgres = await ThrowawayPostgres.create();
  const field = new Map([['One gateway, SQLite', await startGateway(work)]]);
  const onPostgres = async (replicas) => {
    const config = { ...UNTHROTTLED, database: await postgres.newDatabase() };
    return serveHome(await prepareHome(work, { config }), work, { replicas });
  };
  try {
    field.set('One gateway, PostgreSQL', await onPostgres(1));
    field.set('Three gateways, PostgreSQL', await onPostgres(3));
    await warmUp(field.values(), plan);
    const rounds = await interleave([...field.values()], 32, plan);
    const rows = [...field.keys()].map((name, index) => [name, ...loadCells(rounds[index])]);
    return { ...result, rows };
  } finally {
    await Promise.all([...field.values()].map(({ stop }) => stop()));
    await postgres.remove();
  }
}
