// npm run mutate -- [TEST FILE...]
// Turns each guard off in turn, in a copy of the checkout, and lists those that no test misses.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sha256Hex } from '../../dist/protocol/json.js';
import { guardsIn, withSwitches } from './guards.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** Beside the checkout, where tests find the vectors. Delete `state` in it to start afresh. */
const COPY = join(ROOT, '../trust-gateway-mutants');
const STATE = join(COPY, 'state');
const GUARDED = /^(enclave|verification|src\/(verify|http|oauth|console))\/(?!app\/).*\.ts$/;
/** Without these guards, tests would dial private addresses. */
const LEFT_ON = ['enclave/egress.ts'];
const OUTCOMES = ['noticed', 'doubted', 'passed', 'reached'];
const HANG_MS = 100_000;

const guards = makeCopy();
execFileSync(process.execPath, ['scripts/build.js'], { cwd: COPY, stdio: 'inherit' });
await runTests(process.argv.slice(2));
report();

function makeCopy() {
  for (const folder of [...OUTCOMES, 'settled'])
    fs.mkdirSync(join(STATE, folder), { recursive: true });
  for (const name of fs.readdirSync(COPY).filter((each) => !/^(state|node_modules)$/.test(each))) {
    fs.rmSync(join(COPY, name), { recursive: true });
  }
  if (!fs.existsSync(join(COPY, 'node_modules'))) {
    execFileSync('cp', ['-al', join(ROOT, 'node_modules'), COPY]);
  }
  const files = execFileSync('git', ['ls-files', '-co', '--exclude-standard'], { cwd: ROOT });
  const found = String(files).trim().split('\n').flatMap(copyFile);

  const toggle = fs.readFileSync(new URL('switch.js', import.meta.url), 'utf8');
  fs.writeFileSync(join(COPY, 'protocol/switch.ts'), toggle.replace('<state>', STATE));
  const config = JSON.parse(fs.readFileSync(join(COPY, 'tsconfig.json'), 'utf8'));
  Object.assign(config.compilerOptions, { noCheck: true, declaration: false });
  fs.writeFileSync(join(COPY, 'tsconfig.json'), JSON.stringify(config));
  return found;
}

/** Gives the file's guards. Their ids outlast edits elsewhere, so that a run can go on later. */
function copyFile(file) {
  fs.cpSync(join(ROOT, file), join(COPY, file));
  if (!GUARDED.test(file) || LEFT_ON.includes(file)) return [];
  const source = fs.readFileSync(join(ROOT, file), 'utf8');
  const found = guardsIn(source).map((guard, index, all) => {
    const twins = all.slice(0, index).filter(({ text }) => text === guard.text).length;
    return { ...guard, file, id: sha256Hex(`${file} ${twins} ${guard.text}`).slice(0, 12) };
  });
  const switchPath = relative(dirname(file), 'protocol/switch.js');
  if (found.length > 0) fs.writeFileSync(join(COPY, file), withSwitches(source, found, switchPath));
  return found;
}

async function runTests(filters) {
  const vitest = ['node_modules/vitest/vitest.mjs', 'run', '-c', 'scripts/mutate/vitest.config.js'];
  const log = fs.openSync(join(STATE, 'log'), 'w');
  // A network of its own, so that a gateway without some guard can still reach only loopback.
  const isolated = ['--net', 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh', process.execPath];
  for (const attempt of attempts()) fs.rmSync(attempt, { recursive: true });
  const run = spawn('unshare', [...isolated, ...vitest, ...filters], {
    cwd: COPY,
    env: { ...process.env, MUTATE_STATE: STATE },
    stdio: ['ignore', log, log],
  });
  const watch = setInterval(() => attempts().forEach(endIfHung), 5000);
  await once(run, 'exit').finally(() => clearInterval(watch));
}

function attempts() {
  const names = fs.readdirSync(STATE).filter((name) => /^attempt-\d+$/.test(name));
  return names.map((name) => join(STATE, name));
}

/** Without a bound on work, a test may compute for good, where no time-out of Vitest's reaches it. */
function endIfHung(attempt) {
  const off = fs.lstatSync(join(attempt, 'off'), { throwIfNoEntry: false });
  if (!off || Date.now() - off.mtimeMs < HANG_MS) return;
  const guard = fs.readlinkSync(join(attempt, 'off'));
  const pid = Number(fs.readFileSync(join(attempt, 'pid'), 'utf8'));
  for (const folder of ['noticed', 'settled'])
    fs.writeFileSync(join(STATE, folder, guard), 'hangs\n');
  fs.rmSync(attempt, { recursive: true });
  process.kill(pid, 'SIGKILL');
}

function report() {
  const outcomeOf = ({ id }) =>
    OUTCOMES.find((outcome) => fs.existsSync(join(STATE, outcome, id))) ?? 'unreached';
  const rest = guards.filter((guard) => outcomeOf(guard) !== 'noticed');
  for (const guard of rest) {
    const condition = guard.text.replace(/\s+/g, ' ').slice(0, 100);
    console.log(`${outcomeOf(guard).padEnd(9)} ${guard.file}:${guard.line}  ${condition}`);
  }
  console.log(`A test fails without ${guards.length - rest.length} of ${guards.length} guards.`);
  console.log(`Vitest's output is in ${join(STATE, 'log')}.`);
}
