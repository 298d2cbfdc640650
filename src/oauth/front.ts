// What the HTTP server knows of OAuth. The endpoints are loaded when a client first asks for one.
import type { GatewayStatus } from '../../protocol/operations.js';
import type { Host } from '../host.js';
import type { Exchange, Route } from '../http/routes.js';
import { originOf, RESOURCE_METADATA_PATH } from './addresses.js';

export class OAuthFront {
  readonly #host: Host;
  readonly #status: () => Promise<GatewayStatus>;

  constructor(host: Host, status: () => Promise<GatewayStatus>) {
    this.#host = host;
    this.#status = status;
  }

  async route(exchange: Exchange): Promise<Route | undefined> {
    if (!/^\/(oauth\/|\.well-known\/oauth-)/.test(exchange.path)) return undefined;
    const issuer = await this.#issuer(exchange);
    if (issuer === undefined) return undefined;
    return (await import('./routes.js')).oauthRoute(this.#host, issuer, exchange);
  }

  /** Tells an MCP client that is being turned away where to ask (RFC 9728, section 5.1). */
  async challenge(exchange: Exchange): Promise<void> {
    const issuer = await this.#issuer(exchange).catch(() => undefined);
    if (issuer === undefined) return;
    const { request, response, path } = exchange;
    // Below the issuer's own path, which a proxy that passes on nothing else still reaches.
    const metadata = `${issuer}${RESOURCE_METADATA_PATH}${path === '/mcp' ? path : '/sse'}`;
    const error = request.headers.authorization === undefined ? '' : ', error="invalid_token"';
    const challenge = `Bearer realm="trust-gateway", resource_metadata="${metadata}"${error}`;
    response.setHeader('www-authenticate', challenge);
  }

  /** Nothing while OAuth is off. */
  async #issuer(exchange: Exchange): Promise<string | undefined> {
    const status = await this.#status();
    return status.oauth ? (status.public_url ?? originOf(exchange)) : undefined;
  }
}
