// Other agents' cards.
import type { Command } from 'commander';
import { run } from './define.js';

const directory = () => import('../commands/directory.js');

export function defineDirectory(program: Command): void {
  const group = program.command('directory').description("keep and check other agents' cards");
  group
    .command('add <file-url-or-domain>')
    .description('add an A2A card or an ADP manifest, or a new version of one')
    .option('--namespace <name>', 'where it goes (default: default)')
    .option('--as <name>', "its name there (default: from the card's)")
    .action(run(directory, 'add'));
  paged(group.command('list').description('list the entries')).action(run(directory, 'list'));
  paged(group.command('search [words...]').description('find the entries that match it all'))
    .option('--skill <id-or-name>', 'with this skill')
    .option('--tag <tag>', 'with this tag')
    .option('--transport <name>', 'HTTP, JSON-RPC, gRPC or WebSocket')
    .option('--capability <name>', "such as streaming, or an extension's URI")
    .action(run(directory, 'search'));
  group
    .command('show <id>')
    .description('show an entry, what was proved of it, and what has changed')
    .action(run(directory, 'show'));
  group
    .command('export <id> [version]')
    .description('print a card as it was received')
    .option('--adp', 'as the interop.a2a block of an ADP manifest')
    .action(run(directory, 'exportCard'));
  group
    .command('review <id>')
    .description('vouch for a card as it now is, which rules see as card.reviewed')
    .option('--hash <hash>', 'only if it is still the one that you read')
    .action(run(directory, 'review'));
  group
    .command('refresh <id>')
    .description('fetch a card again, and check its proofs anew')
    .action(run(directory, 'refresh'));
  group
    .command('remove <id>')
    .description('delete an entry with all its versions')
    .action(run(directory, 'remove'));
}

function paged(command: Command): Command {
  return command
    .option('--namespace <name>', 'only in this namespace')
    .option('--limit <n>', 'how many, up to 200 (default: 50)')
    .option('--after <id>', 'go on after this entry');
}
