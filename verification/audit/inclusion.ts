// RFC 9162, section 2.1.3: proofs that one leaf is in a tree.
import { hash } from 'node:crypto';

/** The leaves from `start`, which make one node of the tree. */
export interface Subtree {
  start: number;
  size: number;
}

/** The left one is the largest power of two that leaves something for the right. */
export function halvesOf({ start, size }: Subtree): [Subtree, Subtree] {
  let left = 1;
  while (left * 2 < size) left *= 2;
  return [
    { start, size: left },
    { start: start + left, size: size - left },
  ];
}

/** The nodes whose hashes prove a leaf, from the leaf's own sibling upward. */
export function siblingsOf(index: number, treeSize: number): Subtree[] {
  const siblings: Subtree[] = [];
  for (let node = { start: 0, size: treeSize }; node.size > 1; ) {
    const [left, right] = halvesOf(node);
    siblings.unshift(index < right.start ? right : left);
    node = index < right.start ? left : right;
  }
  return siblings;
}

export function parentHash(left: Buffer, right: Buffer): Buffer {
  return hash('sha256', Buffer.concat([Buffer.of(1), left, right]), 'buffer');
}

/** The root that a leaf's hash and its path lead to. */
export function rootFrom(index: number, treeSize: number, leaf: Buffer, path: Buffer[]): Buffer {
  return siblingsOf(index, treeSize).reduce((node, { start }, level) => {
    const sibling = path[level] ?? Buffer.alloc(0);
    return start < index ? parentHash(sibling, node) : parentHash(node, sibling);
  }, leaf);
}
