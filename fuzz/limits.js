// npm run fuzz:limits -- [WORD]
// Reads each case at a tenth of its bound and at the bound, in a process with little memory and time.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { GatewayError } from '../dist/protocol/errors.js';
import { CASES } from './limit-cases.js';

const HEAP_MIB = 512;
const SECONDS = 120;
const [word = ''] = process.argv.slice(2);

if (Object.hasOwn(CASES, word)) console.log(measure(CASES[word]).join(' | '));
else for (const name of Object.keys(CASES).filter((each) => each.includes(word))) runCapped(name);

function runCapped(name) {
  const args = [`--max-old-space-size=${HEAP_MIB}`, fileURLToPath(import.meta.url), name];
  const options = { encoding: 'utf8', timeout: SECONDS * 1000 };
  const { status, error, stdout, stderr } = spawnSync(process.execPath, args, options);
  const failure = error?.code ?? /^.*error.*$/im.exec(stderr)?.[0];
  console.log(`| ${name} | ${status === 0 ? stdout.trim() : failure} |`);
  if (status !== 0) process.exitCode = 1;
}

/** Processor time in milliseconds for each size, the process's peak memory in MiB, and the outcome. */
function measure({ most, make, read }) {
  const attempt = (size) => {
    const input = make(Math.floor(size));
    const before = process.cpuUsage();
    let outcome = 'Read';
    try {
      read(input);
    } catch (error) {
      if (!(error instanceof GatewayError)) throw error;
      outcome = error.message.slice(0, 80);
    }
    const { user, system } = process.cpuUsage(before);
    return { ms: Math.round((user + system) / 1000), outcome };
  };
  // The first attempt only warms the code up.
  const [, tenth, whole] = [most / 10, most / 10, most].map(attempt);
  return [tenth.ms, whole.ms, Math.round(process.resourceUsage().maxRSS / 1024), whole.outcome];
}
