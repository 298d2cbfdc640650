// OAuth's own ways to send parameters and to report an error.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { unescape as decode } from 'node:querystring';
import { type ErrorCode, GatewayError, invalid, quote } from '../../protocol/errors.js';
import { formatBytes, limits } from '../../protocol/limits.js';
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

/** One without a value is absent, and none may come twice (RFC 6749, section 3.1). */
export function parseParameters(text: string): Record<string, string> {
  if (text.length > limits.largeRequestBytes) {
    const message = `The parameters are over the limit of ${formatBytes(limits.largeRequestBytes)}.`;
    throw new GatewayError('request_too_large', message);
  }
  const parameters = new Map<string, string>();
  for (const [name, value] of new URLSearchParams(text)) {
    if (parameters.has(name)) throw invalid(`The parameter ${quote(name)} is given twice.`);
    if (value !== '') parameters.set(name, value);
  }
  return Object.fromEntries(parameters);
}

/** With the client's id and secret, if they came in the header. */
export async function readForm(request: IncomingMessage): Promise<Record<string, string>> {
  if (!request.headers['content-type']?.toLowerCase().startsWith(FORM_TYPE)) {
    throw invalid(`Send Content-Type: ${FORM_TYPE}.`);
  }
  const parameters = parseParameters((await readBody(request)).toString());
  const basic = /^Basic +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
  if (basic === undefined) return parameters;

  const [id = '', secret = ''] = Buffer.from(basic, 'base64')
    .toString()
    .split(':')
    .map((part) => decode(part));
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
