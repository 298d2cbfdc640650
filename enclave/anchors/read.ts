// Anchors are read from the chain alone: the database is what they are there to check.
import { type Address, hexToBytes } from 'viem';
import type { AnchorList, AnchorPage } from '../../protocol/anchors.js';
import type { StandaloneArguments } from '../../protocol/standalone.js';
import { formatTarget } from '../../protocol/targets.js';
import { formatTimestamp, SECOND } from '../../protocol/time.js';
import { addressOf, gasAccount } from '../chain/accounts.js';
import { onChain } from '../chain/client.js';
import type { Keyring } from '../keys/keyring.js';
import { defaultConfig } from '../settings/config.js';
import { Settings } from '../settings/settings.js';
import { ANCHORS_ABI, ANCHORS_ADDRESS } from './contract.js';

/** About 5 million gas, which is within what endpoints allow a call. */
const PAGE_ANCHORS = 1000n;

export function ownList(keyring: Keyring, chain: number): AnchorList {
  return { chain, account: addressOf(gasAccount(keyring)) };
}

export function readAnchors(
  settings: Settings,
  { chain, account }: AnchorList,
  skip: number,
): Promise<AnchorPage> {
  const name = formatTarget({ kind: 'account', chainId: chain, address: account });
  return onChain(settings, chain, async (client) => {
    if ((await client.getCode({ address: ANCHORS_ADDRESS })) === undefined) {
      return { anchored_by: name, total: 0, anchors: [] };
    }
    const [total, page] = await client.readContract({
      address: ANCHORS_ADDRESS,
      abi: ANCHORS_ABI,
      functionName: 'anchorsOf',
      args: [account as Address, BigInt(skip), PAGE_ANCHORS],
    });
    const anchors = page.map(({ time, size, root }, index) => ({
      number: skip + index + 1,
      time: formatTimestamp(Number(time) * SECOND),
      size: Number(size),
      root: Buffer.from(hexToBytes(root)).toString('base64'),
    }));
    return { anchored_by: name, total: Number(total), anchors };
  });
}

/** For an auditor, who has an endpoint and no home. */
export function readAnchorsAt(args: StandaloneArguments<'anchors.read'>): Promise<AnchorPage> {
  const { list, skip, rpc_url } = args;
  const chains = new Map([[list.chain, { rpc_url, assets: [] }]]);
  return readAnchors(new Settings({ ...defaultConfig(), chains }), list, skip);
}
