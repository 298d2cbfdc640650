// A sign-in reaches the browser in two halves. One is a cookie that no script can read. The other
// the page keeps, and sends with each call: another site cannot, and so cannot forge a request.
// Nor can another server on this host name use the cookie, which browsers send to every port.
import type { IncomingMessage } from 'node:http';
import { GatewayError } from '../../protocol/errors.js';
import type { ConsoleProof } from '../../protocol/frames.js';
import type { OperationResults } from '../../protocol/operations.js';
import { CONSOLE_PATH, CONSOLE_TOKEN_HEADER } from '../../protocol/paths.js';
import type { Exchange } from '../http/exchange.js';
import { header } from '../http/requests.js';

const COOKIE_CHARACTERS = 32;

/** Gives the page's half. */
export function keepSignIn(exchange: Exchange, entered: OperationResults['console.enter']): string {
  const { sign_in: secret, expires_at: expiresAt } = entered;
  setCookie(exchange, secret.slice(0, COOKIE_CHARACTERS), new Date(expiresAt));
  return secret.slice(COOKIE_CHARACTERS);
}

export function forgetSignIn(exchange: Exchange): void {
  setCookie(exchange, '', new Date(0));
}

export function signInOf(
  request: IncomingMessage,
  token = header(request, CONSOLE_TOKEN_HEADER) ?? '',
): ConsoleProof {
  const cookie = new RegExp(
    `(?:^|; *)${cookieName(request)}=([\\w-]{${COOKIE_CHARACTERS}})(?:;|$)`,
  );
  const half = cookie.exec(request.headers.cookie ?? '')?.[1];
  return { sign_in: half === undefined ? '' : `${half}${token}` };
}

/** `Site` has refused any other Origin. A browser sends one with every POST. */
export function assertOwnPage({ headers }: IncomingMessage): void {
  const { origin, 'sec-fetch-site': site = 'same-origin' } = headers;
  if (origin !== undefined && site === 'same-origin') return;
  throw new GatewayError('origin_not_allowed', "Only the console's own pages may call this.");
}

function setCookie({ request, response, site }: Exchange, value: string, expires: Date): void {
  const attributes = [
    `${cookieName(request)}=${value}`,
    `Path=${site.prefix}${CONSOLE_PATH}`,
    `Expires=${expires.toUTCString()}`,
    'HttpOnly',
    'SameSite=Strict',
    ...(request.headers.origin?.startsWith('https:') ? ['Secure'] : []),
  ];
  response.setHeader('set-cookie', attributes.join('; '));
}

/** Two gateways on one machine must not overwrite each other's. */
function cookieName({ headers }: IncomingMessage): string {
  return `trust_gateway_console${new URL(headers.origin ?? '').port}`;
}
