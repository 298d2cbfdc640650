// Reads an id's reputation from the chain, for rules and for `reputation show`.
import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { invalid, toGatewayError } from '../../protocol/errors.js';
import type { OperationArguments } from '../../protocol/operations.js';
import type { Measure, Reading, ReputationReport } from '../../protocol/reputation.js';
import { SECOND } from '../../protocol/time.js';
import type { OperatorCall } from '../calls.js';
import { addressOf, gasAccount } from '../chain/accounts.js';
import { onChain } from '../chain/client.js';
import type { Gateway } from '../gateway.js';
import { requireAgent } from '../identity/agent-store.js';
import type { Settings } from '../settings/settings.js';
import {
  agentIdentity,
  type Identity,
  NOT_LINKED,
  payeeIdentity,
  registryOf,
  requireConfig,
} from './identities.js';
import { controllersOf } from './registries.js';
import { readScore } from './score.js';
import { noValue } from './tally.js';
import { readValidation } from './validation.js';

type Reader = Pick<Gateway, 'keyring' | 'settings'> & { isRehearsal?: boolean };
type Cache = LRUCache<string, Promise<Reading>>;

/** A first reading can take hundreds of queries, and a host ends an enclave that is silent for a minute. */
const PATIENCE = { rule: 10 * SECOND, command: 50 * SECOND };

const caches = new WeakMap<Settings, Cache>();

/** A reading's age counts from when it was begun. A failure is not kept. */
export function recentReading(reader: Reader, identity: Identity, measure: Measure) {
  const { settings } = reader;
  const ttl = requireConfig(settings).max_reading_age;
  const cache: Cache = caches.get(settings) ?? new LRUCache({ max: 10_000, ttl });
  caches.set(settings, cache);

  const key = `${measure} ${identity.agent_id} ${identity.controller}`;
  const known = cache.get(key);
  if (known) return within(PATIENCE.rule, known);
  if (reader.isRehearsal) {
    return noValue('unavailable', 'The chain would now be asked. A dry run stops here.');
  }
  const reading = read(reader, identity, measure).then((result) => {
    if (result.gap === 'unavailable') cache.delete(key);
    return { ...result, opinions: [] };
  });
  cache.set(key, reading);
  return within(PATIENCE.rule, reading);
}

export async function showReputation(
  { gateway, reader }: OperatorCall,
  { agent, payee, chain }: OperationArguments<'reputation.show'>,
): Promise<ReputationReport> {
  const config = requireConfig(gateway.settings);
  if ((agent === undefined) === (payee === undefined)) throw invalid('Name an agent or a payee.');
  const identity = payee
    ? payeeIdentity(config, { kind: 'account', chainId: chain ?? config.chain, address: payee })
    : await agentIdentity(reader, config, (await requireAgent(reader, agent as string)).did);

  const readingOf = (measure: Measure) =>
    identity
      ? within(PATIENCE.command, read(gateway, identity, measure))
      : NOT_LINKED[payee ? 'payee' : 'agent'];
  const [score, validation] = await Promise.all([readingOf('score'), readingOf('validation')]);
  const id = { agent_registry: registryOf(config), agent_id: identity?.agent_id ?? null };
  return { ...id, score, validation };
}

export function lostControl({ agent_id: id, controller }: Identity): string {
  return `${controller} is neither the owner nor the agent wallet of id ${id}.`;
}

/** The reading goes on, so that a later request finds what it has dated. */
async function within(patience: number, reading: Promise<Reading>): Promise<Reading> {
  const late = noValue(
    'unavailable',
    `The chain is still being read after ${patience / SECOND} seconds.`,
  );
  const timer = new AbortController();
  return Promise.race([reading, sleep(patience, late, { signal: timer.signal })]).finally(() =>
    timer.abort(),
  );
}

function read({ keyring, settings }: Reader, identity: Identity, measure: Measure) {
  const config = requireConfig(settings);
  return onChain(settings, config.chain, async (client): Promise<Reading> => {
    const [head, controllers] = await Promise.all([
      client.getBlock(),
      controllersOf(client, config, identity.agent_id),
    ]);
    if (!controllers.includes(identity.controller)) {
      return noValue('link_broken', lostControl(identity));
    }
    // The later of the two clocks, so that an endpoint which has stalled keeps nothing young.
    const since = Math.max(Date.now(), Number(head.timestamp) * SECOND) - config.max_feedback_age;
    const agentId = BigInt(identity.agent_id);
    const survey = { client, config, agentId, blockNumber: head.number, since, controllers };
    return measure === 'score'
      ? readScore(survey, addressOf(gasAccount(keyring)))
      : readValidation(survey);
  }).catch((error) => noValue('unavailable', toGatewayError(error).message));
}
