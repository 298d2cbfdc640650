// Gives rules the reputations that they have asked for.
import type { Reading } from '../../protocol/reputation.js';
import { CARD, type Facts, PAYEE, type Reputation, type ReputationWant } from '../policy/facts.js';
import type { LookUp, Step } from '../step.js';
import {
  agentIdentity,
  cardIdentity,
  type Identity,
  NOT_CONFIGURED,
  NOT_LINKED,
  payeeIdentity,
} from './identities.js';
import { noValue } from './tally.js';

export async function withReputations(
  step: Step,
  facts: Facts,
  wants: ReputationWant[],
): Promise<Facts> {
  const sources: (Reading | LookUp<Reading>)[] = [];
  for (const want of wants) sources.push(await sourceOf(step, facts, want));
  // All at once, so that the step starts over only once.
  step.outside(sources.filter((source) => 'find' in source));
  const readings = sources.map((source) => ('find' in source ? step.outside([source])[0] : source));

  const extend = (party: string, known: Reputation = {}): Reputation => {
    const found = wants.flatMap(({ of, measure }, index) =>
      of === party ? [[measure, readings[index]]] : [],
    );
    return { ...known, ...Object.fromEntries(found) };
  };
  return {
    ...facts,
    reputation: extend(facts.agent.did, facts.reputation),
    payeeReputation: extend(PAYEE, facts.payeeReputation),
    cardReputation: facts.card && extend(CARD, facts.cardReputation),
    via: facts.via?.map((each) => ({ ...each, reputation: extend(each.did, each.reputation) })),
  };
}

async function sourceOf(
  { sql, gateway, settings, isRehearsal }: Step,
  { request, card }: Facts,
  { of, measure }: ReputationWant,
): Promise<Reading | LookUp<Reading>> {
  const config = settings.config.reputation;
  if (config === undefined) return noValue('unavailable', NOT_CONFIGURED);
  let identity: Identity | undefined;
  if (of === PAYEE) identity = payeeIdentity(config, request.target);
  else if (of === CARD) identity = cardIdentity(config, card?.erc8004);
  else identity = await agentIdentity(sql, config, of);
  if (identity === undefined) return NOT_LINKED[of === PAYEE ? 'payee' : 'agent'];

  const reader = { keyring: gateway.keyring, settings, isRehearsal };
  return {
    key: `${measure} of ${identity.agent_id} for ${identity.controller}`,
    find: async () => (await import('./readings.js')).recentReading(reader, identity, measure),
  };
}
