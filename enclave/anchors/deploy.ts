import type { Address, Hash } from 'viem';
import { GatewayError } from '../../protocol/errors.js';
import { gasAccount } from '../chain/accounts.js';
import { onChain } from '../chain/client.js';
import type { TransactionRow } from '../chain/transaction-store.js';
import { awaitTransaction, draftTransaction, signTransaction } from '../chain/transactions.js';
import type { Gateway } from '../gateway.js';
import { ANCHORS_ADDRESS, DEPLOYMENT } from './contract.js';
import { lastSent } from './history.js';

/** Deploys the contract if nobody has yet. A call to an empty address would succeed, and store nothing. */
export async function ensureContract(gateway: Gateway, chain: number): Promise<void> {
  const isDeployed = () => holdsContract(gateway, chain, ANCHORS_ADDRESS);
  const last = await lastSent(gateway.ledger.reader, chain, 'anchor contract');
  if (await isDeployed()) return;
  try {
    const hash = last?.state === 'sent' ? last.hash : await signDeployment(gateway, chain, last);
    await awaitTransaction(gateway, hash);
  } catch (error) {
    // A deployment fails if another comes first, which serves as well.
    if (!(await isDeployed())) throw error;
  }
  if (await isDeployed()) return;
  throw new GatewayError(
    'chain_unavailable',
    `Chain ${chain} has not yet mined the deployment of the anchors' contract, so nothing was anchored. Try again shortly.`,
  );
}

async function signDeployment(
  gateway: Gateway,
  chain: number,
  previous: TransactionRow | undefined,
): Promise<Hash> {
  if (!(await holdsContract(gateway, chain, DEPLOYMENT.to))) {
    throw new GatewayError(
      'chain_refused',
      `Chain ${chain} lacks the CREATE2 deployer ${DEPLOYMENT.to}, which anchoring needs.`,
    );
  }
  const { settings, keyring, ledger } = gateway;
  const call = { chainId: chain, ...DEPLOYMENT };
  const draft = await draftTransaction(settings, gasAccount(keyring), call);

  return ledger.transact(async (transaction) => {
    const last = await lastSent(transaction.sql, chain, 'anchor contract');
    // Another process has signed one meanwhile.
    if (last && last.hash !== previous?.hash) return last.hash;
    const hash = await signTransaction(transaction, draft, 'anchor contract');
    const details = { chain_id: chain, deployed: ANCHORS_ADDRESS, transaction: hash };
    transaction.record({ type: 'anchor', agent: undefined, details });
    return hash;
  });
}

function holdsContract({ settings }: Gateway, chain: number, address: Address): Promise<boolean> {
  return onChain(settings, chain, async (client) => Boolean(await client.getCode({ address })));
}
