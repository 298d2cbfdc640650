// Opens and seals messages, off the main thread: the library is WebAssembly, and may panic.
import type { UnpackMetadata } from 'didcomm-node';
import { GatewayError } from '../../protocol/errors.js';
import type { JsonObject } from '../../protocol/json.js';
import { limits } from '../../protocol/limits.js';
import { SECOND } from '../../protocol/time.js';
import type { Gateway } from '../gateway.js';
import { type Ending, TaskThread } from '../task-thread.js';
import type { Party } from './parties.js';
import { findSender, type Sender, senderRefused } from './senders.js';
import type { Results, Task } from './worker.js';

const DEADLINE = 10 * SECOND;
/** Of envelopes that wait to be opened, whose senders are not known yet. */
const MAX_WAITING_BYTES = 8 * limits.requestBytes;

const FAULTS: Partial<Record<string, string>> = {
  DIDCommSecretNotFound: "It is not encrypted to this gateway's keyAgreement key.",
  DIDCommDIDUrlNotFound:
    "The sender's DID does not list its key: under keyAgreement for authcrypt, under authentication for a signature.",
  DIDCommUnsupported: 'It uses an algorithm that is not supported.',
};

export interface Opened {
  plaintext: string;
  metadata: UnpackMetadata;
  sender: Sender;
}

let thread: TaskThread<Task, unknown> | undefined;
let lastTurn: Promise<unknown> = Promise.resolve();
let waitingBytes = 0;

/** The first try has no sender's keys, and finds out whose are wanted. */
export async function openEnvelope(
  gateway: Gateway,
  own: Party[],
  envelope: string,
): Promise<Opened> {
  const first = await tryToOpen(gateway, { name: 'open', envelope, own });
  if (!('wanted' in first)) {
    throw senderRefused('Nothing proves who it is. Use authcrypt, or sign inside anoncrypt.');
  }
  const sender = await findSender(gateway, first.wanted);
  const second = await tryToOpen(gateway, { name: 'open', envelope, own, sender: sender.party });
  if ('wanted' in second)
    throw senderRefused('The message rests on the keys of more than one DID.');
  return { ...second, sender };
}

/** With authcrypt. `from` and `to` are DIDs, or the ids of keys. */
export async function sealEnvelope(
  gateway: Gateway,
  sealing: { own: Party[]; sender: Party; message: JsonObject; from: string; to: string },
): Promise<string> {
  const ending = await perform(gateway, { name: 'seal', ...sealing } as Task & { name: 'seal' });
  if ('result' in ending) return ending.result;
  throw new GatewayError('internal_error', 'The reply could not be encrypted to the sender.');
}

export function messageRefused(why: string): GatewayError {
  return new GatewayError('message_invalid', `The message is refused. ${why}`);
}

async function tryToOpen(gateway: Gateway, task: Task & { name: 'open' }) {
  const { length } = task.envelope;
  if (waitingBytes + length > MAX_WAITING_BYTES) {
    throw new GatewayError('rate_limited', 'Too many messages wait to be opened. Try again.');
  }
  waitingBytes += length;
  const ending = await perform(gateway, task).finally(() => {
    waitingBytes -= length;
  });
  const result = 'result' in ending ? ending.result : ending;
  if (!('fault' in result)) return result;
  throw messageRefused(
    FAULTS[result.fault] ?? 'It is malformed, has no body, or has been altered.',
  );
}

function perform<T extends Task>({ keyring }: Gateway, task: T) {
  const turn = lastTurn.then(() => {
    thread ??= new TaskThread('#didcomm-worker', keyring.agreementKey(), DEADLINE);
    return thread.run(task) as Promise<Ending<Results[T['name']]>>;
  });
  lastTurn = turn.catch(() => {});
  return turn;
}
