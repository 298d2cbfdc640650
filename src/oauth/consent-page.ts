// Leads a browser to the consent page, and begins the request for it there. The page does so
// itself, so that a link to it holds nothing with which its sender could collect the code.
import { z } from 'zod';
import { browserUrl } from '../../protocol/console.js';
import { parseParameters } from '../../protocol/forms.js';
import { CONSENT_PAGE_PATH } from '../../protocol/paths.js';
import { parseArguments } from '../../protocol/shapes.js';
import type { Host } from '../host.js';
import type { Exchange } from '../http/exchange.js';
import { readJson } from '../http/requests.js';
import { sendJson } from '../http/responses.js';
import { originOf } from './addresses.js';

/** `via` is the name of loopback that the client used, where the page had to move to another. */
const fromPage = z.object({ query: z.string(), via: z.string() });

/**
 * A faulty request is never sent back to its redirect URI. Anyone may register one, so that would
 * let them use the gateway to lead people anywhere.
 */
export async function authorize({ enclave }: Host, issuer: string, exchange: Exchange) {
  const { request, response } = exchange;
  const { search, hostname } = new URL(request.url?.replace(/^[^?]*/, '') ?? '', issuer);
  // A person reads the fault on the page, and a program gets it now.
  if (!request.headers.accept?.includes('text/html')) {
    await enclave.call('oauth.begin', { origin: issuer, parameters: parseParameters(search) });
  }
  const page = browserUrl(`${issuer}${CONSENT_PAGE_PATH}`, 0);
  const via = page.hostname === hostname ? '' : `/${hostname}`;
  response
    .writeHead(303, { location: `${page}${via}${search}`, 'cache-control': 'no-store' })
    .end();
}

export async function beginRequest({ enclave }: Host, exchange: Exchange): Promise<void> {
  const { query, via } = parseArguments(fromPage, await readJson(exchange.request));
  const issuer = new URL(originOf(exchange));
  if (via !== '') issuer.hostname = via;
  const args = { origin: issuer.origin, parameters: parseParameters(query) };
  sendJson(exchange.response, 200, await enclave.call('oauth.begin', args));
}
