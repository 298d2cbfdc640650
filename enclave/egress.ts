import { isIP } from 'node:net';
import {
  checkServerIdentity,
  createSecureContext,
  type PeerCertificate,
  rootCertificates,
  type SecureContext,
} from 'node:tls';
import ipaddr from 'ipaddr.js';
import type { Dispatcher } from 'undici';
import { GatewayError, systemCode } from '../protocol/errors.js';
import { formatBytes, limits } from '../protocol/limits.js';
import { hostAndPort, urlOrNone } from '../protocol/urls.js';
import { lookUpAddresses, lookUpTxt } from './egress-dns.js';

const DEFAULT_TIMEOUT_MS = 5000;
/** How long one address may take to open a connection, while there is another to try. */
const PATIENCE_MS = 2000;

export interface EgressSettings {
  /** `host:port` entries that may be private or plain HTTP. */
  allow?: readonly string[];
  /** Chain endpoints by chain id. Only `callChain` reaches them. */
  rpcUrls?: ReadonlyMap<number, string>;
  /** PEM certificates to trust beside the built-in ones. */
  ca?: string;
  proxy?: string;
  /** Resolvers as `address:port`, in place of the machine's. */
  dns?: string[];
  timeoutMs?: number;
  /** Tests replace these two, so that they never have to leave loopback. */
  resolve?: (hostname: string) => Promise<string[]>;
  isPublic?: (address: string) => boolean;
}

export interface OutboundRequest {
  method?: Dispatcher.HttpMethod;
  headers?: Record<string, string>;
  body?: string;
  maxBytes?: number;
  timeoutMs?: number;
  /** What messages call the URL, in place of its origin and path. */
  name?: string;
  /** Gets the SHA-256 fingerprint of a valid certificate. After an error, nothing is sent. */
  vetCertificate?(fingerprint: string): Error | undefined;
}

export interface OutboundResponse {
  status: number;
  /** By lower-case name. */
  headers: Record<string, string | string[] | undefined>;
  body: Buffer;
}

/** The enclave's one door to the network. It follows no redirect. */
export class Egress {
  readonly #settings: EgressSettings;
  readonly #rpcEndpoints: URL[];
  readonly #isPublic: (address: string) => boolean;
  /** Made once: reading the built-in certificates holds up every call for tens of milliseconds. */
  #authorities: SecureContext | undefined;

  constructor(settings: EgressSettings = {}) {
    this.#settings = settings;
    this.#isPublic = settings.isPublic ?? isPublicAddress;
    this.#rpcEndpoints = [...(settings.rpcUrls?.values() ?? [])].map((url) => new URL(url));
  }

  /** Requests a URL that a caller, or a caller's credential, supplied. */
  async request(address: string, request: OutboundRequest = {}): Promise<OutboundResponse> {
    const url = parseAddress(address);
    const send = async (signal: AbortSignal) =>
      this.#send(url, await this.#vettedAddresses(url, request.name), request, signal);
    return this.#withDeadline(request.name ?? nameOf(url), send, request.timeoutMs);
  }

  /** Fails as `request` would before it connects. It looks the host up, and contacts nothing. */
  async vet(address: string): Promise<void> {
    const url = parseAddress(address);
    await this.#withDeadline(nameOf(url), () => this.#vettedAddresses(url));
  }

  /** Why a URL is never contacted, as far as that can be told without looking its host up. */
  objectionTo(url: URL): string | undefined {
    if (url.protocol !== 'https:' && !(this.#isAllowed(url) && url.protocol === 'http:')) {
      return 'it is not HTTPS, and its host is not in egress.allow';
    }
    if (url.username || url.password) return 'it holds a user name';
    const isRpc = this.#rpcEndpoints.some((rpc) => hostAndPort(rpc) === hostAndPort(url));
    return isRpc ? "it is a chain's rpc_url" : undefined;
  }

  /** Sends one JSON-RPC message to the endpoint that the operator configured for a chain. */
  async callChain(chainId: number, body: string): Promise<OutboundResponse> {
    // An rpc_url often holds an API key, so messages name the chain instead.
    const name = `The rpc_url of chain ${chainId}`;
    const address = this.#settings.rpcUrls?.get(chainId);
    if (address === undefined) throw refused(name, 'it is not configured in gateway.yaml');
    const url = new URL(address);
    const headers: Record<string, string> = { 'content-type': 'application/json' };
    if (url.username) headers.authorization = basicAuthorization(url);

    return this.#withDeadline(name, async (signal) =>
      this.#send(url, await this.#resolve(url), { method: 'POST', headers, body }, signal),
    );
  }

  /** Posts JSON to a service of this machine. The socket's path is never a caller's. */
  async callSocket(
    socketPath: string,
    path: string,
    args: object,
    name: string,
  ): Promise<OutboundResponse> {
    const client = new (await import('undici')).Client('http://localhost', { socketPath });
    const request = { path, headers: { 'content-type': 'application/json' } };
    const send = async (signal: AbortSignal) => {
      const body = JSON.stringify(args);
      const reply = await client.request({ ...request, method: 'POST', body, signal });
      const { statusCode: status, headers } = reply;
      return { status, headers, body: await readBounded(reply.body, limits.documentBytes) };
    };
    return this.#withDeadline(name, send).finally(() => client.destroy());
  }

  lookUpTxt(name: string) {
    return lookUpTxt(name, this.#settings.dns);
  }

  #isAllowed(url: URL): boolean {
    return this.#settings.allow?.includes(hostAndPort(url)) ?? false;
  }

  async #vettedAddresses(url: URL, name = nameOf(url)): Promise<string[]> {
    const objection = this.objectionTo(url);
    if (objection !== undefined) throw refused(name, objection);

    const addresses = await this.#resolve(url);
    const allowed = this.#isAllowed(url);
    if (!allowed && !addresses.every(this.#isPublic)) {
      throw refused(name, 'its address is not public, and its host is not in egress.allow');
    }
    if (allowed && (await this.#isRpcAlias(url, addresses))) {
      throw refused(name, "it is a chain's rpc_url");
    }
    return addresses;
  }

  async #resolve(url: URL): Promise<string[]> {
    const host = bareHost(url);
    if (isIP(host)) return [host];
    return this.#settings.resolve?.(host) ?? lookUpAddresses(host, this.#settings.dns);
  }

  /** Whether an allowed host is a private chain endpoint under another name. */
  async #isRpcAlias(url: URL, addresses: string[]): Promise<boolean> {
    const machines = new Set(addresses.filter((ip) => !this.#isPublic(ip)).map(machineOf));
    if (machines.size === 0) return false;
    const onSamePort = this.#rpcEndpoints.filter((rpc) => portOf(rpc) === portOf(url));
    const rpcAddresses = await Promise.all(onSamePort.map((rpc) => this.#resolve(rpc)));
    return rpcAddresses.flat().some((ip) => machines.has(machineOf(ip)));
  }

  /** Connects to an address that was checked, so that a second DNS answer cannot redirect us. */
  async #send(
    url: URL,
    addresses: string[],
    request: OutboundRequest,
    signal: AbortSignal,
  ): Promise<OutboundResponse> {
    let failure: unknown = new Error('no address');
    for (const [index, address] of addresses.entries()) {
      const timeout = index < addresses.length - 1 ? PATIENCE_MS : 0;
      const dispatcher = await this.#dispatcher(url, address, request, { signal, timeout });
      try {
        signal.throwIfAborted();
        const { statusCode, headers, body } = await dispatcher.request({
          origin: `${url.protocol}//${isIP(address) === 6 ? `[${address}]` : address}:${portOf(url)}`,
          path: `${url.pathname}${url.search}`,
          method: request.method ?? 'GET',
          headers: { ...request.headers, host: url.host },
          body: request.body,
          signal,
        });
        const maxBytes = request.maxBytes ?? limits.documentBytes;
        return { status: statusCode, headers, body: await readBounded(body, maxBytes) };
      } catch (error) {
        // Only a connection that never opened is safe to try again elsewhere.
        if (!neverOpened(error)) throw error;
        failure = error;
      } finally {
        await dispatcher.destroy();
      }
    }
    throw failure;
  }

  /** A request's own signal ends no connection that is still opening, so the sockets get it too. */
  async #dispatcher(
    url: URL,
    address: string,
    request: OutboundRequest,
    bounds: { signal: AbortSignal; timeout: number },
  ): Promise<Dispatcher> {
    const { Agent, Client, ProxyAgent } = await import('undici');
    const { ca, proxy } = this.#settings;
    if (ca) this.#authorities ??= createSecureContext({ ca: [...rootCertificates, ca] });
    // Said outright, or NODE_TLS_REJECT_UNAUTHORIZED would turn every check off, pins included.
    const trust = { secureContext: this.#authorities, rejectUnauthorized: true, ...bounds };
    const tls = {
      ...trust,
      ...(!isIP(bareHost(url)) && { servername: url.hostname }),
      checkServerIdentity: (host: string, peer: PeerCertificate) =>
        checkServerIdentity(host, peer) ?? request.vetCertificate?.(peer.fingerprint256),
    };
    if (proxy === undefined || !this.#isPublic(address)) return new Agent({ connect: tls });

    // When a proxy hangs up on a tunnel, undici asks it again at once, and without end.
    const factory = (origin: string | URL, options: object) => {
      const client = new Client(origin, options);
      return client.once('connectionError', (_, __, error) => void client.destroy(error));
    };
    return new ProxyAgent({ uri: proxy, requestTls: tls, proxyTls: trust, factory });
  }

  async #withDeadline<T>(
    name: string,
    work: (signal: AbortSignal) => Promise<T>,
    timeoutMs = this.#settings.timeoutMs ?? DEFAULT_TIMEOUT_MS,
  ): Promise<T> {
    const controller = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    // Name resolution cannot be aborted, so the deadline is raced as well as signalled.
    const deadline = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Overrun(`no answer within ${timeoutMs} ms`)), timeoutMs);
    });
    try {
      return await Promise.race([work(controller.signal), deadline]);
    } catch (error) {
      if (error instanceof GatewayError) throw error;
      const cause = error instanceof Overrun ? error.message : (systemCode(error) ?? 'no answer');
      throw new GatewayError('fetch_failed', `${name} could not be fetched: ${cause}.`);
    } finally {
      clearTimeout(timer);
      controller.abort();
    }
  }
}

/** False for loopback, private, link-local (metadata), reserved and address-translating ranges. */
export function isPublicAddress(address: string): boolean {
  if (!isIP(address)) return false;
  const parsed = ipaddr.process(address);
  if (parsed.range() !== 'unicast') return false;
  return parsed.kind() === 'ipv4' || parsed.match(ipaddr.parseCIDR('2000::/3'));
}

class Overrun extends Error {}

function neverOpened(error: unknown): boolean {
  const { syscall, code } = error as NodeJS.ErrnoException;
  return syscall === 'connect' || code === 'UND_ERR_CONNECT_TIMEOUT';
}

async function readBounded(body: AsyncIterable<Buffer>, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > maxBytes) throw new Overrun(`it is over the limit of ${formatBytes(maxBytes)}`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Every loopback address leads to the same machine. */
function machineOf(address: string): string {
  const parsed = ipaddr.process(address);
  return ['loopback', 'unspecified'].includes(parsed.range()) ? 'loopback' : parsed.toString();
}

function parseAddress(address: string): URL {
  const url = urlOrNone(address);
  if (url) return url;
  throw refused('The address', 'it is not a URL');
}

/** For messages. The query is left out, as it may hold a secret. */
function nameOf({ origin, pathname }: URL): string {
  return `${origin}${pathname}`;
}

function bareHost(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '');
}

function portOf(url: URL): string {
  return hostAndPort(url).replace(/^.*:/, '');
}

function basicAuthorization({ username, password }: URL): string {
  const pair = `${decodeURIComponent(username)}:${decodeURIComponent(password)}`;
  return `Basic ${Buffer.from(pair).toString('base64')}`;
}

function refused(name: string, why: string): GatewayError {
  return new GatewayError('egress_refused', `${name} was not contacted: ${why}.`);
}
