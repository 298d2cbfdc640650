// Agents, their sessions, and the credentials that give them authority.
import type { Command } from 'commander';
import { AGENT_FLAG, AS_FLAG, collect, run } from './define.js';

const agent = () => import('../commands/agent.js');
const credential = () => import('../commands/credential.js');
const did = () => import('../commands/did.js');
const session = () => import('../commands/session.js');

const KEY_ONLY_FLAG = ['--key-only', 'print nothing but the access key, for a script'] as const;

export function defineIdentity(program: Command): void {
  defineAgent(program);
  defineDelegate(program.command('delegate'));
  defineDid(program);
  defineCredential(program);
  defineSession(program);
}

function defineAgent(program: Command): void {
  const group = program.command('agent').description('register and revoke agents');
  group
    .command('add <name>')
    .description('register an agent, and print its access key once')
    .option('--did <did>', 'its own DID, if it keeps its own key')
    .option(...KEY_ONLY_FLAG)
    .action(run(agent, 'add'));
  group.command('list').description('list agents').action(run(agent, 'list'));
  group
    .command('revoke <name>')
    .description('refuse an agent and its tokens, for good')
    .action(run(agent, 'revoke'));
  group
    .command('rotate <name>')
    .description('replace its access key, and end its sessions')
    .option(...KEY_ONLY_FLAG)
    .action(run(agent, 'rotate'));
}

function defineDelegate(command: Command): void {
  command
    .description("give an agent authority, in a credential signed with a principal's key")
    .requiredOption('--agent <name>', "the agent's name or DID")
    .requiredOption('--actions <list>', "action names with commas between, or '*'", collect)
    .option('--targets <list>', 'addresses, URLs or context:NAME', collect)
    .option('--chains <list>', 'chain ids', collect)
    .option('--max-usd <n>', 'the most for one request')
    .option('--daily-usd <n>', 'the most in a day (UTC)')
    .option('--depth <n>', 'how many times it may be passed on (default: 0)')
    .option('--parent <id>', 'pass on this delegation, which the signer holds')
    .option('--format <format>', 'bbs-2023: also sign a variant that can be shown in part')
    .option('--principal <key>', "the signer's key file (default: the one that init made)");
  withIssuingFlags(command).action(run(() => import('../commands/delegate.js'), 'delegate'));
}

function defineDid(program: Command): void {
  const group = program
    .command('did')
    .description('make a key for a principal, an issuer or an agent');
  group
    .command('create <file>')
    .description('make a key in a new file, and print its DID; this needs no home')
    .option('--type <type>', 'ed25519 or ethereum', 'ed25519')
    .action(run(did, 'create'));
  group.command('show <file>').description("print a key file's DID").action(run(did, 'show'));
}

function defineCredential(program: Command): void {
  const group = program.command('credential').description('store, verify and revoke credentials');
  const issue = group
    .command('issue <kind>')
    .description('issue a principal, certification, intent, reputation or payment credential')
    .requiredOption('--agent <name>', "the subject: an agent's name, or a DID")
    .requiredOption('--claims <json>', 'what it says, as a JSON object or a file that holds one')
    .option('--issuer <key>', "the issuer's key file (default: the principal that init made)");
  withIssuingFlags(issue).action(run(() => import('../commands/issue.js'), 'issueKind'));
  group
    .command('add <file>')
    .description("verify and store a trusted issuer's credential, or apply a signed revocation")
    .action(run(credential, 'add'));
  group
    .command('list')
    .description('list stored credentials')
    .option(...AGENT_FLAG)
    .action(run(credential, 'list'));
  const revoke = group
    .command('revoke <id>')
    .description('refuse a credential, all below it and their tokens, for good')
    .option('--agent <name>', 'whose, if several hold this id')
    .option('--principal <key>', "sign the revocation with its issuer's key");
  withSigningFlags(revoke).action(run(credential, 'revoke'));
  group
    .command('verify <file>')
    .description('check any credential; this needs no home')
    .option('--at <time>', 'judge it at this time')
    .option('--documents <index>', 'a JSON map from URLs to local files')
    .option('--nonce <text>', 'what a presentation or a Reclaim claim must have been made for')
    .option('--offline', 'fetch nothing')
    .action(run(credential, 'verify'));
}

function defineSession(program: Command): void {
  const group = program.command('session').description("see and end agents' sessions");
  group
    .command('list')
    .description('list open sessions')
    .option(...AGENT_FLAG)
    .action(run(session, 'list'));
  group
    .command('end <sid>')
    .description('end a session, and fail its tokens at redemption')
    .action(run(session, 'end'));
}

function withIssuingFlags(command: Command): Command {
  return withSigningFlags(
    command
      .option('--expires <when>', 'a span such as 30d, or a time')
      .option('--id <id>', "the credential's id"),
  );
}

function withSigningFlags(command: Command): Command {
  return command
    .option(...AS_FLAG)
    .option('--out <file>', 'save what is signed; with no home, that is all that happens')
    .option('--sign-only', 'save it without storing it, even if there is a home');
}
