// The authorization server's endpoints. They carry each step to the enclave, and keep nothing.
import { setTimeout as sleep } from 'node:timers/promises';
import { assertSmall } from '../../protocol/forms.js';
import { parseJson } from '../../protocol/json.js';
import type { Host } from '../host.js';
import type { Exchange, Handler, Route } from '../http/exchange.js';
import { readBody } from '../http/requests.js';
import { sendJson } from '../http/responses.js';
import { ENDPOINTS } from './addresses.js';
import { authorize } from './consent-page.js';
import { metadataAt } from './metadata.js';
import { readForm, sendOAuthError } from './wire.js';

export function oauthRoute(
  host: Host,
  issuer: string,
  { path, site }: Exchange,
): Route | undefined {
  const { enclave } = host;
  switch (path) {
    case ENDPOINTS.authorization:
      return endpoint('GET', (exchange) => authorize(host, issuer, exchange));
    case ENDPOINTS.registration:
      return endpoint('POST', async ({ request, response }) => {
        const metadata = parseJson(assertSmall((await readBody(request)).toString()));
        sendJson(response, 201, await enclave.call('oauth.register', { metadata }));
      });
    case ENDPOINTS.token:
      return endpoint('POST', async ({ request, response }) => {
        const parameters = await readForm(request);
        const answer = await enclave.call('oauth.token', { origin: issuer, parameters });
        await sleep(answer.hold_ms);
        sendJson(response, 200, answer.tokens);
      });
    case ENDPOINTS.revocation:
      return endpoint('POST', async ({ request, response }) => {
        const parameters = await readForm(request);
        sendJson(response, 200, await enclave.call('oauth.surrender', { parameters }));
      });
    default: {
      const metadata = metadataAt(path, issuer, site.prefix);
      return metadata && endpoint('GET', ({ response }) => sendJson(response, 200, metadata));
    }
  }
}

function endpoint(method: string, handler: Handler): Route {
  return { methods: { [method]: handler }, refuse: sendOAuthError };
}
