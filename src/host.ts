import type { Logger } from 'pino';
import { GatewayError, quote, toGatewayError } from '../protocol/errors.js';
import type { AgentProof } from '../protocol/frames.js';
import type { JsonObject } from '../protocol/json.js';
import { isToolName, type ToolName, tools } from '../protocol/tools.js';
import type { Enclave } from './link/enclave.js';
import type { ToolSource } from './mcp/server.js';

/** `outcome` is a decision, "ok" for a result that is none, or an error code. */
export type CallObserver = (tool: ToolName, outcome: string, seconds: number) => void;

/** What every transport shares. It carries calls to the enclave, and decides nothing. */
export class Host {
  readonly enclave: Enclave;
  readonly log: Logger;
  observe: CallObserver = () => {};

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
    if (!isToolName(name)) {
      const known = Object.keys(tools).join(', ');
      throw new GatewayError(
        'unknown_tool',
        `There is no tool ${quote(name)}. There are: ${known}.`,
      );
    }
    const startedAt = performance.now();
    let outcome = 'ok';
    try {
      const result: JsonObject = await this.enclave.call(name, args as never, proof);
      if (typeof result.decision === 'string') outcome = result.decision;
      return result;
    } catch (error) {
      const failure = toGatewayError(error);
      outcome = failure.code;
      if (failure.status >= 500) this.log.error({ event: failure.code }, failure.message);
      throw failure;
    } finally {
      this.observe(name, outcome, (performance.now() - startedAt) / 1000);
      this.log.debug({ event: 'call', tool: name, outcome }, '%s: %s', name, outcome);
    }
  }
}
