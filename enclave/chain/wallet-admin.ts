import { getAddress } from 'viem';
import { generatePrivateKey } from 'viem/accounts';
import { GatewayError, invalid } from '../../protocol/errors.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { WalletResults, WalletSummary } from '../../protocol/wallets.js';
import type { OperatorCall } from '../calls.js';
import type { Sql } from '../ledger/database.js';
import {
  accountOf,
  addressOf,
  chosenOf,
  gasAccount,
  payingWallet,
  permitSigner,
  requireWallet,
  sealWallet,
  type WalletRow,
  walletRows,
} from './accounts.js';

/** A principal's first wallet pays. A later one does not until it is chosen: it may be empty. */
export function createWallet(call: OperatorCall, args: OperationArguments<'wallet.create'>) {
  const { principal, private_key: imported } = args;
  const key = parsePrivateKey(imported ?? generatePrivateKey());
  const address = addressOf(accountOf(key));

  return call.act(async ({ sql, now }) => {
    const isFirst = (await payingWallet(sql, principal)) === undefined;
    const isNew = await walletRows.insertIfNew(sql, {
      address,
      principal,
      sealed_key: sealWallet(call.gateway.keyring, principal, key),
      created_at: now,
      chosen_at: isFirst ? 1 : 0,
    });
    const wallet = await requireWallet(sql, { address });
    if (!isNew) {
      const message = `The wallet ${getAddress(address)} is here already, and belongs to ${wallet.principal}.`;
      throw new GatewayError('already_exists', message);
    }
    const details = { address, principal, imported: imported !== undefined };
    return { result: await summarize(sql, wallet), details };
  });
}

export async function listWallets(
  { reader }: OperatorCall,
  { principal }: OperationArguments<'wallet.list'>,
): Promise<WalletSummary[]> {
  const wallets = await walletRows.inspect(reader, { principal }, 'ORDER BY created_at');
  return Promise.all(wallets.map((wallet) => summarize(reader, wallet)));
}

export function useWallet(call: OperatorCall, { address }: OperationArguments<'wallet.use'>) {
  return call.act(async ({ sql }) => {
    const wallet = await requireWallet(sql, { address });
    const { principal } = wallet;
    const { chosen_at: highest } = await requireWallet(sql, { principal });
    await walletRows.change(sql, wallet, { chosen_at: highest + 1 });
    return { result: await summarize(sql, wallet), details: { address, principal } };
  });
}

export function describeGatewayAccounts({
  gateway: { keyring },
}: OperatorCall): WalletResults['wallet.gateway'] {
  return { gas_account: gasAccount(keyring).address, permit_signer: permitSigner(keyring).address };
}

/** No message here may quote the text. */
function parsePrivateKey(text: string): Buffer {
  const hex = /^(["']?)(?:0x)?([0-9a-f]{64})\1$/i.exec(text.trim())?.[2];
  if (hex === undefined) {
    throw invalid('A private key is 64 hex digits. Seed phrases and keystore files are not read.');
  }
  const key = Buffer.from(hex, 'hex');
  try {
    accountOf(key);
  } catch {
    throw invalid('These 64 hex digits are not a secp256k1 private key.');
  }
  return key;
}

async function summarize(sql: Sql, wallet: WalletRow): Promise<WalletSummary> {
  const { address, principal, created_at: createdAt } = wallet;
  return {
    address: getAddress(address),
    principal,
    pays: chosenOf(await walletRows.inspect(sql, { principal }))?.address === address,
    created_at: formatTimestamp(createdAt),
    damaged: walletRows.mark(sql, wallet),
  };
}
