// A request on its way into an audit record, and back out.
import type { RecordedRequest } from './audit.js';
import { foldAction } from './identifiers.js';
import { formatUsd, parseUsd } from './money.js';
import { omittedMembers } from './particulars.js';
import { permitTermsOf } from './permits.js';
import type { ActionRequest } from './requests.js';
import { formatTarget, parseRecordedTarget, type UrlTarget } from './targets.js';

export function toRecorded(request: ActionRequest): RecordedRequest {
  const { actionAsSent, target, method, value, paramsHash, seller } = request;
  const omits = omittedMembers(request);
  return {
    action: actionAsSent,
    target: formatTarget(target),
    method,
    value_usd: value === undefined ? undefined : formatUsd(value),
    params_hash: paramsHash,
    permit: permitTermsOf(request),
    omits: omits.length > 0 ? omits : undefined,
    seller: seller && {
      url: seller.url && formatTarget(seller.url),
      proven: seller.isProven,
      pinned_to: seller.pinnedTo.length > 0 ? seller.pinnedTo : undefined,
    },
  };
}

/** All but what no record holds: the params, a URL's query, and a call's headers and body. */
export function fromRecorded(recorded: RecordedRequest): Omit<ActionRequest, 'params'> {
  const { action, target, method, value_usd: value, params_hash: paramsHash, seller } = recorded;
  return {
    action: foldAction(action),
    actionAsSent: action,
    target: parseRecordedTarget(target),
    method,
    value: value === undefined ? undefined : parseUsd(value),
    paramsHash,
    terms: recorded.permit && { permit: recorded.permit },
    seller: seller && {
      url: seller.url === undefined ? undefined : (parseRecordedTarget(seller.url) as UrlTarget),
      isProven: seller.proven,
      pinnedTo: seller.pinned_to ?? [],
    },
  };
}
