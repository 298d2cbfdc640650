// Freezes, sign-ins, passkeys, the results of policy tests, and what inclusion proofs are made from.
export const CONSOLE = [
  // One row, with all of them as JSON.
  'CREATE TABLE freezes (id INTEGER PRIMARY KEY, list TEXT NOT NULL, tag TEXT NOT NULL)',
  // A row is a link until it has a secret_hash. The operator's has no principal.
  `CREATE TABLE console_sign_ins (
    code_hash TEXT PRIMARY KEY,
    secret_hash TEXT UNIQUE,
    principal TEXT,
    passkey TEXT,
    expires_at BIGINT NOT NULL,
    is_ended INTEGER NOT NULL DEFAULT 0,
    tag TEXT NOT NULL
  )`,
  `CREATE TABLE passkey_offers (
    sign_in TEXT PRIMARY KEY,
    code TEXT NOT NULL,
    id TEXT NOT NULL,
    public_key TEXT NOT NULL,
    origin TEXT NOT NULL,
    name TEXT NOT NULL,
    expires_at BIGINT NOT NULL,
    tag TEXT NOT NULL
  )`,
  `CREATE TABLE passkeys (
    code TEXT PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    public_key TEXT NOT NULL,
    origin TEXT NOT NULL,
    name TEXT NOT NULL,
    principal TEXT NOT NULL,
    is_operators INTEGER NOT NULL,
    counter BIGINT NOT NULL,
    enrolled_at BIGINT NOT NULL,
    used_at BIGINT,
    tag TEXT NOT NULL
  )`,
  'CREATE TABLE removed_passkeys (code TEXT PRIMARY KEY)',
  `CREATE TABLE policy_tests (
    revision TEXT PRIMARY KEY,
    report TEXT NOT NULL,
    ran_at BIGINT NOT NULL
  )`,
  `CREATE TABLE audit_subtrees (
    start BIGINT NOT NULL,
    size BIGINT NOT NULL,
    hash BYTEA NOT NULL,
    PRIMARY KEY (start, size)
  ) WITHOUT ROWID`,
  // Finds the last denial behind any number of grants, and costs a grant nothing.
  "CREATE INDEX audit_not_allowed ON audit (decision, position) WHERE decision <> 'allow'",
];
