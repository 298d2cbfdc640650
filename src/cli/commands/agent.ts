import { resolve } from 'node:path';
import type { AgentWithKey } from '../../../protocol/operations.js';
import { PASSPHRASE_FILE_VARIABLE, PASSPHRASE_VARIABLE } from '../../../protocol/passphrase.js';
import { ACCESS_KEY_VARIABLE } from '../../link/connection.js';
import { printableJson } from '../../terminal.js';
import { CLI_PATH, commandLine, nextCommand } from '../hints.js';
import type { Invocation } from '../invocation.js';
import { fields, success, table } from '../output.js';

interface Flags {
  did?: string;
  keyOnly?: boolean;
}

export async function add(cli: Invocation, name: string, { did, keyOnly }: Flags): Promise<void> {
  const agent = await (await cli.operator()).call('agent.add', { name, did });
  if (keyOnly) return printKey(cli, agent);
  cli.print(agent, () => [
    success(`Added the agent ${agent.name}.`),
    ...connectionAdvice(cli, agent),
    '',
    'It can do nothing until a principal delegates to it:',
    nextCommand(cli, `delegate --agent ${agent.name} --actions swap --max-usd 1000 --expires 30d`),
  ]);
}

export async function list(cli: Invocation): Promise<void> {
  const agents = await (await cli.operator()).call('agent.list', {});
  cli.print(agents, () =>
    table(
      ['name', 'status', 'added', 'did'],
      agents.map(({ name, status, frozen, created_at: added, did }) => [
        name,
        frozen && status === 'active' ? 'frozen' : status,
        added,
        did,
      ]),
      `There are no agents yet. Add one with: ${commandLine(cli, 'agent add NAME')}`,
    ),
  );
}

export async function revoke(cli: Invocation, name: string): Promise<void> {
  const agent = await (await cli.operator()).call('agent.revoke', { agent: name });
  cli.print(agent, () => [
    success(`Revoked ${agent.name}. Its access key is refused, and so are its unredeemed tokens.`),
  ]);
}

export async function rotate(cli: Invocation, name: string, { keyOnly }: Flags): Promise<void> {
  const agent = await (await cli.operator()).call('agent.rotate', { agent: name });
  if (keyOnly) return printKey(cli, agent);
  cli.print(agent, () => [
    success(`${agent.name} has a new access key. The old one and its sessions have ended.`),
    ...connectionAdvice(cli, agent),
  ]);
}

function printKey(cli: Invocation, { access_key: key }: AgentWithKey): void {
  cli.print(key, () => [key]);
}

/** Absolute paths, since an MCP client starts its servers with a PATH and a folder of its own. */
function connectionAdvice(cli: Invocation, { did, access_key: key }: AgentWithKey): string[] {
  const passphrase = process.env[PASSPHRASE_VARIABLE] ? '<your passphrase>' : undefined;
  const passphraseFile = process.env[PASSPHRASE_FILE_VARIABLE];
  const server = {
    command: process.execPath,
    args: [CLI_PATH, 'serve', '--stdio', '--home', cli.home],
    env: {
      [ACCESS_KEY_VARIABLE]: key,
      [PASSPHRASE_VARIABLE]: passphrase,
      [PASSPHRASE_FILE_VARIABLE]: passphraseFile ? resolve(passphraseFile) : undefined,
    },
  };
  return [
    ...fields({ did, 'access key': key }),
    '',
    "The key is shown only now. Paste this into your MCP client's configuration:",
    '',
    printableJson({ mcpServers: { 'trust-gateway': server } }),
    '',
    'Over HTTP, send the key to /mcp as "Authorization: Bearer <access key>".',
  ];
}
