// What `doctor`, `backup`, `restore` and `database move` report.

export interface Finding {
  check: string;
  result: 'pass' | 'warn' | 'fail' | 'skip';
  /** For a warning or a failure, it says how to mend it. */
  message: string;
}

export interface BackupReport {
  file: string;
  gateway_did: string;
  records: number;
  /** The home's files that the backup holds beside the ledger. */
  home_files: string[];
}

export interface RestoreReport {
  gateway_did: string;
  database: string;
  records: number;
  /** The time of the backup's last record. */
  as_of: string;
  /** The files that were written, if the home had none of its own. */
  home_files: string[];
  /** Where the ledger that was there before is kept. */
  replaced?: string;
  /** What may have been forgotten, because no later ledger could be read for it. */
  forgotten: string[];
  /** Agents whose access key had been rotated since the backup. They have none now. */
  need_new_key: string[];
  /** Secrets that had been removed or rotated since the backup. They are gone now. */
  dropped_secrets: string[];
}

export interface MoveReport {
  database: string;
  records: number;
}
