// The gateway as an OpenID provider: its paths, its settings and its operations.
import { z } from 'zod';
import { invalid } from './errors.js';
import type { JsonObject } from './json.js';
import { listOf, orEmpty, section, text, trueOrFalse, wholeNumber } from './shapes.js';
import { parseOrigin } from './targets.js';
import { MINUTE } from './time.js';
import { isLoopbackHost, urlOrNone } from './urls.js';
import * as values from './values.js';

export const OIDC_PATHS = {
  discovery: '/.well-known/openid-configuration',
  authorization: '/oidc/authorize',
  token: '/oidc/token',
  userinfo: '/oidc/userinfo',
  keys: '/oidc/jwks',
} as const;

const CLIENT_ID_PREFIX =
  /^(redirect_uri|decentralized_identifier|x509_\w+|openid_federation|verifier_attestation|origin):/;

const clientId = values.label.refine(
  // A presentation for such a client would be good at the outside verifier of that name.
  (id) => !CLIENT_ID_PREFIX.test(id),
  'It must not begin with a client id prefix of OpenID4VP.',
);

/** Kept as it is written, since it is compared so. */
const redirectUri = text((value) => {
  const url = urlOrNone(value);
  const isLocal = url?.protocol === 'http:' && isLoopbackHost(url.hostname);
  if (url?.protocol !== 'https:' && !isLocal) {
    throw invalid('It must begin with https://, or with http:// on loopback.');
  }
  if (/[#*\s]/.test(value) || url.username) {
    throw invalid('It must have no fragment, wildcard, space or user name.');
  }
  parseOrigin(url.origin);
  return value;
});

const client = section({
  client_id: clientId,
  client_secret: z.string().min(8, 'It is too short. Make one with: openssl rand -hex 32'),
  redirect_uris: listOf(redirectUri),
  require_pkce: trueOrFalse.default(true).describe('If false, a nonce will do in its place.'),
});

export const oidcSettings = orEmpty(
  section({
    clients: orEmpty(
      z
        .array(client)
        .refine(
          (clients) => new Set(clients.map((each) => each.client_id)).size === clients.length,
          'Two clients have the same client_id.',
        ),
      [],
    ),
    code_lifetime: values.duration
      .refine((lifetime) => lifetime <= 10 * MINUTE, 'A code lives for 10m at most.')
      .prefault('2m'),
    key_version: wholeNumber(1, 1e6).default(1).describe('Raise it to replace the signing key.'),
  }),
  {},
);

export type OidcClient = z.infer<typeof client>;

const header = z.string().max(4096).optional();

export const oidcOperations = {
  'oidc.metadata': section({}),
  'oidc.keys': section({}),
  'oidc.token': section({ authorization: header, form: z.string().max(16_384) }),
  'oidc.userinfo': section({ access_token: header }),
};

/** RFC 6749 section 5.2. A result and not a failure, since what it recorded is to be kept. */
export type OAuthRefusal = { error: string; error_description: string };

export interface OidcResults {
  'oidc.metadata': JsonObject;
  'oidc.keys': { keys: JsonObject[] };
  'oidc.token': JsonObject | OAuthRefusal;
  'oidc.userinfo': JsonObject | OAuthRefusal;
}
