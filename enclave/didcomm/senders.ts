// The keys of whoever a message says it is from. Nothing is resolved for a DID that is no agent's.
import { LRUCache } from 'lru-cache';
import { GatewayError, hasCode } from '../../protocol/errors.js';
import { SECOND } from '../../protocol/time.js';
import type { Relationship } from '../../verification/dids/document.js';
import { UnresolvedKeys } from '../credentials/verifier.js';
import type { Gateway } from '../gateway.js';
import { findAgent } from '../identity/agent-store.js';
import { identify } from '../identity/authenticate.js';
import type { Claim } from '../identity/claim.js';
import type { Settings } from '../settings/settings.js';
import { didKeyParty, didPeerParty, type Key, type Party } from './parties.js';

/** Anyone can name an agent, so one resolution, failed or not, serves all who do for this long. */
const REUSE_MS = 5 * SECOND;

export interface Sender {
  party: Party;
  /** It may be used only once the message is known to be by one of the party's keys. */
  claim: Claim;
  /** Requested for the party, and not yet in the audit log. */
  fetched: string[];
}

type Resolution = Omit<Sender, 'claim'>;

/** For each version of the settings, which may pin other documents than the last. */
const caches = new WeakMap<Settings, LRUCache<string, Promise<Resolution>>>();

export async function findSender({ ledger, settings }: Gateway, did: string): Promise<Sender> {
  const agent = /^did:[!-~]+$/.test(did) ? await findAgent(ledger.reader, did) : undefined;
  if (agent === undefined) {
    throw senderRefused(
      'It is no agent here. The operator runs: trust-gateway agent add NAME --did DID',
    );
  }
  const claim = { keyHash: agent.key_hash, sid: undefined };
  await identify(ledger.reader, claim);

  const resolutions = caches.get(settings) ?? new LRUCache({ max: 1000 });
  caches.set(settings, resolutions);
  let resolution = resolutions.get(did);
  if (resolution === undefined) {
    resolution = resolve(settings, did);
    resolutions.set(did, resolution, { ttl: REUSE_MS });
  }
  return { ...(await resolution), claim };
}

export function senderRefused(why: string): GatewayError {
  return new GatewayError('unauthenticated', `The message's sender is refused. ${why}`);
}

async function resolve(settings: Settings, did: string): Promise<Resolution> {
  const fetched: string[] = [];
  const party = await partyOf(settings, did, fetched);
  const keyAgreement = party.keyAgreement.filter(({ jwk }) => jwk.crv === 'X25519');
  if (keyAgreement.length > 0) return { party: { ...party, keyAgreement }, fetched };
  throw senderRefused('Its DID has no X25519 key under keyAgreement, so it cannot be answered.');
}

async function partyOf(settings: Settings, did: string, fetched: string[]): Promise<Party> {
  if (did.startsWith('did:peer:2.')) return didPeerParty(did);
  const keysFor = async (relationship: Relationship): Promise<Key[]> => {
    const resolved = await settings.keysOf(did, relationship);
    fetched.push(...resolved.fetched);
    return resolved.keys.flatMap(({ id, jwk }) => (jwk ? [{ id, jwk }] : []));
  };
  try {
    if (did.startsWith('did:key:z6Mk')) return didKeyParty(did);
    const keyAgreement = await keysFor('keyAgreement');
    // An agent that only ever uses authcrypt needs no key to sign with.
    return { did, keyAgreement, authentication: await keysFor('authentication').catch(() => []) };
  } catch (error) {
    if (hasCode(error, 'fetch_failed')) throw error;
    throw senderRefused(error instanceof UnresolvedKeys ? error.message : 'Its key is unusable.');
  }
}
