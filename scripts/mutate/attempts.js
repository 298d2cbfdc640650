// A setup file for Vitest. It repeats each test, with another guard off, until none is left to try.
import fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach } from 'vitest';

const { MUTATE_STATE: state, VITEST_POOL_ID: runner } = process.env;
const attempt = join(state, `attempt-${runner}`);
/** A guard that this many tests have done without is left to a person. */
const PATIENCE = 12;

let current;
/** A failed attempt may leave things behind. From then on, only a pass shows that it did not. */
let isSound = true;

beforeEach(({ task }) => {
  if (current?.task !== task) current = { task, tried: [], doubted: [], isBroken: false };
  if (current.isBroken) throw new Error('It fails with every guard on.');
  fs.mkdirSync(join(attempt, 'tried'), { recursive: true });
  for (const guard of current.tried) fs.mkdirSync(join(attempt, 'tried', guard));
  fs.writeFileSync(join(attempt, 'pid'), String(process.pid));
});

afterEach(({ task }) => {
  if (current.isBroken) return;
  const guard = endAttempt();
  const hasFailed = task.result.state === 'fail';
  if (guard === undefined) {
    current.isBroken = hasFailed;
    if (hasFailed) isSound = false;
    for (const each of current.doubted) note(hasFailed ? 'doubted' : 'noticed', each, task);
    return;
  }

  const isFirst = current.tried.push(guard) === 1;
  if (!hasFailed) {
    if (note('passed', guard, task) >= PATIENCE) note('settled', guard, task);
    throw new Error('Again, with that guard on.');
  }
  if (isFirst && isSound) note('noticed', guard, task);
  else current.doubted.push(guard);
});

function endAttempt() {
  const ended = `${attempt}-ended`;
  fs.renameSync(attempt, ended);
  const guard = fs.readdirSync(ended).includes('off') ? fs.readlinkSync(`${ended}/off`) : undefined;
  fs.rmSync(ended, { recursive: true });
  return guard;
}

/** Gives the number of such notes on the guard. */
function note(outcome, guard, task) {
  const file = join(state, outcome, guard);
  fs.appendFileSync(file, `${task.file.name}\t${JSON.stringify(task.name)}\n`);
  if (outcome === 'noticed') note('settled', guard, task);
  return fs.readFileSync(file, 'utf8').split('\n').length - 1;
}
