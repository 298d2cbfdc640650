// The books. A signature that has left is money spent, until a chain proves that it never can be.

import type { Address, Hash, Hex } from 'viem';
import { formatUsd } from '../../protocol/money.js';
import type { OperationArguments } from '../../protocol/operations.js';
import type { PaymentState, PaymentSummary } from '../../protocol/payments.js';
import { formatTimestamp, SECOND } from '../../protocol/time.js';
import type { OperatorCall } from '../calls.js';
import type { Authorization } from '../chain/eip3009.js';
import type { Granted } from '../grant.js';
import { inspectAgent } from '../identity/agent-store.js';
import { type Place, refund } from '../ledger/charges.js';
import type { Transaction } from '../ledger/ledger.js';
import { taggedTable } from '../ledger/tables.js';
import type { Step } from '../step.js';
import type { Offer } from './offers.js';

export interface PaymentRow {
  decision_id: string;
  agent: string;
  principal: string;
  chain_id: number;
  asset: Address;
  payer: Address;
  payee: Address;
  amount: string;
  usd: string;
  url: string | null;
  nonce: Hex;
  /** The places in budgets that it was charged to, as JSON. */
  charges: string;
  state: 'held' | 'settled' | 'expired';
  transaction_hash: Hash | null;
  created_at: number;
  valid_before: number;
}

export const paymentRows = taggedTable<PaymentRow>('payments');

/** What a chain has shown of a payment that was held. */
export interface Fate {
  payment: PaymentRow;
  state: 'settled' | 'expired';
  transaction: Hash | null;
}

export async function enterPayment(
  { sql, now, caller }: Step,
  { decisionId, delegation, charges }: Granted,
  { offer, authorization, url }: { offer: Offer; authorization: Authorization; url?: string },
): Promise<void> {
  await paymentRows.insert(sql, {
    decision_id: decisionId,
    agent: caller.did,
    principal: delegation.principal,
    chain_id: offer.asset.chainId,
    asset: offer.asset.address,
    payer: authorization.from.toLowerCase() as Address,
    payee: offer.payee,
    amount: offer.units.toString(),
    usd: offer.price.toString(),
    url,
    nonce: authorization.nonce,
    charges: JSON.stringify(charges),
    state: 'held',
    created_at: now,
    valid_before: Number(authorization.validBefore) * SECOND,
  });
}

/** Of all processes that find the same fate, only the first closes the payment. */
export async function closePayment(
  { sql, record }: Transaction,
  { payment, state, transaction }: Fate,
): Promise<void> {
  const { decision_id: id } = payment;
  const closed = await paymentRows.find(sql, { decision_id: id, state: 'held' });
  if (closed === undefined) return;
  await paymentRows.change(sql, closed, { state, transaction_hash: transaction });
  if (state === 'expired') {
    const places: Place[] = JSON.parse(closed.charges);
    for (const place of places) await refund(sql, place, BigInt(closed.usd));
  }
  record({
    type: 'payment',
    agent: payment.agent,
    details: { decision_id: id, state, transaction },
  });
}

export async function listPayments(
  { reader }: OperatorCall,
  query: OperationArguments<'payments.list'>,
): Promise<PaymentSummary[]> {
  const agent = query.agent === undefined ? undefined : await inspectAgent(reader, query.agent);
  const rows = await reader.all<PaymentRow & { shown: PaymentState; agent_name: string }>(
    `SELECT * FROM (
       SELECT payments.*, agents.name AS agent_name,
         CASE WHEN state <> 'held' THEN state WHEN valid_before > ? THEN 'pending' ELSE 'unknown' END AS shown
       FROM payments LEFT JOIN agents ON agents.did = payments.agent
     ) AS listed
     WHERE agent = COALESCE(?, agent) AND shown = COALESCE(?, shown)
     ORDER BY decision_id DESC LIMIT ?`,
    Date.now(),
    agent?.did ?? null,
    query.state ?? null,
    query.limit,
  );
  return rows.map((row) => ({
    decision_id: row.decision_id,
    state: row.shown,
    transaction: row.transaction_hash,
    value_usd: formatUsd(BigInt(row.usd)),
    amount: row.amount,
    asset: row.asset,
    chain_id: row.chain_id,
    payer: row.payer,
    payee: row.payee,
    nonce: row.nonce,
    url: row.url,
    agent: row.agent,
    agent_name: row.agent_name ?? row.agent,
    principal: row.principal,
    created_at: formatTimestamp(row.created_at),
    expires_at: formatTimestamp(row.valid_before),
    damaged: paymentRows.mark(reader, row),
  }));
}
