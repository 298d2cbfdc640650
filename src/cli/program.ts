// The commands and their flags. Each command's code is loaded only when it runs.
import type { Command } from 'commander';
import { Invocation } from './invocation.js';

const agent = () => import('./commands/agent.js');
const audit = () => import('./commands/audit.js');
const credential = () => import('./commands/credential.js');
const did = () => import('./commands/did.js');
const keys = () => import('./commands/keys.js');
const policy = () => import('./commands/policy.js');
const session = () => import('./commands/session.js');
const storage = () => import('./commands/storage.js');

const AGENT_FLAG = ['--agent <name>', "only this agent's"] as const;
const REVOKE_FLAG = ['--revoke', 'withdraw the old keys at once, after a leak'] as const;
const AS_FLAG = ['--as <did-url>', 'sign as this key of a did:web or did:ethr'] as const;

export function defineCommands(program: Command): void {
  program
    .option('--home <dir>', 'the home (default: $TRUST_GATEWAY_HOME, or ~/.trust-gateway)')
    .option('--json', 'print one JSON value');

  program
    .command('init')
    .description('make a home: configuration, a starter policy, keys and a database')
    .action(run(() => import('./commands/init.js'), 'init'));

  program
    .command('serve')
    .description('serve MCP and REST over HTTP, or MCP over stdio')
    .option('--port <n>', 'the port, or 0 for any free one', '8787')
    .option('--host <address>', 'beyond loopback, this needs TLS or a TLS proxy', '127.0.0.1')
    .option('--stdio', 'serve the agent whose key is in TRUST_GATEWAY_ACCESS_KEY')
    .option('--tls-cert <file>', 'serve HTTPS with this PEM chain; it is reloaded when it changes')
    .option('--tls-key <file>', "the certificate's private key")
    .option('--enclave <socket>', 'use the enclave that listens there, and no home')
    .option('--drain <seconds>', 'when told to stop, serve this long while not ready', '0')
    .action(run(() => import('./commands/serve.js'), 'serve'));

  program
    .command('enclave')
    .description('run the enclave apart from its hosts')
    .command('serve')
    .description('serve hosts on a Unix socket, as another user or in another container')
    .requiredOption('--socket <path>', 'where to listen; its group may connect')
    .action(run(() => import('./commands/enclave.js'), 'serve'));

  defineAgent(program.command('agent').description('register and revoke agents'));

  program
    .command('connect <url>')
    .description("serve MCP over stdio, and sign each call to a gateway with the agent's own key")
    .requiredOption('--key <file>', "the agent's key file")
    .option(...AS_FLAG)
    .option('--gateway-did <did>', 'sign for this gateway only')
    .action(run(() => import('./commands/connect.js'), 'connect'));

  defineDelegate(program.command('delegate'));
  defineDid(
    program.command('did').description('make a key for a principal, an issuer or an agent'),
  );

  defineCredential(
    program.command('credential').description('store, verify and revoke credentials'),
  );
  definePolicy(program.command('policy').description('check, test and explain policy files'));
  defineSession(program.command('session').description("see and end agents' sessions"));

  program
    .command('token')
    .description('check tokens')
    .command('verify <token>')
    .description('print the claims of a token, without using it up ("-" reads standard input)')
    .action(run(() => import('./commands/token.js'), 'verify'));

  defineKeys(program.command('keys').description('manage the keys behind tokens'));
  defineAudit(program.command('audit').description('read, verify and export the audit log'));
  defineStorage(program);
}

function defineAgent(group: Command): void {
  group
    .command('add <name>')
    .description('register an agent, and print its access key once')
    .option('--did <did>', 'its own DID, if it keeps its own key')
    .action(run(agent, 'add'));
  group.command('list').description('list agents').action(run(agent, 'list'));
  group
    .command('revoke <name>')
    .description('refuse an agent and its tokens, for good')
    .action(run(agent, 'revoke'));
  group
    .command('rotate <name>')
    .description('replace its access key, and end its sessions')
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
    .option('--principal <key>', "the signer's key file (default: the one that init made)");
  withIssuingFlags(command).action(run(() => import('./commands/delegate.js'), 'delegate'));
}

function defineDid(group: Command): void {
  group
    .command('create <file>')
    .description('make a key in a new file, and print its DID; this needs no home')
    .option('--type <type>', 'ed25519 or ethereum', 'ed25519')
    .action(run(did, 'create'));
  group.command('show <file>').description("print a key file's DID").action(run(did, 'show'));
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

function defineCredential(group: Command): void {
  const issue = group
    .command('issue <kind>')
    .description('issue a principal, certification, intent, reputation or payment credential')
    .requiredOption('--agent <name>', "the subject: an agent's name, or a DID")
    .requiredOption('--claims <json>', 'what it says, as a JSON object or a file that holds one')
    .option('--issuer <key>', "the issuer's key file (default: the principal that init made)");
  withIssuingFlags(issue).action(run(() => import('./commands/issue.js'), 'issueKind'));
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
    .option('--offline', 'fetch nothing')
    .action(run(credential, 'verify'));
}

function definePolicy(group: Command): void {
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
    .option('--value-usd <n>', 'the amount')
    .option('--params <json>', 'the parameters')
    .option('--agent <name>', "the agent's name or DID")
    .option('--principal <did>', "the principal's DID")
    .option('--signed', 'the agent signs the request')
    .option('--reputation <score>', "the agent's score")
    .option('--at <time>', 'the time (default: now)')
    .action(run(policy, 'explain'));
}

function defineSession(group: Command): void {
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

function defineKeys(group: Command): void {
  group.command('list').description('list the keys in use').action(run(keys, 'list'));
  group
    .command('rotate')
    .description('sign with a new key; the old one verifies until its tokens expire')
    .option(...REVOKE_FLAG)
    .action(run(keys, 'rotate'));
  group
    .command('share <audience>')
    .description('make a key for one audience, whose tokens then are v4.local')
    .option(...REVOKE_FLAG)
    .action(run(keys, 'share'));
  group
    .command('unshare <audience>')
    .description('go back to v4.public for an audience')
    .option(...REVOKE_FLAG)
    .action(run(keys, 'unshare'));
}

function defineAudit(group: Command): void {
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
    .description("verify the home's log or, offline, an export")
    .option('--key <did>', "the gateway's DID, for an export")
    .option('--checkpoint <file>', 'an earlier checkpoint that the log must extend', collect)
    .action(run(audit, 'verify'));
  group
    .command('export')
    .description('write the whole log, with its signed checkpoint')
    .option('--out <file>', 'to this file instead of standard output')
    .action(run(audit, 'exportLog'));
  group
    .command('checkpoint')
    .description('print the signed checkpoint, to keep somewhere else')
    .action(run(audit, 'checkpoint'));
}

function defineStorage(program: Command): void {
  program
    .command('doctor')
    .description('check the home, and say how to mend what is wrong')
    .action(run(() => import('./commands/doctor.js'), 'doctor'));
  program
    .command('backup <file>')
    .description('write the ledger, keys, policies and configuration to one new file')
    .option('--ledger-only', 'leave out the keys, policies and configuration')
    .action(run(storage, 'backup'));
  program
    .command('restore <file>')
    .description('put a backup back, keeping later spending and revocations where it can')
    .action(run(storage, 'restore'));
  program
    .command('database')
    .description('manage the database')
    .command('move <url>')
    .description('move the ledger from SQLite to an empty PostgreSQL database')
    .action(run(storage, 'move'));
}

/** A repeated flag adds to the list, rather than silently replacing it. */
function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

type Handler = (invocation: Invocation, ...args: never[]) => Promise<void>;

/** The handler gets the invocation, then the command's arguments, then its flags. */
function run<Name extends string>(load: () => Promise<Record<Name, Handler>>, name: Name) {
  return async (...args: unknown[]) => {
    const invocation = new Invocation((args.pop() as Command).optsWithGlobals());
    try {
      await (await load())[name](invocation, ...(args as never[]));
    } finally {
      await invocation.close();
    }
  };
}
