// `npm start`: makes a home if there is none, and serves it. It takes the flags of `serve`.
import { parseArgs } from 'node:util';
import { makeHome } from '../dist/src/cli/commands/init.js';
import { Invocation } from '../dist/src/cli/invocation.js';
import { printFailure } from '../dist/src/cli/output.js';

const { values } = parseArgs({ options: { home: { type: 'string' } }, strict: false });

try {
  const { home, hasHome } = new Invocation({ home: values.home });
  if (!hasHome) {
    await makeHome(home);
    console.error(`Made a gateway in ${home}`);
  }
} catch (error) {
  printFailure(error, false);
  process.exit(error.exitCode ?? 3);
}

process.argv.splice(2, 0, 'serve');
await import('../dist/src/cli/main.js');
