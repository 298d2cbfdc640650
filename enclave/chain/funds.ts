// What a wallet holds, and the operator's way to take it out.
import {
  type Address,
  encodeFunctionData,
  formatUnits,
  getAddress,
  isAddress,
  parseSignature,
  parseUnits,
  zeroAddress,
} from 'viem';
import { GatewayError, hasCode, invalid, quote } from '../../protocol/errors.js';
import { parseAddress } from '../../protocol/identifiers.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { HOUR, SECOND } from '../../protocol/time.js';
import { type Balance, NATIVE, type WalletResults } from '../../protocol/wallets.js';
import type { OperatorCall } from '../calls.js';
import type { Gateway } from '../gateway.js';
import type { Settings } from '../settings/settings.js';
import { type Account, addressOf, gasAccount, openWallet, requireWallet } from './accounts.js';
import { type Asset, assetsOn } from './assets.js';
import { hasEndpoint, onChain } from './client.js';
import { authorizeTransfer, TOKEN_ABI } from './eip3009.js';
import { awaitTransaction, type Draft, draftTransaction, signTransaction } from './transactions.js';

/** What checking a signature and using up its nonce add to a transfer, with room to spare. */
const RELAY_GAS = 80_000n;

/** A token, or a chain's own coin. */
type Holding = Asset | { chainId: number; address: typeof NATIVE; decimals: 18; name: string };

export async function readBalances(
  call: OperatorCall,
  args: OperationArguments<'wallet.balance'>,
): Promise<WalletResults['wallet.balance']> {
  const { settings } = call.gateway;
  const { address } = await accountNamed(call, args);
  const holdings = (args.chain === undefined ? reachableChains(settings) : [args.chain]).flatMap(
    (chainId) => [...assetsOn(settings.config, chainId), coinOf(chainId)],
  );
  const read = async (holding: Holding): Promise<Balance> => {
    const named = { chain_id: holding.chainId, asset: holding.address, name: holding.name };
    try {
      const units = await balanceOf(settings, holding, address);
      return { ...named, balance: formatUnits(units, holding.decimals), units: `${units}` };
    } catch (error) {
      if (!hasCode(error, 'chain_unavailable', 'chain_refused')) throw error;
      return { ...named, balance: null, units: null, error: error.message };
    }
  };
  return { address, balances: await Promise.all(holdings.map(read)) };
}

export async function withdraw(
  call: OperatorCall,
  args: OperationArguments<'wallet.withdraw'>,
): Promise<WalletResults['wallet.withdraw']> {
  const { gateway } = call;
  const account = await accountNamed(call, args);
  const holding = chooseHolding(gateway.settings, args);
  const to = parseRecipient(args.to, holding);
  const wanted = parseAmount(args.amount, holding);

  const balance = await balanceOf(gateway.settings, holding, account.address);
  if (balance === 0n || (wanted ?? 0n) > balance) {
    const held = `${formatUnits(balance, holding.decimals)} ${holding.name}`;
    throw new GatewayError('insufficient_funds', `${account.address} holds only ${held}.`);
  }
  const { draft, value } = await (holding.address === NATIVE
    ? draftCoinTransfer(gateway, account, { chainId: holding.chainId, to, wanted, balance })
    : draftTokenTransfer(gateway, account, holding as Asset, { to, value: wanted ?? balance }));

  const amount = formatUnits(value, holding.decimals);
  const moved = { from: account.address, to, asset: holding.address, amount };
  const hash = await call.act(async (transaction) => {
    const signed = await signTransaction(transaction, draft, 'withdrawal');
    return { result: signed, details: { ...moved, chain_id: draft.chainId, transaction: signed } };
  });
  return { ...moved, ...(await awaitTransaction(gateway, hash)) };
}

/** The gas account is named by its address, as a wallet is. */
async function accountNamed(
  { gateway: { keyring }, reader }: OperatorCall,
  named: { address?: string; principal?: string },
): Promise<Account> {
  const gas = gasAccount(keyring);
  if (named.address === addressOf(gas)) return gas;
  return openWallet(keyring, await requireWallet(reader, named));
}

function reachableChains(settings: Settings): number[] {
  const ids = [...settings.config.chains.keys()].filter((id) => hasEndpoint(settings, id));
  if (ids.length > 0) return ids;
  throw invalid('No chain has an endpoint. Set chains.<id>.rpc_url in gateway.yaml.');
}

function coinOf(chainId: number): Holding {
  return { chainId, address: NATIVE, decimals: 18, name: 'native coin' };
}

function balanceOf(settings: Settings, holding: Holding, owner: Address): Promise<bigint> {
  const { chainId, address } = holding;
  return onChain(settings, chainId, (client) =>
    address === NATIVE
      ? client.getBalance({ address: owner })
      : client.readContract({ address, abi: TOKEN_ABI, functionName: 'balanceOf', args: [owner] }),
  );
}

/** Where there is only one chain or one token, it need not be named. */
function chooseHolding(settings: Settings, args: OperationArguments<'wallet.withdraw'>): Holding {
  const [chainId = 0, ...others] =
    args.chain === undefined ? reachableChains(settings) : [args.chain];
  if (others.length > 0)
    throw invalid(`Name the chain with --chain: ${[chainId, ...others].join(', ')}.`);

  const named = args.asset?.trim().toLowerCase();
  if (named === NATIVE) return coinOf(chainId);
  const assets = assetsOn(settings.config, chainId);
  const [asset, another] = assets.filter(({ address }) => address === (named ?? address));
  if (asset && !another) return asset;
  const known = [...assets.map(({ address }) => address), NATIVE].join(', ');
  throw invalid(`Name one of chain ${chainId}'s assets with --asset: ${known}.`);
}

/** A transfer cannot be undone, so every sign of a slip is a refusal. */
function parseRecipient(text: string, holding: Holding): Address {
  const address = parseAddress(text);
  const isMixedCase = /[a-f]/.test(text) && /[A-F]/.test(text);
  if (isMixedCase && !isAddress(text.trim())) {
    throw invalid(`${quote(text)} fails its checksum. Check it for a typing error.`);
  }
  if (address === zeroAddress || address === holding.address) {
    throw invalid(`Whatever is sent to ${address} is lost.`);
  }
  return getAddress(address);
}

/** Undefined stands for everything. */
function parseAmount(text: string, { decimals }: Holding): bigint | undefined {
  const amount = text.trim();
  if (amount.toLowerCase() === 'all') return undefined;
  const match = /^\d{1,40}(?:\.(\d+))?$/.exec(amount);
  if (match === null || !/[1-9]/.test(amount)) {
    throw invalid(`${quote(text)} is not an amount. Write whole tokens, as in 12.5, or "all".`);
  }
  if (/[1-9]/.test(match[1]?.slice(decimals) ?? '')) {
    throw invalid(`${quote(text)} has more decimals than the asset's ${decimals}.`);
  }
  return parseUnits(amount, decimals);
}

async function draftCoinTransfer(
  { settings }: Gateway,
  account: Account,
  {
    chainId,
    to,
    wanted,
    balance,
  }: { chainId: number; to: Address; wanted?: bigint; balance: bigint },
): Promise<{ draft: Draft; value: bigint }> {
  const draft = await draftTransaction(settings, account, { chainId, to, value: wanted ?? 1n });
  const value = wanted ?? balance - draft.maxCost;
  return { draft: { ...draft, value }, value };
}

/** A wallet that only pays over x402 has no gas. Then the gas account submits the transfer. */
async function draftTokenTransfer(
  { settings, keyring }: Gateway,
  account: Account,
  asset: Asset,
  { to, value }: { to: Address; value: bigint },
): Promise<{ draft: Draft; value: bigint }> {
  const token = { chainId: asset.chainId, to: asset.address };
  const data = encodeFunctionData({ abi: TOKEN_ABI, functionName: 'transfer', args: [to, value] });
  try {
    return { draft: await draftTransaction(settings, account, { ...token, data }), value };
  } catch (error) {
    if (!hasCode(error, 'insufficient_funds')) throw error;
  }

  const plain = { account: account.address, to: asset.address, data };
  const estimate =
    RELAY_GAS + (await onChain(settings, asset.chainId, (client) => client.estimateGas(plain)));
  const validBefore = BigInt(Math.floor((Date.now() + HOUR) / SECOND));
  const signed = await authorizeTransfer(account, asset, { to, value, validBefore });
  const { from, validAfter, nonce } = signed.authorization;
  const { v, r, s } = parseSignature(signed.signature);
  const relayed = encodeFunctionData({
    abi: TOKEN_ABI,
    functionName: 'transferWithAuthorization',
    args: [from, to, value, validAfter, validBefore, nonce, Number(v), r, s],
  });
  const gas = gasAccount(keyring);
  try {
    return {
      draft: await draftTransaction(settings, gas, { ...token, data: relayed, estimate }),
      value,
    };
  } catch (error) {
    if (!hasCode(error, 'insufficient_funds')) throw error;
    const message = `A transfer needs gas. Send a little of chain ${asset.chainId}'s native coin to the wallet, ${from}, or to the gateway's gas account, ${gas.address}.`;
    throw new GatewayError('insufficient_funds', message);
  }
}
