// The console's side of the host. It serves the pages, and carries their calls to the enclave.
import { readFile } from 'node:fs/promises';
import type { HealthView, SessionView } from '../../protocol/console-views.js';
import { isObject } from '../../protocol/json.js';
import { CONSENT_PAGE_PATH, CONSOLE_PATH } from '../../protocol/paths.js';
import type { Host } from '../host.js';
import type { Exchange, Handler, Route } from '../http/exchange.js';
import { readJson } from '../http/requests.js';
import { send, sendJson } from '../http/responses.js';
import { ISOLATION_TEXT } from '../link/isolation.js';
import { beginRequest } from '../oauth/consent-page.js';
import { exportCsv } from './csv.js';
import { assertOwnPage, forgetSignIn, keepSignIn, signInOf } from './sign-in.js';

const HEADERS = new Map([
  [
    'content-security-policy',
    [
      "default-src 'none'",
      ...['script-src', 'style-src', 'img-src', 'connect-src'].map((kind) => `${kind} 'self'`),
      "form-action 'self'",
      "base-uri 'none'",
      "frame-ancestors 'none'",
      "require-trusted-types-for 'script'",
      "trusted-types 'none'",
    ].join('; '),
  ],
  ['cross-origin-opener-policy', 'same-origin'],
  ['cross-origin-resource-policy', 'same-origin'],
  // With no-referrer, a browser would send a form's Origin as "null".
  ['referrer-policy', 'same-origin'],
  ['x-frame-options', 'DENY'],
]);

const ASSETS = new Map([
  ['/assets/console.js', 'text/javascript; charset=utf-8'],
  ['/assets/console.css', 'text/css; charset=utf-8'],
  ['/assets/icon.svg', 'image/svg+xml'],
]);

type Call = (host: Host, exchange: Exchange) => Promise<void>;

const CALLS = new Map<string, Call>([
  ['/api/challenge', relay('console.challenge')],
  ['/api/enter', enter],
  ['/api/read', relay('console.read')],
  ['/api/rehearse', relay('console.rehearse')],
  ['/api/narrow', relay('console.narrow')],
  ['/api/widen', relay('console.widen')],
  ['/api/offer', relay('passkey.offer')],
  ['/api/test', relay('directory.test')],
  ['/api/begin', beginRequest],
  ['/api/collect', relay('oauth.collect')],
  ['/api/health', health],
  ['/api/audit.csv', exportCsv],
]);

/** `path` is what follows /console. Any that is no call and no asset is a page. */
export function consoleRoute(host: Host, path: string): Route | undefined {
  const call = CALLS.get(path);
  if (call) {
    const answer: Handler = (exchange) => {
      assertOwnPage(exchange.request);
      return call(host, exchange);
    };
    return { methods: { POST: guarded(answer) } };
  }
  const type = ASSETS.get(path);
  if (type === undefined && /^\/(api|assets)\//.test(path)) return undefined;
  const show = guarded(async ({ response, site }) => {
    const body = type ? await readFile(new URL(`.${path}`, import.meta.url), 'utf8') : undefined;
    send(response, 200, type ?? 'text/html; charset=utf-8', body ?? page(site.prefix));
  });
  return { methods: { GET: show, HEAD: show } };
}

function guarded(handler: Handler): Handler {
  return (exchange) => {
    exchange.response.setHeaders(HEADERS);
    // A client that opened the consent page in a pop-up must keep its hold on that window.
    if (exchange.path.startsWith(CONSENT_PAGE_PATH))
      exchange.response.removeHeader('cross-origin-opener-policy');
    return handler(exchange);
  };
}

async function enter({ enclave }: Host, exchange: Exchange): Promise<void> {
  const entered = await enclave.call('console.enter', (await readJson(exchange.request)) as never);
  sendJson(exchange.response, 200, { token: keepSignIn(exchange, entered) });
}

function relay(
  op:
    | `console.${'challenge' | 'read' | 'rehearse' | 'narrow' | 'widen'}`
    | 'passkey.offer'
    | 'oauth.collect'
    | 'directory.test',
): Call {
  return async ({ enclave }, exchange) => {
    const args = await readJson(exchange.request);
    const result = await enclave.call(op, args as never, signInOf(exchange.request));
    if (isObject(args) && args.action === 'sign_out') forgetSignIn(exchange);
    sendJson(exchange.response, 200, result);
  };
}

async function health({ enclave }: Host, { request, response }: Exchange): Promise<void> {
  const session = await enclave.call('console.read', { view: 'session' }, signInOf(request));
  const status = await enclave.call('status', {});
  // These quote the operator's files.
  const faults = [
    status.ledger_error,
    status.config_error,
    status.bundle_error,
    status.policy_error,
  ];
  const isOperator = (session as SessionView).principal === undefined;
  sendJson(response, 200, {
    isolation: status.isolation,
    isolation_text: ISOLATION_TEXT[status.isolation],
    policy_revision: status.policy_revision,
    bundle: status.bundle,
    problems: isOperator ? faults.flatMap((fault) => fault?.message ?? []) : [],
  } satisfies HealthView);
}

/** The prefix is a URL's path from gateway.yaml, in which quotes and angle brackets are encoded. */
function page(prefix: string): string {
  const assets = `${prefix.replaceAll('&', '&amp;')}${CONSOLE_PATH}/assets`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover">
<meta name="color-scheme" content="light dark">
<meta name="robots" content="noindex">
<title>trust-gateway</title>
<link rel="icon" href="${assets}/icon.svg">
<link rel="stylesheet" href="${assets}/console.css">
<script type="module" src="${assets}/console.js"></script>
</head>
<body><noscript>The console needs JavaScript.</noscript></body>
</html>
`;
}
