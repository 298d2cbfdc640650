import { createRequire } from 'node:module';
import { GatewayError } from '../../protocol/errors.js';
import {
  type Assertion,
  INSTALL_PROOF_LIBRARY,
  PROOF_LIBRARY,
  PROOF_TYPE,
  type PublishedProofKey,
  type RangeProof,
} from '../../protocol/predicates.js';
import type { Gateway } from '../gateway.js';
import type { Keyring } from '../keys/keyring.js';
import { FairQueue } from './queue.js';
import { ProvingThread } from './thread.js';

const provers = new WeakMap<Keyring, Prover>();

/** Makes range proofs off the main thread, with a key that is derived from the storage key. */
export class Prover {
  readonly queue = new FairQueue();
  readonly #keyring: Keyring;
  readonly #thread: ProvingThread;
  #key: Promise<PublishedProofKey> | undefined;

  static of({ keyring }: Gateway): Prover {
    const prover = provers.get(keyring) ?? new Prover(keyring);
    provers.set(keyring, prover);
    return prover;
  }

  private constructor(keyring: Keyring) {
    assertInstalled();
    this.#keyring = keyring;
    this.#thread = new ProvingThread(keyring.derive('range proofs'));
  }

  key(): Promise<PublishedProofKey> {
    this.#key ??= this.#deriveKey().catch((error) => {
      this.#key = undefined;
      throw error;
    });
    return this.#key;
  }

  async prove(caller: string, assertion: Assertion, value: string): Promise<RangeProof> {
    const { statement: key } = await this.key();
    const task = { name: 'prove', assertion, value } as const;
    const proof = await this.queue.run(caller, () => this.#thread.run(task));
    return { type: PROOF_TYPE, ...assertion, key, proof: Buffer.from(proof).toString('base64url') };
  }

  async #deriveKey(): Promise<PublishedProofKey> {
    const key = await this.queue.run('', () => this.#thread.run({ name: 'publicKey' }));
    return {
      issuer: this.#keyring.did,
      key: Buffer.from(key).toString('base64url'),
      statement: this.#keyring.signProofKey(key),
    };
  }
}

/** Anyone may ask, so a gateway with no source does not start the prover for it. */
export function publishProofKey(gateway: Gateway): Promise<PublishedProofKey> {
  if (gateway.settings.config.sources.size > 0) return Prover.of(gateway).key();
  throw new GatewayError('not_found', 'This gateway has no sources, and so makes no proofs.');
}

function assertInstalled(): void {
  try {
    createRequire(import.meta.url).resolve(PROOF_LIBRARY);
  } catch {
    const message = `This gateway cannot make range proofs until its operator runs: ${INSTALL_PROOF_LIBRARY}`;
    throw new GatewayError('proof_library_missing', message);
  }
}
