// `present_credentials`: signs an agent in at a client of this gateway, or answers a verifier.
import { hashJson } from '../../protocol/json.js';
import { PRESENT_ACTION, type VpToken } from '../../protocol/presentations.js';
import { formatTarget } from '../../protocol/targets.js';
import type { ToolArguments, ToolResult } from '../../protocol/tools.js';
import type { AgentCall } from '../calls.js';
import type { Grant } from '../grant.js';
import { isOwnEndpoint, issueCode, readSignInRequest } from '../oidc/authorization.js';
import { decide } from '../pipeline.js';
import { deliver, type Parcel, pack, UNDER_WAY } from '../presentations/delivery.js';
import { type Inquiry, originOf } from '../presentations/inquiry.js';
import type { Asking } from '../presentations/request-object.js';
import { type PresentationRequest, requestsFor } from '../presentations/requests.js';
import { buildToken, recordDisclosure } from '../presentations/token.js';
import { readWalletRequest } from '../presentations/wallet-request.js';
import type { Step } from '../step.js';

const TOOL = 'present_credentials';

type Arguments = ToolArguments<typeof TOOL>;
type Result = ToolResult<typeof TOOL>;

export function presentCredentials(call: AgentCall, args: Arguments): Promise<Result> {
  const isOwn = isOwnEndpoint(call.gateway.settings.config, new URL(args.authorization_url));
  return isOwn ? signIn(call, args) : answerVerifier(call, args);
}

function signIn(call: AgentCall, args: Arguments): Promise<Result> {
  return decide(call, {
    ...petitionOf(args, ({ step }, url) => readSignInRequest(step.settings.config, url)),
    async release(step, granted) {
      const token = await buildToken(step, granted.request);
      const disclosed = recordDisclosure(step, granted);
      return { redirect_to: await issueCode(step, granted, token), disclosed };
    },
  });
}

async function answerVerifier(call: AgentCall, args: Arguments): Promise<Result> {
  // By decision: only one that is committed comes back, and a retry makes none.
  const parcels = new Map<string, Parcel>();
  const result: Result = await decide(call, {
    ...petitionOf(args, readWalletRequest),
    async release(step, granted) {
      const { request, decisionId } = granted;
      const token = (await buildToken(step, request)) as VpToken;
      const find = () => pack(step, request.inquiry, token);
      const [parcel] = step.outside([{ key: `response ${hashJson(token)}`, find }]);
      parcels.set(decisionId, parcel as Parcel);
      return { disclosed: recordDisclosure(step, granted), delivery: UNDER_WAY };
    },
  });

  const parcel = parcels.get(result.decision_id);
  if (parcel === undefined || result.decision !== 'allow') return result;
  const { idempotency_key: key } = args;
  const retryKey = key === undefined ? undefined : { agent: parcel.agent, tool: TOOL, key };
  return deliver(call.gateway, parcel, result, retryKey);
}

function petitionOf<Asked extends Inquiry>(
  args: Arguments,
  read: (asking: Asking, url: URL) => Asked | Promise<Asked>,
): Omit<Grant<object, PresentationRequest<Asked>>, 'release'> {
  const url = new URL(args.authorization_url);
  const selector = { id: args.credential_id };
  return {
    tool: TOOL,
    request: {
      outline: { action: PRESENT_ACTION, target: claimedOrigin(url), params_hash: hashJson({}) },
      identity: url.href,
      candidates: async (step: Step) =>
        requestsFor(step, selector, await read({ step, selector }, url)),
    },
    selector,
    idempotencyKey: args.idempotency_key,
    approvalId: args.decision_id,
  };
}

/** For the record of a request that is refused before it is understood. */
function claimedOrigin({ searchParams }: URL): string {
  const names = ['request_uri', 'response_uri', 'redirect_uri'];
  const [target] = names.flatMap((name) => originOf(searchParams.get(name)) ?? []);
  return target ? formatTarget(target) : '';
}
