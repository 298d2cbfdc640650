// `npm run demo`: plays each of the examples, or those that are named.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : ['buyer', 'operator', 'shop']) {
  const script = fileURLToPath(new URL(`../examples/${name}/run.sh`, import.meta.url));
  const { status } = spawnSync('bash', [script], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
