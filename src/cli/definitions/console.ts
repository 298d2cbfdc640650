// The console, its passkeys, and freezing.
import type { Command } from 'commander';
import { asPrincipal } from './approvals.js';
import { run } from './define.js';

const signIns = () => import('../commands/console.js');
const passkey = () => import('../commands/passkey.js');
const freezing = () => import('../commands/freeze.js');

const PRINCIPAL = '--principal <did-or-key>';

export function defineConsole(program: Command): void {
  const group = program.command('console').description('sign in to the console in a browser');
  group
    .command('open')
    .description('print a link that signs one browser in')
    .option(PRINCIPAL, "see and narrow only what is this principal's")
    .option('--port <n>', 'where the gateway serves, if it has no public_url (default: 8787)')
    .action(run(signIns, 'open'));
  group.command('close').description('end every sign-in and link').action(run(signIns, 'close'));

  definePasskey(program);
  withExtent(program.command('freeze'))
    .description('stop all grants, or those of one agent, until unfreeze')
    .action(run(freezing, 'freeze'));
  withExtent(program.command('unfreeze'))
    .description('lift the freeze that was made with the same flags')
    .action(run(freezing, 'unfreeze'));
}

function definePasskey(program: Command): void {
  const group = program
    .command('passkey')
    .description('keep the passkeys that approve and unfreeze');
  asPrincipal(group.command('enrol <code>').alias('enroll'))
    .description('sign that the passkey whose code the console shows may answer for you')
    .option(
      '--operator',
      'let it also lift any freeze, admit OAuth clients, and sign in as the operator',
    )
    .action(run(passkey, 'enrol'));
  group
    .command('list')
    .description('list passkeys')
    .option(PRINCIPAL, "only this principal's")
    .action(run(passkey, 'list'));
  group
    .command('remove <code>')
    .description('refuse a passkey for good, and end the sign-ins made with it')
    .action(run(passkey, 'remove'));
}

function withExtent(command: Command): Command {
  return command
    .option('--agent <name>', 'only this agent, and those to whom it passed authority')
    .option(PRINCIPAL, 'only what is done for this principal');
}
