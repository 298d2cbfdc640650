import type { Notice, RequestFrame } from '../../protocol/frames.js';
import type {
  GatewayStatus,
  OperationInput,
  OperationName,
  OperationResults,
} from '../../protocol/operations.js';
import { Connection, stopped } from './connection.js';

/** After its first stop the enclave restarts at once. If it keeps stopping, more slowly. */
const RESTART_DELAYS_MS = [0, 100, 500, 2000];
const HEALTHY_AFTER_MS = 5000;

/** A server's enclave, started again whenever it stops. While it is down, calls fail. */
export class Enclave {
  onNotice: (notice: Notice) => void = () => {};

  readonly #home: string;
  #connection: Connection;
  #restartTimer: NodeJS.Timeout | undefined;
  #quickStops = 0;
  #isSupervised = false;

  constructor(home: string) {
    this.#home = home;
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
  ): Promise<OperationResults[Op]> {
    const connection = this.#connection;
    try {
      return (await connection.request(op, args, auth)) as OperationResults[Op];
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
    const connection = new Connection(this.#home, (notice) => this.onNotice(notice));
    void connection.ended.then((error) => {
      if (!this.#isSupervised) return;
      if (performance.now() - startedAt > HEALTHY_AFTER_MS) this.#quickStops = 0;
      const cause = error.code === 'enclave_unavailable' ? '' : ` ${error.message}`;
      const message = `The enclave stopped, and is being restarted.${cause}`;
      this.onNotice({ level: 'error', event: 'enclave_stopped', message });
      this.#restartTimer = setTimeout(
        () => {
          this.#connection = this.#connect();
        },
        RESTART_DELAYS_MS[this.#quickStops++] ?? RESTART_DELAYS_MS.at(-1),
      );
    });
    return connection;
  }
}
