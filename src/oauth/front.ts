// What the HTTP server knows of OAuth. The endpoints are loaded when a client first asks for one.
import type { Host } from '../host.js';
import type { Exchange, Route } from '../http/exchange.js';
import { originOf, RESOURCE_METADATA_PATH } from './addresses.js';

export async function routeForOAuth(host: Host, exchange: Exchange): Promise<Route | undefined> {
  if (!/^\/(oauth\/|\.well-known\/oauth-)/.test(exchange.path)) return undefined;
  const issuer = issuerOf(exchange);
  if (issuer === undefined) return undefined;
  return (await import('./routes.js')).oauthRoute(host, issuer, exchange);
}

/** Tells an MCP client that is being turned away where to ask (RFC 9728, section 5.1). */
export function challengeForOAuth(exchange: Exchange): void {
  const issuer = issuerOf(exchange);
  if (issuer === undefined) return;
  const { request, response, path } = exchange;
  // Below the issuer's own path, which a proxy that passes on nothing else still reaches.
  const metadata = `${issuer}${RESOURCE_METADATA_PATH}${path === '/mcp' ? path : '/sse'}`;
  const error = request.headers.authorization === undefined ? '' : ', error="invalid_token"';
  const challenge = `Bearer realm="trust-gateway", resource_metadata="${metadata}"${error}`;
  response.setHeader('www-authenticate', challenge);
}

/** Nothing while OAuth is off. */
function issuerOf(exchange: Exchange): string | undefined {
  const { oauth, public_url: publicUrl } = exchange.site.settings;
  return oauth ? (publicUrl ?? originOf(exchange)) : undefined;
}
