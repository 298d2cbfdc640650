import { GatewayError } from '../protocol/errors.js';
import { formatBytes, limits } from '../protocol/limits.js';

/** Far below what the enclave takes at once, so that one agent's slow calls leave room. */
const MAX_IN_FLIGHT = 64;
const MAX_WAITING_BYTES = 64 * limits.requestBytes;
/** About what a waiting call holds beside its arguments. */
const OVERHEAD_BYTES = 4096;

interface Lane {
  inFlight: number;
  waiting: (() => void)[];
  waitingBytes: number;
}

/** Lets a bounded number of each caller's calls through at once, and queues the rest. */
export class Turnstile {
  readonly #lanes = new Map<string, Lane>();

  async pass<T>(caller: string, args: unknown, call: () => Promise<T>): Promise<T> {
    const lane = this.#lanes.get(caller) ?? { inFlight: 0, waiting: [], waitingBytes: 0 };
    this.#lanes.set(caller, lane);
    if (lane.inFlight < MAX_IN_FLIGHT) lane.inFlight += 1;
    else await waitIn(lane, JSON.stringify(args).length + OVERHEAD_BYTES);

    try {
      return await call();
    } finally {
      // The place goes straight to the next in line.
      const next = lane.waiting.shift();
      if (next) next();
      else if (--lane.inFlight === 0) this.#lanes.delete(caller);
    }
  }
}

async function waitIn(lane: Lane, bytes: number): Promise<void> {
  if (lane.waitingBytes + bytes > MAX_WAITING_BYTES) {
    const message = `Your calls that are waiting fill ${formatBytes(MAX_WAITING_BYTES)}. Let them finish first.`;
    throw new GatewayError('rate_limited', message);
  }
  lane.waitingBytes += bytes;
  await new Promise<void>((resolve) => lane.waiting.push(resolve));
  lane.waitingBytes -= bytes;
}
