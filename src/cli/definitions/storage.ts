// Looking after a home and its database.
import type { Command } from 'commander';
import { run } from './define.js';

const storage = () => import('../commands/storage.js');

export function defineStorage(program: Command): void {
  program
    .command('doctor')
    .description('check the home, and say how to mend what is wrong')
    .action(run(() => import('../commands/doctor.js'), 'doctor'));
  program
    .command('backup <file>')
    .description('write the ledger, keys, policies and configuration to one new file')
    .option('--ledger-only', 'leave out the keys, policies and configuration')
    .action(run(storage, 'backup'));
  program
    .command('restore <file>')
    .description('put a backup back, keeping later spending and revocations where it can')
    .action(run(storage, 'restore'));
  program
    .command('database')
    .description('manage the database')
    .command('move <url>')
    .description('move the ledger from SQLite to an empty PostgreSQL database')
    .action(run(storage, 'move'));
}
