import { invalid } from '../../protocol/errors.js';
import type { GatewayStatus } from '../../protocol/operations.js';
import { isLoopbackHost } from '../../protocol/urls.js';

/** Access keys are bearer secrets, so beyond loopback something must encrypt them. */
export function assertSafeToExpose(
  address: string,
  hasCertificate: boolean,
  config: Pick<GatewayStatus, 'public_url' | 'tls_proxy'>,
): void {
  if (isLoopbackHost(address)) return;
  if (!hasCertificate && !config.tls_proxy) {
    throw invalid(
      'Beyond loopback, access keys would travel in the clear. Give --tls-cert and --tls-key, or put a TLS proxy in front and set "tls_proxy: true" in gateway.yaml.',
    );
  }
  if (!config.public_url?.startsWith('https://')) {
    throw invalid(
      'Beyond loopback, set public_url in gateway.yaml to the https:// address that agents use. Requests for any other Host are refused.',
    );
  }
}
