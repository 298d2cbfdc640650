// What the provider publishes: its metadata and its key.
import { createPrivateKey, createPublicKey, generateKeyPair, type KeyObject } from 'node:crypto';
import { promisify } from 'node:util';
import { DELEGATION_SCOPE } from '../../protocol/dcql.js';
import { GatewayError } from '../../protocol/errors.js';
import { hashJson, type JsonObject } from '../../protocol/json.js';
import { OIDC_PATHS, type OidcResults } from '../../protocol/oidc.js';
import type { Gateway } from '../gateway.js';

/** The one algorithm that every OpenID client knows. */
export const ID_TOKEN_ALGORITHM = 'RS256';

const DER = { format: 'der', type: 'pkcs8' } as const;

export interface SigningKey {
  kid: string;
  privateKey: KeyObject;
}

/** Anyone can ask for the key, so callers who find none share one making. */
let making: Promise<unknown> | undefined;

export function issuerOf({ settings: { config } }: Gateway): string | undefined {
  return config.oidc.clients.length > 0 ? config.public_url : undefined;
}

export function requireIssuer(gateway: Gateway): string {
  const issuer = issuerOf(gateway);
  if (issuer !== undefined) return issuer;
  throw new GatewayError(
    'not_found',
    'This gateway is no OpenID provider: it has no oidc.clients.',
  );
}

export function describeProvider(gateway: Gateway): JsonObject {
  const issuer = requireIssuer(gateway);
  return {
    issuer,
    authorization_endpoint: issuer + OIDC_PATHS.authorization,
    token_endpoint: issuer + OIDC_PATHS.token,
    userinfo_endpoint: issuer + OIDC_PATHS.userinfo,
    jwks_uri: issuer + OIDC_PATHS.keys,
    scopes_supported: ['openid', DELEGATION_SCOPE],
    response_types_supported: ['code'],
    response_modes_supported: ['query'],
    grant_types_supported: ['authorization_code'],
    subject_types_supported: ['pairwise'],
    id_token_signing_alg_values_supported: [ID_TOKEN_ALGORITHM],
    token_endpoint_auth_methods_supported: ['client_secret_basic', 'client_secret_post'],
    code_challenge_methods_supported: ['S256'],
    claims_supported: ['iss', 'sub', 'aud', 'exp', 'iat', 'auth_time', 'nonce', 'agent_did'],
    authorization_response_iss_parameter_supported: true,
    request_uri_parameter_supported: false,
    vp_formats_supported: { ldp_vc: {}, jwt_vc_json: {}, 'dc+sd-jwt': {} },
  };
}

export async function publishKey(gateway: Gateway): Promise<OidcResults['oidc.keys']> {
  requireIssuer(gateway);
  const { kid, privateKey } = await signingKey(gateway);
  return { keys: [{ ...publicHalf(privateKey), kid, use: 'sig', alg: ID_TOKEN_ALGORITHM }] };
}

/** Made on first use. Of replicas that race, all take the one that was stored first. */
export async function signingKey(gateway: Gateway): Promise<SigningKey> {
  const { ledger, keyring, settings } = gateway;
  const version = settings.config.oidc.key_version;
  const row = await ledger.reader.get<{ sealed_key: Buffer }>(
    'SELECT sealed_key FROM oidc_keys WHERE version = ?',
    version,
  );
  if (row === undefined) {
    making ??= makeKey(gateway, version).finally(() => {
      making = undefined;
    });
    await making;
    return signingKey(gateway);
  }
  const key = keyring.unseal(row.sealed_key, labelOf(version));
  const privateKey = createPrivateKey({ key, ...DER });
  // RFC 7638.
  const kid = Buffer.from(hashJson(publicHalf(privateKey)), 'hex').toString('base64url');
  return { kid, privateKey };
}

async function makeKey({ ledger, keyring }: Gateway, version: number): Promise<void> {
  const { privateKey } = await promisify(generateKeyPair)('rsa', { modulusLength: 2048 });
  const sealed = keyring.seal(privateKey.export(DER), labelOf(version));
  const statement =
    'INSERT INTO oidc_keys (version, sealed_key) VALUES (?, ?) ON CONFLICT DO NOTHING';
  await ledger.transact(({ sql }) => sql.run(statement, version, sealed));
}

function publicHalf(privateKey: KeyObject) {
  return createPublicKey(privateKey).export({ format: 'jwk' });
}

function labelOf(version: number): string {
  return `oidc key ${version}`;
}
