// The audit log.
import type { Command } from 'commander';
import { AGENT_FLAG, collect, run } from './define.js';

const audit = () => import('../commands/audit.js');

export function defineAudit(program: Command): void {
  const group = program.command('audit').description('read, verify and export the audit log');
  group
    .command('list')
    .description('show the newest records first')
    .option('--limit <n>', 'how many', '50')
    .option(...AGENT_FLAG)
    .option('--decision <outcome>', 'only allow, deny or pending')
    .action(run(audit, 'list'));
  group
    .command('show <decision_id>')
    .description("show one decision's record")
    .action(run(audit, 'show'));
  group
    .command('verify [export]')
    .description("verify the home's log or, offline, an export")
    .option('--key <did>', "the gateway's DID, for an export")
    .option('--checkpoint <file>', 'an earlier checkpoint that the log must extend', collect)
    .action(run(audit, 'verify'));
  group
    .command('export')
    .description('write the whole log, with its signed checkpoint')
    .option('--out <file>', 'to this file instead of standard output')
    .action(run(audit, 'exportLog'));
  group
    .command('checkpoint')
    .description('print the signed checkpoint, to keep somewhere else')
    .action(run(audit, 'checkpoint'));
}
