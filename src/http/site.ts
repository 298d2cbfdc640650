import type { IncomingMessage } from 'node:http';
import { GatewayError } from '../../protocol/errors.js';

const LOOPBACK_NAMES = ['127.0.0.1', 'localhost', '[::1]'];

/** The addresses under which this server is meant to be reached. None comes from a request. */
export class Site {
  /** `public_url`, or else the loopback address. */
  readonly url: string;
  /** The path of `public_url`, or nothing. */
  readonly prefix: string;
  readonly #hosts = new Set<string>();
  readonly #origins = new Set<string>();

  constructor(localUrl: string, publicUrl: string | undefined) {
    this.url = publicUrl ?? localUrl;
    this.prefix = new URL(this.url).pathname.replace(/\/$/, '');

    const { protocol, port } = new URL(localUrl);
    const loopback = LOOPBACK_NAMES.map((name) => `${protocol}//${name}:${port}`);
    for (const url of [this.url, ...loopback].map((address) => new URL(address))) {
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

  /** A proxy may or may not have taken the prefix off. */
  pathOf({ url = '/' }: IncomingMessage): string {
    const queryAt = url.indexOf('?');
    const path = queryAt === -1 ? url : url.slice(0, queryAt);
    return this.prefix && path.startsWith(`${this.prefix}/`)
      ? path.slice(this.prefix.length)
      : path;
  }
}
