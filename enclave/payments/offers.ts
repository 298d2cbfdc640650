// Reads one offer of a challenge. Nothing in it is trusted: it yields a price, or a refusal.
import { type Address, maxUint256, zeroAddress } from 'viem';
import type { Config } from '../../protocol/config.js';
import type { Reason, ReasonCode } from '../../protocol/decisions.js';
import { quote } from '../../protocol/errors.js';
import { isAddress } from '../../protocol/identifiers.js';
import { isObject, type JsonObject } from '../../protocol/json.js';
import { MAX_USD, type MicroUsd } from '../../protocol/money.js';
import { type Challenge, isEchoable, MAX_ECHO_BYTES } from '../../protocol/x402.js';
import { type Asset, assetsOn, priceOf } from '../chain/assets.js';

export interface Offer {
  written: JsonObject;
  asset: Asset;
  payee: Address;
  units: bigint;
  price: MicroUsd;
  lifetimeSeconds: number;
}

/** Version 1 names its networks. Any other can be named by `chains.<id>.name`. */
const V1_NETWORKS = new Map([
  ['ethereum', 1],
  ['sepolia', 11155111],
  ['base', 8453],
  ['base-sepolia', 84532],
  ['polygon', 137],
  ['polygon-amoy', 80002],
  ['arbitrum', 42161],
  ['avalanche', 43114],
  ['avalanche-fuji', 43113],
]);

class Unusable {
  readonly reason: Reason;

  constructor(code: ReasonCode, message: string) {
    this.reason = { code, message };
  }
}

/** The offers that can be paid, cheapest first, and why the others cannot. */
export function readOffers({ version, offers }: Challenge, config: Config) {
  const usable: Offer[] = [];
  const refusals: Reason[] = [];
  for (const written of offers) {
    try {
      usable.push(readOffer(written, version, config));
    } catch (error) {
      if (!(error instanceof Unusable)) throw error;
      refusals.push(error.reason);
    }
  }
  return { usable: usable.sort((a, b) => Number(a.price - b.price)), refusals };
}

function readOffer(written: unknown, version: 1 | 2, config: Config): Offer {
  if (!isObject(written)) throw malformed('An offer is not an object.');
  if (version === 2 && !isEchoable(written)) {
    throw malformed(`An offer is over the limit of ${MAX_ECHO_BYTES} bytes.`);
  }
  const extra = isObject(written.extra) ? written.extra : {};
  assertScheme(written.scheme, extra);
  const asset = findAsset(written, config);
  assertDomain(asset, extra);

  const units = readUnits(version === 1 ? written.maxAmountRequired : written.amount);
  const price = priceOf(asset, units);
  if (price > MAX_USD) throw new Unusable('amount_invalid', 'The price is over a billion dollars.');
  const payee = readAddress('payTo', written.payTo);
  return { written, asset, payee, units, price, lifetimeSeconds: readLifetime(written) };
}

function assertScheme(scheme: unknown, extra: JsonObject): void {
  if (typeof scheme !== 'string') throw malformed('An offer names no scheme.');
  for (const [what, given, supported] of [
    ['scheme', scheme, 'exact'],
    ['transfer method', extra.assetTransferMethod, 'eip3009'],
    ['payment flow', extra.paymentFlow, 'authorization'],
  ]) {
    if ((given ?? supported) === supported) continue;
    const message = `The ${what} ${shown(given)} is not supported, only "${supported}". Find another seller.`;
    throw new Unusable('scheme_unsupported', message);
  }
}

function findAsset({ network, asset: token }: JsonObject, config: Config): Asset {
  if (typeof network !== 'string') throw malformed('An offer names no network.');
  const chainId = chainIdOf(network, config);
  const assets = chainId === undefined ? [] : assetsOn(config, chainId);
  if (assets.length === 0) {
    const message = `This gateway does not pay on the chain ${quote(network)}. The operator can add it, with its assets.`;
    throw new Unusable('chain_unknown', message);
  }
  const address = readAddress('asset', token);
  const asset = assets.find((each) => each.address === address);
  if (asset !== undefined) return asset;
  const message = `The asset ${address} is not known as a dollar token on chain ${chainId}. The operator can add it.`;
  throw new Unusable('asset_unknown', message);
}

function chainIdOf(network: string, { chains }: Config): number | undefined {
  const digits = /^eip155:([1-9]\d{0,14})$/.exec(network)?.[1];
  if (digits !== undefined) return Number(digits);
  return V1_NETWORKS.get(network) ?? [...chains].find(([, { name }]) => name === network)?.[0];
}

/** The table's domain is what gets signed, so a seller that expects another would refuse it. */
function assertDomain(asset: Asset, extra: JsonObject): void {
  for (const member of ['name', 'version'] as const) {
    if ((extra[member] ?? asset[member]) === asset[member]) continue;
    const message = `The seller gives the asset's ${member} as ${shown(extra[member])}, and it is ${quote(asset[member])} here. Tell the operator.`;
    throw new Unusable('asset_mismatch', message);
  }
}

/** `BigInt` would take "0x10", "-1" and " 5" too. */
function readUnits(amount: unknown): bigint {
  const isPlain = typeof amount === 'string' && /^[1-9]\d{0,77}$/.test(amount);
  if (isPlain && BigInt(amount) <= maxUint256) return BigInt(amount);
  const message = `The amount ${shown(amount)} is not a string of plain digits, above zero and within 256 bits.`;
  throw new Unusable('amount_invalid', message);
}

function readAddress(member: string, value: unknown): Address {
  if (typeof value === 'string' && isAddress(value) && value.toLowerCase() !== zeroAddress) {
    return value.toLowerCase() as Address;
  }
  throw malformed(`The offer's ${member}, ${shown(value)}, is not a usable address.`);
}

function readLifetime({ maxTimeoutSeconds: written }: JsonObject): number {
  const seconds = typeof written === 'string' && /^\d+$/.test(written) ? Number(written) : written;
  if (typeof seconds === 'number' && seconds >= 1) return Math.floor(seconds);
  throw malformed(`The offer's maxTimeoutSeconds, ${shown(written)}, is not a number of seconds.`);
}

function malformed(message: string): Unusable {
  return new Unusable('challenge_malformed', message);
}

/** A value of any type, cut short. */
function shown(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  return JSON.stringify(value ?? null).slice(0, 60);
}
