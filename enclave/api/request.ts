// From the arguments of `call_api` to what is weighed, and to what is sent.
import type { Body } from '../../protocol/api-calls.js';
import { invalid } from '../../protocol/errors.js';
import type { HttpMethod } from '../../protocol/http.js';
import { canonicalJson } from '../../protocol/json.js';
import { type ActionRequest, toActionRequest } from '../../protocol/requests.js';
import type { UrlTarget } from '../../protocol/targets.js';
import type { ToolArguments } from '../../protocol/tools.js';

export interface ApiRequest extends ActionRequest {
  target: UrlTarget;
  method: HttpMethod;
  headers: Record<string, string>;
  body: string | undefined;
}

export function apiRequestOf(args: ToolArguments<'call_api'>): ApiRequest {
  const { url: target, method = 'GET', headers = {} } = args;
  const body = args.body === '' ? undefined : args.body;
  if (body !== undefined && (method === 'GET' || method === 'HEAD')) {
    throw invalid(`body: A ${method} has none. Give a method, such as POST.`);
  }
  const terms = { headers, ...(body !== undefined && { body }) };
  // What cannot be hashed is refused now, as an argument, and not later as our own failure.
  canonicalJson(terms);

  const type = typeof body === 'string' ? 'text/plain; charset=utf-8' : 'application/json';
  return {
    ...toActionRequest({ action: 'call_api', target }),
    target,
    method,
    terms,
    headers: body === undefined ? headers : { 'content-type': type, ...headers },
    body: body === undefined ? undefined : serialize(body),
  };
}

function serialize(body: Body): string {
  if (typeof body === 'string') return body;
  return JSON.stringify(body, (_, value) => {
    if (typeof value !== 'number' || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
    throw invalid('body: A number above 2^53 loses digits in JSON. Send the body as text.');
  });
}
