// What the wallet holds beside whole credentials, and the OpenID provider's keys and codes.
export const PRESENTATIONS = [
  'ALTER TABLE credentials ADD COLUMN for_presenting INTEGER NOT NULL DEFAULT 0',
  `CREATE TABLE variants (
    subject TEXT NOT NULL,
    id TEXT NOT NULL,
    issuer TEXT NOT NULL,
    digest TEXT NOT NULL,
    document TEXT NOT NULL,
    tag TEXT NOT NULL,
    PRIMARY KEY (subject, id)
  )`,
  `CREATE TABLE oidc_keys (
    version INTEGER PRIMARY KEY,
    sealed_key BYTEA NOT NULL
  )`,
  `CREATE TABLE sign_ins (
    code_hash TEXT PRIMARY KEY,
    token_hash TEXT UNIQUE,
    used_at BIGINT,
    expires_at BIGINT NOT NULL,
    sealed_terms BYTEA NOT NULL,
    tag TEXT NOT NULL
  )`,
];
