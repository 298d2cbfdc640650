// How a client finds the authorization server, and what it offers.
import { AUTH_METHODS, GRANT_TYPES, RESOURCE_PATHS } from '../../protocol/oauth.js';
import { ENDPOINTS, RESOURCE_METADATA_PATH, SERVER_METADATA_PATH } from './addresses.js';

/** The standards put the issuer's own path after the well-known one. It may have come before. */
export function metadataAt(path: string, issuer: string, prefix: string): object | undefined {
  const isAt = (wellKnown: string, rest = '') =>
    path === `${wellKnown}${prefix}${rest}` || path === `${wellKnown}${rest}`;
  if (isAt(SERVER_METADATA_PATH)) return serverMetadata(issuer);
  const resource = RESOURCE_PATHS.find((rest) => isAt(RESOURCE_METADATA_PATH, rest));
  return resource === undefined ? undefined : resourceMetadata(issuer, resource);
}

/** RFC 9728. There are no scopes: an agent's delegations and the policy say what it may do. */
function resourceMetadata(issuer: string, path: string) {
  return {
    resource: `${issuer}${path}`,
    resource_name: 'trust-gateway',
    authorization_servers: [issuer],
    bearer_methods_supported: ['header'],
  };
}

/** RFC 8414. */
function serverMetadata(issuer: string) {
  const endpoints = Object.entries(ENDPOINTS).map(([name, path]) => [
    `${name}_endpoint`,
    `${issuer}${path}`,
  ]);
  return {
    issuer,
    ...Object.fromEntries(endpoints),
    response_types_supported: ['code'],
    response_modes_supported: ['query'],
    grant_types_supported: GRANT_TYPES,
    code_challenge_methods_supported: ['S256'],
    token_endpoint_auth_methods_supported: AUTH_METHODS,
    revocation_endpoint_auth_methods_supported: AUTH_METHODS,
    client_id_metadata_document_supported: true,
    authorization_response_iss_parameter_supported: true,
  };
}
