// Working on policy files.
import type { Command } from 'commander';
import { AGENT_FLAG, run } from './define.js';

const policy = () => import('../commands/policy.js');

export function definePolicy(program: Command): void {
  const group = program
    .command('policy')
    .description('check, test, explain and replay policy files');
  group
    .command('check [path]')
    .description('load policy files, and report every fault')
    .option('--strict', 'exit 1 if there is a warning')
    .action(run(policy, 'check'));
  group.command('test [path]').description('run the *.test.yaml files').action(run(policy, 'test'));
  group
    .command('explain [path]')
    .description('say what a policy does, or with --action, how it decides one request')
    .option('--action <name>', 'the action')
    .option('--target <url>', 'a URL, a CAIP-10 account or context:NAME')
    .option('--target-contract <address>', 'a contract')
    .option('--chain-id <id>', "the contract's chain")
    .option('--method <name>', 'the HTTP method, for call_api')
    .option('--value-usd <n>', 'the amount')
    .option('--params <json>', 'the parameters')
    .option('--agent <name>', "the agent's name or DID")
    .option('--principal <did>', "the principal's DID")
    .option('--signed', 'the agent signs the request')
    .option('--reputation <score>', "the agent's score")
    .option('--at <time>', 'the time (default: now)')
    .action(run(policy, 'explain'));
  group
    .command('replay <path>')
    .description('show which recorded requests a policy would have decided differently')
    .option('--since <time>', 'from this date or time, or this long ago: 7d')
    .option('--until <time>', 'up to this date or time, or this long ago')
    .option(...AGENT_FLAG)
    .option('--limit <n>', 'how many differences to list, up to 1000 (default: 50)')
    .option('--strict', 'exit 1 unless every decision is known to stay the same')
    .action(run(() => import('../commands/replay.js'), 'replay'));
}
