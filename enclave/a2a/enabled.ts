import { GatewayError } from '../../protocol/errors.js';
import type { Gateway } from '../gateway.js';

export function assertA2aOn({ settings }: Gateway): void {
  if (settings.config.a2a.enabled) return;
  throw new GatewayError('not_found', 'A2A is off: see a2a.enabled in gateway.yaml.');
}
