// Signed bundles, and who must sign them.
import type { Command } from 'commander';
import { collect, run } from './define.js';

const files = () => import('../commands/bundle-files.js');
const gateway = () => import('../commands/bundle.js');

const SIGNERS_FLAG = ['--signers <dids>', 'whose signatures count', collect] as const;
const THRESHOLD_FLAG = ['--threshold <n>', 'how many of them must sign'] as const;
const OUT_FLAG = ['--out <file>', 'the new file to write'] as const;

export function defineBundles(program: Command): void {
  const group = program
    .command('bundle')
    .description('build, sign and install signed sets of policy and settings');
  group
    .command('build <name> <version>')
    .description('pack gateway.yaml and the policies into one file; the version is a whole number')
    .requiredOption(...OUT_FLAG)
    .option('--from <dir>', 'a folder with gateway.yaml and policies/ (default: the home)')
    .action(run(files, 'build'));
  group
    .command('show <file>')
    .description('print all that a bundle or an order holds, secrets too')
    .action(run(files, 'show'));
  group
    .command('diff <file> [newer]')
    .description('show what changes between two bundles, or from the one in force to a file')
    .action(run(files, 'diff'));
  group
    .command('sign <file>')
    .description('add a signature to a bundle or an order; this needs no home')
    .requiredOption('--key <file>', 'a key from: did create', collect)
    .action(run(files, 'sign'));
  group
    .command('verify <file>')
    .description("check hashes and signatures, against --signers or else the home's")
    .option(...SIGNERS_FLAG)
    .option(...THRESHOLD_FLAG)
    .action(run(files, 'verify'));
  group
    .command('install <file>')
    .description('put a signed bundle in force, or carry out a signed order')
    .action(run(gateway, 'install'));
  group
    .command('list')
    .description('list the signers, and the bundles that have been installed')
    .action(run(gateway, 'list'));
  group
    .command('export [version]')
    .description('write a stored bundle to a file (default: the one in force)')
    .requiredOption(...OUT_FLAG)
    .action(run(gateway, 'save'));

  byOrder(group.command('pin <file>'))
    .description('pin signers, with a bundle that they have signed; changing them takes an order')
    .requiredOption(...SIGNERS_FLAG)
    .option(...THRESHOLD_FLAG)
    .action(run(gateway, 'pin'));
  byOrder(group.command('rollback <version-or-file>'))
    .description("go back to an earlier bundle, on the signers' order")
    .action(run(gateway, 'rollback'));
  byOrder(group.command('unpin'))
    .description("go back to plain files, on the signers' order")
    .action(run(gateway, 'unpin'));
}

function byOrder(command: Command): Command {
  return command
    .option('--out <file>', 'write the order to this new file, for the signers')
    .option('--key <file>', 'sign the order with this key; without --out, carry it out', collect);
}
