/** For agents written in JavaScript: the gateway's tools as typed methods. */
import type { CredentialReport } from '../../protocol/credentials.js';
import type { Decision } from '../../protocol/decisions.js';
import { assertBounded, type JsonObject } from '../../protocol/json.js';
import { IDENTITY_PATH, TOOL_LIST_PATH, TOOLS_PATH } from '../../protocol/paths.js';
import { SIGNATURE_HEADER } from '../../protocol/signed-requests.js';
import type {
  ContextOverview,
  ContextReading,
  ToolInput,
  ToolResult,
} from '../../protocol/tools.js';
import { proveToken, type Signer, signRequest } from '../signer/signer.js';
import { type ConnectionOptions, GatewayApi } from './gateway-api.js';
import { type Payment, payingFetch } from './paying-fetch.js';

export type { CredentialReport } from '../../protocol/credentials.js';
export type { BudgetStatus, Decision, ReasonCode } from '../../protocol/decisions.js';
export { type ErrorCode, GatewayError } from '../../protocol/errors.js';
export type { ContextOverview, ContextReading } from '../../protocol/tools.js';
export type { Signer } from '../signer/signer.js';
export {
  type PayingFetchOptions,
  type Payment,
  PaymentRefused,
  payingFetch,
} from './paying-fetch.js';

export interface ClientOptions extends ConnectionOptions {
  url: string | URL;
  accessKey: string;
  /** The agent's own key. With it every call is signed, and every token comes with its proof. */
  signer?: Signer;
  /** Whom signatures are addressed to. If it is not pinned here, the gateway is asked. */
  gatewayDid?: string;
}

export type AuthorizationRequest = ToolInput<'request_authorization'>;
export type PolicyCheck = ToolResult<'check_policy'>;

/** Only an allowed request has a token. */
export type Authorization =
  | (Decision & { decision: 'allow'; token: string; expires_at: string; proof?: string })
  | (Decision & { decision: 'deny' | 'pending'; token?: undefined });

/** A denial is a result. A `GatewayError` is thrown only when there is no decision. */
export class GatewayClient {
  /** As the global `fetch`, but it pays when it meets a 402. It throws `PaymentRefused` if it may not. */
  readonly fetch: typeof fetch = payingFetch(this);
  readonly #api: GatewayApi;
  readonly #authorization: string;
  readonly #signer: Signer | undefined;
  #gatewayDid: string | undefined;

  constructor({ url, accessKey, signer, gatewayDid, ...options }: ClientOptions) {
    if (!accessKey) throw new TypeError('accessKey is required.');
    this.#api = new GatewayApi(url, options);
    this.#authorization = `Bearer ${accessKey.trim()}`;
    this.#signer = signer;
    this.#gatewayDid = gatewayDid;
  }

  requestAuthorization(request: AuthorizationRequest): Promise<Authorization> {
    return this.call('request_authorization', request);
  }

  checkPolicy(request: ToolInput<'check_policy'>): Promise<PolicyCheck> {
    return this.call('check_policy', request);
  }

  verifyCredential(request: ToolInput<'verify_credential'>): Promise<CredentialReport> {
    return this.call('verify_credential', request);
  }

  getContext(): Promise<ContextOverview>;
  getContext(request: ToolInput<'get_context'> & { name: string }): Promise<ContextReading>;
  getContext(request: ToolInput<'get_context'> = {}): Promise<ContextOverview | ContextReading> {
    return this.call('get_context', request);
  }

  pay(request: ToolInput<'pay'>): Promise<Payment> {
    return this.call('pay', request);
  }

  callApi(request: ToolInput<'call_api'>): Promise<ToolResult<'call_api'>> {
    return this.call('call_api', request);
  }

  presentCredentials(
    request: ToolInput<'present_credentials'>,
  ): Promise<ToolResult<'present_credentials'>> {
    return this.call('present_credentials', request);
  }

  subDelegate(request: ToolInput<'sub_delegate'>): Promise<ToolResult<'sub_delegate'>> {
    return this.call('sub_delegate', request);
  }

  revokeSubDelegation(request: { credential_id: string }): Promise<{ credential_id: string }> {
    return this.call('revoke_sub_delegation', request);
  }

  /** The names of the tools that this agent has use for. */
  async listTools(): Promise<string[]> {
    const headers = { authorization: this.#authorization };
    const listing = await this.#api.request(TOOL_LIST_PATH, undefined, headers);
    return (listing as { tools: string[] }).tools;
  }

  /** Calls any tool by its name. */
  async call<Result = JsonObject>(tool: string, args: JsonObject): Promise<Result> {
    // JSON would turn NaN into null, which reads as "no amount stated".
    assertBounded(args);
    const signer = this.#signer;
    const headers: Record<string, string> = { authorization: this.#authorization };
    if (signer) {
      const gatewayDid = await this.#audience();
      headers[SIGNATURE_HEADER] = await signRequest(signer, { gatewayDid, tool, args });
    }

    const path = `${TOOLS_PATH}${encodeURIComponent(tool)}`;
    const result = (await this.#api.request(path, args, headers)) as JsonObject;
    if (signer && typeof result.token === 'string') {
      result.proof = await proveToken(signer, result.token);
    }
    return result as Result;
  }

  async #audience(): Promise<string> {
    this.#gatewayDid ??= ((await this.#api.request(IDENTITY_PATH)) as { did: string }).did;
    return this.#gatewayDid;
  }
}
