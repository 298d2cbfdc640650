import type { IncomingMessage } from 'node:http';
import { VersionNotSupportedError } from '@a2a-js/sdk/errors';
import { A2A_VERSIONS, type A2aVersion } from '../../protocol/a2a.js';
import { quote } from '../../protocol/errors.js';
import { header } from '../http/requests.js';

export function queryOf({ url = '' }: IncomingMessage): URLSearchParams {
  return new URLSearchParams(/\?(.*)/.exec(url)?.[1]);
}

/** Major and minor, as the client names them. Nothing if it names none. */
export function statedVersion(request: IncomingMessage): string | undefined {
  const stated = header(request, 'a2a-version') || queryOf(request).get('A2A-Version');
  return stated?.trim().split('.').slice(0, 2).join('.') || undefined;
}

export function requestedVersion(request: IncomingMessage): A2aVersion | undefined {
  const stated = statedVersion(request);
  const version = A2A_VERSIONS.find((each) => each === stated);
  if (version === stated) return version;
  throw new VersionNotSupportedError(
    `The A2A version ${quote(stated)} is not served. Use ${A2A_VERSIONS.join(' or ')}.`,
  );
}
