import { randomBytes } from 'node:crypto';
import type { AuditEntry } from '../../protocol/audit.js';
import { hasCode } from '../../protocol/errors.js';
import type { Keyring } from '../keys/keyring.js';
import { type AuditAppender, AuditWriter } from './audit-writer.js';
import { type Database, type Sql, UnstorableValue } from './database.js';
import { RowKey } from './row-key.js';

/** These bound how long one batch keeps other processes from the database, however far it is. */
const MAX_BATCH = 256;
const MAX_BATCH_MS = 500;
/** Calls up to this number always share a commit. */
const SMALL_BATCH = 16;

/** A nearly full disk may take one more page, so after a failure a probe asks for a batch's room. */
const PROBE_BYTES = { routine: 16, afterFailure: 256 * 1024 };

/** One caller's part of a batch. It takes effect whole or not at all. */
export interface Transaction {
  readonly sql: Sql;
  /** Read after the lock was taken, so that waiting cannot make it stale. */
  readonly now: number;
  /** The number of audit records before this transaction's own. */
  readonly logSize: number;
  /** How many changes of signers or bundle those records hold. */
  readonly bundleSerial: number;
  record(entry: AuditEntry): void;
}

/** Enough to make a change that is recorded by other means. */
export type Moment = Pick<Transaction, 'sql' | 'now'>;

interface Job {
  work(transaction: Transaction): Promise<unknown>;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

/**
 * Runs transactions one after another and commits them in batches, so that many share one sync.
 * A caller learns its result only after that commit: this is what records before it releases.
 */
export class Ledger {
  /** For look-ups that no decision rests on. */
  readonly reader: Sql;

  readonly #database: Database;
  readonly #rowKey: RowKey;
  readonly #audit: AuditWriter;
  readonly #queue: Job[] = [];
  #draining: Promise<void> | undefined;
  #probing: Promise<void> | undefined;
  #hasFailed = false;
  #lastBatchSize = 0;

  constructor(database: Database, keyring: Keyring) {
    this.#database = database;
    this.#audit = new AuditWriter(keyring);
    this.#rowKey = new RowKey(keyring);
    this.reader = this.#rowKey.attachTo(database.reader);
  }

  /** `work` holds the lock for everyone, so it may wait for nothing but the database. */
  transact<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.#queue.push({ work, resolve, reject });
      this.#draining ??= this.#drain();
    });
  }

  /** Resolves if the ledger can be written now. Callers that overlap share one write. */
  probe(): Promise<void> {
    this.#probing ??= this.#writeProbe().finally(() => {
      this.#probing = undefined;
    });
    return this.#probing;
  }

  async close(): Promise<void> {
    await this.#draining;
    await this.#database.close();
  }

  async #writeProbe(): Promise<void> {
    const isRecovery = this.#hasFailed;
    await this.transact(({ sql }) =>
      sql.write(
        'INSERT INTO probe (id, filler) VALUES (1, ?) ON CONFLICT (id) DO UPDATE SET filler = excluded.filler',
        randomBytes(isRecovery ? PROBE_BYTES.afterFailure : PROBE_BYTES.routine),
      ),
    );
    if (isRecovery) this.#hasFailed = false;
  }

  async #drain(): Promise<void> {
    do {
      // Lets this turn's other calls join the batch, and the last batch's replies go out.
      await new Promise(setImmediate);
      await this.#commit(this.#nextBatch());
    } while (this.#queue.length > 0);
    this.#draining = undefined;
  }

  /**
   * Takes about half of the calls that are going round, counting those just answered. The host then
   * delivers one half while the enclave decides the other, and neither waits for long.
   */
  #nextBatch(): Job[] {
    const half = Math.ceil((this.#queue.length + this.#lastBatchSize) / 2);
    const batch = this.#queue.splice(0, Math.min(Math.max(half, SMALL_BATCH), MAX_BATCH));
    this.#lastBatchSize = batch.length;
    return batch;
  }

  async #commit(batch: Job[]): Promise<void> {
    try {
      const settlements = await this.#database.exclusively(async (session) => {
        const sql = this.#rowKey.attachTo(session);
        const log = await this.#audit.open(sql);
        const pending: (() => void)[] = [];
        const deadline = performance.now() + MAX_BATCH_MS;
        for (const job of batch) {
          pending.push(await runJob(job, sql, log));
          if (performance.now() > deadline) break;
        }
        await log.seal();
        return pending;
      });
      for (const settle of settlements) settle();
      this.#queue.unshift(...batch.slice(settlements.length));
    } catch (error) {
      if (error instanceof UnstorableValue && batch.length > 1) {
        // One caller's value must not fail the others, so halve the batch until it stands alone.
        await this.#commit(batch.slice(0, batch.length >> 1));
        await this.#commit(batch.slice(batch.length >> 1));
        return;
      }
      this.#hasFailed = true;
      for (const job of batch) job.reject(error);
    }
  }
}

/** Gives the step that tells the job's caller, to be taken after the commit. */
async function runJob(job: Job, sql: Sql, log: AuditAppender): Promise<() => void> {
  const entries: AuditEntry[] = [];
  const now = Date.now();
  const record = (entry: AuditEntry) => void entries.push(entry);

  await sql.write('SAVEPOINT job');
  let result: unknown;
  try {
    result = await job.work({
      sql,
      now,
      logSize: log.size,
      bundleSerial: log.bundleSerial,
      record,
    });
  } catch (error) {
    // After a database error the state of the whole batch is unknown.
    if (hasCode(error, 'ledger_unavailable')) throw error;
    await sql.write('ROLLBACK TO job');
    await sql.write('RELEASE job');
    return () => job.reject(error);
  }
  await sql.write('RELEASE job');
  for (const entry of entries) await log.append(entry, now);
  return () => job.resolve(result);
}
