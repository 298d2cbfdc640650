// Tokens, and the keys behind them.
import type { Command } from 'commander';
import { run } from './define.js';

const keys = () => import('../commands/keys.js');

const REVOKE_FLAG = ['--revoke', 'withdraw the old keys at once, after a leak'] as const;

export function defineTokens(program: Command): void {
  program
    .command('token')
    .description('check tokens')
    .command('verify <token>')
    .description('print the claims of a token, without using it up ("-" reads standard input)')
    .action(run(() => import('../commands/token.js'), 'verify'));
  defineKeys(program);
}

function defineKeys(program: Command): void {
  const group = program.command('keys').description('manage the keys behind tokens');
  group.command('list').description('list the keys in use').action(run(keys, 'list'));
  group
    .command('rotate')
    .description('sign with a new key; the old one verifies until its tokens expire')
    .option(...REVOKE_FLAG)
    .action(run(keys, 'rotate'));
  group
    .command('share <audience>')
    .description('make a key for one audience, whose tokens then are v4.local')
    .option(...REVOKE_FLAG)
    .action(run(keys, 'share'));
  group
    .command('unshare <audience>')
    .description('go back to v4.public for an audience')
    .option(...REVOKE_FLAG)
    .action(run(keys, 'unshare'));
}
