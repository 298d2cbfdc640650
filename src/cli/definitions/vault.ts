// The secrets that call_api sends.
import type { Command } from 'commander';
import { PRINCIPAL_FLAG, run } from './define.js';

const secret = () => import('../commands/secret.js');

export function defineVault(program: Command): void {
  const group = program
    .command('secret')
    .description('keep API keys that agents use and never see');
  group
    .command('set <name>')
    .description('seal the value on standard input, to be sent as Authorization: Bearer')
    .requiredOption('--origin <url>', 'the only origin that it is sent to')
    .option('--header <name>', 'send it in this header instead')
    .option('--prefix <text>', 'put this before it in the header, such as Token')
    .option('--query <parameter>', 'send it in this query parameter instead')
    .option('--basic', 'it is USER:PASSWORD, for basic authentication')
    .option('--token-url <url>', 'it is an OAuth client secret, to be exchanged here for tokens')
    .option('--client-id <id>', 'the OAuth client')
    .option('--scope <scopes>', 'the OAuth scopes, with spaces between')
    .option('--client-auth <how>', 'how the token URL takes the secret: basic (default) or post')
    .option(...PRINCIPAL_FLAG)
    .action(run(secret, 'set'));
  group
    .command('list')
    .description('list secrets, without their values')
    .option('--principal <did-or-key>', "only this principal's")
    .action(run(secret, 'list'));
  group
    .command('rotate <name>')
    .description("replace a secret's value with the one on standard input")
    .option(...PRINCIPAL_FLAG)
    .action(run(secret, 'rotate'));
  group
    .command('remove <name>')
    .description('delete a secret')
    .option(...PRINCIPAL_FLAG)
    .action(run(secret, 'remove'));
}
