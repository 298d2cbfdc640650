import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import type { AddressInfo, Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { GatewayError, systemCode, toGatewayError } from '../../protocol/errors.js';
import type { Notice } from '../../protocol/frames.js';
import { AGENTS_PATH, CATALOG_PATH, CONSOLE_PATH } from '../../protocol/paths.js';
import { FINISH_MS, type Host } from '../host.js';
import { rpcError } from '../mcp/json-rpc.js';
import { Sse } from '../mcp/sse.js';
import { StreamableHttp } from '../mcp/streamable-http.js';
import { challengeForOAuth, routeForOAuth } from '../oauth/front.js';
import { Certificate, type TlsFiles } from './certificate.js';
import type { Route } from './exchange.js';
import { Metrics } from './metrics.js';
import { discardBody, header } from './requests.js';
import { sendError, sendJson } from './responses.js';
import { routeTable, type Services } from './routes.js';
import { Site, type SiteSettings } from './site.js';

const TIMEOUTS = {
  headersTimeout: 10_000,
  requestTimeout: 30_000,
  connectionsCheckingInterval: 2000,
  // Longer than a proxy's, so that it never sends into a connection that we are closing.
  keepAliveTimeout: 75_000,
};

export interface ListenOptions {
  address: string;
  port: number;
  tls: TlsFiles | undefined;
}

export class HttpServer {
  /** Where it listens. */
  readonly url: string;

  readonly #server: Server;
  readonly #services: Services;
  readonly #routes: Map<string, Route>;
  /** Every connection, also those still in a TLS handshake, which the HTTP server does not know. */
  readonly #sockets = new Set<Socket>();
  #site: Site;
  #isStopping = false;

  static async listen(host: Host, options: ListenOptions, settings: SiteSettings) {
    const { address, port, tls } = options;
    const certificate = tls && new Certificate(tls);
    const tlsServer =
      certificate &&
      createTlsServer({
        ...TIMEOUTS,
        handshakeTimeout: TIMEOUTS.headersTimeout,
        ...certificate.options,
      });
    const server = tlsServer ?? createServer(TIMEOUTS);
    try {
      await once(server.listen({ host: address, port, backlog: 4096 }), 'listening');
    } catch (error) {
      const code = systemCode(error);
      const why = code === 'EADDRINUSE' ? 'it is in use. Choose another with --port' : code;
      throw new GatewayError('cannot_listen', `Cannot listen on ${address}, port ${port}: ${why}.`);
    }
    const httpServer = new HttpServer(server, host, certificate, settings);
    certificate?.watch(
      (renewed) => tlsServer?.setSecureContext(renewed),
      (notice) => void httpServer.noticed(notice),
    );
    return httpServer;
  }

  private constructor(
    server: Server,
    host: Host,
    certificate: Certificate | undefined,
    settings: SiteSettings,
  ) {
    const { address, family, port } = server.address() as AddressInfo;
    const scheme = certificate ? 'https' : 'http';
    this.url = `${scheme}://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
    this.#server = server;
    this.#site = new Site(this.url, settings);
    this.#services = {
      host,
      mcp: new StreamableHttp(host),
      sse: new Sse(host),
      metrics: new Metrics(host, certificate),
    };
    this.#routes = routeTable(this.#services);
    host.observe = this.#services.metrics.observeCall;

    server.on('connection', (socket) => {
      this.#sockets.add(socket.on('close', () => this.#sockets.delete(socket)));
    });
    server.on('request', (request, response) => {
      const serve = () => void this.#serve(request, response);
      if (host.tracing) host.tracing.continuing(header(request, 'traceparent'), serve);
      else serve();
    });
  }

  async noticed(notice: Notice): Promise<void> {
    const { host, metrics } = this.#services;
    const { level, event, message } = notice;
    host.log[level]({ event }, message);
    metrics.observeNotice(notice);
    if (!['config_reloaded', 'bundle_changed', 'enclave_resumed'].includes(event)) return;
    const status = await host.enclave.call('status', {}).catch(() => undefined);
    if (status) this.#site = new Site(this.url, status);
  }

  /**
   * Serves on for `drainMs` while saying that it is not ready, so that a load balancer can turn
   * away. Then it takes no more connections, and gives the calls under way a moment to finish.
   */
  async close(drainMs: number): Promise<void> {
    const { host, sse, mcp } = this.#services;
    this.#isStopping = true;
    await sleep(drainMs);

    const closed = once(this.#server.close(), 'close');
    const sweeping = setInterval(() => this.#server.closeIdleConnections(), 20);
    const impatience = setTimeout(() => {
      for (const socket of this.#sockets) socket.destroy();
    }, FINISH_MS);
    // An SSE client gets its answers on its stream, so that must outlast them.
    await host.settled();
    sse.close();
    await closed;
    clearInterval(sweeping);
    clearTimeout(impatience);
    await mcp.close();
  }

  async #consoleRoute(path: string): Promise<Route | undefined> {
    if (!`${path}/`.startsWith(`${CONSOLE_PATH}/`)) return undefined;
    if (this.#site.pagesUrl === undefined) return undefined;
    const { consoleRoute } = await import('../console/routes.js');
    return consoleRoute(this.#services.host, path.slice(CONSOLE_PATH.length));
  }

  async #directoryRoute(path: string): Promise<Route | undefined> {
    if (!`${path}/`.startsWith(`${AGENTS_PATH}/`)) return undefined;
    return (await import('../directory/routes.js')).directoryRoute(this.#services.host, path);
  }

  async #a2aRoute(path: string): Promise<Route | undefined> {
    if (!this.#site.settings.a2a || !/^\/(a2a|\.well-known\/agent)/.test(path)) return undefined;
    return (await import('../a2a/routes.js')).a2aRoute(this.#services.host, path);
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const site = this.#site;
    const path = site.pathOf(request);
    let route =
      this.#routes.get(path) ?? this.#routes.get(path.slice(0, path.lastIndexOf('/') + 1));
    try {
      site.admit(request);
      if (this.#isStopping) {
        response.setHeader('connection', 'close');
        if (path === '/readyz') return sendJson(response, 503, { ready: false, fault: 'stopping' });
      }
      route ??= await this.#consoleRoute(path);
      route ??= await this.#directoryRoute(path);
      route ??= await this.#a2aRoute(path);
      if (path === CATALOG_PATH) route = (await import('./catalog.js')).catalogRoute;
      route ??= await routeForOAuth(this.#services.host, { request, response, path, site });
      if (route === undefined) {
        throw new GatewayError('not_found', 'There is nothing here. See /openapi.json, or /mcp.');
      }
      if (site.isAidChallenge(request, path)) {
        const { answerChallenge } = await import('./endpoint-proof.js');
        await answerChallenge(this.#services.host, { request, response, path, site });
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
      this.#services.metrics.observeRefusal(error.code);
      await discardBody(request);
      if (route?.refuse) return route.refuse(response, error);
      if (route?.isJsonRpc && error.status === 401) {
        challengeForOAuth({ request, response, path, site });
      }
      sendError(response, error, route?.isJsonRpc ? rpcError(error) : { error });
    }
  }
}
