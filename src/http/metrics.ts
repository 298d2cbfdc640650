import { Counter, Histogram, Registry } from 'prom-client';
import type { Notice } from '../../protocol/frames.js';
import type { CallObserver } from '../host.js';

/** Every label comes from a fixed set: no caller's text, and no agent's name, is ever one. */
export class Metrics {
  readonly registry = new Registry();

  readonly #calls = new Counter({
    name: 'trust_gateway_calls_total',
    help: 'Tool calls, by tool and by decision or error code.',
    labelNames: ['tool', 'outcome'],
    registers: [this.registry],
  });

  readonly #durations = new Histogram({
    name: 'trust_gateway_call_duration_seconds',
    help: "Time from handing a call to the enclave to the enclave's answer.",
    labelNames: ['tool'],
    buckets: [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5],
    registers: [this.registry],
  });

  readonly #events = new Counter({
    name: 'trust_gateway_events_total',
    help: 'Reloads, rejected edits and stops of the enclave.',
    labelNames: ['event'],
    registers: [this.registry],
  });

  readonly observeCall: CallObserver = (tool, outcome, seconds) => {
    this.#calls.inc({ tool, outcome });
    this.#durations.observe({ tool }, seconds);
  };

  observeNotice({ event }: Notice): void {
    this.#events.inc({ event });
  }
}
