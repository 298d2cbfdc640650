// What rules could read of a request beyond its record, for as long as replays may want it.
export const PARTICULARS = [
  `CREATE TABLE particulars (
    decision_id TEXT PRIMARY KEY,
    sealed BYTEA NOT NULL
  )`,
];
