// The operator's view of payments.
import { oneOf, section, wholeNumber } from './shapes.js';
import * as values from './values.js';

/** `pending` can still be settled. `unknown` cannot, and no final block has shown whether it was. */
const PAYMENT_STATES = ['pending', 'settled', 'expired', 'unknown'] as const;

export type PaymentState = (typeof PAYMENT_STATES)[number];

export const paymentOperations = {
  'payments.list': section({
    limit: wholeNumber(1, 10_000),
    agent: values.agentReference.optional(),
    state: oneOf(...PAYMENT_STATES).optional(),
  }),
  'payments.reconcile': section({}),
};

export interface PaymentResults {
  'payments.list': PaymentSummary[];
  /** Why some payments could not be checked. */
  'payments.reconcile': { problems: string[] };
}

export interface PaymentSummary {
  decision_id: string;
  state: PaymentState;
  transaction: string | null;
  value_usd: string;
  /** In the token's smallest units. */
  amount: string;
  asset: string;
  chain_id: number;
  payer: string;
  payee: string;
  nonce: string;
  /** The agent's word, unless the decision's record says that the seller was proven. */
  url: string | null;
  agent: string;
  agent_name: string;
  principal: string;
  created_at: string;
  expires_at: string;
  damaged?: true;
}
