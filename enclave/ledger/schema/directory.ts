// Other agents' cards. `owner` is empty for the operator's, and `place` is the endpoint as a target.
// What a search reads has a narrow table of its own, since a search reads every row.
export const DIRECTORY = [
  `CREATE TABLE directory_entries (
    id TEXT PRIMARY KEY,
    owner TEXT NOT NULL,
    place TEXT,
    reviewed_hash TEXT,
    refreshed_at BIGINT,
    content TEXT NOT NULL,
    tag TEXT NOT NULL
  )`,
  'CREATE INDEX directory_by_owner ON directory_entries (owner, place)',
  'CREATE INDEX directory_watched ON directory_entries (refreshed_at) WHERE reviewed_hash IS NOT NULL',
  `CREATE TABLE directory_versions (
    id TEXT NOT NULL,
    version INTEGER NOT NULL,
    hash TEXT NOT NULL,
    added_at BIGINT NOT NULL,
    changes TEXT NOT NULL,
    document TEXT NOT NULL,
    tag TEXT NOT NULL,
    PRIMARY KEY (id, version)
  )`,
  'CREATE TABLE directory_terms (id TEXT PRIMARY KEY, facets TEXT NOT NULL, words TEXT NOT NULL)',
];
