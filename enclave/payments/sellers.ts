// Who stands behind a challenge, and when the enclave may go and ask.
import type { Config } from '../../protocol/config.js';
import type { Reason } from '../../protocol/decisions.js';
import { GatewayError, hasCode } from '../../protocol/errors.js';
import { type Seller, toActionRequest } from '../../protocol/requests.js';
import {
  type AccountTarget,
  exactTarget,
  formatTarget,
  matchesTarget,
  type UrlTarget,
} from '../../protocol/targets.js';
import { CHALLENGE_HEADER, MAX_CHALLENGE_CHARACTERS } from '../../protocol/x402.js';
import type { Delegation } from '../credentials/chain.js';
import { chooseDelegation, type Selector } from '../credentials/delegations.js';
import { beyondScope } from '../credentials/terms.js';
import { recordFetches } from '../credentials/verify-here.js';
import type { OutboundResponse } from '../egress.js';
import { Denial } from '../grant.js';
import { standingOfSeller } from '../policy/sellers.js';
import type { Step } from '../step.js';

export function sellerOf(
  { payments }: Config,
  payee: AccountTarget,
  { url, wasFetched }: { url: UrlTarget | undefined; wasFetched: boolean },
): Seller {
  const pinnedTo = payments.pins
    .filter(({ payees }) => payees.some((pattern) => matchesTarget(pattern, payee)))
    .map(({ origin }) => origin);
  return { url, pinnedTo, isProven: wasFetched || pinnedTo.includes(url?.origin ?? '') };
}

/** The challenge as the seller sends it. A request is an action too, so not everyone may cause one. */
export async function fetchChallenge(step: Step, selector: Selector, url: UrlTarget) {
  const { gateway, settings, caller } = step;
  await assertMayAsk(step, selector, url);
  if (step.isRehearsal) {
    const message =
      'The seller would now be asked for its price. A dry run needs payment_required.';
    throw new Denial({ code: 'challenge_unavailable', message });
  }

  const find = async () => {
    await recordFetches(gateway, caller.did, [formatTarget(url)]);
    try {
      const request = {
        headers: { accept: 'application/json' },
        maxBytes: MAX_CHALLENGE_CHARACTERS,
      };
      return challengeIn(await (await settings.egress()).request(exactTarget(url), request));
    } catch (error) {
      if (!hasCode(error, 'egress_refused', 'fetch_failed')) throw error;
      const code = error.code === 'fetch_failed' ? 'challenge_unavailable' : 'egress_refused';
      throw new Denial({ code, message: error.message });
    }
  };
  return step.outside([{ key: 'challenge', find }])[0] as string;
}

/** The header if there is one, and else the body. Never parts of both. */
function challengeIn({ status, headers, body }: OutboundResponse): string {
  if (status === 402) return String(headers[CHALLENGE_HEADER.toLowerCase()] ?? body);
  throw new GatewayError(
    'fetch_failed',
    `The seller answered a GET with ${status}, and not 402. If another request brought the challenge, pass it as payment_required.`,
  );
}

async function assertMayAsk(step: Step, selector: Selector, url: UrlTarget): Promise<void> {
  const { policy, settings, caller, now } = step;
  const choice = await chooseDelegation(step, selector, (each) => whyNeverPays(each, url));
  if (choice.refusals) throw new Denial(...choice.refusals);

  const { principal, via } = choice.delegation;
  const asking = { agent: caller, via, principal, signed: caller.key !== undefined, now };
  const { isNamed, refusals } = policy
    ? standingOfSeller(policy, asking, url)
    : { isNamed: false, refusals: [] };
  if (refusals.length > 0) throw new Denial(...refusals);
  if (isNamed || settings.config.payments.pins.some(({ origin }) => origin === url.origin)) return;
  if (await hasReviewedCard(step, url)) return;
  throw new Denial({
    code: 'seller_not_named',
    message: `No rule or pin names ${formatTarget(url)}, so it was not contacted. Request it yourself, and pass its challenge as payment_required.`,
  });
}

/** A review names a seller as a rule or a pin does. */
async function hasReviewedCard(step: Step, url: UrlTarget): Promise<boolean> {
  if (!step.settings.config.directory.enabled) return false;
  const { cardFactOf } = await import('../directory/facts.js');
  return (await cardFactOf(step, url))?.reviewed === true;
}

/** Payee, chain and price are not known yet, so only what rules out every payment counts. */
function whyNeverPays({ chain }: Delegation, url: UrlTarget): Reason | undefined {
  const request = toActionRequest({ action: 'pay', target: url });
  for (const { terms } of chain) {
    const namesAccounts = terms.targets?.some(({ kind }) => kind === 'account');
    const scope = { actions: terms.actions, targets: namesAccounts ? undefined : terms.targets };
    const reason = beyondScope(scope, request);
    if (reason) return reason;
  }
  return undefined;
}
