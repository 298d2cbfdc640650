import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { toGatewayError } from '../protocol/errors.js';
import type { AgentProof } from '../protocol/frames.js';
import type { JsonObject } from '../protocol/json.js';
import { assertToolName, type ToolName } from '../protocol/tools.js';
import type { Enclave } from './link/enclave.js';
import type { ToolSource } from './mcp/server.js';
import type { Tracing } from './tracing/tracing.js';
import { Turnstile } from './turnstile.js';

/** How long calls under way may delay a stop. */
export const FINISH_MS = 5000;

/** `outcome` is a decision, "ok" for a result that is none, or an error code. */
export type CallObserver = (tool: ToolName, outcome: string, seconds: number) => void;

/** What every transport shares. It carries calls to the enclave, and decides nothing. */
export class Host {
  readonly enclave: Enclave;
  readonly log: Logger;
  observe: CallObserver = () => {};
  tracing: Tracing | undefined;
  callsUnderWay = 0;
  readonly #turnstile = new Turnstile();

  constructor(enclave: Enclave, log: Logger) {
    this.enclave = enclave;
    this.log = log;
  }

  /** The tools as one agent's session sees them. */
  toolsFor(proof: AgentProof): ToolSource {
    return {
      call: (name, args, signature) => this.callTool(name, args, { ...proof, signature }),
      names: async () => (await this.enclave.call('tools.list', {}, proof)).tools,
    };
  }

  async callTool(name: string, args: unknown, proof: AgentProof): Promise<JsonObject> {
    assertToolName(name);
    const startedAt = performance.now();
    const span = this.tracing?.startCall(name);
    let outcome = 'ok';
    let decisionId: unknown;
    this.callsUnderWay += 1;
    try {
      const result: JsonObject = await this.#turnstile.pass(proof.access_key, args, () =>
        this.enclave.call(name, args as never, proof, span?.onLaps),
      );
      decisionId = result.decision_id;
      if (typeof result.decision === 'string') outcome = result.decision;
      return result;
    } catch (error) {
      const failure = toGatewayError(error);
      outcome = failure.code;
      if (failure.status >= 500) this.log.error({ event: failure.code }, failure.message);
      throw failure;
    } finally {
      this.callsUnderWay -= 1;
      span?.end(outcome, decisionId);
      this.observe(name, outcome, (performance.now() - startedAt) / 1000);
      this.log.debug(
        { event: 'call', tool: name, outcome, decision_id: decisionId, trace_id: span?.traceId },
        '%s: %s',
        name,
        outcome,
      );
    }
  }

  /** Resolves when no call is under way, or when they have had their time. */
  async settled(): Promise<void> {
    const deadline = performance.now() + FINISH_MS;
    while (this.callsUnderWay > 0 && performance.now() < deadline) await sleep(10);
  }
}
