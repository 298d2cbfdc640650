// Principals' secrets, and the answers of the calls that were made with them.
export const VAULT = [
  `CREATE TABLE secrets (
    principal TEXT NOT NULL,
    name TEXT NOT NULL,
    purpose TEXT NOT NULL,
    origin TEXT NOT NULL,
    delivery TEXT NOT NULL,
    version TEXT NOT NULL,
    sealed_value BYTEA NOT NULL,
    created_at BIGINT NOT NULL,
    rotated_at BIGINT,
    tag TEXT NOT NULL,
    PRIMARY KEY (principal, name)
  )`,
  'CREATE INDEX secrets_by_origin ON secrets (principal, origin)',
  'CREATE TABLE retired_secrets (version TEXT PRIMARY KEY)',
  `CREATE TABLE api_answers (
    decision_id TEXT PRIMARY KEY,
    sealed_answer BYTEA NOT NULL,
    large_for TEXT,
    created_at BIGINT NOT NULL
  )`,
  'CREATE INDEX api_answers_by_age ON api_answers (created_at)',
  'CREATE INDEX api_answers_large ON api_answers (large_for, decision_id) WHERE large_for IS NOT NULL',
];
