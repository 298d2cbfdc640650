import { GatewayError, isErrorCode, systemCode } from '../../protocol/errors.js';
import { isObject } from '../../protocol/json.js';
import { isLoopbackHost } from '../../protocol/urls.js';

export interface ConnectionOptions {
  /** Milliseconds to wait for an answer. */
  timeout?: number;
  fetch?: typeof fetch;
  /** Lets keys and tokens cross a network in the clear. */
  allowPlainHttp?: boolean;
}

const DEFAULT_TIMEOUT_MS = 15_000;
/** The gateway itself waits for an API, and twice if it pays. */
const CALL_API_TIMEOUT_MS = 60_000;

/** The gateway's REST interface, as the client and the verifier use it. */
export class GatewayApi {
  readonly #base: string;
  readonly #options: ConnectionOptions;

  constructor(url: string | URL, options: ConnectionOptions) {
    const { protocol, hostname, origin, pathname } = new URL(url);
    if (protocol !== 'https:' && !isLoopbackHost(hostname) && !options.allowPlainHttp) {
      throw new TypeError("The gateway's URL must be https://, unless it is on loopback.");
    }
    this.#base = `${origin}${pathname.replace(/\/+$/, '')}`;
    this.#options = options;
  }

  /** A POST when there is a body. A refusal is thrown with the gateway's own code. */
  async request(path: string, body?: unknown, headers?: Record<string, string>): Promise<unknown> {
    const usual = path.endsWith('/call_api') ? CALL_API_TIMEOUT_MS : DEFAULT_TIMEOUT_MS;
    const { fetch: send = fetch, timeout = usual } = this.#options;
    const init: RequestInit = {
      method: body === undefined ? 'GET' : 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
      redirect: 'error',
      signal: AbortSignal.timeout(timeout),
    };

    let response: Response;
    let answer: unknown;
    try {
      response = await send(`${this.#base}${path}`, init);
      answer = await response.json();
    } catch (cause) {
      throw Object.assign(this.#unreachable(describeFailure(cause)), { cause });
    }
    if (response.status === 200) return answer;

    const error = isObject(answer) && isObject(answer.error) ? answer.error : {};
    if (!isErrorCode(error.code)) throw this.#unreachable(`answered ${response.status}`);
    throw new GatewayError(error.code, String(error.message));
  }

  #unreachable(what: string): GatewayError {
    return new GatewayError('gateway_unreachable', `The gateway at ${this.#base} ${what}.`);
  }
}

function describeFailure(error: unknown): string {
  const { name, cause } = error instanceof Error ? error : new Error();
  if (name === 'TimeoutError') return 'did not answer in time';
  if (name === 'SyntaxError') return 'did not answer with JSON. Check its URL';
  const code = systemCode(cause);
  if (code === 'ECONNREFUSED') return 'refused the connection. Check that it is serving there';
  return `gave no usable answer${code ? ` (${code})` : ''}`;
}
