import { ERROR_INFO_TYPE } from '@a2a-js/sdk/errors';
import type { GatewayError } from '../../protocol/errors.js';
import { packageInfo } from '../package-info.js';

/** The gateway's own code, as version 1.0 wants an error's details (sections 9.5 and 11.6). */
export function detailsOf({ code }: GatewayError) {
  return [{ '@type': ERROR_INFO_TYPE, reason: code.toUpperCase(), domain: packageInfo.name }];
}
