import type { ServerResponse } from 'node:http';
import { GatewayError, toGatewayError } from '../../protocol/errors.js';
import type { OperationInput } from '../../protocol/operations.js';
import { REPORT_PATH } from '../../protocol/outcomes.js';
import {
  ATTESTATION_PATH,
  IDENTITY_PATH,
  KEYS_PATH,
  PRINCIPAL_PATH,
  PROOF_KEY_PATH,
  REDEEM_PATH,
  STATUS_PATH,
  TOOL_LIST_PATH,
  TOOLS_PATH,
} from '../../protocol/paths.js';
import { DOMAIN_REGISTRATIONS_PATH, REGISTRATION_PATH } from '../../protocol/reputation.js';
import { PRINCIPAL_OPERATIONS, SIGNATURE_HEADER } from '../../protocol/signed-requests.js';
import { didcommRoutes } from '../didcomm/routes.js';
import type { Host } from '../host.js';
import { MESSAGES_PATH, type Sse } from '../mcp/sse.js';
import type { StreamableHttp } from '../mcp/streamable-http.js';
import { oidcRoutes } from '../oidc/routes.js';
import type { Exchange, Handler, Route } from './exchange.js';
import type { Metrics } from './metrics.js';
import { accessKeyOf, header, readJson } from './requests.js';
import { send, sendJson } from './responses.js';

export interface Services {
  host: Host;
  mcp: StreamableHttp;
  sse: Sse;
  metrics: Metrics;
}

/** A path that ends in a slash stands for everything directly below it. */
export function routeTable({ host, mcp, sse, metrics }: Services): Map<string, Route> {
  const { enclave } = host;
  const routes: Record<string, Route> = {
    '/mcp': {
      isJsonRpc: true,
      methods: {
        POST: ({ request, response, site }) => mcp.post(request, response, site),
        DELETE: ({ request, response }) => mcp.delete(request, response),
      },
    },
    '/sse': {
      isJsonRpc: true,
      methods: { GET: ({ request, response, site }) => sse.open(request, response, site) },
    },
    [MESSAGES_PATH]: {
      isJsonRpc: true,
      methods: { POST: ({ request, response }) => sse.post(request, response) },
    },
    [TOOLS_PATH]: post(async ({ request, path }) => {
      const signature = header(request, SIGNATURE_HEADER);
      const proof = { access_key: accessKeyOf(request), signature };
      return host.callTool(path.slice(TOOLS_PATH.length), await readJson(request), proof);
    }),
    [PRINCIPAL_PATH]: post(async ({ request, path }) => {
      const op = PRINCIPAL_OPERATIONS.find((name) => name === path.slice(PRINCIPAL_PATH.length));
      if (op === undefined)
        throw new GatewayError('not_found', 'A principal has no such operation.');
      const proof = { principal_signature: header(request, SIGNATURE_HEADER) ?? '' };
      return enclave.call(op, (await readJson(request)) as never, proof);
    }),
    [TOOL_LIST_PATH]: get(({ request }) =>
      enclave.call('tools.list', {}, { access_key: accessKeyOf(request) }),
    ),
    [IDENTITY_PATH]: get(async () => ({ did: (await enclave.call('status', {})).gateway_did })),
    [STATUS_PATH]: get(({ path }) =>
      enclave.call('status.list', { list: path.slice(STATUS_PATH.length) }),
    ),
    [REDEEM_PATH]: post(async ({ request }) =>
      enclave.call('token.redeem', (await readJson(request)) as OperationInput<'token.redeem'>),
    ),
    [REPORT_PATH]: post(async ({ request }) =>
      enclave.call('report_outcome', (await readJson(request)) as OperationInput<'report_outcome'>),
    ),
    [REGISTRATION_PATH]: get(({ path }) =>
      enclave.call('registration.file', { agent: path.slice(REGISTRATION_PATH.length) }),
    ),
    [DOMAIN_REGISTRATIONS_PATH]: get(() => enclave.call('registration.list', {})),
    [KEYS_PATH]: get(() => enclave.call('token.keys', {})),
    ...oidcRoutes(host),
    ...didcommRoutes(host),
    [PROOF_KEY_PATH]: get(() => enclave.call('proof.key', {})),
    [ATTESTATION_PATH]: get(({ request }) => {
      const nonce = new URLSearchParams(request.url?.split('?')[1]).get('nonce') ?? '';
      return enclave.call('attestation', { nonce });
    }),
    '/openapi.json': get(async ({ site }) =>
      (await import('./openapi.js')).openApiDocument(site.url),
    ),
    '/healthz': get(async () => ({ status: 'ok' })),
    '/readyz': { methods: { GET: ({ response }) => sendReadiness(host, response) } },
    '/metrics': {
      methods: {
        GET: async ({ response }) =>
          send(response, 200, metrics.contentType, await metrics.scrape()),
      },
    },
  };
  return new Map(Object.entries(routes));
}

function answering(produce: (exchange: Exchange) => Promise<unknown>): Handler {
  return async (exchange) => sendJson(exchange.response, 200, await produce(exchange));
}

function get(produce: (exchange: Exchange) => Promise<unknown>): Route {
  const handler = answering(produce);
  return { methods: { GET: handler, HEAD: handler } };
}

function post(produce: (exchange: Exchange) => Promise<unknown>): Route {
  return { methods: { POST: answering(produce) } };
}

/** Anyone may ask, so it says that an edit was rejected, and leaves the details to the log. */
async function sendReadiness({ enclave }: Host, response: ServerResponse): Promise<void> {
  try {
    const status = await enclave.call('status', {});
    const policyFault = status.policy_revision === undefined ? 'policy_unavailable' : undefined;
    const fault = status.ledger_error?.code ?? policyFault;
    sendJson(response, fault ? 503 : 200, {
      ready: fault === undefined,
      fault,
      gateway_did: status.gateway_did,
      isolation: status.isolation,
      policy_revision: status.policy_revision,
      bundle: status.bundle,
      policy_edit_rejected: status.policy_error !== undefined,
      config_edit_rejected: status.config_error !== undefined,
    });
  } catch (error) {
    sendJson(response, 503, { ready: false, fault: toGatewayError(error).code });
  }
}
