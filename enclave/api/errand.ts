// A call whose decision has been committed: it is made, paid for if need be, and recorded.
import { type CallOutcome, paymentDecision } from '../../protocol/api-calls.js';
import type { Reason } from '../../protocol/decisions.js';
import { toGatewayError } from '../../protocol/errors.js';
import type { AgentCall } from '../calls.js';
import type { PaymentOptions } from '../grants/payment.js';
import type { Secret } from '../vault/attach.js';
import { type Answer, saveAnswer, type Unpaid } from './answers.js';
import { Exchange } from './exchange.js';
import type { ApiRequest } from './request.js';
import type { Reading } from './response.js';

export interface Errand {
  decisionId: string;
  credentialId: string;
  agent: string;
  principal: string;
  request: ApiRequest;
  secrets: Secret[];
  /** Where the call stopped before. It goes on from there. */
  unpaid?: Unpaid;
}

export interface ErrandOptions {
  payment: PaymentOptions;
  keepsAnswer: boolean;
}

type Ending = Omit<Answer, 'credentialId'>;

const HOW_TO_GO_ON: Reason = {
  code: 'approval_required',
  message:
    "Repeat call_api with all the same arguments, and this payment's decision_id as payment_decision_id.",
};

export async function runErrand(
  call: AgentCall,
  errand: Errand,
  { payment, keepsAnswer }: ErrandOptions,
): Promise<CallOutcome> {
  const { settings, ledger, keyring } = call.gateway;
  const { decisionId, credentialId, agent, request, secrets } = errand;
  const exchange = new Exchange(settings, agent, request, secrets);
  const { outcome, unpaid } = await converse(call, errand, exchange, payment).catch(
    (error): Ending => ({ outcome: failed(error) }),
  );

  // The agent is not authenticated again: one that was revoked meanwhile has still made its call.
  await ledger.transact(async (transaction) => {
    const details = {
      decision_id: decisionId,
      status: outcome.response?.status,
      failure: outcome.failure?.code,
      payment_decision_id: outcome.payment?.decision_id,
      secrets: secrets.map(({ name }) => name),
      ...exchange.traffic,
    };
    transaction.record({ type: 'api_call', agent, details });
    if (keepsAnswer) {
      await saveAnswer(transaction, keyring, errand, { outcome, credentialId, unpaid });
    }
  });
  return outcome;
}

/** Whatever the paid request is answered with, even another 402, nothing more is signed. */
async function converse(
  call: AgentCall,
  { request, unpaid }: Errand,
  exchange: Exchange,
  options: PaymentOptions,
): Promise<Ending> {
  const reading = unpaid?.reading ?? (await exchange.send());
  const { challenge } = reading;
  if (challenge === undefined) return { outcome: shown(reading) };

  const { decidePayment } = await import('../grants/payment.js');
  const purchase = { url: request.target, challenge, wasFetched: true };
  const { headers, ...decided } = await decidePayment(call, purchase, options);
  // Only the decision's own members are kept. The signature is for the seller, and not the agent.
  const payment = paymentDecision.parse(decided);
  if (headers !== undefined) {
    return { outcome: { ...(await exchange.sendPaid(headers).then(shown, failed)), payment } };
  }

  const isPending = payment.decision === 'pending';
  const reasons = isPending ? [...payment.reasons, HOW_TO_GO_ON] : payment.reasons;
  // An approval outlives a denial, such as by a budget that refills.
  const approvalId = isPending ? payment.decision_id : unpaid?.approvalId;
  return {
    outcome: { ...shown(reading), payment: { ...payment, reasons } },
    unpaid: approvalId === undefined ? undefined : { approvalId, reading },
  };
}

function shown({ response, failure }: Reading): CallOutcome {
  return { response, failure };
}

function failed(error: unknown): CallOutcome {
  const { code, message } = toGatewayError(error);
  const doubt = code === 'fetch_failed' ? ' The API may have acted on the request.' : '';
  return { failure: { code, message: `${message}${doubt}` } };
}
