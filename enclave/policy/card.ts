// The directory's word on a request's target, as a condition sees it.
import type { ActionRequest } from '../../protocol/requests.js';
import type { UrlTarget } from '../../protocol/targets.js';
import { type Facts, MissingFact, type Want } from './facts.js';
import { ReputationView } from './reputation.js';

export class CardView {}

/** A payment's target is an account, so its card is the seller's. */
export function cardUrlOf({ target, seller }: ActionRequest): UrlTarget | undefined {
  const url = seller ? seller.url : target;
  return url?.kind === 'url' ? url : undefined;
}

export function viewCard(facts: Facts, wants: Want[]): CardView & { reputation: ReputationView } {
  // An agent can relay any payee's challenge under a reviewed seller's URL.
  if (facts.request.seller?.isProven === false) throw new MissingFact('seller');
  if (facts.card === undefined) {
    wants.push('card');
    throw new MissingFact('card');
  }
  const { checked_at: checkedAt, erc8004, ...plain } = facts.card;
  const reputation = new ReputationView(facts, 'card', wants);
  return Object.assign(new CardView(), plain, { checked_at: new Date(checkedAt), reputation });
}
