// Wallets, and the payments made from them.
import type { Command } from 'commander';
import { AGENT_FLAG, PRINCIPAL_FLAG, run } from './define.js';

const wallet = () => import('../commands/wallet.js');

export function definePayments(program: Command): void {
  defineWallet(program);
  program
    .command('payments')
    .description('see what agents have paid')
    .command('list')
    .description('check open payments against their chains, and list the newest first')
    .option('--limit <n>', 'how many', '50')
    .option(...AGENT_FLAG)
    .option('--state <state>', 'only pending, settled, expired or unknown')
    .option('--offline', 'show the books as they are, and ask no chain')
    .action(run(() => import('../commands/payments.js'), 'list'));
}

function defineWallet(program: Command): void {
  const group = program.command('wallet').description('keep the wallets that agents pay from');
  group
    .command('create')
    .description('make a wallet whose key never leaves the enclave, and print its address')
    .option(...PRINCIPAL_FLAG)
    .action(run(wallet, 'create'));
  group
    .command('import [file]')
    .description('take in a private key in hex, from a file or from standard input')
    .option(...PRINCIPAL_FLAG)
    .action(run(wallet, 'importKey'));
  group
    .command('list')
    .description('list wallets')
    .option('--principal <did-or-key>', "only this principal's")
    .action(run(wallet, 'list'));
  group
    .command('use <address>')
    .description("make this the wallet that its principal's payments come from")
    .action(run(wallet, 'use'));
  group
    .command('balance [address]')
    .description('show what a wallet holds (default: the one that pays for the principal)')
    .option('--chain <id>', 'only on this chain')
    .option(...PRINCIPAL_FLAG)
    .action(run(wallet, 'balance'));
  group
    .command('withdraw [address]')
    .description('send funds out of a wallet (default: the one that pays for the principal)')
    .requiredOption('--to <address>', 'who gets them')
    .requiredOption('--amount <n>', 'in whole tokens, such as 12.5, or "all"')
    .option('--chain <id>', 'the chain, if several are configured')
    .option('--asset <address>', 'the token, if the chain has several, or "native"')
    .option(...PRINCIPAL_FLAG)
    .action(run(wallet, 'withdraw'));
  group
    .command('gateway')
    .description("print the gateway's own addresses: its gas account and its permit signer")
    .action(run(wallet, 'gateway'));
}
