// The entry point of a worker thread. It keeps no key and reaches no file or network.
import { getHeapStatistics } from 'node:v8';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { verify } from '../../../verification/credentials/verify.js';
import { resolveKeys } from '../../../verification/dids/resolve.js';
import { Refusal } from '../../../verification/refusal.js';
import type { Sources } from '../../../verification/sources.js';
import { scrub } from '../../vault/scrub.js';
import type { Answer, FromWorker, Need, Task, ToWorker, TurnEnd, WorkerData } from './messages.js';
import { Needs } from './needs.js';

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
  void complete(id, message.task, message.answers);
});

async function complete(id: number, task: Task, answers: Map<string, Answer>): Promise<void> {
  const needs = new Needs(answers, (need) => park(id, need));
  const result: Answer = await perform(task, sourcesFor(needs)).then(
    (value) => ({ value }),
    (error) => ({ refusal: Refusal.from(error).toJSON() }),
  );
  await needs.close();
  endTurn(id, { result });
}

function park(id: number, need: Need): Promise<Answer> {
  return new Promise((resume) => {
    parked.set(id, resume);
    endTurn(id, { need });
  });
}

async function perform(task: Task, sources: Sources): Promise<unknown> {
  if (task.name === 'scrub') return scrub(task.text, task.secrets);
  if (task.name === 'verify') return verify(task.text, { ...task.options, clockSkewMs, sources });
  if (task.name === 'resolveKeys') {
    return resolveKeys(task.did, task.relationship, sources, task.now);
  }
  const { performForWallet } = await sources.load(() => import('./wallet.js'));
  return performForWallet(task, sources);
}

function endTurn(id: number, end: TurnEnd): void {
  Atomics.store(busy, 0, 0);
  port.postMessage({
    ...end,
    id,
    heapBytes: getHeapStatistics().used_heap_size,
  } satisfies FromWorker);
}

function sourcesFor(needs: Needs): Sources {
  return {
    chains,
    pinned: async (url) => (pinnedUrls.has(url) ? needs.ask({ from: 'pinned', url }) : undefined),
    fetch: (url, kind) => needs.ask({ from: 'network', url, kind }),
    callChain: (chainId, body) => needs.ask({ from: 'chain', chainId, body }),
    async allPinned() {
      allPinned ??= await needs.ask<Uint8Array[]>({ from: 'allPinned' });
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
