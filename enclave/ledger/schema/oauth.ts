// The operator's answers to OAuth clients, and the access tokens that follow from them.
export const OAUTH = [
  // A denial has no agent. Any other row has a session of the same id, and ends with it.
  `CREATE TABLE oauth_grants (
    id TEXT PRIMARY KEY,
    agent TEXT,
    client_key TEXT NOT NULL,
    client_name TEXT,
    redirect_uri TEXT NOT NULL,
    resource TEXT NOT NULL,
    code_challenge TEXT NOT NULL,
    generation BIGINT NOT NULL,
    answered_at BIGINT NOT NULL,
    renewed_at BIGINT,
    expires_at BIGINT NOT NULL,
    ending TEXT,
    tag TEXT NOT NULL
  )`,
  `CREATE TABLE oauth_access_tokens (
    token_hash TEXT PRIMARY KEY,
    grant_id TEXT NOT NULL,
    expires_at BIGINT NOT NULL,
    tag TEXT NOT NULL
  )`,
];
