import type { AuditEntry } from '../../protocol/audit.js';
import { GatewayError, hasCode } from '../../protocol/errors.js';
import { type Checkpoint, LogIdentity } from '../../verification/audit/checkpoint.js';
import { MerkleFrontier } from '../../verification/audit/merkle.js';
import type { Keyring } from '../keys/keyring.js';
import type { Sql } from './database.js';
import { assertLogEnd } from './log-end.js';
import { assertReadable, FORMAT_QUERY } from './migrations.js';
import { keepSubtree, newestSubtree, SMALLEST_KEPT } from './subtrees.js';
import { taggedTable } from './tables.js';

/** The log, for the length of one batch. */
export interface AuditAppender {
  readonly size: number;
  readonly bundleSerial: number;
  append(entry: AuditEntry, now: number): Promise<void>;
  /** Signs a checkpoint over all that was appended. */
  seal(): Promise<void>;
}

interface SignedTree {
  frontier: Buffer;
  checkpoint: string;
}

export interface HeadRow extends SignedTree {
  id: number;
  /**
   * The last `details.bundle_serial` in the log. The tag ties it to the checkpoint, so that no
   * earlier signers or bundle come back unless the log is cut back with them.
   */
  bundle_serial: number;
}

export const headRows = taggedTable<HeadRow>('audit_head');

const HEAD_QUERY = `SELECT *, (${FORMAT_QUERY}) AS format FROM audit_head`;

/** What a record's row repeats of it, for queries to go by. */
export function columnsOf(entry: AuditEntry, at: number) {
  const decided = entry.type === 'decision' ? entry : undefined;
  return [at, entry.agent ?? null, decided?.decision ?? null, decided?.decision_id ?? null];
}

/** Appends to the Merkle log. Every commit that adds a record also stores a signed checkpoint. */
export class AuditWriter {
  readonly #keyring: Keyring;
  readonly #identity: LogIdentity;
  /** The head that this process last wrote or checked. Another process's is checked again. */
  #known: (SignedTree & { size: number }) | undefined;
  #hasCheckedEnd = false;

  constructor(keyring: Keyring) {
    this.#keyring = keyring;
    this.#identity = new LogIdentity(keyring.did);
  }

  create(sql: Sql): Promise<void> {
    return this.#writeHead(sql, new MerkleFrontier(), 0);
  }

  async open(sql: Sql): Promise<AuditAppender> {
    const head = await sql.get<HeadRow & { format: number }>(HEAD_QUERY);
    if (head === undefined) throw damaged();
    // A newer release may have migrated the database since this process opened it.
    assertReadable(head.format);
    const tree = this.#restore(head);
    if (!headRows.isSound(sql, head)) throw mistagged();
    if (!this.#hasCheckedEnd) await assertLogEnd(sql, tree);
    this.#hasCheckedEnd = true;
    const sizeBefore = tree.size;
    let bundleSerial = head.bundle_serial;

    return {
      get size() {
        return tree.size;
      },
      get bundleSerial() {
        return bundleSerial;
      },
      append: async (entry, now) => {
        const index = tree.size;
        const leaf = JSON.stringify({ index, time: new Date(now).toISOString(), ...entry });
        await sql.write(
          'INSERT INTO audit (position, at, agent, decision, decision_id, record) VALUES (?, ?, ?, ?, ?, ?)',
          index,
          ...columnsOf(entry, now),
          leaf,
        );
        tree.append(leaf);
        const serial = entry.type === 'operator' && entry.details.bundle_serial;
        if (typeof serial === 'number') bundleSerial = serial;
        if (tree.size % SMALLEST_KEPT === 0) await keepSubtree(sql, newestSubtree(tree));
      },
      seal: async () => {
        if (tree.size > sizeBefore) await this.#writeHead(sql, tree, bundleSerial);
      },
    };
  }

  /** For what is done to the database as a whole, on the authority of the gateway's own keys. */
  async recordMaintenance(
    sql: Sql,
    operation: string,
    details: Record<string, unknown>,
  ): Promise<void> {
    const log = await this.open(sql);
    await log.append(
      { type: 'operator', operator: this.#keyring.did, operation, details },
      Date.now(),
    );
    await log.seal();
  }

  /** Building on a head that we did not sign would put our signature on someone else's history. */
  #restore(head: SignedTree): MerkleFrontier {
    const known = this.#known;
    if (known?.checkpoint === head.checkpoint && known.frontier.equals(head.frontier)) {
      return new MerkleFrontier(known.size, head.frontier);
    }

    let signed: Checkpoint;
    try {
      signed = this.#identity.verify(head.checkpoint);
    } catch (error) {
      throw hasCode(error, 'audit_invalid') ? damaged() : error;
    }
    const tree = new MerkleFrontier(signed.size, head.frontier);
    if (!tree.isWellFormed || !tree.root().equals(signed.root)) throw damaged();
    this.#known = { ...head, size: signed.size };
    return tree;
  }

  #writeHead(sql: Sql, tree: MerkleFrontier, bundleSerial: number): Promise<void> {
    const checkpoint = this.#keyring.signCheckpoint({ size: tree.size, root: tree.root() });
    const frontier = tree.pack();
    this.#known = { frontier, checkpoint, size: tree.size };
    return headRows.put(sql, { id: 1, frontier, checkpoint, bundle_serial: bundleSerial });
  }
}

function mistagged(): GatewayError {
  return new GatewayError(
    'ledger_unavailable',
    "The audit log's head does not match its tag, so the gateway grants nothing. Put back this gateway's own storage.key or, if that is it, restore the database from a backup.",
  );
}

function damaged(): GatewayError {
  return new GatewayError(
    'ledger_unavailable',
    "The audit log's head does not match its signature, so the gateway grants nothing. Restore the database from a backup.",
  );
}
