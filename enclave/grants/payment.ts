// `pay`: answers an x402 challenge with a signature from the principal's wallet.
import { getAddress } from 'viem';
import { a2aPaymentMetadata } from '../../protocol/a2a-x402.js';
import { GatewayError, invalid, quote } from '../../protocol/errors.js';
import { parseLabel } from '../../protocol/identifiers.js';
import { hashJson, type JsonObject } from '../../protocol/json.js';
import { formatUsd } from '../../protocol/money.js';
import { type ActionRequest, toActionRequest } from '../../protocol/requests.js';
import { exactTarget, formatTarget, parseTarget, type UrlTarget } from '../../protocol/targets.js';
import { formatTimestamp, SECOND } from '../../protocol/time.js';
import type { ToolArguments, ToolResult } from '../../protocol/tools.js';
import { type Challenge, parseChallenge, paymentHeaders, paymentOf } from '../../protocol/x402.js';
import type { AgentCall } from '../calls.js';
import { openWallet, payingWallet } from '../chain/accounts.js';
import { authorizeTransfer } from '../chain/eip3009.js';
import type { Selector } from '../credentials/delegations.js';
import { Denial, type Granted } from '../grant.js';
import { assetFaults } from '../payments/asset-check.js';
import { enterPayment } from '../payments/books.js';
import { type Offer, readOffers } from '../payments/offers.js';
import { fetchChallenge, sellerOf } from '../payments/sellers.js';
import { decide } from '../pipeline.js';
import type { Step } from '../step.js';

const MAX_REASONS = 5;

/** Where a challenge comes from. */
export interface Purchase {
  /** What is bought, if that is a web address. */
  url: UrlTarget | undefined;
  /** What is bought, if it is anything else, such as mcp://tool/NAME. */
  name?: string;
  /** Absent when the enclave is to fetch it. */
  challenge?: string | JsonObject;
  /** Whether the enclave itself got the challenge from `url`. */
  wasFetched: boolean;
}

export interface PaymentOptions {
  selector: Selector;
  idempotencyKey?: string;
  approvalId?: string;
}

interface PaymentRequest extends ActionRequest {
  purchase: Purchase;
  challenge: Challenge;
  offer: Offer;
}

export function pay(call: AgentCall, args: ToolArguments<'pay'>): Promise<ToolResult<'pay'>> {
  const { payment_required: challenge, credential_id: id, idempotency_key: idempotencyKey } = args;
  const purchase = { ...locate(args.url), challenge, wasFetched: challenge === undefined };
  if (challenge === undefined && purchase.url === undefined) {
    throw invalid('Give payment_required, or a url that begins with https:// to get it from.');
  }
  return decidePayment(call, purchase, {
    selector: { id },
    idempotencyKey,
    approvalId: args.decision_id,
  });
}

export function decidePayment(
  call: AgentCall,
  purchase: Purchase,
  { selector, idempotencyKey, approvalId }: PaymentOptions,
): Promise<ToolResult<'pay'>> {
  const relayed = purchase.challenge === undefined ? undefined : read(purchase.challenge);
  const candidates = async (step: Step) => {
    const challenge =
      relayed ?? read(await fetchChallenge(step, selector, purchase.url as UrlTarget));
    if (challenge instanceof Denial) throw challenge;
    return requestsFor(step, purchase, challenge);
  };
  // A seller's second 402 differs from its first in the error text, and is the same purchase.
  const offers = relayed instanceof Denial ? null : relayed?.offers;
  return decide(call, {
    tool: 'pay',
    request: {
      outline: { action: 'pay', target: labelOf(purchase) ?? '', params_hash: hashJson({}) },
      identity: { resource: resourceOf(purchase), offers },
      candidates,
    },
    selector,
    idempotencyKey,
    approvalId,
    release: sign,
  });
}

function locate(text: string | undefined): Pick<Purchase, 'url' | 'name'> {
  if (text === undefined) return { url: undefined };
  if (/^\s*https?:/i.test(text)) return { url: parseTarget(text) as UrlTarget };
  if (/^\s*[a-z][a-z0-9+.-]*:/i.test(text)) return { url: undefined, name: parseLabel(text, 512) };
  throw invalid(`url: ${quote(text)} is not a URL. Write it with its https://.`);
}

function resourceOf({ url, name }: Purchase): string | undefined {
  return url ? exactTarget(url) : name;
}

/** Without the query, which may hold a secret. */
function labelOf({ url, name }: Purchase): string | undefined {
  return url ? formatTarget(url) : name?.replace(/[?#].*/, '');
}

/** The fault is the seller's and not the caller's, so it is a denial rather than an error. */
function read(challenge: string | JsonObject): Challenge | Denial {
  try {
    return parseChallenge(challenge);
  } catch (error) {
    if (!(error instanceof GatewayError)) throw error;
    const message = `That is not an x402 challenge. ${error.message}`;
    return new Denial({ code: 'challenge_malformed', message });
  }
}

function requestsFor(step: Step, purchase: Purchase, challenge: Challenge): PaymentRequest[] {
  const { config } = step.settings;
  const { usable, refusals } = readOffers(challenge, config);
  const faults = assetFaults(
    step,
    usable.map(({ asset }) => asset),
  );
  const sound = usable.filter((_, index) => faults[index] === undefined);
  if (sound.length === 0) {
    throw new Denial(
      ...[...faults.flatMap((fault) => fault ?? []), ...refusals].slice(0, MAX_REASONS),
    );
  }

  return sound.map((offer) => {
    const { asset, payee, units, price } = offer;
    const target = { kind: 'account', chainId: asset.chainId, address: payee } as const;
    const params = { asset: asset.address, amount: units.toString() };
    const request = toActionRequest({ action: 'pay', target, value_usd: price, params });
    return { ...request, seller: sellerOf(config, target, purchase), purchase, challenge, offer };
  });
}

async function sign(step: Step, granted: Granted<PaymentRequest>) {
  const { sql, now, gateway, settings } = step;
  const { request, delegation, decisionId } = granted;
  const { purchase, challenge, offer } = request;
  const wallet = await payingWallet(sql, delegation.principal);
  if (wallet === undefined) {
    const message = 'The person you act for has no wallet here. The operator can make one.';
    throw new Denial({ code: 'wallet_missing', message });
  }

  const lifetime = Math.min(offer.lifetimeSeconds * SECOND, settings.config.payments.max_lifetime);
  const lifeEnds = Math.min(now + lifetime, delegation.validUntil ?? Number.POSITIVE_INFINITY);
  const validBefore = Math.floor(lifeEnds / SECOND);
  const { authorization, signature } = await authorizeTransfer(
    openWallet(gateway.keyring, wallet),
    offer.asset,
    { to: getAddress(offer.payee), value: offer.units, validBefore: BigInt(validBefore) },
  );
  await enterPayment(step, granted, { offer, authorization, url: labelOf(purchase) });

  const asText = Object.entries(authorization).map(([name, value]) => [name, String(value)]);
  const payment = paymentOf(
    { challenge, offer: offer.written, url: resourceOf(purchase), id: decisionId },
    { signature, authorization: Object.fromEntries(asText) },
  );
  return {
    headers: paymentHeaders(payment),
    payment,
    metadata: challenge.isA2a ? a2aPaymentMetadata(payment) : undefined,
    value_usd: formatUsd(offer.price),
    expires_at: formatTimestamp(validBefore * SECOND),
  };
}
