import { hash } from 'node:crypto';

const HASH_BYTES = 32;
const LEAF_PREFIX = '\0';
const NODE_PREFIX = Buffer.of(1);

/**
 * The right edge of an RFC 9162 Merkle tree: the roots of its complete subtrees, largest first.
 * That is enough to append and to compute the root, so a log of any length takes a few hashes.
 */
export class MerkleFrontier {
  #size: number;
  readonly #subtrees: Buffer[] = [];

  constructor(size = 0, packed: Buffer = Buffer.alloc(0)) {
    this.#size = size;
    for (let offset = 0; offset < packed.length; offset += HASH_BYTES) {
      this.#subtrees.push(packed.subarray(offset, offset + HASH_BYTES));
    }
  }

  get size(): number {
    return this.#size;
  }

  /** A tree has one complete subtree for each bit that is set in its size. */
  get isWellFormed(): boolean {
    const setBits = this.#size.toString(2).replaceAll('0', '').length;
    return this.pack().length === setBits * HASH_BYTES;
  }

  append(leaf: string): void {
    let node = sha256(LEAF_PREFIX + leaf);
    for (let size = this.#size; size % 2 === 1; size = (size - 1) / 2) {
      node = hashNode(this.#subtrees.pop() as Buffer, node);
    }
    this.#subtrees.push(node);
    this.#size += 1;
  }

  root(): Buffer {
    if (this.#subtrees.length === 0) return sha256('');
    return this.#subtrees.reduceRight((right, left) => hashNode(left, right));
  }

  pack(): Buffer {
    return Buffer.concat(this.#subtrees);
  }
}

function hashNode(left: Buffer, right: Buffer): Buffer {
  return sha256(Buffer.concat([NODE_PREFIX, left, right]));
}

function sha256(data: string | Buffer): Buffer {
  return hash('sha256', data, 'buffer');
}
