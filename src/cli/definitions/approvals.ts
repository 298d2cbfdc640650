// A principal's answers to what agents ask.
import type { Command } from 'commander';
import { AS_FLAG, run } from './define.js';

const approvals = () => import('../commands/approvals.js');

export function defineApprovals(program: Command): void {
  const group = program.command('approvals').description('answer requests that wait for a person');
  asPrincipal(group.command('list'))
    .description('show what waits for an answer, newest first')
    .option('--all', 'also what was answered, used or has expired')
    .action(run(approvals, 'list'));
  asPrincipal(group.command('approve <decision_id>'))
    .description('sign that this very request may be granted, once')
    .action(run(approvals, 'approve'));
  asPrincipal(group.command('deny <decision_id>'))
    .description('refuse it, or take back an approval that has not been used')
    .action(run(approvals, 'deny'));
}

/** For a command that a principal signs, at the gateway or away from it. */
export function asPrincipal(command: Command): Command {
  return command
    .option('--principal <key>', "the principal's key file (default: the one that init made)")
    .option(...AS_FLAG)
    .option('--url <url>', 'reach the gateway there, and use no home')
    .option('--gateway-did <did>', 'with --url, sign for this gateway only');
}
