import { z } from 'zod';
import { a2aConfig } from './a2a.js';
import { anchoringSection } from './anchors.js';
import { consoleConfig } from './console.js';
import { didcommConfig } from './didcomm.js';
import { directoryConfig } from './directory.js';
import { aidConfig } from './discovery.js';
import { invalid, quote } from './errors.js';
import { parseChainId } from './identifiers.js';
import { isObject } from './json.js';
import { oauthConfig } from './oauth.js';
import { oidcSettings } from './oidc.js';
import { presentationSettings } from './presentations.js';
import { reclaimSection } from './reclaim.js';
import { replaySettings } from './replay.js';
import { reputationSection } from './reputation-config.js';
import {
  formatVersion,
  listOf,
  oneOf,
  orEmpty,
  section,
  text,
  trueOrFalse,
  wholeNumber,
} from './shapes.js';
import { sourcesSection } from './sources.js';
import { HOUR } from './time.js';
import { hostAndPort, urlOrNone } from './urls.js';
import * as values from './values.js';

const MAX_TOKEN_LIFETIME = HOUR;

// A URL in the configuration may hold a password, so these messages do not quote it.
function parseHttpUrl(value: string): URL {
  const url = urlOrNone(value);
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  throw invalid('It must be a URL that begins with https:// or http://.');
}

const httpUrl = text((value) => parseHttpUrl(value).href);

const publicUrl = text((value) => {
  const url = parseHttpUrl(value);
  if (url.username || url.password || url.search || url.hash) {
    throw invalid('It must have no user name, query or fragment.');
  }
  return `${url.origin}${url.pathname}`.replace(/\/+$/, '');
});

const hostWithPort = text((value) => {
  const url = urlOrNone(`http://${value.trim()}`);
  if (!/^[^/@*?#]+:\d+$/.test(value.trim()) || url === undefined) {
    throw invalid('Write it as host:port, such as 127.0.0.1:8080, with no scheme or wildcard.');
  }
  return hostAndPort(url);
});

const resolver = hostWithPort.refine(
  (server) => /^([\d.]+|\[.+\]):[1-9]/.test(server),
  'A resolver is an IP address with a port, such as 127.0.0.1:53.',
);

/** As Standard Webhooks has it, with or without the prefix. */
const webhookSecret = text((value) => {
  const encoded = /^(?:whsec_)?([A-Za-z0-9+/]{32,}={0,2})$/.exec(value.trim())?.[1];
  if (encoded !== undefined) return Buffer.from(encoded, 'base64');
  throw invalid('It must be base64 of 24 bytes or more, as from: openssl rand -base64 32');
});

const trustedIssuer = section({
  did: values.did,
  types: listOf(values.label).describe('The credential types that this issuer is trusted for.'),
  status_signers: listOf(values.did)
    .optional()
    .describe("Who else may sign this issuer's status lists."),
});

const asset = section({
  address: values.address,
  decimals: wholeNumber(0, 36),
  name: z.string().describe("The name in the token's EIP-712 domain."),
  version: z.string().describe("The version in the token's EIP-712 domain."),
});

const pin = section({
  origin: values.origin,
  payees: listOf(values.accountPattern).describe('Addresses, or CAIP-10 accounts.'),
});

const chain = section({
  rpc_url: httpUrl.optional(),
  name: values.label.optional().describe('The network name that did:ethr identifiers use.'),
  ethr_registry: values.address.optional(),
  zkme_registry: values.address.optional(),
  // A mapping by symbol reads as well as a list.
  assets: z
    .preprocess((value) => (isObject(value) ? Object.values(value) : value), z.array(asset))
    .default([]),
});

const chains = z.record(z.string(), chain).transform((entries, context) => {
  const byId = new Map<number, z.infer<typeof chain>>();
  for (const [key, entry] of Object.entries(entries)) {
    try {
      const id = parseChainId(key);
      if (byId.has(id)) throw invalid(`${quote(key)} names chain ${id} a second time.`);
      byId.set(id, entry);
    } catch (error) {
      context.addIssue({ code: 'custom', path: [key], message: (error as Error).message });
    }
  }
  return byId;
});

export const configFile = section({
  version: formatVersion,
  public_url: publicUrl.optional().describe('Where others reach this gateway.'),
  tls_proxy: trueOrFalse
    .default(false)
    .describe('A proxy in front serves TLS, so plain HTTP may listen beyond loopback.'),
  trusted_issuers: orEmpty(z.array(trustedIssuer), []),
  database: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'It must be a postgres:// URL. Remove the key to use SQLite.')
    .optional(),
  documents: orEmpty(z.record(z.string(), z.string()), {}).describe('URL to local file.'),
  egress: orEmpty(
    section({
      allow: orEmpty(z.array(hostWithPort), []).describe('May be private, or plain HTTP.'),
      ca_file: z.string().optional(),
      proxy: httpUrl.optional(),
      dns: listOf(resolver).optional().describe("Resolvers to ask in place of the machine's."),
    }),
    {},
  ),
  rate_limit: orEmpty(section({ per_second: wholeNumber(1, 1e9).default(200) }), {}),
  chains: orEmpty(chains, {}),
  tokens: orEmpty(
    section({
      lifetime: values.duration
        .refine((lifetime) => lifetime <= MAX_TOKEN_LIFETIME, 'A token lives for 1h at most.')
        .prefault('5m'),
    }),
    {},
  ),
  payments: orEmpty(
    section({
      max_lifetime: values.duration.prefault('10m').describe('How long a payment may stay valid.'),
      reconcile_every: values.duration.prefault('15s'),
      pins: orEmpty(z.array(pin), []).describe("Whom each seller's origin is known to pay to."),
    }),
    {},
  ),
  oauth: oauthConfig,
  a2a: a2aConfig,
  approvals: orEmpty(
    section({
      lifetime: values.duration.prefault('1h').describe('From the request to its use.'),
      max_pending: wholeNumber(1, 200).default(20).describe('For each agent.'),
      max_per_hour: wholeNumber(1, 100_000).default(60).describe('For each agent.'),
      webhook: section({ url: httpUrl, secret: webhookSecret }).optional(),
    }),
    {},
  ),
  reputation: reputationSection.optional(),
  credentials: orEmpty(
    section({
      fetch: oneOf('any', 'trusted_issuers').default('any'),
      status_max_age: values.duration.prefault('30s'),
      did_max_age: values.duration.prefault('30s'),
    }),
    {},
  ),
  anchoring: anchoringSection.optional(),
  replay: replaySettings,
  oidc: oidcSettings,
  presentations: presentationSettings,
  sources: sourcesSection,
  reclaim: reclaimSection,
  aid: aidConfig,
  console: consoleConfig,
  directory: directoryConfig,
  didcomm: didcommConfig,
  clock_skew: values.duration.prefault('30s'),
})
  .refine(({ oidc, public_url: url }) => oidc.clients.length === 0 || url !== undefined, {
    path: ['oidc'],
    error: 'It needs public_url, which is the issuer of its ID Tokens.',
  })
  .refine(({ aid, public_url: url = '' }) => !aid.domains || /^https:[^;]+$/.test(url), {
    path: ['aid', 'domains'],
    error: 'It needs a public_url that begins with https:// and holds no semicolon.',
  })
  .refine(({ aid, a2a }) => aid.protocol !== 'a2a' || a2a.enabled, {
    path: ['aid', 'protocol'],
    error: 'A record for a2a needs a2a.enabled.',
  });

export type Config = z.infer<typeof configFile>;
