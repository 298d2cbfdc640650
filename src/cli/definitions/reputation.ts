// Agents' ERC-8004 ids, their reputation, and those who report on them.
import type { Command } from 'commander';
import { collect, PRINCIPAL_FLAG, run } from './define.js';

const reputation = () => import('../commands/reputation.js');
const feedback = () => import('../commands/feedback.js');
const ID_FLAG = ['--id <n>', 'the id in the identity registry'] as const;

export function defineReputation(program: Command): void {
  const group = program.command('reputation').description("use agents' ERC-8004 ids and scores");
  defineLinks(group);
  group
    .command('show <agent-or-payee>')
    .description("read an agent's or a payee's reputation from the chain, with what it rests on")
    .action(run(reputation, 'show'));
  group
    .command('mirror <credential-id>')
    .description("write a reputation credential's score to the chain, once")
    .option('--agent <name>', 'whose, if several hold that id')
    .action(run(feedback, 'mirror'));
  group
    .command('queue')
    .description('list the feedback for the chain, newest first, and the gas that it has cost')
    .option('--limit <n>', 'how many', '50')
    .option('--write', 'first write what is queued, as a running gateway does')
    .action(run(feedback, 'queue'));
  defineRelyingParties(program);
}

function defineLinks(group: Command): void {
  group
    .command('register <agent>')
    .description("give an agent a new id, owned by the principal's wallet, and link it")
    .option('--description <text>', 'for its registration file')
    .option('--image <url>', 'for its registration file')
    .option('--service <name=endpoint>', 'where it is reached, as in MCP=https://…', collect)
    .option(...PRINCIPAL_FLAG)
    .action(run(reputation, 'register'));
  group
    .command('file <agent>')
    .description('print the registration file that the gateway serves for an agent')
    .action(run(reputation, 'file'));
  group
    .command('link <agent>')
    .description('link an agent to an id that exists, on proof of control')
    .requiredOption(...ID_FLAG)
    .option('--key <file>', "sign the statement with the key of the id's owner or agent wallet")
    .option('--signature <hex>', 'the statement, signed elsewhere')
    .action(run(reputation, 'link'));
  group
    .command('statement <agent>')
    .description("print what the id's owner or agent wallet signs for a link")
    .requiredOption(...ID_FLAG)
    .action(run(reputation, 'statement'));
  group
    .command('unlink <agent>')
    .description('end the link. The id stays on the chain')
    .action(run(reputation, 'unlink'));
}

function defineRelyingParties(program: Command): void {
  const group = program.command('relying-party').description('choose who may report outcomes');
  group
    .command('add <name>')
    .description("register a relying party's key")
    .requiredOption('--did <did>', 'its did:key, did:jwk or did:pkh')
    .requiredOption('--audiences <list>', 'the origins and CAIP-10 accounts that it is', collect)
    .action(run(feedback, 'addParty'));
  group.command('list').description('list relying parties').action(run(feedback, 'listParties'));
  group
    .command('remove <name>')
    .description('take no more reports from it, and drop those still queued')
    .action(run(feedback, 'removeParty'));
}
