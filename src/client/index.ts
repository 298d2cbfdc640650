/** For agents written in JavaScript: the gateway's tools as typed methods. */
import type { CredentialReport } from '../../protocol/credentials.js';
import type { Decision } from '../../protocol/decisions.js';
import { assertBounded, type JsonObject } from '../../protocol/json.js';
import { TOOLS_PATH } from '../../protocol/paths.js';
import type {
  ContextOverview,
  ContextReading,
  ToolInput,
  ToolName,
  ToolResult,
} from '../../protocol/tools.js';
import { type ConnectionOptions, GatewayApi } from './gateway-api.js';

export type { CredentialReport } from '../../protocol/credentials.js';
export type { BudgetStatus, Decision, ReasonCode } from '../../protocol/decisions.js';
export { type ErrorCode, GatewayError } from '../../protocol/errors.js';
export type { ContextOverview, ContextReading } from '../../protocol/tools.js';

export interface ClientOptions extends ConnectionOptions {
  url: string | URL;
  accessKey: string;
}

export type AuthorizationRequest = ToolInput<'request_authorization'>;
export type PolicyCheck = ToolResult<'check_policy'>;

/** Only an allowed request has a token. */
export type Authorization =
  | (Decision & { decision: 'allow'; token: string; expires_at: string })
  | (Decision & { decision: 'deny' | 'pending'; token?: undefined });

/** A denial is a result. A `GatewayError` is thrown only when there is no decision. */
export class GatewayClient {
  readonly #api: GatewayApi;
  readonly #authorization: string;

  constructor({ url, accessKey, ...options }: ClientOptions) {
    if (!accessKey) throw new TypeError('accessKey is required.');
    this.#api = new GatewayApi(url, options);
    this.#authorization = `Bearer ${accessKey.trim()}`;
  }

  requestAuthorization(request: AuthorizationRequest): Promise<Authorization> {
    return this.#call('request_authorization', request);
  }

  checkPolicy(request: AuthorizationRequest): Promise<PolicyCheck> {
    return this.#call('check_policy', request);
  }

  verifyCredential(request: ToolInput<'verify_credential'>): Promise<CredentialReport> {
    return this.#call('verify_credential', request);
  }

  getContext(): Promise<ContextOverview>;
  getContext(request: { name: string; credential_id?: string }): Promise<ContextReading>;
  getContext(request: ToolInput<'get_context'> = {}): Promise<ContextOverview | ContextReading> {
    return this.#call('get_context', request);
  }

  async #call<Result>(tool: ToolName, args: JsonObject): Promise<Result> {
    // JSON would turn NaN into null, which reads as "no amount stated".
    assertBounded(args);
    const headers = { authorization: this.#authorization };
    return (await this.#api.request(`${TOOLS_PATH}${tool}`, args, headers)) as Result;
  }
}
