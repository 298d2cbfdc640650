import type { GatewayError } from '../../protocol/errors.js';
import type { Notice, RequestFrame } from '../../protocol/frames.js';
import type {
  GatewayStatus,
  OperationInput,
  OperationName,
  OperationResults,
} from '../../protocol/operations.js';
import { Connection, type LapListener, stopped } from './connection.js';
import { isolationAt } from './isolation.js';
import { type Place, socketOf } from './peer.js';

/** After its first stop the enclave restarts at once. If it keeps stopping, more slowly. */
const RESTART_DELAYS_MS = [0, 100, 500, 2000];
const HEALTHY_AFTER_MS = 5000;

/** A server's enclave, started or joined again whenever it stops. While it is down, calls fail. */
export class Enclave {
  onNotice: (notice: Notice) => void = () => {};

  readonly #place: Place;
  readonly #socket: string | undefined;
  #connection: Connection;
  #restartTimer: NodeJS.Timeout | undefined;
  #quickStops = 0;
  #isSupervised = false;
  /** What was last said of the present outage, so that retries do not repeat it. */
  #outage: string | undefined;

  constructor(place: Place) {
    this.#place = place;
    this.#socket = socketOf(place);
    this.#connection = this.#connect();
  }

  get pid(): number | undefined {
    return this.#connection.pid;
  }

  /** Rejects with the enclave's own reason if it cannot start. Until then, nothing restarts it. */
  async ready(): Promise<GatewayStatus> {
    const status = await this.call('status', {});
    this.#isSupervised = true;
    return status;
  }

  async call<Op extends OperationName>(
    op: Op,
    args: OperationInput<Op>,
    auth?: RequestFrame['auth'],
    onLaps?: LapListener,
  ): Promise<OperationResults[Op]> {
    const connection = this.#connection;
    try {
      const result = await connection.request(op, args, auth, onLaps);
      if ((op === 'status' || op === 'attestation') && this.#socket !== undefined) {
        (result as GatewayStatus).isolation = isolationAt(this.#socket);
      }
      return result as OperationResults[Op];
    } catch (error) {
      // Why a restart failed is for the operator's log, and not for whoever was calling.
      throw this.#isSupervised && connection.hasFailed ? stopped() : error;
    }
  }

  async close(): Promise<void> {
    this.#isSupervised = false;
    clearTimeout(this.#restartTimer);
    await this.#connection.close();
  }

  #connect(): Connection {
    const startedAt = performance.now();
    const connection = new Connection(this.#place, (notice) => this.onNotice(notice));
    void connection.ended.then((error) => {
      if (!this.#isSupervised) return;
      if (performance.now() - startedAt > HEALTHY_AFTER_MS) this.#quickStops = 0;
      this.#reportStop(error);
      this.#restartTimer = setTimeout(
        () => void this.#resume(),
        RESTART_DELAYS_MS[this.#quickStops++] ?? RESTART_DELAYS_MS.at(-1),
      );
    });
    return connection;
  }

  async #resume(): Promise<void> {
    this.#connection = this.#connect();
    try {
      await this.call('status', {});
    } catch {
      // The connection's end reports it, and tries again.
      return;
    }
    this.#outage = undefined;
    this.onNotice({ level: 'info', event: 'enclave_resumed', message: 'The enclave is back.' });
  }

  #reportStop(error: GatewayError): void {
    const remedy = this.#socket ? 'calls fail until it is back' : 'is being restarted';
    const cause = error.message === stopped().message ? '' : ` ${error.message}`;
    const message = `The enclave stopped, and ${remedy}.${cause}`;
    if (message === this.#outage) return;
    this.#outage = message;
    this.onNotice({ level: 'error', event: 'enclave_stopped', message });
  }
}
