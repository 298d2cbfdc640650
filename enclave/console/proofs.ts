import type { InclusionProof } from '../../protocol/console-views.js';
import { auditInvalid, LogIdentity } from '../../verification/audit/checkpoint.js';
import {
  halvesOf,
  parentHash,
  rootFrom,
  type Subtree,
  siblingsOf,
} from '../../verification/audit/inclusion.js';
import { MerkleFrontier } from '../../verification/audit/merkle.js';
import type { Gateway } from '../gateway.js';
import type { Sql } from '../ledger/database.js';
import { type HashedSubtree, keepSubtree, keptHash, SMALLEST_KEPT } from '../ledger/subtrees.js';
import { Pace } from './pace.js';

/**
 * Against the newest checkpoint. A log from before subtrees were kept may take longer than one
 * call has. Then there is no proof yet, and the next call goes on from what this one worked out.
 */
export async function proveInclusion(
  { ledger, keyring }: Gateway,
  index: number,
  leaf: string,
): Promise<InclusionProof | undefined> {
  const head = await ledger.reader.get<{ checkpoint: string }>('SELECT checkpoint FROM audit_head');
  if (head === undefined) throw auditInvalid('The log has no checkpoint.');
  const { size, root } = new LogIdentity(keyring.did).verify(head.checkpoint);

  const hasher = new Hasher(ledger.reader);
  const path = await hasher.hashesOf(siblingsOf(index, size));
  if (hasher.worthKeeping.length > 0) {
    await ledger.transact(async ({ sql }) => {
      for (const subtree of hasher.worthKeeping) await keepSubtree(sql, subtree);
    });
  }
  return (
    path && {
      gateway_did: keyring.did,
      checkpoint: head.checkpoint,
      index,
      size,
      root: root.toString('base64'),
      leaf,
      path: path.map((hash) => hash.toString('base64')),
      verified: index < size && rootFrom(index, size, rootOf([leaf]), path).equals(root),
    }
  );
}

class Hasher {
  readonly worthKeeping: HashedSubtree[] = [];
  readonly #sql: Sql;
  readonly #pace = new Pace();

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  /** Undefined when the time is up. */
  async hashesOf(subtrees: Subtree[]): Promise<Buffer[] | undefined> {
    const hashes: Buffer[] = [];
    for (const subtree of subtrees) {
      const hash = await this.#hashOf(subtree);
      if (hash === undefined) return undefined;
      hashes.push(hash);
    }
    return hashes;
  }

  async #hashOf(subtree: Subtree): Promise<Buffer | undefined> {
    await this.#pace.giveWay();
    const isKeepable = subtree.size >= SMALLEST_KEPT && Number.isInteger(Math.log2(subtree.size));
    const kept = isKeepable ? await keptHash(this.#sql, subtree) : undefined;
    if (kept) return kept;
    // Each call gets somewhere, however slow the machine.
    if (isKeepable && this.worthKeeping.length > 0 && this.#pace.isOverdue) return undefined;

    const hash = await (subtree.size > SMALLEST_KEPT ? this.#join(subtree) : this.#read(subtree));
    if (hash && isKeepable) this.worthKeeping.push({ ...subtree, hash });
    return hash;
  }

  async #join(subtree: Subtree): Promise<Buffer | undefined> {
    const [left, right] = (await this.hashesOf(halvesOf(subtree))) ?? [];
    return left && right && parentHash(left, right);
  }

  async #read({ start, size }: Subtree): Promise<Buffer> {
    const rows = await this.#sql.all<{ record: string }>(
      'SELECT record FROM audit WHERE position >= ? AND position < ? ORDER BY position',
      start,
      start + size,
    );
    return rootOf(rows.map(({ record }) => record));
  }
}

function rootOf(leaves: string[]): Buffer {
  const tree = new MerkleFrontier();
  for (const leaf of leaves) tree.append(leaf);
  return tree.root();
}
