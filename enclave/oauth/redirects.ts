// Where a browser may be sent with an answer.
import { GatewayError, quote } from '../../protocol/errors.js';
import { isLoopbackHost, urlOrNone } from '../../protocol/urls.js';

export const MAX_REDIRECT_LENGTH = 512;

/** MCP allows HTTPS and loopback. Any program can claim a scheme of its own. */
export function assertUsableRedirect(uri: string): void {
  // Without its slashes, a browser reads `https:host/path` as a path on the page's own origin.
  const url = /^https?:\/\/[!-~]+$/i.test(uri) ? urlOrNone(uri) : undefined;
  const isSafe = url?.protocol === 'https:' || isOnLoopback(url);
  if (isSafe && !uri.includes('#') && !url?.username && !url?.password) return;
  throw new GatewayError(
    'invalid_redirect_uri',
    `The redirect URI ${quote(uri)} must be https://, or http:// on loopback, with no user name or fragment.`,
  );
}

export function assertListedRedirect(listed: readonly string[], uri: string): void {
  if (listed.some((each) => withoutLoopbackPort(each) === withoutLoopbackPort(uri))) return;
  throw new GatewayError(
    'invalid_redirect_uri',
    `The redirect URI ${quote(uri)} is not one that this client has listed.`,
  );
}

/** A native client listens on whichever port is free (RFC 8252, section 7.3). */
function withoutLoopbackPort(uri: string): string {
  const isNative = isOnLoopback(urlOrNone(uri));
  return isNative ? uri.replace(/^(http:\/\/[^/?]+?):\d+(?=[/?]|$)/, '$1') : uri;
}

function isOnLoopback(url: URL | undefined): boolean {
  return url?.protocol === 'http:' && isLoopbackHost(url.hostname);
}
