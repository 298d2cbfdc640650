// The entry point of the proving thread. It holds the BBS key's seed, and reaches no network.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { Assertion } from '../../protocol/predicates.js';
import { RangeProofs } from '../../verification/predicates/range-proofs.js';

export type Task = { name: 'publicKey' } | { name: 'prove'; assertion: Assertion; value: string };

const port = parentPort as MessagePort;
const seed = workerData as Uint8Array;
const proofs = await RangeProofs.load();

port.on('message', (task: Task) => port.postMessage(perform(task)));

function perform(task: Task): Uint8Array | undefined {
  try {
    if (task.name === 'publicKey') return proofs.publicKey(seed);
    return proofs.prove(task.assertion, task.value, seed);
  } catch {
    // The library's errors quote the value, so none leaves this thread.
    return undefined;
  }
}
