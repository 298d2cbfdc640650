import { expect, onTestFinished, test, vi } from 'vitest';
import { FairQueue } from '../../dist/enclave/predicates/queue.js';
import { ProvingThread } from '../../dist/enclave/predicates/thread.js';

const thread = new ProvingThread(new Uint8Array(32).fill(7));
const publicKey = () => thread.run({ name: 'publicKey' });

function fake(...toFake) {
  vi.useFakeTimers({ toFake });
  onTestFinished(() => vi.useRealTimers());
}

test('a prover that fails quotes no value, and one that overruns is ended', async () => {
  const assertion = { fact: { decimals: 2 }, at_least: '90000', nonce: 'n', audience: 'a' };
  await expect(thread.run({ name: 'prove', assertion, value: '73519.42' })).rejects.toMatchObject({
    code: 'prover_failed',
    message: 'The prover failed. Try again later.',
  });

  fake('setTimeout');
  const overrunning = publicKey();
  vi.advanceTimersByTime(30_000);
  vi.useRealTimers();
  await expect(overrunning).rejects.toMatchObject({
    code: 'prover_failed',
    message: expect.stringContaining('took over 30 seconds'),
  });

  expect(await publicKey()).toHaveLength(96);
});

test('a job that has waited too long is dropped, and the next one runs', async () => {
  fake('performance');
  const queue = new FairQueue();
  const slow = queue.run('first', async () => {
    await Promise.resolve();
    vi.advanceTimersByTime(30_001);
  });
  const job = vi.fn(async () => 'proof');
  await expect(queue.run('second', job)).rejects.toMatchObject({ code: 'prover_failed' });
  await slow;
  expect(job).not.toHaveBeenCalled();
  expect(await queue.run('second', job)).toBe('proof');
});
