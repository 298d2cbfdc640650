// OAuth's own ways to send parameters and to report an error.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { type ErrorCode, type GatewayError, invalid } from '../../protocol/errors.js';
import { basicReadings, parseParameters } from '../../protocol/forms.js';
import { readBody } from '../http/requests.js';
import { sendError } from '../http/responses.js';

const FORM_TYPE = 'application/x-www-form-urlencoded';

/** These have the same name in OAuth. */
const OAUTH_CODES = new Set<ErrorCode>([
  'invalid_client',
  'invalid_client_metadata',
  'invalid_grant',
  'invalid_redirect_uri',
  'invalid_target',
  'unsupported_grant_type',
  'unsupported_response_type',
]);

/** With the client's id and secret, if they came in the header. */
export async function readForm(request: IncomingMessage): Promise<Record<string, string>> {
  if (!request.headers['content-type']?.toLowerCase().startsWith(FORM_TYPE)) {
    throw invalid(`Send Content-Type: ${FORM_TYPE}.`);
  }
  const parameters = parseParameters((await readBody(request)).toString());
  const [basic] = basicReadings(request.headers.authorization);
  if (basic === undefined) return parameters;

  const [id = '', secret = ''] = basic;
  if (parameters.client_secret !== undefined || (parameters.client_id ?? id) !== id) {
    throw invalid('The client is named in the Authorization header, and again in the body.');
  }
  return { ...parameters, client_id: id, client_secret: secret };
}

/** RFC 6749, section 5.2, which allows only plain ASCII in a description. */
export function sendOAuthError(response: ServerResponse, error: GatewayError): void {
  if (error.status === 401) response.setHeader('www-authenticate', 'Basic realm="trust-gateway"');
  const description = error.message.replaceAll('"', "'").replace(/[^ -[\]-~]/g, '?');
  sendError(response, error, { error: oauthCode(error), error_description: description });
}

function oauthCode({ code, status }: GatewayError): string {
  if (OAUTH_CODES.has(code)) return code;
  if (status === 429 || status === 503) return 'temporarily_unavailable';
  return status >= 500 ? 'server_error' : 'invalid_request';
}
