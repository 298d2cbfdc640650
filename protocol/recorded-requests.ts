// A request on its way into an audit record, and back out.
import type { RecordedRequest } from './audit.js';
import { foldAction } from './identifiers.js';
import { formatUsd, parseUsd } from './money.js';
import type { ActionRequest } from './requests.js';
import { formatTarget, parseRecordedTarget, type UrlTarget } from './targets.js';

export function toRecorded(request: ActionRequest): RecordedRequest {
  const { actionAsSent, target, method, value, paramsHash, seller } = request;
  return {
    action: actionAsSent,
    target: formatTarget(target),
    method,
    value_usd: value === undefined ? undefined : formatUsd(value),
    params_hash: paramsHash,
    seller: seller && {
      url: seller.url && formatTarget(seller.url),
      proven: seller.isProven,
      pinned_to: seller.pinnedTo.length > 0 ? seller.pinnedTo : undefined,
    },
  };
}

/** All but the params and a URL's query, which no record holds. */
export function fromRecorded(recorded: RecordedRequest): Omit<ActionRequest, 'params'> {
  const { action, target, method, value_usd: value, params_hash: paramsHash, seller } = recorded;
  return {
    action: foldAction(action),
    actionAsSent: action,
    target: parseRecordedTarget(target),
    method,
    value: value === undefined ? undefined : parseUsd(value),
    paramsHash,
    seller: seller && {
      url: seller.url === undefined ? undefined : (parseRecordedTarget(seller.url) as UrlTarget),
      isProven: seller.proven,
      pinnedTo: seller.pinned_to ?? [],
    },
  };
}
