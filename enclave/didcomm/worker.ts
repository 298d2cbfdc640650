// The entry point of the thread that runs the DIDComm library. It reaches no network or database.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { type IMessage, Message, type UnpackMetadata } from 'didcomm-node';
import { documentOf } from './document.js';
import type { Party } from './parties.js';

export type Task = { own: Party[]; sender?: Party } & (
  | { name: 'open'; envelope: string }
  | { name: 'seal'; message: IMessage; from: string; to: string }
);

export interface Results {
  /** `wanted` is the DID whose keys it would take to go on. */
  open: { plaintext: string; metadata: UnpackMetadata } | { wanted: string } | { fault: string };
  seal: string;
}

const port = parentPort as MessagePort;
const secret = Buffer.from(workerData as Uint8Array).toString('base64url');

port.on('message', async (task: Task) => port.postMessage(await perform(task)));

async function perform(task: Task): Promise<Results[Task['name']]> {
  const { own, sender } = task;
  let wanted: string | undefined;
  const dids = {
    async resolve(did: string) {
      // An incoming message is never from the gateway, so its own keys authenticate none.
      const party = [sender, ...(task.name === 'seal' ? own : [])].find((one) => one?.did === did);
      if (party === undefined) wanted = did;
      return party ? documentOf(party) : null;
    },
  };
  if (task.name === 'seal') {
    const { message, to, from } = task;
    const options = { forward: false };
    const [envelope] = await using(new Message(wellFormed(message)), (draft) =>
      draft.pack_encrypted(to, from, null, dids, secretsOf(own), options),
    );
    return envelope;
  }
  try {
    const options = { unwrap_re_wrapping_forward: false };
    const [message, metadata] = await Message.unpack(task.envelope, dids, secretsOf(own), options);
    return { plaintext: await using(message, () => JSON.stringify(message.as_value())), metadata };
  } catch (error) {
    // The library's messages may quote the plaintext, so only their kind leaves this thread.
    return wanted === undefined ? { fault: (error as Error).name } : { wanted };
  }
}

function secretsOf(own: Party[]) {
  const keys = own.flatMap(({ keyAgreement }) => keyAgreement);
  return {
    // Each id once, however often an envelope repeats it.
    find_secrets: async (ids: string[]) =>
      keys.map(({ id }) => id).filter((id) => ids.includes(id)),
    async get_secret(id: string) {
      const key = keys.find((each) => each.id === id);
      return key ? { id, type: 'JsonWebKey2020', privateKeyJwk: { ...key.jwk, d: secret } } : null;
    },
  };
}

/** The library refuses half a surrogate pair, such as a text that was cut short may end in. */
function wellFormed(message: IMessage): IMessage {
  const escapes = /\\\\|\\ud[89a-f]../g;
  return JSON.parse(
    JSON.stringify(message).replace(escapes, (found) => (found === '\\\\' ? found : '\uFFFD')),
  );
}

/** A message lives in the library's memory, which is not collected. */
async function using<T>(message: Message, work: (message: Message) => T | Promise<T>): Promise<T> {
  try {
    return await work(message);
  } finally {
    message.free();
  }
}
