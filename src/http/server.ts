import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { GatewayError, systemCode, toGatewayError } from '../../protocol/errors.js';
import type { Notice } from '../../protocol/frames.js';
import type { Host } from '../host.js';
import { rpcError } from '../mcp/json-rpc.js';
import { Sse } from '../mcp/sse.js';
import { StreamableHttp } from '../mcp/streamable-http.js';
import { Metrics } from './metrics.js';
import { discardBody } from './requests.js';
import { sendError } from './responses.js';
import { type Route, routeTable, type Services } from './routes.js';
import { Site } from './site.js';

const DRAIN_MS = 5000;
const TIMEOUTS = {
  headersTimeout: 10_000,
  requestTimeout: 30_000,
  connectionsCheckingInterval: 2000,
  // Longer than a proxy's, so that it never sends into a connection that we are closing.
  keepAliveTimeout: 75_000,
};

export class HttpServer {
  /** Where it listens. */
  readonly url: string;

  readonly #server: Server;
  readonly #services: Services;
  readonly #routes: Map<string, Route>;
  #site: Site;

  static async listen(host: Host, address: string, port: number, publicUrl: string | undefined) {
    const server = createServer(TIMEOUTS);
    try {
      await once(server.listen({ host: address, port, backlog: 4096 }), 'listening');
    } catch (error) {
      const code = systemCode(error);
      const why = code === 'EADDRINUSE' ? 'it is in use. Choose another with --port' : code;
      throw new GatewayError('cannot_listen', `Cannot listen on ${address}, port ${port}: ${why}.`);
    }
    return new HttpServer(server, host, publicUrl);
  }

  private constructor(server: Server, host: Host, publicUrl: string | undefined) {
    const { address, family, port } = server.address() as AddressInfo;
    this.url = `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
    this.#server = server;
    this.#site = new Site(this.url, publicUrl);
    this.#services = {
      host,
      mcp: new StreamableHttp(host),
      sse: new Sse(host),
      metrics: new Metrics(),
    };
    this.#routes = routeTable(this.#services);
    host.observe = this.#services.metrics.observeCall;
    server.on('request', (request, response) => void this.#serve(request, response));
  }

  async noticed(notice: Notice): Promise<void> {
    const { host, metrics } = this.#services;
    metrics.observeNotice(notice);
    if (notice.event !== 'config_reloaded') return;
    const status = await host.enclave.call('status', {}).catch(() => undefined);
    if (status) this.#site = new Site(this.url, status.public_url);
  }

  /** Takes no more connections, and gives the calls under way a moment to finish. */
  async close(): Promise<void> {
    const closed = once(this.#server.close(), 'close');
    this.#services.sse.close();
    const sweeping = setInterval(() => this.#server.closeIdleConnections(), 20);
    const impatience = setTimeout(() => this.#server.closeAllConnections(), DRAIN_MS);
    await closed;
    clearInterval(sweeping);
    clearTimeout(impatience);
    await this.#services.mcp.close();
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const site = this.#site;
    const path = site.pathOf(request);
    const route =
      this.#routes.get(path) ?? this.#routes.get(path.slice(0, path.lastIndexOf('/') + 1));
    try {
      site.admit(request);
      if (route === undefined) {
        throw new GatewayError('not_found', 'There is nothing here. See /openapi.json, or /mcp.');
      }
      const handler = route.methods[request.method ?? ''];
      if (handler === undefined) {
        const allowed = Object.keys(route.methods).join(', ');
        response.setHeader('allow', allowed);
        throw new GatewayError('method_not_allowed', `This path takes only ${allowed}.`);
      }
      await handler({ request, response, path, site });
    } catch (thrown) {
      if (response.headersSent) return void response.destroy();
      const error = toGatewayError(thrown);
      if (error !== thrown) this.#services.host.log.error({ event: error.code }, error.message);
      await discardBody(request);
      sendError(response, error, route?.isJsonRpc ? rpcError(error) : { error });
    }
  }
}
