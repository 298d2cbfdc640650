// The books of x402 payments, and what expired ones gave back to budgets.
export const PAYMENTS = [
  `CREATE TABLE payments (
    decision_id TEXT PRIMARY KEY,
    agent TEXT NOT NULL,
    principal TEXT NOT NULL,
    chain_id BIGINT NOT NULL,
    asset TEXT NOT NULL,
    payer TEXT NOT NULL,
    payee TEXT NOT NULL,
    amount TEXT NOT NULL,
    usd TEXT NOT NULL,
    url TEXT,
    nonce TEXT NOT NULL,
    charges TEXT NOT NULL,
    state TEXT NOT NULL,
    transaction_hash TEXT,
    created_at BIGINT NOT NULL,
    valid_before BIGINT NOT NULL,
    tag TEXT NOT NULL
  )`,
  "CREATE INDEX payments_held ON payments (chain_id, decision_id) WHERE state = 'held'",
  `CREATE TABLE refunds (
    counter TEXT NOT NULL,
    slot BIGINT NOT NULL,
    total_usd TEXT NOT NULL,
    tag TEXT NOT NULL,
    PRIMARY KEY (counter, slot)
  ) WITHOUT ROWID`,
];
