import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { environment, ROOT } from '../support/cli.ts';

/** What each example must print, in this order. */
const STORIES = {
  buyer: [
    'Bought for $0.25: Sunny.',
    'Not bought: Your delegation allows at most $0.5',
    'settled  buyer  0.25',
    '9.75',
  ],
  operator: [
    '3 passed, 0 failed',
    'support asks to do "refund"',
    '✓ Approved.',
    '\nallow\n',
    '$150 is left',
    '✗ No rule allows this "refund"',
    'the request is outside its targets',
    '✓ The log verifies',
  ],
  shop: [
    'Send the header Authorization',
    'another order: 403',
    'the order: 200 Sold 2 books.',
    'the order again: 409',
    'an understated price: 403',
  ],
};

test.each(Object.entries(STORIES))('examples/%s goes as told', async (name, story) => {
  const script = join(ROOT, 'examples', name, 'run.sh');
  let { stdout } = await promisify(execFile)('bash', [script], { env: environment() });
  for (const line of story) {
    expect(stdout).toContain(line);
    stdout = stdout.slice(stdout.indexOf(line));
  }
});
