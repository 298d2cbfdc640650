// The OpenID provider's endpoints. Every check, and all state, is the enclave's.
import type { ServerResponse } from 'node:http';
import type { JsonObject } from '../../protocol/json.js';
import { OIDC_PATHS } from '../../protocol/oidc.js';
import type { Host } from '../host.js';
import type { Handler, Route } from '../http/exchange.js';
import { bearerOf, header, readBody } from '../http/requests.js';
import { send, sendJson } from '../http/responses.js';
import { sendOAuthError } from '../oauth/wire.js';

/** It repeats nothing from the request, and leads nowhere. */
const AGENTS_ONLY = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>This sign-in is for an agent</title>
<h1>This sign-in is for an agent</h1>
<p>Nobody signs in here with a browser. An agent must present this page's whole address: it passes
it to the tool <code>present_credentials</code> as <code>authorization_url</code>, and then opens
the <code>redirect_to</code> that it gets back.</p>
</html>
`;

const CHALLENGES: Record<string, string> = {
  invalid_client: 'Basic realm="trust-gateway"',
  invalid_token: 'Bearer realm="trust-gateway", error="invalid_token"',
};

export function oidcRoutes({ enclave }: Host): Record<string, Route> {
  const discovery = answering(() => enclave.call('oidc.metadata', {}));
  const keys = answering(() => enclave.call('oidc.keys', {}));
  const token = answering(async ({ request }) => {
    const form = (await readBody(request)).toString();
    return enclave.call('oidc.token', { authorization: header(request, 'authorization'), form });
  });
  const userinfo = answering(({ request }) =>
    enclave.call('oidc.userinfo', { access_token: bearerOf(request) }),
  );
  const page: Handler = async ({ response }) => {
    await enclave.call('oidc.metadata', {});
    response.setHeader('content-security-policy', "default-src 'none'; frame-ancestors 'none'");
    send(response, 200, 'text/html; charset=utf-8', AGENTS_ONLY);
  };
  return {
    [OIDC_PATHS.discovery]: { methods: { GET: discovery } },
    [OIDC_PATHS.keys]: { methods: { GET: keys } },
    [OIDC_PATHS.authorization]: { methods: { GET: page } },
    [OIDC_PATHS.token]: { methods: { POST: token }, refuse: sendOAuthError },
    [OIDC_PATHS.userinfo]: { methods: { GET: userinfo, POST: userinfo } },
  };
}

function answering(produce: (...exchange: Parameters<Handler>) => Promise<JsonObject>): Handler {
  return async (exchange) => reply(exchange.response, await produce(exchange));
}

function reply(response: ServerResponse, body: JsonObject): void {
  const challenge = CHALLENGES[String(body.error)];
  if (challenge) response.setHeader('www-authenticate', challenge);
  const refusedWith = challenge ? 401 : 400;
  sendJson(response, body.error === undefined ? 200 : refusedWith, body);
}
