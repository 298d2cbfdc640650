// `npm run bench -- [CASE…] [--quick] [--write]`. The method is in docs/performance.md.
import { parseArgs } from 'node:util';
import { cleanUp } from './processes.js';
import { printResult, printTargets, writeResults } from './report.js';

/** Each case is a module whose `run(plan)` gives a title, a table and its targets. */
const CASES = [
  'alone',
  'compare',
  'pay',
  'proofs',
  'scale',
  'ledger',
  'startup',
  'flood',
  'console',
  'directory',
  'replicas',
];

const PLANS = {
  full: { rounds: 5, roundMs: 1500, warmUpMs: 3000, many: 10_000, calls: 1_000_000, starts: 9 },
  quick: { rounds: 2, roundMs: 250, warmUpMs: 300, many: 300, calls: 4000, starts: 2 },
};

const { names, quick, write } = readArguments();

// Nothing of the user's own gateway or collector takes part.
for (const name of Object.keys(process.env)) {
  if (/^(TRUST_GATEWAY|OTEL|CERBOS)_/.test(name)) delete process.env[name];
}
process.env.TRUST_GATEWAY_LOG = 'warn';

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => void cleanUp().then(() => process.exit(3)));
}

const results = new Map();
for (const name of names) {
  console.error(`Running ${name}…`);
  const startedAt = performance.now();
  try {
    const { run } = await import(`./cases/${name}.js`);
    results.set(name, await run(quick ? PLANS.quick : PLANS.full));
  } finally {
    await cleanUp();
  }
  printResult(results.get(name), (performance.now() - startedAt) / 1000);
  if (write) writeResults(name, results.get(name));
}
printTargets([...results.values()].flatMap(({ targets }) => targets));
if (quick) console.log('\nA quick run shows that the cases work. Its figures mean nothing.');

function readArguments() {
  try {
    const options = { quick: { type: 'boolean' }, write: { type: 'boolean' } };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const unknown = positionals.find((name) => !CASES.includes(name));
    if (unknown) throw new Error(`There is no case "${unknown}".`);
    if (values.quick && values.write) throw new Error('A quick run has no figures to write.');
    return { ...values, names: positionals.length > 0 ? positionals : CASES };
  } catch (error) {
    console.error(error.message);
    console.error(`Usage: npm run bench -- [${CASES.join(' | ')}]… [--quick | --write]`);
    process.exit(2);
  }
}
