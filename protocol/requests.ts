import { httpMethod } from './api-calls.js';
import { invalid } from './errors.js';
import { foldAction } from './identifiers.js';
import { hashJson, type JsonObject } from './json.js';
import { limits } from './limits.js';
import type { MicroUsd } from './money.js';
import { type PermitTerms, permitRequest } from './permits.js';
import { jsonObject } from './shapes.js';
import type { Target, UrlTarget } from './targets.js';
import * as values from './values.js';

/** What an agent wants to do, normalised. Every kind of grant is weighed in this form. */
export interface ActionRequest {
  /** Folded, for comparing. */
  action: string;
  actionAsSent: string;
  target: Target;
  value: MicroUsd | undefined;
  params: JsonObject;
  paramsHash: string;
  /** Of an API call. */
  method?: string;
  /** What else the grant is bound to, beyond params. It may hold a secret, as they may. */
  terms?: JsonObject;
  /** Of a payment, whose target is the payee's account. */
  seller?: Seller;
}

/** Whose challenge a payment answers. An agent can invent one, and any URL to go with it. */
export interface Seller {
  /** As the agent gave it, if it is a web address. */
  url: UrlTarget | undefined;
  /** The enclave fetched the challenge from `url`, or the payee is pinned to its origin. */
  isProven: boolean;
  /** Every origin that the operator pinned the payee to. */
  pinnedTo: string[];
}

/** Actions that have a tool of their own, which derives the request itself. */
export const RESERVED_ACTIONS: ReadonlyMap<string, { tool: string; free: boolean }> = new Map([
  ['pay', { tool: 'pay', free: false }],
  ['call_api', { tool: 'call_api', free: true }],
  ['present', { tool: 'present_credentials', free: true }],
  ['get_context', { tool: 'get_context', free: true }],
  ['a2a_register_agent', { tool: 'a2a_register_agent', free: true }],
  ['a2a_update_agent', { tool: 'a2a_update_agent', free: true }],
  ['a2a_delete_agent', { tool: 'a2a_delete_agent', free: true }],
]);

export const requestFields = {
  action: values.action.describe('What you will do, such as "swap".'),
  target_contract: values.address.optional().describe('Contract address. Needs chain_id.'),
  chain_id: values.chainId.optional(),
  target: values.target.optional().describe('URL, instead of a contract.'),
  value_usd: values.usd.optional().describe('The most this will cost, in US dollars.'),
  params: jsonObject.optional().describe('Exact parameters of the action.'),
  permit: permitRequest
    .optional()
    .describe('If the contract takes permits. Append permit.suffix to call_data.'),
};

/** For trying out a call without making it. */
export const methodField = {
  method: httpMethod.optional().describe('With the action call_api. GET, if left out.'),
};

interface RequestFields {
  action: string;
  target_contract?: string;
  chain_id?: number;
  target?: Target;
  method?: string;
  value_usd?: MicroUsd;
  params?: JsonObject;
  permit?: PermitTerms;
}

export const NO_PARAMS_HASH = hashJson({});

export function toActionRequest(fields: RequestFields): ActionRequest {
  const action = foldAction(fields.action);
  const { permit } = fields;
  const target = targetOf(fields);
  if (fields.params) assertBindable(fields.params);
  const isCall = action === 'call_api';
  if (fields.method && !isCall) throw invalid('method: It goes with the action call_api only.');
  if (permit && target.kind !== 'account') {
    throw invalid('permit: Only a contract takes one. Give target_contract with chain_id.');
  }
  return {
    action,
    actionAsSent: fields.action,
    target,
    method: isCall ? (fields.method ?? 'GET') : undefined,
    value: RESERVED_ACTIONS.get(action)?.free ? 0n : fields.value_usd,
    params: fields.params ?? {},
    paramsHash: fields.params ? hashJson(fields.params) : NO_PARAMS_HASH,
    terms: permit && { permit },
  };
}

function targetOf({ target, target_contract: address, chain_id: chainId }: RequestFields): Target {
  if (target !== undefined) {
    if (address === undefined && chainId === undefined) return target;
    throw invalid('Give either target, or target_contract with chain_id, and not both.');
  }
  if (address === undefined)
    throw invalid('Give target_contract with chain_id, or target (a URL).');
  if (chainId === undefined) throw invalid('chain_id: It is required with target_contract.');
  return { kind: 'account', chainId, address };
}

function assertBindable(params: JsonObject): void {
  const pending: unknown[] = [params];
  // The array grows as it is walked, until it holds every value.
  for (const value of pending) {
    // JSON has rounded such a number already, so the token would bind another than was sent.
    if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
      throw invalid('params: A number above 2^53 loses digits in JSON. Send it as a string.');
    }
    const members = typeof value === 'object' && value !== null ? Object.values(value) : [];
    if (pending.length + members.length > limits.paramsValues) {
      throw invalid(`params: It is over the limit of ${limits.paramsValues} values.`);
    }
    pending.push(...members);
  }
}
