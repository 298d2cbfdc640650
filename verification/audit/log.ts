import type { Anchor } from '../../protocol/anchors.js';
import { AnchorCheck } from './anchors.js';
import { auditInvalid, LogIdentity } from './checkpoint.js';
import { MerkleFrontier } from './merkle.js';

export interface AuditLog {
  gatewayDid: string;
  /** The signed checkpoint that should cover exactly these leaves. */
  checkpoint: string;
  leaves: AsyncIterable<string> | Iterable<string>;
  /** Checkpoints kept from before. They can show that the log was cut short and re-signed. */
  earlier?: readonly string[];
  /** So can these, which were read from a chain. */
  anchors?: readonly Anchor[];
}

export interface VerifiedLog {
  size: number;
  root: string;
}

/** Recomputes the tree in constant memory, and throws `audit_invalid` at the first fault. */
export async function verifyAuditLog(log: AuditLog): Promise<VerifiedLog> {
  const identity = new LogIdentity(log.gatewayDid);
  const head = identity.verify(log.checkpoint);
  const earlier = (log.earlier ?? []).map((note) => identity.verify(note));
  const tree = new MerkleFrontier();
  const anchors = new AnchorCheck(log.anchors ?? []);

  for await (const leaf of log.leaves) {
    if (!leaf.startsWith(`{"index":${tree.size},`)) {
      throw auditInvalid(`Record ${tree.size} is missing, altered or out of order.`);
    }
    tree.append(leaf);
    anchors.observe(tree);
    if (earlier.some(({ size, root }) => size === tree.size && !root.equals(tree.root()))) {
      throw auditInvalid(`The first ${tree.size} records differ from the earlier checkpoint.`);
    }
  }

  const signedSize = Math.max(head.size, ...earlier.map(({ size }) => size));
  if (tree.size < signedSize) {
    throw auditInvalid(`The log was cut short: it has ${tree.size} of ${signedSize} records.`);
  }
  if (tree.size > head.size) {
    throw auditInvalid(`The log has ${tree.size} records, but only ${head.size} are signed.`);
  }
  if (!tree.root().equals(head.root)) {
    throw auditInvalid('A record was altered: the records do not give the signed root hash.');
  }
  anchors.conclude(tree.size);
  return { size: tree.size, root: head.root.toString('base64') };
}
