// The audit log.
import type { Command } from 'commander';
import { AGENT_FLAG, collect, run } from './define.js';

const audit = () => import('../commands/audit.js');
const anchors = () => import('../commands/audit-anchors.js');
const exporting = () => import('../commands/audit-export.js');
const verifying = () => import('../commands/audit-verify.js');

const ANCHORED_BY_FLAG = [
  '--anchored-by <account>',
  "whose anchors to read, as eip155:CHAIN:ADDRESS (default: this home's)",
] as const;
const RPC_URL_FLAG = ['--rpc-url <url>', "read them at this endpoint, and not the home's"] as const;

export function defineAudit(program: Command): void {
  const group = program
    .command('audit')
    .description('read, verify, export and anchor the audit log');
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
    .description("verify the home's log, or an export")
    .option('--key <did>', "the gateway's DID, for an export")
    .option('--checkpoint <file>', 'an earlier checkpoint that the log must extend', collect)
    .option(...ANCHORED_BY_FLAG)
    .option(...RPC_URL_FLAG)
    .option('--as-of <time>', 'when the export was made: later anchors do not count')
    .option('--lost-anchors <numbers>', 'leave out those that a restore lost, such as 5-7', collect)
    .option('--offline', 'do not check anchors')
    .action(run(verifying, 'verify'));
  group
    .command('export')
    .description('write the whole log, with its signed checkpoint')
    .option('--out <file>', 'to this file instead of standard output')
    .action(run(exporting, 'exportLog'));
  group
    .command('checkpoint')
    .description('print the signed checkpoint, to keep somewhere else')
    .action(run(exporting, 'checkpoint'));
  group
    .command('anchor')
    .description("write the log's checkpoint to the chain now")
    .action(run(anchors, 'anchor'));
  group
    .command('anchors')
    .description('list the anchors that the chain holds')
    .option(...ANCHORED_BY_FLAG)
    .option(...RPC_URL_FLAG)
    .action(run(anchors, 'list'));
}
