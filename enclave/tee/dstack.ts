// dstack's guest agent, which serves JSON on a Unix socket inside an Intel TDX machine.
import { z } from 'zod';
import type { Quoted } from '../../protocol/attestation.js';
import { GatewayError, hasCode } from '../../protocol/errors.js';
import { parseJson } from '../../protocol/json.js';
import { Egress } from '../egress.js';
import type { Tee } from './tee.js';

const TIMEOUT_MS = 10_000;

const keyReply = z.object({ key: z.string().regex(/^[0-9a-f]{64}$/i) });
const quoteReply = z.object({ quote: z.string().regex(/^[0-9a-f]+$/i), event_log: z.string() });

export class Dstack implements Tee {
  readonly name = 'dstack';
  readonly #egress = new Egress({ timeoutMs: TIMEOUT_MS });
  readonly #socket: string;

  constructor(socket: string) {
    this.#socket = socket;
  }

  /** The bytes depend on the path alone, so to change a path is to lose its key. */
  async deriveKey(purpose: string): Promise<Buffer> {
    const path = `trust-gateway/v1/${purpose}`;
    const { key } = await this.#call('GetKey', { path, purpose }, keyReply);
    return Buffer.from(key, 'hex');
  }

  quote(reportData: Buffer): Promise<Quoted> {
    return this.#call('GetQuote', { report_data: reportData.toString('hex') }, quoteReply);
  }

  /** No message quotes an answer, which may hold a key. */
  async #call<Reply>(method: string, args: object, shape: z.ZodType<Reply>): Promise<Reply> {
    const name = `dstack's ${method}`;
    try {
      const reply = await this.#egress.callSocket(this.#socket, `/${method}`, args, name);
      if (reply.status !== 200) throw unavailable(`${name} answered ${reply.status}.`);
      return shape.parse(parseJson(reply.body.toString()));
    } catch (error) {
      const isExplained = hasCode(error, 'fetch_failed', 'tee_unavailable');
      throw unavailable(isExplained ? error.message : `${name} gave no usable answer.`);
    }
  }
}

function unavailable(message: string): GatewayError {
  return new GatewayError('tee_unavailable', message);
}
