import type { IncomingMessage } from 'node:http';
import { GatewayError } from '../../protocol/errors.js';
import type { GatewayStatus } from '../../protocol/operations.js';
import { forBrowsers } from '../../protocol/urls.js';

const LOOPBACK_NAMES = ['127.0.0.1', 'localhost', '[::1]'];

export type SiteSettings = Pick<
  GatewayStatus,
  'public_url' | 'gateway_did' | 'aid_path' | 'console' | 'oauth' | 'oidc' | 'a2a' | 'didcomm'
>;

/** The addresses under which this server is meant to be reached. None comes from a request. */
export class Site {
  /** `public_url`, or else the loopback address. */
  readonly url: string;
  /** The path of `public_url`, or nothing. */
  readonly prefix: string;
  /** What the console's paths are added to. Absent when the console is off. */
  readonly pagesUrl: string | undefined;
  readonly settings: SiteSettings;
  readonly #hosts = new Set<string>();
  readonly #origins = new Set<string>();

  constructor(localUrl: string, settings: SiteSettings) {
    this.settings = settings;
    this.url = settings.public_url ?? localUrl;
    this.pagesUrl = settings.console ? forBrowsers(this.url) : undefined;
    this.prefix = new URL(this.url).pathname.replace(/\/$/, '');

    const { protocol, port } = new URL(localUrl);
    const loopback = LOOPBACK_NAMES.map((name) => `${protocol}//${name}:${port}`);
    for (const url of [this.url, forBrowsers(this.url), ...loopback].map(
      (address) => new URL(address),
    )) {
      this.#origins.add(url.origin);
      this.#hosts.add(url.host);
      if (url.port === '') this.#hosts.add(`${url.host}:${url.protocol === 'https:' ? 443 : 80}`);
    }
  }

  /** Stops a web page from reaching the gateway through its visitor's browser. */
  admit({ headers }: IncomingMessage): void {
    if (!this.#hosts.has(headers.host?.toLowerCase() ?? '')) {
      throw new GatewayError(
        'host_not_allowed',
        'This Host is not the gateway. To serve under it, set public_url in gateway.yaml.',
      );
    }
    if (headers.origin !== undefined && !this.#origins.has(headers.origin)) {
      throw new GatewayError('origin_not_allowed', 'Requests from this Origin are not accepted.');
    }
  }

  isAidChallenge({ method, headers }: IncomingMessage, path: string): boolean {
    if (method !== 'GET' || path !== this.settings.aid_path) return false;
    return headers['accept-signature']?.includes('aid-pka') ?? false;
  }

  /** A proxy may or may not have taken the prefix off. */
  pathOf({ url = '/' }: IncomingMessage): string {
    const queryAt = url.indexOf('?');
    const path = queryAt === -1 ? url : url.slice(0, queryAt);
    return this.prefix && path.startsWith(`${this.prefix}/`)
      ? path.slice(this.prefix.length)
      : path;
  }
}
