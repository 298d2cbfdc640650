// Working on policy files.
import type { Command } from 'commander';
import { run } from './define.js';

const policy = () => import('../commands/policy.js');

export function definePolicy(program: Command): void {
  const group = program.command('policy').description('check, test and explain policy files');
  group
    .command('check [path]')
    .description('load policy files, and report every fault')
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
}
