import { invalid } from '../../../protocol/errors.js';
import type { WalletSummary } from '../../../protocol/wallets.js';
import { readInput } from '../files.js';
import { commandLine, nextCommand } from '../hints.js';
import type { Invocation } from '../invocation.js';
import { failure, fields, marked, shorten, success, table } from '../output.js';
import { principalDid } from '../principal.js';
import { printTransaction } from '../transactions.js';

interface Flags {
  principal?: string;
  chain?: string;
}

export async function create(cli: Invocation, flags: Flags): Promise<void> {
  const principal = await principalDid(cli, flags.principal);
  printNew(cli, await (await cli.operator()).call('wallet.create', { principal }));
}

export async function importKey(cli: Invocation, file = '-', flags: Flags = {}): Promise<void> {
  // The usual "no such file" would print the key once more.
  if (/^(0x)?[0-9a-f]{64}$/i.test(file.trim())) {
    throw invalid(
      "Give the key in a file or on standard input. As an argument it is in your shell's history.",
    );
  }
  if (file === '-' && process.stdin.isTTY) throw invalid('Name a file, or pipe the key in.');
  const principal = await principalDid(cli, flags.principal);
  const args = { principal, private_key: await readInput(file) };
  printNew(cli, await (await cli.operator()).call('wallet.create', args));
}

export async function list(cli: Invocation, flags: Flags): Promise<void> {
  const principal = flags.principal && (await principalDid(cli, flags.principal));
  const wallets = await (await cli.operator()).call('wallet.list', { principal });
  cli.print(wallets, () =>
    table(
      ['address', 'pays', 'added', 'principal'],
      wallets.map((each) => [
        marked(each.address, each),
        each.pays ? 'yes' : 'no',
        each.created_at,
        each.principal,
      ]),
      `There are no wallets yet. Make one with: ${commandLine(cli, 'wallet create')}`,
    ),
  );
}

export async function use(cli: Invocation, address: string): Promise<void> {
  const wallet = await (await cli.operator()).call('wallet.use', { address });
  cli.print(wallet, () => [
    success(`Payments for ${shorten(wallet.principal)} now come from ${wallet.address}.`),
  ]);
}

export async function balance(cli: Invocation, address: string | undefined, flags: Flags) {
  const args = { ...(await walletNamed(cli, address, flags)), chain: flags.chain };
  const result = await (await cli.operator()).call('wallet.balance', args);
  const errors = new Set(result.balances.flatMap(({ error }) => error ?? []));
  if (errors.size > 0) cli.couldNot();
  cli.print(result, () => [
    `${result.address} holds:`,
    ...table(
      ['chain', 'balance', 'of', 'asset'],
      result.balances.map((each) => [each.chain_id, each.balance ?? '?', each.name, each.asset]),
    ),
    ...[...errors].map(failure),
  ]);
}

export async function withdraw(
  cli: Invocation,
  address: string | undefined,
  flags: Flags & { to: string; amount: string; asset?: string },
): Promise<void> {
  const { to, amount, asset, chain } = flags;
  const args = { ...(await walletNamed(cli, address, flags)), to, amount, asset, chain };
  const sent = await (await cli.operator()).call('wallet.withdraw', args);
  printTransaction(cli, sent, `Sent ${sent.amount} from ${sent.from} to ${sent.to}.`);
}

export async function gateway(cli: Invocation): Promise<void> {
  const accounts = await (await cli.operator()).call('wallet.gateway', {});
  cli.print(accounts, () =>
    fields({ 'gas account': accounts.gas_account, 'permit signer': accounts.permit_signer }),
  );
}

async function walletNamed(cli: Invocation, address: string | undefined, flags: Flags) {
  return address === undefined
    ? { principal: await principalDid(cli, flags.principal) }
    : { address };
}

function printNew(cli: Invocation, wallet: WalletSummary): void {
  const { address, principal, pays } = wallet;
  cli.print(wallet, () => [
    success('The wallet is sealed in the database. Back the home up before you fund it.'),
    ...fields({ address, principal }),
    '',
    ...(pays
      ? [
          "Send it USDC on the seller's chain. It needs no gas. Then let an agent pay:",
          nextCommand(cli, 'delegate --agent NAME --actions pay --daily-usd 10'),
        ]
      : [
          'Payments still come from an earlier wallet. To switch:',
          nextCommand(cli, `wallet use ${address}`),
        ]),
  ]);
}
