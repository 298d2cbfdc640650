// Finding other agents by their domain, and being found.
import type { Command } from 'commander';
import { run } from './define.js';

const discovery = () => import('../commands/discovery.js');

export function defineDiscovery(program: Command): void {
  program
    .command('discover <domain>')
    .description('show the AID record, the agent cards and the APIs that a domain publishes')
    .option('--previous <file>', 'what --json printed earlier, to detect a downgrade')
    .action(run(discovery, 'discover'));
  program
    .command('aid')
    .description('let others find this gateway by a domain')
    .command('record')
    .description('print the TXT record to publish for each of aid.domains')
    .action(run(discovery, 'record'));
}
