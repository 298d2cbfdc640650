import type { JsonObject } from '../../../protocol/json.js';
import type { Outcome } from '../../../verification/credentials/findings.js';
import type { CheckOptions } from '../../../verification/credentials/run.js';
import type { Relationship } from '../../../verification/dids/document.js';
import type { Path } from '../../../verification/presentations/claims.js';
import { Refusal } from '../../../verification/refusal.js';
import type { VerificationKey } from '../../../verification/signatures.js';
import type { ChainSettings, DocumentKind } from '../../../verification/sources.js';

/** What a worker is told when it starts. */
export interface WorkerSettings {
  chains: ReadonlyMap<number, ChainSettings>;
  clockSkewMs: number;
  pinnedUrls: ReadonlySet<string>;
}

export interface WorkerData extends WorkerSettings {
  /** One cell of shared memory: 1 while the worker computes on a caller's input. */
  busy: Int32Array;
}

export type Task =
  | { name: 'verify'; text: string; options: CheckOptions }
  | { name: 'resolveKeys'; did: string; relationship: Relationship; now: number }
  | LocalTask;

/** Work that fetches nothing. */
export type LocalTask = { name: 'scrub'; text: string; secrets: string[] } | WalletTask;

/** Work on a credential that is stored here, and so has been verified. */
export type WalletTask =
  | { name: 'types'; credential: JsonObject }
  | { name: 'derive'; credential: JsonObject; paths: Path[] };

export interface TaskResults {
  scrub: string;
  types: string[];
  derive: JsonObject;
  verify: Outcome;
  resolveKeys: VerificationKey[];
}

/** A worker does no I/O. It asks the main thread, and gives up its turn until the answer comes. */
export type Need =
  | { from: 'pinned'; url: string }
  | { from: 'allPinned' }
  | { from: 'network'; url: string; kind: DocumentKind }
  | { from: 'chain'; chainId: number; body: string };

export type Answer = { value: unknown } | { refusal: ReturnType<Refusal['toJSON']> };

export type ToWorker =
  /** `answers` holds what the task learnt, by need, before another task ended its worker. */
  { id: number; task: Task; answers: Map<string, Answer> } | { id: number; answer: Answer };

export type TurnEnd = { need: Need } | { result: Answer };

export type FromWorker = TurnEnd & { id: number; heapBytes: number };

export function keyOf(need: Need): string {
  return JSON.stringify(need);
}

export function unwrap(answer: Answer): unknown {
  if ('refusal' in answer) throw new Refusal(answer.refusal.code, answer.refusal.message);
  return answer.value;
}
