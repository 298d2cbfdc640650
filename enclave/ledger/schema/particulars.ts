// What rules could read of a request beyond its record, for as long as replays may want it.
export const PARTICULARS = [
  `CREATE TABLE particulars (
    at BIGINT NOT NULL,
    decision_id TEXT NOT NULL,
    sealed BYTEA NOT NULL,
    PRIMARY KEY (at, decision_id)
  ) WITHOUT ROWID`,
];
