// From a domain to its one AID record, held to the operator's policy (AID 2.1, sections 2.3, 3.3).
import type {
  AidFinding,
  AidPolicy,
  DiscoveryWarning,
  PreviousAid,
} from '../../protocol/discovery.js';
import { GatewayError } from '../../protocol/errors.js';
import { parseTimestamp } from '../../protocol/time.js';
import { decodeObject } from '../sources.js';
import { AidError } from './error.js';
import { proveEndpoint } from './proof.js';
import { publicKeyOf, recordFrom, selectRecord } from './record.js';
import { type AidSources, headerOf } from './sources.js';

export interface AidLookup {
  /** As `parseDomain` gives it. */
  domain: string;
  policy: AidPolicy;
  previous?: PreviousAid;
  sources: AidSources;
  warn(code: DiscoveryWarning['code'], message: string): void;
}

type Published = Omit<AidFinding, 'endpoint_proof'>;

/** Fails with an `AidError`. */
export async function resolveAid(lookup: AidLookup): Promise<AidFinding> {
  const { domain, policy, previous, sources } = lookup;
  const host = new URL(`https://${domain}`).hostname;
  const published = await fromDns(host, sources)
    .catch((error) => fallBack(error, lookup))
    .catch((error) => {
      if (previous && error.name === 'ERR_NO_RECORD') downgraded(['it was removed'], lookup);
      throw error;
    });
  applyPolicy(published, lookup);

  const { record } = published;
  if (record.pka === undefined) return { ...published, endpoint_proof: 'none' };
  const asked = policy.domain_binding === 'off' ? undefined : host;
  const proof = await proveEndpoint(record, asked, sources);
  if (policy.domain_binding === 'require' && proof !== 'domain-bound') {
    throw refused('domain_binding', `The endpoint's proof does not say that it serves ${host}`);
  }
  return { ...published, endpoint_proof: proof };
}

async function fromDns(host: string, sources: AidSources): Promise<Published> {
  if (/^(\[.*\]|[\d.]+|(.*\.)?localhost)$/.test(host)) {
    throw new AidError('ERR_NO_RECORD', `${host} is not a name in DNS.`);
  }
  const name = `_agent.${host}`;
  const { texts, isValidated } = await sources.txt(name).catch((error) => {
    if (!(error instanceof GatewayError)) throw error;
    throw new AidError('ERR_DNS_LOOKUP_FAILED', error.message);
  });
  const record = selectRecord(texts);
  if (record === undefined) throw new AidError('ERR_NO_RECORD', `${name} has no AID record.`);
  return { record, source: 'dns', dnssec: isValidated };
}

/** A record in DNS that is not valid is never passed over. */
async function fallBack(dnsError: Error, { domain, policy, sources }: AidLookup) {
  const isAbsent = dnsError.name === 'ERR_NO_RECORD';
  const mayFallBack = isAbsent || dnsError.name === 'ERR_DNS_LOOKUP_FAILED';
  if (!mayFallBack || policy.well_known === 'disable') throw dnsError;

  const published = await fromWellKnown(domain, sources).catch((error) => {
    if (!(error instanceof GatewayError || error instanceof AidError)) throw error;
    const name = isAbsent ? 'ERR_FALLBACK_FAILED' : 'ERR_DNS_LOOKUP_FAILED';
    throw new AidError(name, `${dnsError.message} The fallback failed. ${error.message}`);
  });
  if (published === undefined) throw dnsError;
  return published;
}

async function fromWellKnown(domain: string, sources: AidSources): Promise<Published | undefined> {
  const url = `https://${domain}/.well-known/agent`;
  const answer = await sources.get(url, { accept: 'application/json' });
  const type = headerOf(answer, 'content-type');
  // Many sites answer every path with their front page.
  const isPage = answer.status === 200 && /^text\/html/i.test(type);
  if (answer.status === 404 || answer.status === 410 || isPage) return undefined;

  const unusable = (why: string) => new AidError('ERR_FALLBACK_FAILED', `${url} ${why}.`);
  if (answer.status !== 200) throw unusable(`answered ${answer.status}`);
  const members = /^application\/json\b/i.test(type) && decodeObject(answer.body);
  if (!members) throw unusable('is not a JSON object served as application/json');
  return { record: recordFrom(Object.entries(members)), source: 'well-known-tls', dnssec: false };
}

/** All that can be told before the endpoint is contacted. */
function applyPolicy(published: Published, lookup: AidLookup): void {
  const { policy, previous, sources, warn } = lookup;
  const { dep, pka, proto } = published.record;
  if (dep !== undefined) {
    const hasPassed = parseTimestamp(dep) <= sources.now();
    if (hasPassed) throw new AidError('ERR_INVALID_TXT', `The AID record was retired at ${dep}.`);
    warn('record_retiring', `The AID record will be retired at ${dep}.`);
  }
  if (policy.pka === 'require' && pka === undefined) throw refused('pka', 'The record has no key');

  if (policy.dnssec !== 'off' && !published.dnssec) {
    const lack = 'No resolver says that DNSSEC vouches for the record';
    if (policy.dnssec === 'require') throw refused('dnssec', lack);
    warn('dnssec_missing', `${lack}.`);
  }

  if (previous) downgraded(changes(previous, published), lookup);
  if (proto === 'local') {
    warn('local_not_run', 'The record names a program to run. The gateway never runs one.');
  }
}

function downgraded(how: string[], { policy, warn }: AidLookup): void {
  if (how.length === 0 || policy.downgrade === 'off') return;
  const change = `Since the record was last seen, ${how.join(', and ')}`;
  if (policy.downgrade === 'fail') throw refused('downgrade', change);
  warn('downgrade', `${change}.`);
}

function changes(before: PreviousAid, now: Published): string[] {
  // One key is written in two ways by the two versions.
  const [oldKey, newKey] = [before, now].map(
    ({ record }) => publicKeyOf(record)?.toString('hex') ?? record.pka,
  );
  return [
    oldKey && !newKey && 'its key was removed',
    oldKey && newKey && oldKey !== newKey && 'its key was replaced',
    before.record.v === 'aid2' && now.record.v === 'aid1' && 'it went from aid2 back to aid1',
    before.source === 'dns' && now.source !== 'dns' && 'it left DNS for the well-known fallback',
  ].filter((change): change is string => Boolean(change));
}

function refused(setting: keyof AidPolicy, why: string): AidError {
  return new AidError('ERR_SECURITY', `${why}, which aid.${setting} does not allow.`);
}
