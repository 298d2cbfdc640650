// The pinned signers with the bundle in force, and every bundle that has been installed.
export const BUNDLES = [
  // It has no row until signers are first pinned, and exactly one from then on.
  `CREATE TABLE bundle_state (
    id INTEGER PRIMARY KEY CHECK (id = 1),
    sealed TEXT NOT NULL
  )`,
  `CREATE TABLE bundles (
    hash TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    version BIGINT NOT NULL,
    sealed BYTEA NOT NULL,
    installed_at BIGINT NOT NULL
  )`,
];
