import { setTimeout as sleep } from 'node:timers/promises';
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Notice } from '../../protocol/frames.js';
import type { GatewayStatus } from '../../protocol/operations.js';
import type { CallObserver, Host } from '../host.js';
import { packageInfo } from '../package-info.js';
import type { Certificate } from './certificate.js';

/** An enclave that takes longer counts as down, so that a scrape is answered even then. */
const STATUS_WAIT_MS = 3000;

/** No caller's text, and no agent's name, is ever a label. */
export class Metrics {
  readonly #registry = new Registry();
  readonly #host: Host;
  readonly #certificate: Certificate | undefined;
  /** Anyone may scrape, so scrapes that overlap share one question to the enclave. */
  #asking: Promise<GatewayStatus | undefined> | undefined;

  readonly #calls = new Counter({
    name: 'trust_gateway_calls_total',
    help: 'Tool calls, by tool and by decision or error code.',
    labelNames: ['tool', 'outcome'],
    registers: [this.#registry],
  });

  readonly #durations = new Histogram({
    name: 'trust_gateway_call_duration_seconds',
    help: "Time from handing a call to the enclave to the enclave's answer.",
    labelNames: ['tool'],
    buckets: [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5],
    registers: [this.#registry],
  });

  readonly #refusals = new Counter({
    name: 'trust_gateway_http_refusals_total',
    help: 'HTTP requests that were answered with an error, by its code.',
    labelNames: ['code'],
    registers: [this.#registry],
  });

  readonly #events = new Counter({
    name: 'trust_gateway_events_total',
    help: 'Reloads, rejected edits and stops of the enclave.',
    labelNames: ['event'],
    registers: [this.#registry],
  });

  constructor(host: Host, certificate: Certificate | undefined) {
    this.#host = host;
    this.#certificate = certificate;
    collectDefaultMetrics({ register: this.#registry });
  }

  get contentType(): string {
    return this.#registry.contentType;
  }

  readonly observeCall: CallObserver = (tool, outcome, seconds) => {
    this.#calls.inc({ tool, outcome });
    this.#durations.observe({ tool }, seconds);
  };

  observeRefusal(code: string): void {
    this.#refusals.inc({ code });
  }

  observeNotice({ event }: Notice): void {
    this.#events.inc({ event });
  }

  async scrape(): Promise<string> {
    const state = this.#state(await this.#status());
    return Registry.merge([this.#registry, state]).metrics();
  }

  #status(): Promise<GatewayStatus | undefined> {
    this.#asking ??= this.#host.enclave
      .call('status', {})
      .catch(() => undefined)
      .finally(() => {
        this.#asking = undefined;
      });
    return Promise.race([this.#asking, sleep(STATUS_WAIT_MS, undefined, { ref: false })]);
  }

  /** Made anew for each scrape, so that what is no longer known is absent rather than stale. */
  #state(status: GatewayStatus | undefined): Registry {
    const registry = new Registry();
    const describe = (name: string, help: string) => ({
      name: `trust_gateway_${name}`,
      help,
      registers: [registry],
    });
    const gauge = (name: string, help: string, value: number | boolean, labels = {}) =>
      new Gauge({ ...describe(name, help), labelNames: Object.keys(labels) }).set(
        labels,
        Number(value),
      );

    gauge('build_info', "The host's version.", 1, { version: packageInfo.version });
    gauge('calls_in_flight', 'Tool calls that await their answer.', this.#host.callsUnderWay);
    gauge('enclave_up', 'Whether the enclave answers.', status !== undefined);
    if (this.#certificate) {
      const expiry = this.#certificate.expiresAt.getTime() / 1000;
      gauge('certificate_expiry_timestamp_seconds', 'When the TLS certificate expires.', expiry);
    }
    if (status === undefined) return registry;

    const { isolation, usage, policy_revision: revision, policy_loaded_at: loadedAt } = status;
    gauge('isolation_info', 'How host and enclave are kept apart.', 1, { isolation });
    gauge('ledger_up', 'Whether the ledger can be used.', !status.ledger_error);
    gauge('policy_edit_rejected', 'Whether the policy files fail to load.', !!status.policy_error);
    gauge('config_edit_rejected', 'Whether gateway.yaml fails to load.', !!status.config_error);
    gauge('enclave_resident_memory_bytes', "The enclave's memory.", usage.resident_bytes);
    new Counter(describe('enclave_cpu_seconds_total', "The enclave's CPU time.")).inc(
      usage.cpu_seconds,
    );
    if (revision !== undefined && loadedAt !== undefined) {
      gauge('policy_info', 'The revision of the policy in force.', 1, { revision });
      gauge('policy_loaded_timestamp_seconds', 'When it was loaded.', Date.parse(loadedAt) / 1000);
    }
    return registry;
  }
}
