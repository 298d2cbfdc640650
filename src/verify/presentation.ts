import type { PresentedCredential } from '../../protocol/presentations.js';
import type { PresentationOptions } from './presentation-options.js';

/**
 * Checks a `vp_token` against your request, and gives its credentials by the ids of your queries.
 * Otherwise it throws a `GatewayError` whose code names the cause.
 */
export async function verifyPresentation(
  vpToken: unknown,
  options: PresentationOptions,
): Promise<Record<string, PresentedCredential[]>> {
  const { nonce, audience, issuers } = options;
  if (!nonce || !audience) throw new TypeError('nonce and audience are required.');
  if (!issuers?.length) throw new TypeError('issuers is required: whom you trust, and for what.');
  const [{ checkToken }, { expectationsOf }] = await Promise.all([
    import('../../verification/presentations/check.js'),
    import('./presentation-settings.js'),
  ]);
  return checkToken(vpToken, expectationsOf(options));
}
