// Principals' keys on chains, and the transactions that the gateway has signed.
export const WALLETS = [
  `CREATE TABLE wallets (
    address TEXT PRIMARY KEY,
    principal TEXT NOT NULL,
    sealed_key BYTEA NOT NULL,
    created_at BIGINT NOT NULL,
    chosen_at BIGINT NOT NULL,
    tag TEXT NOT NULL
  )`,
  'CREATE INDEX wallets_by_principal ON wallets (principal, chosen_at)',
  `CREATE TABLE chain_transactions (
    hash TEXT PRIMARY KEY,
    chain_id BIGINT NOT NULL,
    sender TEXT NOT NULL,
    nonce BIGINT NOT NULL,
    purpose TEXT NOT NULL,
    raw TEXT NOT NULL,
    state TEXT NOT NULL,
    cost TEXT NOT NULL,
    block BIGINT,
    log_size BIGINT NOT NULL,
    created_at BIGINT NOT NULL,
    tag TEXT NOT NULL
  )`,
  'CREATE INDEX chain_transactions_by_sender ON chain_transactions (chain_id, sender, nonce)',
  'CREATE INDEX chain_transactions_by_purpose ON chain_transactions (purpose, created_at)',
  "CREATE INDEX chain_transactions_open ON chain_transactions (nonce) WHERE state = 'sent'",
];
