// Requests that wait for a person, and the answers to them.
export const APPROVALS = [
  `CREATE TABLE approvals (
    decision_id TEXT PRIMARY KEY,
    agent TEXT NOT NULL,
    principal TEXT NOT NULL,
    subject_hash TEXT NOT NULL,
    sealed_request BYTEA NOT NULL,
    state TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    expires_at BIGINT NOT NULL,
    notify_at BIGINT,
    notify_attempts INTEGER NOT NULL,
    tag TEXT NOT NULL
  )`,
  'CREATE INDEX approvals_by_agent ON approvals (agent, expires_at)',
  'CREATE INDEX approvals_by_principal ON approvals (principal, decision_id)',
  'CREATE INDEX approvals_to_notify ON approvals (notify_at) WHERE notify_at IS NOT NULL',
];
