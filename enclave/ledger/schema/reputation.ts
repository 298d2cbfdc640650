// Agents' ERC-8004 ids, who may report on them, and the feedback that goes to the chain.
// A removed link or relying party keeps its row, so that a restore does not bring it back.
export const REPUTATION = [
  `CREATE TABLE identity_links (
    id TEXT PRIMARY KEY,
    agent TEXT NOT NULL,
    registry TEXT NOT NULL,
    agent_id BIGINT,
    controller TEXT NOT NULL,
    proof TEXT NOT NULL,
    profile TEXT,
    transaction_hash TEXT,
    removed_at BIGINT,
    tag TEXT NOT NULL
  )`,
  'CREATE UNIQUE INDEX links_by_agent ON identity_links (registry, agent) WHERE removed_at IS NULL',
  'CREATE UNIQUE INDEX links_by_id ON identity_links (registry, agent_id) WHERE removed_at IS NULL',
  `CREATE TABLE relying_parties (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    did TEXT NOT NULL,
    audiences TEXT NOT NULL,
    added_at BIGINT NOT NULL,
    removed_at BIGINT,
    tag TEXT NOT NULL
  )`,
  'CREATE UNIQUE INDEX relying_parties_by_did ON relying_parties (did) WHERE removed_at IS NULL',
  `CREATE TABLE feedback (
    agent TEXT NOT NULL,
    kind TEXT NOT NULL,
    source TEXT NOT NULL,
    author TEXT NOT NULL,
    registry TEXT NOT NULL,
    agent_id BIGINT NOT NULL,
    score TEXT NOT NULL,
    transaction_hash TEXT,
    failure TEXT,
    created_at BIGINT NOT NULL,
    tag TEXT NOT NULL,
    PRIMARY KEY (agent, kind, source)
  )`,
  `CREATE INDEX feedback_queued ON feedback (created_at)
   WHERE transaction_hash IS NULL AND failure IS NULL`,
];
