import { sha256Hex } from '../../protocol/json.js';
import type { Exchange, Handler, Route } from './exchange.js';
import { header } from './requests.js';
import { send } from './responses.js';

const CACHE_CONTROL = 'public, max-age=300';

/** A JSON document that anyone may read and cache. */
export function published(type: string, produce: (exchange: Exchange) => unknown): Route {
  const handler: Handler = async (exchange) => {
    const { request, response } = exchange;
    const body = JSON.stringify(await produce(exchange));
    const etag = `"${sha256Hex(body).slice(0, 32)}"`;
    response.setHeader('etag', etag);
    if (header(request, 'if-none-match')?.includes(etag)) {
      response.writeHead(304, { 'cache-control': CACHE_CONTROL }).end();
    } else send(response, 200, type, body, CACHE_CONTROL);
  };
  return { methods: { GET: handler, HEAD: handler } };
}
