import type { Exchange } from '../http/exchange.js';

export const RESOURCE_METADATA_PATH = '/.well-known/oauth-protected-resource';
export const SERVER_METADATA_PATH = '/.well-known/oauth-authorization-server';

export const ENDPOINTS = {
  authorization: '/oauth/authorize',
  token: '/oauth/token',
  registration: '/oauth/register',
  revocation: '/oauth/revoke',
};

/**
 * For a gateway without `public_url`. `Site` has refused every Host but the names of loopback, and
 * a client accepts an issuer only under the name that it used.
 */
export function originOf({ request, site }: Exchange): string {
  return new URL(`${new URL(site.url).protocol}//${request.headers.host}`).origin;
}
