// All that a sign-in can see.
import type { ViewName, ViewQuery } from '../../protocol/console.js';
import type { ConsoleViews, SessionView } from '../../protocol/console-views.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { ConsoleCall } from '../calls.js';
import { listFreezes } from '../identity/freezes.js';
import { showConsent } from '../oauth/console-consent.js';
import { showAgents, theirAgents } from './agents.js';
import { countWaiting, showApprovals } from './approvals.js';
import { searchAudit, showRecord } from './audit.js';
import { showBudgets } from './budgets.js';
import { passkeysOf, relyingPartyId } from './passkey-store.js';
import { showTools } from './playground.js';
import { policyTestRunner, showPolicyTests } from './policy-tests.js';
import { assertOperator } from './sign-ins.js';
import { unfreezeChallenge } from './widen.js';

type View<Name extends ViewName> = (
  call: ConsoleCall,
  query: ViewQuery<Name>,
) => Promise<ConsoleViews[Name]>;

const directory = () => import('../directory/show.js');

const VIEWS: { [Name in ViewName]: View<Name> } = {
  session: showSession,
  budgets: showBudgets,
  approvals: showApprovals,
  agents: showAgents,
  audit: searchAudit,
  record: showRecord,
  consent: showConsent,
  directory: async (call, query) => (await directory()).search(assertOperator(call), query),
  directory_entry: async (call, query) => (await directory()).show(assertOperator(call), query),
  tools: (call) => showTools(assertOperator(call)),
  policy_tests: (call) => showPolicyTests(assertOperator(call)),
};

export function read(call: ConsoleCall, query: OperationArguments<'console.read'>) {
  policyTestRunner(call.gateway);
  return (VIEWS[query.view] as View<ViewName>)(call, query);
}

async function showSession(call: ConsoleCall): Promise<SessionView> {
  const { gateway, reader, principal, signIn } = call;
  const theirs = principal === undefined ? undefined : await theirAgents(reader, principal);
  const freezes = (await listFreezes(reader)).filter(
    ({ agent, principal: whose = principal }) =>
      theirs === undefined || (whose === principal && (!agent || theirs.has(agent.did))),
  );
  return {
    gateway_did: gateway.keyring.did,
    principal,
    expires_at: formatTimestamp(signIn.expiresAt),
    waiting: await countWaiting(call),
    freezes: freezes.map((each) => ({ ...each, challenge: unfreezeChallenge(gateway, each.id) })),
    passkeys: await passkeysOf(reader, principal),
    has_directory: principal === undefined && gateway.settings.config.directory.enabled,
    rp_id: relyingPartyId(gateway),
  };
}
