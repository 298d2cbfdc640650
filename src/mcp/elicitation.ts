// Points a client that can open URLs to the page on which its user answers a pending request.
import { pendingIn } from '../../protocol/approvals.js';
import { isObject, type JsonObject } from '../../protocol/json.js';
import { APPROVAL_PAGE_PATH } from '../../protocol/paths.js';

export interface Invitation {
  url: string;
  message: string;
}

export function opensUrls(capabilities: unknown): boolean {
  const elicitation = isObject(capabilities) ? capabilities.elicitation : undefined;
  return isObject(elicitation) && isObject(elicitation.url);
}

/** Only the first time that a request is pending, or an agent that polls would open page after page. */
export function invitationFor(
  result: JsonObject,
  siteUrl: string | undefined,
): Invitation | undefined {
  const decision = pendingIn(result);
  if (!decision || decision.reasons.some(({ code }) => code === 'approval_pending'))
    return undefined;

  const url =
    decision.approval.url ?? (siteUrl && `${siteUrl}${APPROVAL_PAGE_PATH}${decision.decision_id}`);
  if (typeof url !== 'string') return undefined;
  return { url, message: 'Your agent has asked for something that needs your approval.' };
}

/** The request of revision 2025-11-25. Nobody waits for its answer. */
export function elicitationRequest(invitation: Invitation) {
  const elicitationId = invitation.url.slice(invitation.url.lastIndexOf('/') + 1);
  return {
    method: 'elicitation/create',
    params: { mode: 'url', elicitationId, ...invitation },
  } as const;
}
