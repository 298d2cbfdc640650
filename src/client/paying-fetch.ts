// A `fetch` that answers a 402 with a payment from the gateway.
import { createHash, randomUUID } from 'node:crypto';
import type { Decision } from '../../protocol/decisions.js';
import type { JsonObject } from '../../protocol/json.js';
import type { ToolInput } from '../../protocol/tools.js';
import { CHALLENGE_HEADER, MAX_CHALLENGE_CHARACTERS } from '../../protocol/x402.js';

/** Only an allowed request has a payment. */
export type Payment =
  | (Decision & {
      decision: 'allow';
      headers: Record<string, string>;
      payment: JsonObject;
      value_usd: string;
      expires_at: string;
    })
  | (Decision & { decision: 'deny' | 'pending'; headers?: undefined });

export interface Payer {
  pay(request: ToolInput<'pay'>): Promise<Payment>;
}

export interface PayingFetchOptions {
  /** What reaches the sellers. */
  fetch?: typeof fetch;
  /** The delegation to pay under, if several fit. */
  credentialId?: string;
  /** Called before each paid request is sent. */
  onPayment?(payment: Payment & { decision: 'allow' }): void;
}

/** The gateway would not pay, or not yet: after "pending", make the same request again later. */
export class PaymentRefused extends Error {
  override readonly name = 'PaymentRefused';
  readonly decision: Decision;

  constructor(decision: Decision) {
    super(decision.reasons.map(({ message }) => message).join(' '));
    this.decision = decision;
  }
}

/** One purchase, from its first 402 until the seller has served it. */
interface Attempt {
  key: string;
  /** Policy goes by the seller's origin, so the gateway has to fetch the challenge itself. */
  needsProof?: boolean;
  /** The decision that waits for a person. */
  pendingId?: string;
  payment?: Payment & { decision: 'allow' };
}

/** How many failed purchases are remembered. */
const MAX_UNRESOLVED = 1000;

/**
 * A failed purchase may have been paid for all the same. So when the same request is made again,
 * the same payment is sent, for as long as it is valid.
 */
export function payingFetch(gateway: Payer, options: PayingFetchOptions = {}): typeof fetch {
  const { fetch: send = fetch } = options;
  const unresolved = new Unresolved();

  return async (input, init) => {
    const request = new Request(input, init);
    const response = await send(request.clone());
    if (response.status !== 402) return response;

    const challenge = await challengeOf(response);
    const paid = afterRedirects(request, response);
    const id = await identify(paid);
    const attempt = unresolved.take(id) ?? { key: randomUUID() };
    let isResolved = false;
    try {
      attempt.payment ??= await obtain(gateway, paid, challenge, attempt, options);
      options.onPayment?.(attempt.payment);
      for (const [name, value] of Object.entries(attempt.payment.headers))
        paid.headers.set(name, value);
      // Whoever holds the header can spend it, so it follows no redirect.
      const answer = await send(new Request(paid, { redirect: 'manual' }));
      isResolved = answer.status < 400;
      return answer;
    } catch (error) {
      isResolved = error instanceof PaymentRefused && error.decision.decision === 'deny';
      throw error;
    } finally {
      if (!isResolved) unresolved.keep(id, attempt);
    }
  };
}

async function obtain(
  gateway: Payer,
  { url, method }: Request,
  challenge: string,
  attempt: Attempt,
  { credentialId }: PayingFetchOptions,
) {
  const ask = () =>
    gateway.pay({
      url,
      payment_required: attempt.needsProof ? undefined : challenge,
      credential_id: credentialId,
      idempotency_key: attempt.key,
      decision_id: attempt.pendingId,
    });
  let payment = await ask();
  if (method === 'GET' && payment.reasons.some(({ code }) => code === 'seller_unproven')) {
    attempt.needsProof = true;
    payment = await ask();
  }
  if (payment.decision === 'allow') return payment;
  attempt.pendingId = payment.decision_id;
  throw new PaymentRefused(payment);
}

/** The header if there is one, and else the body. Never parts of both. */
async function challengeOf(response: Response): Promise<string> {
  const header = response.headers.get(CHALLENGE_HEADER);
  if (header !== null) {
    await response.body?.cancel();
    return header;
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_CHALLENGE_CHARACTERS) break;
  }
  return Buffer.concat(chunks).toString();
}

/** A redirect may have changed the method or dropped credentials, which cannot be seen from here. */
function afterRedirects(request: Request, response: Response): Request {
  if (!response.redirected) return request;
  const isSameOrigin = new URL(response.url).origin === new URL(request.url).origin;
  if (isSameOrigin && request.method === 'GET') return new Request(response.url, request);
  throw new TypeError(`A redirect led to a 402. To pay it, request ${response.url} itself.`);
}

async function identify(request: Request): Promise<string> {
  const body = new Uint8Array(await request.clone().arrayBuffer());
  return createHash('sha256')
    .update(`${request.method} ${request.url}\n`)
    .update(body)
    .digest('hex');
}

class Unresolved {
  #attempts: { id: string; attempt: Attempt }[] = [];

  keep(id: string, attempt: Attempt): void {
    this.#attempts = [...this.#attempts.slice(1 - MAX_UNRESOLVED), { id, attempt }];
  }

  take(id: string): Attempt | undefined {
    this.#attempts = this.#attempts.filter(
      ({ attempt: { payment } }) => !payment || Date.parse(payment.expires_at) > Date.now(),
    );
    const index = this.#attempts.findIndex((each) => each.id === id);
    return index < 0 ? undefined : this.#attempts.splice(index, 1)[0]?.attempt;
  }
}
