// What a domain publishes about its agents, and this gateway's own AID record.
import { z } from 'zod';
import { invalid, quote } from './errors.js';
import { listOf, oneOf, orEmpty, section, text } from './shapes.js';
import { urlOrNone } from './urls.js';

/** A host in lower-case Punycode, with no final dot, and with its port unless that is 443. */
export function parseDomain(value: string): string {
  const address = `https://${value.trim()}`;
  const url = /^[^\s/\\@?#%]+$/.test(value.trim()) && urlOrNone(address);
  const host = url ? url.hostname.replace(/\.$/, '') : '';
  // 246 leaves room for `_agent.` in a DNS name.
  if (url && host.length <= 246 && /^(\[.+\]|[\w-]{1,63}(\.[\w-]{1,63})*)$/.test(host)) {
    return url.port ? `${host}:${url.port}` : host;
  }
  throw invalid(
    `${quote(value)} is not a domain. Write it as example.com, with no scheme or path.`,
  );
}

const domainName = text(parseDomain).refine(
  (domain) => !/:|^[\d.]+$/.test(domain),
  'It must be a name in DNS, with no port.',
);

export const aidConfig = orEmpty(
  section({
    domains: listOf(domainName).optional().describe('Whose AID records point to this gateway.'),
    protocol: oneOf('mcp', 'a2a').default('mcp').describe('The endpoint that those records name.'),
    pka: oneOf('if-present', 'require').default('if-present'),
    domain_binding: oneOf('off', 'prefer', 'require').default('prefer'),
    dnssec: oneOf('off', 'prefer', 'require').default('off'),
    well_known: oneOf('auto', 'disable').default('auto'),
    downgrade: oneOf('off', 'warn', 'fail').default('warn'),
  }),
  {},
);

export type AidConfig = z.infer<typeof aidConfig>;
export type AidPolicy = Omit<AidConfig, 'domains' | 'protocol'>;

/** Where this gateway answers the endpoint proof. Nothing while it serves no domain. */
export function aidPath({ domains, protocol }: AidConfig): string | undefined {
  return domains && `/${protocol}`;
}

/** As much of an earlier `AidFinding` as a downgrade is told from. A whole one fits. */
const previousAid = z.object({
  record: z.object({ v: z.enum(['aid1', 'aid2']), pka: z.string().max(128).optional() }),
  source: z.enum(['dns', 'well-known-tls']),
});

export type PreviousAid = z.infer<typeof previousAid>;

export const discoveryOperations = {
  discover: section({ domain: text(parseDomain), previous: previousAid.optional() }),
  'aid.record': section({}),
  'aid.prove': section({
    nonce: z.string().regex(/^[\w-]{43,128}$/, 'It must be 32 to 96 bytes in base64url.'),
    domain: z.string().max(253).optional(),
  }),
};

export interface DiscoveryResults {
  discover: Discovery;
  'aid.record': { names: string[]; txt: string };
  /** The headers that sign an answer of 401. */
  'aid.prove': { 'signature-input': string; signature: string };
}

/** Every text in it is a stranger's. */
export interface Discovery {
  domain: string;
  /** Exactly one of `aid` and `aid_error` is present. */
  aid?: AidFinding;
  /** Any code but 1000 means that a record may exist, and was refused or could not be read. */
  aid_error?: AidFailure;
  /** Those found by AID come first, then the well-known one, then the catalog's. */
  cards: FoundCard[];
  /** What the api-catalog lists, agents or not. */
  apis: CatalogEntry[];
  warnings: DiscoveryWarning[];
}

export interface AidRecord {
  v: 'aid1' | 'aid2';
  uri: string;
  proto: string;
  auth?: string;
  desc?: string;
  docs?: string;
  dep?: string;
  pka?: string;
  kid?: string;
}

export interface AidFinding {
  record: AidRecord;
  source: PreviousAid['source'];
  /** The resolver says that it validated the answer. The gateway checks no DNSSEC signature. */
  dnssec: boolean;
  /** What `record.uri` proved: that it holds the record's key, and that it serves this domain. */
  endpoint_proof: 'none' | 'unbound' | 'domain-bound';
}

export const AID_ERROR_CODES = {
  ERR_NO_RECORD: 1000,
  ERR_INVALID_TXT: 1001,
  ERR_UNSUPPORTED_PROTO: 1002,
  ERR_SECURITY: 1003,
  ERR_DNS_LOOKUP_FAILED: 1004,
  ERR_FALLBACK_FAILED: 1005,
} as const;

export interface AidFailure {
  code: number;
  name: keyof typeof AID_ERROR_CODES;
  message: string;
}

export interface FoundCard {
  url: string;
  /** As it was served, and not yet checked. */
  text: string;
  /** `aid` says where it lay. A proof covers the card's endpoint only if that is `record.uri`. */
  found_by: ('aid' | 'well-known' | 'api-catalog')[];
}

export interface CatalogEntry {
  url: string;
  /** Its `service-desc` links. */
  descriptions: string[];
}

export interface DiscoveryWarning {
  code:
    | 'downgrade'
    | 'dnssec_missing'
    | 'record_retiring'
    | 'local_not_run'
    | 'unreadable'
    | 'limit_reached';
  message: string;
}
