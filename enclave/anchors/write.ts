// Writes the log's size and root to a chain, from the gas account.
import { encodeFunctionData, toHex } from 'viem';
import type { AnchorResults } from '../../protocol/anchors.js';
import { invalid } from '../../protocol/errors.js';
import { LogIdentity } from '../../verification/audit/checkpoint.js';
import type { OperatorCall } from '../calls.js';
import { gasAccount } from '../chain/accounts.js';
import {
  awaitTransaction,
  draftTransaction,
  followTransaction,
  signTransaction,
} from '../chain/transactions.js';
import type { Gateway } from '../gateway.js';
import { readHead } from '../ledger/audit-reader.js';
import { ANCHORS_ABI, ANCHORS_ADDRESS } from './contract.js';
import { ensureContract } from './deploy.js';
import { type Anchoring, isDue } from './history.js';

export async function anchorNow(call: OperatorCall): Promise<AnchorResults['audit.anchor']> {
  const { gateway } = call;
  const { anchoring } = gateway.settings.config;
  if (!anchoring) throw invalid('Anchoring is off. Set anchoring.chain in gateway.yaml.');

  const { draft, anchored } = await draftAnchor(gateway, anchoring);
  const hash = await call.act(async (transaction) => {
    const signed = await signTransaction(transaction, draft, 'anchor');
    return { result: signed, details: { ...anchored, transaction: signed } };
  });
  return { ...anchored, ...(await awaitTransaction(gateway, hash)) };
}

export async function anchorOnSchedule(gateway: Gateway, anchoring: Anchoring): Promise<void> {
  const { draft, anchored } = await draftAnchor(gateway, anchoring);
  const hash = await gateway.ledger.transact(async (transaction) => {
    // Under the lock, this is so for only one of the processes that found it due.
    if (!(await isDue(transaction, anchoring))) return undefined;
    const signed = await signTransaction(transaction, draft, 'anchor');
    const details = { ...anchored, transaction: signed };
    transaction.record({ type: 'anchor', agent: undefined, details });
    return signed;
  });
  if (hash) await followTransaction(gateway, hash);
}

/** Only a committed checkpoint that the gateway signed is anchored: an anchor cannot be taken back. */
async function draftAnchor(gateway: Gateway, { chain }: Anchoring) {
  const { settings, keyring, ledger } = gateway;
  await ensureContract(gateway, chain);
  const { checkpoint } = await readHead({ gateway, reader: ledger.reader });
  const { size, root } = new LogIdentity(keyring.did).verify(checkpoint);
  const data = encodeFunctionData({
    abi: ANCHORS_ABI,
    functionName: 'anchor',
    args: [BigInt(size), toHex(root)],
  });
  const call = { chainId: chain, to: ANCHORS_ADDRESS, data };
  return {
    draft: await draftTransaction(settings, gasAccount(keyring), call),
    anchored: { chain_id: chain, size, root: root.toString('base64') },
  };
}
