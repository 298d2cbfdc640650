import type { IncomingMessage, ServerResponse } from 'node:http';
import { GatewayError } from '../../protocol/errors.js';
import { PROOF_HEADER } from '../../protocol/signed-requests.js';
import { sendError } from '../http/responses.js';
import type { Expected } from './expectations.js';
import { TokenVerifier, type VerifierOptions } from './verifier.js';

export interface MiddlewareOptions<Request> extends VerifierOptions {
  /** Says what this request will really do. Derive it from what the handler will act on. */
  expect(request: Request): Expected | Promise<Expected>;
}

/**
 * Express middleware. It lets a request through only if its `Authorization: Bearer` token covers
 * it, and leaves the claims in `res.locals.claims`.
 */
export function requireToken<Request extends IncomingMessage>(options: MiddlewareOptions<Request>) {
  if (typeof options.expect !== 'function') {
    throw new TypeError('expect is required: a function that says what the request will do.');
  }
  const verifier = new TokenVerifier(options);

  return async (
    request: Request,
    response: ServerResponse & { locals?: Record<string, unknown> },
    next: (error?: unknown) => void,
  ): Promise<void> => {
    try {
      const token = bearerToken(request);
      const proof = request.headers[PROOF_HEADER] as string | undefined;
      const claims = await verifier.verify(token, await options.expect(request), { proof });
      response.locals = Object.assign(response.locals ?? {}, { claims });
    } catch (error) {
      if (error instanceof GatewayError) sendError(response, error, { error });
      // Express takes `next(undefined)` and `next('route')` for success, so pass a real error.
      else next(error instanceof Error ? error : new Error('expect() failed.', { cause: error }));
      return;
    }
    next();
  };
}

function bearerToken({ headers }: IncomingMessage): string {
  const token = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  if (token !== undefined) return token;
  throw new GatewayError('token_missing', 'Send the header Authorization: Bearer <token>.');
}
