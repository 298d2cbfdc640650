import type { AuditEntry } from '../../protocol/audit.js';
import { GatewayError, hasCode } from '../../protocol/errors.js';
import { type Checkpoint, LogIdentity } from '../../verification/audit/checkpoint.js';
import { MerkleFrontier } from '../../verification/audit/merkle.js';
import type { Keyring } from '../keys/keyring.js';
import type { Statements } from './database.js';
import { assertLogEnd } from './log-end.js';
import { keepSubtree, newestSubtree, SMALLEST_KEPT } from './subtrees.js';

/** The log, for the length of one batch. */
export interface AuditAppender {
  readonly size: number;
  append(entry: AuditEntry, now: number): Promise<void>;
  /** Signs a checkpoint over all that was appended. */
  seal(): Promise<void>;
}

interface HeadRow {
  frontier: Buffer;
  checkpoint: string;
}

/** Appends to the Merkle log. Every commit that adds a record also stores a signed checkpoint. */
export class AuditWriter {
  readonly #keyring: Keyring;
  readonly #identity: LogIdentity;
  /** The head that this process last wrote or checked. Another process's is checked again. */
  #known: (HeadRow & { size: number }) | undefined;
  #hasCheckedEnd = false;

  constructor(keyring: Keyring) {
    this.#keyring = keyring;
    this.#identity = new LogIdentity(keyring.did);
  }

  async create(sql: Statements): Promise<void> {
    const { frontier, checkpoint } = this.#sign(new MerkleFrontier());
    await sql.write(
      'INSERT INTO audit_head (frontier, checkpoint) VALUES (?, ?)',
      frontier,
      checkpoint,
    );
  }

  async open(sql: Statements): Promise<AuditAppender> {
    const head = await sql.get<HeadRow>('SELECT frontier, checkpoint FROM audit_head');
    if (head === undefined) throw damaged();
    const tree = this.#restore(head);
    if (!this.#hasCheckedEnd) await assertLogEnd(sql, tree);
    this.#hasCheckedEnd = true;
    const sizeBefore = tree.size;

    return {
      get size() {
        return tree.size;
      },
      append: async (entry, now) => {
        const index = tree.size;
        const leaf = JSON.stringify({ index, time: new Date(now).toISOString(), ...entry });
        const decided = entry.type === 'decision' ? entry : undefined;
        await sql.write(
          'INSERT INTO audit (position, at, agent, decision, decision_id, record) VALUES (?, ?, ?, ?, ?, ?)',
          index,
          now,
          entry.agent ?? null,
          decided?.decision ?? null,
          decided?.decision_id ?? null,
          leaf,
        );
        tree.append(leaf);
        if (tree.size % SMALLEST_KEPT === 0) await keepSubtree(sql, newestSubtree(tree));
      },
      seal: async () => {
        if (tree.size === sizeBefore) return;
        const { frontier, checkpoint } = this.#sign(tree);
        await sql.write('UPDATE audit_head SET frontier = ?, checkpoint = ?', frontier, checkpoint);
      },
    };
  }

  /** For what is done to the database as a whole, on the authority of the gateway's own keys. */
  async recordMaintenance(
    sql: Statements,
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
  #restore(head: HeadRow): MerkleFrontier {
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

  #sign(tree: MerkleFrontier): HeadRow {
    const checkpoint = this.#keyring.signCheckpoint({ size: tree.size, root: tree.root() });
    this.#known = { frontier: tree.pack(), checkpoint, size: tree.size };
    return this.#known;
  }
}

function damaged(): GatewayError {
  return new GatewayError(
    'ledger_unavailable',
    "The audit log's head does not match its signature, so the gateway grants nothing. Restore the database from a backup.",
  );
}
