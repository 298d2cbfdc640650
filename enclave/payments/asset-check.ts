// Holds the table of assets against the tokens themselves. Wrong decimals would misprice every
// payment, and a wrong domain would hold budget for signatures that no one can use.
import { domainSeparator, type PublicClient } from 'viem';
import type { Reason } from '../../protocol/decisions.js';
import { quote } from '../../protocol/errors.js';
import { HOUR, MINUTE } from '../../protocol/time.js';
import type { Asset } from '../chain/assets.js';
import { hasEndpoint, onChain } from '../chain/client.js';
import { domainOf, TOKEN_ABI } from '../chain/eip3009.js';
import type { Settings } from '../settings/settings.js';
import type { LookUp, Step } from '../step.js';

interface Check {
  finding: Promise<void>;
  /** Absent until the chain has answered, or failed to. */
  result?: { fault: Reason | undefined; until: number };
}

const checks = new WeakMap<Settings, Map<string, Check>>();

/** What is wrong with each entry. If a chain cannot say, the operator's entry stands. */
export function assetFaults(step: Step, assets: readonly Asset[]): (Reason | undefined)[] {
  const { settings, now } = step;
  const known = checks.get(settings) ?? new Map<string, Check>();
  checks.set(settings, known);

  const lookUps: LookUp<void>[] = [];
  const mayAsk = ({ chainId }: Asset) => !step.isRehearsal && hasEndpoint(settings, chainId);
  for (const asset of assets.filter(mayAsk)) {
    const key = keyOf(asset);
    const earlier = known.get(key);
    const isStale = earlier?.result !== undefined && earlier.result.until < now;
    const check = earlier === undefined || isStale ? start(settings, asset, earlier) : earlier;
    known.set(key, check);
    // Only the first payment waits. Later ones go by the last result while it is renewed.
    if (check.result === undefined) lookUps.push({ key, find: () => check.finding });
  }
  step.outside(lookUps);
  return assets.map((asset) => known.get(keyOf(asset))?.result?.fault);
}

function keyOf({ chainId, address }: Asset): string {
  return `asset ${chainId} ${address}`;
}

function start(settings: Settings, asset: Asset, earlier: Check | undefined): Check {
  const fault = earlier?.result?.fault;
  const check: Check = {
    result: earlier && { fault, until: Number.POSITIVE_INFINITY },
    finding: onChain(settings, asset.chainId, (client) => compare(client, asset)).then(
      (found) => {
        check.result = { fault: found, until: Date.now() + (found ? MINUTE : HOUR) };
      },
      () => {
        check.result = { fault, until: Date.now() + MINUTE };
      },
    ),
  };
  return check;
}

async function compare(client: PublicClient, asset: Asset): Promise<Reason | undefined> {
  const { address, name, version, chainId } = asset;
  const mismatch = (what: string): Reason => ({
    code: 'asset_mismatch',
    message: `The token ${address} on chain ${chainId} ${what}. The operator must correct its entry in gateway.yaml.`,
  });
  const decimals = await client.readContract({ address, abi: TOKEN_ABI, functionName: 'decimals' });
  if (decimals !== asset.decimals)
    return mismatch(`has ${decimals} decimals, not ${asset.decimals}`);

  const separator = await client.readContract({
    address,
    abi: TOKEN_ABI,
    functionName: 'DOMAIN_SEPARATOR',
  });
  if (separator === domainSeparator({ domain: domainOf(asset) })) return undefined;
  return mismatch(`has an EIP-712 domain other than ${quote(name)}, version ${quote(version)}`);
}
