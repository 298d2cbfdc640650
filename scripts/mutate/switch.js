// Becomes part of the copy that is tested. A test's processes and threads agree through files.
const STATE = '<state>';
// The console's script has no process, and shares files with the rest.
const fs = globalThis.process?.getBuiltinModule('node:fs');
const threads = globalThis.process?.getBuiltinModule('node:worker_threads');

// A thread may be given no environment.
const runner = globalThis.process?.env.VITEST_POOL_ID ?? threads?.getEnvironmentData('runner');
threads?.setEnvironmentData('runner', runner);

/** An attempt at a test turns off the first guard to refuse that is not yet settled. */
export function isOff(guard) {
  if (!fs) return false;
  const attempt = `${STATE}/attempt-${runner}`;
  try {
    const isChosen = fs.lstatSync(`${attempt}/off`, { throwIfNoEntry: false });
    if (isChosen) return fs.readlinkSync(`${attempt}/off`) === guard;
    if (fs.existsSync(`${STATE}/settled/${guard}`)) return false;
    fs.mkdirSync(`${STATE}/reached/${guard}`, { recursive: true });
    if (fs.existsSync(`${attempt}/tried/${guard}`)) return false;
    fs.symlinkSync(guard, `${attempt}/off`);
    return true;
  } catch {
    // No test is under way, or another process has just chosen.
    return false;
  }
}
