// Closes the books from the chain. What a seller or a facilitator says of a payment counts for nothing.
import { GatewayError, hasCode } from '../../protocol/errors.js';
import type { PaymentResults } from '../../protocol/payments.js';
import type { OperatorCall } from '../calls.js';
import { chainFailure, hasEndpoint, onChain } from '../chain/client.js';
import type { Gateway } from '../gateway.js';
import { closePayment, type PaymentRow, paymentRows } from './books.js';
import { fatesOf } from './fates.js';

/** Endpoints bound the number of topics in one query. */
const PAGE = 200;

export async function reconcilePayments(gateway: Gateway): Promise<void> {
  const problems = await reconcile(gateway);
  if (problems.length > 0) throw new GatewayError('chain_unavailable', problems.join(' '));
}

export async function reconcileNow({
  gateway,
}: OperatorCall): Promise<PaymentResults['payments.reconcile']> {
  return { problems: await reconcile(gateway) };
}

/** Gives what kept payments from being checked. Those stay held. */
async function reconcile(gateway: Gateway): Promise<string[]> {
  const chains = await gateway.ledger.reader.all<{ chain_id: number }>(
    "SELECT DISTINCT chain_id FROM payments WHERE state = 'held'",
  );
  const problems = new Set<string>();
  await Promise.all(chains.map(({ chain_id: id }) => reconcileChain(gateway, id, problems)));
  return [...problems];
}

async function reconcileChain(gateway: Gateway, chainId: number, problems: Set<string>) {
  const { settings, ledger } = gateway;
  if (!hasEndpoint(settings, chainId)) {
    problems.add(`Chain ${chainId} has no rpc_url, so its payments stay held.`);
    return;
  }
  try {
    for await (const payments of heldPayments(gateway, chainId, problems)) {
      const { fates, failure } = await onChain(settings, chainId, (client) =>
        fatesOf(client, payments),
      );
      if (failure) problems.add(chainFailure(failure, chainId).message);
      if (fates.length === 0) continue;
      await ledger.transact(async (transaction) => {
        for (const fate of fates) await closePayment(transaction, fate);
      });
    }
  } catch (error) {
    if (!hasCode(error, 'chain_unavailable', 'row_damaged')) throw error;
    problems.add(error.message);
  }
}

/** Oldest first, in groups that have one asset and one payer. */
async function* heldPayments({ ledger }: Gateway, chainId: number, problems: Set<string>) {
  const startedAt = Date.now();
  for (let after = ''; ; ) {
    const page = await paymentRows.inspect(
      ledger.reader,
      { chain_id: chainId },
      "AND state = 'held' AND decision_id > ? ORDER BY decision_id LIMIT ?",
      after,
      PAGE,
    );
    const groups = new Map<string, PaymentRow[]>();
    for (const payment of page) {
      if (payment.chain_id !== chainId || !paymentRows.isSound(ledger.reader, payment)) {
        problems.add(paymentRows.damaged().message);
        continue;
      }
      const key = `${payment.asset} ${payment.payer}`;
      groups.set(key, [...(groups.get(key) ?? []), payment]);
    }
    yield* groups.values();

    const last = page.at(-1);
    // Payments may be made faster than they are checked, and a round must end.
    if (last === undefined || page.length < PAGE || last.created_at > startedAt) return;
    after = last.decision_id;
  }
}
