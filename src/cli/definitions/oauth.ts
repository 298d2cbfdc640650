// The operator's answers to OAuth clients, and the grants that follow from them.
import type { Command } from 'commander';
import { AGENT_FLAG, run } from './define.js';

const oauth = () => import('../commands/oauth.js');

export function defineOAuth(program: Command): void {
  const group = program.command('oauth').description('let in MCP clients that ask over OAuth');
  group
    .command('show <request>')
    .description('show what the request from a consent page asks for')
    .action(run(oauth, 'show'));
  group
    .command('approve <request>')
    .description('sign that the client of this very request may act as an agent')
    .requiredOption('--agent <name>', 'the agent that it acts as')
    .action(run(oauth, 'approve'));
  group.command('deny <request>').description('refuse it').action(run(oauth, 'deny'));
  group
    .command('list')
    .description('show which clients act as which agents, newest first')
    .option(...AGENT_FLAG)
    .option('--all', 'also the grants that have ended')
    .action(run(oauth, 'list'));
  group
    .command('revoke <grant_id>')
    .description("end a client's access, its sessions and its unredeemed tokens")
    .action(run(oauth, 'revoke'));
}
