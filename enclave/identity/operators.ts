import { randomBytes } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { ed25519PublicKey } from '../../protocol/did-key.js';
import { GatewayError } from '../../protocol/errors.js';
import { type OperatorProof, operatorMessage } from '../../protocol/frames.js';
import { MINUTE } from '../../protocol/time.js';
import { verifyEd25519 } from '../../verification/ed25519.js';
import type { Sql } from '../ledger/database.js';
import { taggedTable } from '../ledger/tables.js';

export const operatorRows = taggedTable<{ did: string }>('operators');

/** An operator signs each operation, with its arguments, over a challenge that works once. */
export class Operators {
  readonly #reader: Sql;
  readonly #challenges = new LRUCache<string, true>({ max: 1000, ttl: MINUTE });

  constructor(reader: Sql) {
    this.#reader = reader;
  }

  challenge(): string {
    const challenge = randomBytes(24).toString('base64url');
    this.#challenges.set(challenge, true);
    return challenge;
  }

  /** Gives the operator's DID. */
  async authenticate(proof: OperatorProof, op: string, args: unknown): Promise<string> {
    const { operator, challenge, signature } = proof;
    const isKnown = await operatorRows.find(this.#reader, { did: operator });
    const message = operatorMessage(challenge, op, args);
    // The signature comes first, so that a forgery cannot use up a challenge.
    const isAuthentic =
      isKnown &&
      verifyEd25519(Buffer.from(signature, 'base64url'), message, ed25519PublicKey(operator)) &&
      this.#challenges.has(challenge) &&
      this.#challenges.delete(challenge);
    if (!isAuthentic) throw notAnOperator();
    return operator;
  }
}

export function notAnOperator(): GatewayError {
  return new GatewayError(
    'unauthenticated',
    "This needs a fresh signature by this gateway's operator key.",
  );
}
