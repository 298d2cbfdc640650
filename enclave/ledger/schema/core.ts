// Agents, credentials, token keys, budgets and the audit log.
export const CORE = [
  `CREATE TABLE gateway (
    did TEXT PRIMARY KEY,
    meter_set TEXT NOT NULL,
    tag TEXT NOT NULL
  )`,
  'CREATE TABLE operators (did TEXT PRIMARY KEY, tag TEXT NOT NULL)',
  `CREATE TABLE agents (
    did TEXT PRIMARY KEY,
    name TEXT NOT NULL UNIQUE,
    key_hash TEXT NOT NULL UNIQUE,
    key_sid TEXT NOT NULL,
    sealed_key BYTEA,
    created_at BIGINT NOT NULL,
    revoked_at BIGINT,
    tag TEXT NOT NULL
  )`,
  `CREATE TABLE sessions (
    sid TEXT PRIMARY KEY,
    agent TEXT NOT NULL REFERENCES agents (did),
    transport TEXT NOT NULL,
    state TEXT NOT NULL,
    opened_at BIGINT NOT NULL,
    last_used_at BIGINT NOT NULL,
    tag TEXT NOT NULL
  )`,
  'CREATE INDEX sessions_by_agent ON sessions (agent, state)',
  `CREATE TABLE credentials (
    subject TEXT NOT NULL,
    id TEXT NOT NULL,
    issuer TEXT NOT NULL,
    is_delegation INTEGER NOT NULL,
    parent_id TEXT,
    types TEXT NOT NULL,
    claims TEXT NOT NULL,
    valid_from BIGINT,
    valid_until BIGINT,
    self_contained INTEGER NOT NULL,
    digest TEXT NOT NULL,
    added_at BIGINT NOT NULL,
    document TEXT NOT NULL,
    revoked_at BIGINT,
    tag TEXT NOT NULL,
    PRIMARY KEY (subject, id)
  )`,
  'CREATE INDEX credentials_by_id ON credentials (id)',
  'CREATE INDEX credentials_by_parent ON credentials (issuer, parent_id)',
  `CREATE TABLE revocations (
    issuer TEXT NOT NULL,
    subject TEXT NOT NULL,
    id TEXT NOT NULL,
    revoked_at BIGINT NOT NULL,
    PRIMARY KEY (subject, id, issuer)
  )`,
  `CREATE TABLE status_slots (
    list INTEGER NOT NULL,
    position INTEGER NOT NULL,
    url TEXT NOT NULL,
    issuer TEXT NOT NULL,
    subject TEXT NOT NULL,
    id TEXT NOT NULL,
    tag TEXT NOT NULL,
    PRIMARY KEY (list, position)
  )`,
  'CREATE INDEX status_slots_by_credential ON status_slots (subject, id)',
  `CREATE TABLE nonces (
    agent TEXT NOT NULL,
    nonce TEXT NOT NULL,
    issued_at BIGINT NOT NULL,
    PRIMARY KEY (agent, nonce)
  )`,
  `CREATE TABLE token_keys (
    kid TEXT PRIMARY KEY,
    audience TEXT,
    public_key TEXT,
    sealed_key BYTEA NOT NULL,
    created_at BIGINT NOT NULL,
    retired_at BIGINT,
    needed_until BIGINT NOT NULL,
    tag TEXT NOT NULL
  )`,
  'CREATE INDEX token_keys_in_use ON token_keys (audience) WHERE retired_at IS NULL',
  `CREATE TABLE redemptions (
    jti TEXT PRIMARY KEY,
    expires_at BIGINT NOT NULL
  )`,
  `CREATE TABLE idempotency (
    agent TEXT NOT NULL,
    tool TEXT NOT NULL,
    key_hash TEXT NOT NULL,
    request_hash TEXT NOT NULL,
    credential_id TEXT NOT NULL,
    sealed_result BYTEA NOT NULL,
    created_at BIGINT NOT NULL,
    tag TEXT NOT NULL,
    PRIMARY KEY (agent, tool, key_hash)
  )`,
  `CREATE TABLE meters (
    meter TEXT PRIMARY KEY,
    paused_at BIGINT,
    tag TEXT NOT NULL
  )`,
  `CREATE TABLE charges (
    counter TEXT NOT NULL,
    slot BIGINT NOT NULL,
    total_usd TEXT NOT NULL,
    total_requests BIGINT NOT NULL,
    tag TEXT NOT NULL,
    PRIMARY KEY (counter, slot)
  ) WITHOUT ROWID`,
  `CREATE TABLE audit (
    position INTEGER PRIMARY KEY,
    at BIGINT NOT NULL,
    agent TEXT,
    decision TEXT,
    decision_id TEXT,
    record TEXT NOT NULL
  )`,
  'CREATE INDEX audit_by_decision ON audit (decision_id)',
  `CREATE TABLE audit_head (
    id INTEGER PRIMARY KEY CHECK (id = 1),
    frontier BYTEA NOT NULL,
    checkpoint TEXT NOT NULL,
    bundle_serial BIGINT NOT NULL,
    tag TEXT NOT NULL
  )`,
  'CREATE TABLE probe (id INTEGER PRIMARY KEY, filler BYTEA NOT NULL)',
];
