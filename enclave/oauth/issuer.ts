// Whether the authorization server is on, and the addresses under which it acts.

import type { Config } from '../../protocol/config.js';
import { GatewayError, quote } from '../../protocol/errors.js';
import { RESOURCE_PATHS } from '../../protocol/oauth.js';
import { urlOrNone } from '../../protocol/urls.js';
import { ownUrl } from '../own-url.js';

interface Configured {
  settings: { config: Config };
}

/** The consent page is one of the console's. */
export function isOAuthOn(config: Config): boolean {
  return config.oauth.enabled && config.console.enabled;
}

export function assertOAuthOn({ settings }: Configured): void {
  if (isOAuthOn(settings.config)) return;
  throw new GatewayError(
    'not_found',
    'OAuth is off: see oauth.enabled and console.enabled in gateway.yaml.',
  );
}

export function issuerAt(gateway: Configured, origin: string): string {
  assertOAuthOn(gateway);
  return ownUrl(gateway.settings.config, origin, 'OAuth');
}

/** RFC 8707. It forgives the letter case of scheme and host, and a final slash. */
export function ownResource(issuer: string, named: string): string {
  const resource = urlOrNone(named)?.href.replace(/\/$/, '') ?? '';
  if (RESOURCE_PATHS.some((path) => resource === `${issuer}${path}`)) return resource;
  throw new GatewayError(
    'invalid_target',
    `The resource ${quote(named)} is not this gateway, which is ${issuer}/mcp.`,
  );
}
