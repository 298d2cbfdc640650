// The entry point of a worker thread. It holds no key and reaches no file or network.
import { getHeapStatistics } from 'node:v8';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { verify } from '../../../verification/credentials/verify.js';
import { resolveKeys } from '../../../verification/dids/resolve.js';
import { Refusal } from '../../../verification/refusal.js';
import type { Sources } from '../../../verification/sources.js';
import {
  type Answer,
  type FromWorker,
  keyOf,
  type Need,
  type Task,
  type ToWorker,
  type TurnEnd,
  unwrap,
  type WorkerData,
} from './messages.js';

const port = parentPort as MessagePort;
const { busy, chains, clockSkewMs, pinnedUrls } = workerData as WorkerData;

/** By task: how to resume one that waits for the main thread. */
const parked = new Map<number, (answer: Answer) => void>();
let allPinned: Uint8Array[] | undefined = pinnedUrls.size === 0 ? [] : undefined;

port.on('message', (message: ToWorker) => {
  const { id } = message;
  Atomics.store(busy, 0, 1);
  if ('answer' in message) {
    parked.get(id)?.(message.answer);
    parked.delete(id);
    return;
  }
  perform(message.task, sourcesFor(id, message.answers)).then(
    (value) => endTurn({ result: { value } }),
    (error) => endTurn({ result: { refusal: Refusal.from(error).toJSON() } }),
  );
});

function perform(task: Task, sources: Sources): Promise<unknown> {
  return task.name === 'verify'
    ? verify(task.text, { ...task.options, clockSkewMs, sources })
    : resolveKeys(task.did, task.relationship, sources, task.now);
}

function endTurn(end: TurnEnd): void {
  Atomics.store(busy, 0, 0);
  port.postMessage({ ...end, heapBytes: getHeapStatistics().used_heap_size } satisfies FromWorker);
}

function sourcesFor(id: number, answers: Map<string, Answer>): Sources {
  let previous: Promise<unknown> = Promise.resolve();

  /** Asks once for each need, so a task sees one version of a document; and one at a time. */
  async function ask<T>(need: Need): Promise<T> {
    const asked = previous.then(async () => {
      const answer = answers.get(keyOf(need)) ?? (await park(need));
      answers.set(keyOf(need), answer);
      return answer;
    });
    previous = asked;
    return unwrap(await asked) as T;
  }

  function park(need: Need): Promise<Answer> {
    return new Promise((resume) => {
      parked.set(id, resume);
      endTurn({ need });
    });
  }

  return {
    chains,
    pinned: async (url) => (pinnedUrls.has(url) ? ask({ from: 'pinned', url }) : undefined),
    fetch: (url, kind) => ask({ from: 'network', url, kind }),
    callChain: (chainId, body) => ask({ from: 'chain', chainId, body }),
    async allPinned() {
      allPinned ??= await ask<Uint8Array[]>({ from: 'allPinned' });
      return allPinned;
    },
    async load(importer) {
      Atomics.store(busy, 0, 0);
      try {
        return await importer();
      } finally {
        Atomics.store(busy, 0, 1);
      }
    },
  };
}
