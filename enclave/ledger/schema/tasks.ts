// A2A tasks: calls that wait for a person, and what came of them.
export const TASKS = [
  `CREATE TABLE tasks (
    id TEXT PRIMARY KEY,
    agent TEXT NOT NULL,
    context_id TEXT NOT NULL,
    approval_id TEXT NOT NULL,
    state TEXT NOT NULL,
    sealed_content BYTEA NOT NULL,
    held_until BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    expires_at BIGINT NOT NULL,
    tag TEXT NOT NULL
  )`,
  'CREATE INDEX tasks_by_agent ON tasks (agent, approval_id)',
];
