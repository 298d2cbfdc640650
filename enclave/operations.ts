// Everything that the host can ask of the enclave, and who must be asking.
// None of these signs bytes of the caller's choosing.
import type {
  OperationArguments,
  OperationName,
  OperationResults,
} from '../protocol/operations.js';
import { listAnchors } from './anchors/list.js';
import { answerApproval, listApprovals } from './approvals/answers.js';
import type { AgentCall, ConsoleCall, OperatorCall } from './calls.js';
import {
  addCredential,
  listCredentials,
  revokeCredential,
} from './credentials/credential-admin.js';
import { inspectCredential } from './credentials/inspect.js';
import { reserveSlot, serveStatusList } from './credentials/status-list.js';
import { revokeSubDelegation, subDelegate } from './credentials/sub-delegation.js';
import type { Gateway } from './gateway.js';
import { getContext } from './grants/context.js';
import { redeemToken, verifyToken } from './grants/redemption.js';
import { checkPolicy, requestAuthorization } from './grants/token.js';
import { addAgent, listAgents, revokeAgent, rotateAccessKey } from './identity/agents.js';
import { freeze, unfreeze } from './identity/freezes.js';
import type { PrincipalCall } from './identity/principals.js';
import {
  checkSession,
  endSession,
  leaveSession,
  listSessions,
  openSession,
} from './identity/sessions.js';
import { listKeys, publishKeys, rotateKey, shareKey, unshareKey } from './keys/key-admin.js';
import { lazy } from './lazy.js';
import { listRecords, readHead, readLeaves } from './ledger/audit-reader.js';
import { listTools } from './tool-list.js';

type Handler<Call, Op extends OperationName> = (
  call: Call,
  args: OperationArguments<Op>,
) => OperationResults[Op] | Promise<OperationResults[Op]>;

export type Operation<Op extends OperationName> =
  | { caller: 'anyone'; run: Handler<Gateway, Op> }
  /** `free` operations do not count against the agent's rate limit. */
  | { caller: 'agent'; run: Handler<AgentCall, Op>; free?: true }
  | { caller: 'principal'; run: Handler<PrincipalCall, Op> }
  /** A sign-in reads and narrows. `console.widen` acts on a passkey's signature, and not on that. */
  | { caller: 'console'; run: Handler<ConsoleCall, Op> }
  | { caller: 'operator'; run: Handler<OperatorCall, Op> };

// A feature's code is loaded when it is first asked for.
const cards = () => import('./a2a/card.js');
const tasks = () => import('./a2a/tasks.js');
const anchoring = () => import('./anchors/write.js');
const bundles = () => import('./bundles/bundle-admin.js');
const funds = () => import('./chain/funds.js');
const wallets = () => import('./chain/wallet-admin.js');
const narrowing = () => import('./console/narrow.js');
const passkeys = () => import('./console/passkeys.js');
const views = () => import('./console/read.js');
const door = () => import('./console/sign-ins.js');
const widening = () => import('./console/widen.js');
const directory = () => import('./directory/admin.js');
const refreshing = () => import('./directory/refresh.js');
const entries = () => import('./directory/show.js');
const testMessage = () => import('./directory/test-message.js');
const browsing = () => import('./directory/tools.js');
const discovery = () => import('./discovery/discover.js');
const ownRecord = () => import('./discovery/own-record.js');
const didDocument = () => import('./didcomm/document.js');
const apiCall = () => import('./grants/call.js');
const listing = () => import('./grants/directory.js');
const payment = () => import('./grants/payment.js');
const presentation = () => import('./grants/presentation.js');
const oauthClients = () => import('./oauth/clients.js');
const oauthConsent = () => import('./oauth/consent.js');
const oauthGrants = () => import('./oauth/grant-admin.js');
const oauthRequests = () => import('./oauth/requests.js');
const oauthTokens = () => import('./oauth/tokens.js');
const signIns = () => import('./oidc/endpoints.js');
const provider = () => import('./oidc/provider.js');
const books = () => import('./payments/books.js');
const reconciliation = () => import('./payments/reconcile.js');
const prover = () => import('./predicates/prover.js');
const linking = () => import('./reputation/linking.js');
const mirror = () => import('./reputation/mirror.js');
const outcomes = () => import('./reputation/outcomes.js');
const readings = () => import('./reputation/readings.js');
const published = () => import('./reputation/registration-file.js');
const registration = () => import('./reputation/registration.js');
const reporters = () => import('./reputation/relying-parties.js');
const feedback = () => import('./reputation/writer.js');
const evidence = () => import('./tee/evidence.js');
const vault = () => import('./vault/secret-admin.js');
const collectTask = lazy(() => import('./a2a/collect.js'), 'collectTask');
const rehearseTool = lazy(() => import('./console/playground.js'), 'rehearseTool');
const receiveMessage = lazy(() => import('./didcomm/receive.js'), 'receive');

export const operations: { [Op in OperationName]: Operation<Op> } = {
  status: { caller: 'anyone', run: (gateway) => gateway.status() },
  challenge: { caller: 'anyone', run: ({ operators }) => ({ challenge: operators.challenge() }) },
  'token.keys': { caller: 'anyone', run: publishKeys },
  'token.verify': { caller: 'anyone', run: verifyToken },
  'token.redeem': { caller: 'anyone', run: redeemToken },
  'status.list': { caller: 'anyone', run: serveStatusList },
  'registration.file': { caller: 'anyone', run: lazy(published, 'serveRegistrationFile') },
  'registration.list': { caller: 'anyone', run: lazy(published, 'listRegistrations') },
  'oidc.metadata': { caller: 'anyone', run: lazy(provider, 'describeProvider') },
  'oidc.keys': { caller: 'anyone', run: lazy(provider, 'publishKey') },
  'proof.key': { caller: 'anyone', run: lazy(prover, 'publishProofKey') },
  attestation: { caller: 'anyone', run: lazy(evidence, 'attest') },
  'card.public': { caller: 'anyone', run: lazy(cards, 'publicCard') },
  'aid.prove': { caller: 'anyone', run: lazy(ownRecord, 'answerChallenge') },
  'didcomm.document': { caller: 'anyone', run: lazy(didDocument, 'publishDocument') },
  'oauth.register': { caller: 'anyone', run: lazy(oauthClients, 'register') },
  'oauth.begin': { caller: 'anyone', run: lazy(oauthRequests, 'begin') },
  'console.challenge': { caller: 'anyone', run: lazy(door, 'issueChallenge') },
  // Each of these checks a code, a secret or a signature in its own arguments.
  report_outcome: { caller: 'anyone', run: lazy(outcomes, 'reportOutcome') },
  'oidc.token': { caller: 'anyone', run: lazy(signIns, 'exchangeCode') },
  'oidc.userinfo': { caller: 'anyone', run: lazy(signIns, 'userInfo') },
  'console.enter': { caller: 'anyone', run: lazy(door, 'enterConsole') },
  'didcomm.receive': { caller: 'anyone', run: (...call) => receiveMessage(...call, operations) },
  'oauth.collect': { caller: 'anyone', run: lazy(oauthRequests, 'collect') },
  'oauth.token': { caller: 'anyone', run: lazy(oauthTokens, 'exchange') },
  'oauth.surrender': { caller: 'anyone', run: lazy(oauthTokens, 'surrender') },

  'session.open': { caller: 'agent', run: openSession },
  'session.check': { caller: 'agent', run: checkSession, free: true },
  'session.close': { caller: 'agent', run: leaveSession, free: true },
  'tools.list': { caller: 'agent', run: listTools, free: true },
  'card.extended': { caller: 'agent', run: lazy(cards, 'extendedCard') },
  'task.open': { caller: 'agent', run: lazy(tasks, 'openTask') },
  'task.check': { caller: 'agent', run: lazy(tasks, 'checkTask'), free: true },
  'task.collect': { caller: 'agent', run: (...call) => collectTask(...call, operations) },
  'task.cancel': { caller: 'agent', run: lazy(tasks, 'cancelTask') },
  'task.list': { caller: 'agent', run: lazy(tasks, 'listTasks') },
  verify_credential: { caller: 'agent', run: inspectCredential },
  request_authorization: { caller: 'agent', run: requestAuthorization },
  check_policy: { caller: 'agent', run: checkPolicy },
  get_context: { caller: 'agent', run: getContext },
  pay: { caller: 'agent', run: lazy(payment, 'pay') },
  call_api: { caller: 'agent', run: lazy(apiCall, 'callApi') },
  present_credentials: { caller: 'agent', run: lazy(presentation, 'presentCredentials') },
  sub_delegate: { caller: 'agent', run: subDelegate },
  revoke_sub_delegation: { caller: 'agent', run: revokeSubDelegation },
  a2a_list_agents: { caller: 'agent', run: lazy(browsing, 'listAgents') },
  a2a_get_agent: { caller: 'agent', run: lazy(browsing, 'getAgent') },
  a2a_register_agent: { caller: 'agent', run: lazy(listing, 'registerAgent') },
  a2a_update_agent: { caller: 'agent', run: lazy(listing, 'updateAgent') },
  a2a_delete_agent: { caller: 'agent', run: lazy(listing, 'deleteAgent') },

  'approval.list': { caller: 'principal', run: listApprovals },
  'approval.answer': { caller: 'principal', run: answerApproval },
  'passkey.enrol': { caller: 'principal', run: lazy(passkeys, 'enrolPasskey') },

  'console.read': { caller: 'console', run: lazy(views, 'read') },
  'console.rehearse': { caller: 'console', run: (...call) => rehearseTool(...call, operations) },
  'console.narrow': { caller: 'console', run: lazy(narrowing, 'narrow') },
  'console.widen': { caller: 'console', run: lazy(widening, 'widen') },
  'passkey.offer': { caller: 'console', run: lazy(passkeys, 'offerPasskey') },
  // It sends only the operator's own words, and only to an address in the operator's own entry.
  'directory.test': { caller: 'console', run: lazy(testMessage, 'sendTestMessage') },

  'agent.add': { caller: 'operator', run: addAgent },
  'agent.list': { caller: 'operator', run: listAgents },
  'agent.revoke': { caller: 'operator', run: revokeAgent },
  'agent.rotate': { caller: 'operator', run: rotateAccessKey },
  freeze: { caller: 'operator', run: freeze },
  unfreeze: { caller: 'operator', run: unfreeze },
  'console.open': { caller: 'operator', run: lazy(door, 'openConsole') },
  'console.close': { caller: 'operator', run: lazy(door, 'closeConsole') },
  'passkey.entrust': { caller: 'operator', run: lazy(passkeys, 'entrustPasskey') },
  'passkey.list': { caller: 'operator', run: lazy(passkeys, 'listPasskeys') },
  'passkey.remove': { caller: 'operator', run: lazy(passkeys, 'removePasskey') },
  'session.list': { caller: 'operator', run: listSessions },
  'session.end': { caller: 'operator', run: endSession },
  'oauth.show': { caller: 'operator', run: lazy(oauthConsent, 'show') },
  'oauth.approve': { caller: 'operator', run: lazy(oauthConsent, 'approve') },
  'oauth.deny': { caller: 'operator', run: lazy(oauthConsent, 'deny') },
  'oauth.list': { caller: 'operator', run: lazy(oauthGrants, 'listGrants') },
  'oauth.revoke': { caller: 'operator', run: lazy(oauthGrants, 'revokeGrant') },
  'credential.add': { caller: 'operator', run: addCredential },
  'credential.list': { caller: 'operator', run: listCredentials },
  'credential.revoke': { caller: 'operator', run: revokeCredential },
  'status.reserve': { caller: 'operator', run: reserveSlot },
  'keys.list': { caller: 'operator', run: listKeys },
  'keys.rotate': { caller: 'operator', run: rotateKey },
  'keys.share': { caller: 'operator', run: shareKey },
  'keys.unshare': { caller: 'operator', run: unshareKey },
  'wallet.create': { caller: 'operator', run: lazy(wallets, 'createWallet') },
  'wallet.list': { caller: 'operator', run: lazy(wallets, 'listWallets') },
  'wallet.use': { caller: 'operator', run: lazy(wallets, 'useWallet') },
  'wallet.balance': { caller: 'operator', run: lazy(funds, 'readBalances') },
  'wallet.withdraw': { caller: 'operator', run: lazy(funds, 'withdraw') },
  'wallet.gateway': { caller: 'operator', run: lazy(wallets, 'describeGatewayAccounts') },
  'payments.list': { caller: 'operator', run: lazy(books, 'listPayments') },
  'payments.reconcile': { caller: 'operator', run: lazy(reconciliation, 'reconcileNow') },
  discover: { caller: 'operator', run: lazy(discovery, 'discoverForOperator') },
  'aid.record': { caller: 'operator', run: lazy(ownRecord, 'describeRecord') },
  'secret.set': { caller: 'operator', run: lazy(vault, 'setSecret') },
  'secret.list': { caller: 'operator', run: lazy(vault, 'listSecrets') },
  'secret.rotate': { caller: 'operator', run: lazy(vault, 'rotateSecret') },
  'secret.remove': { caller: 'operator', run: lazy(vault, 'removeSecret') },
  'reputation.register': { caller: 'operator', run: lazy(registration, 'registerAgent') },
  'reputation.statement': { caller: 'operator', run: lazy(linking, 'describeStatement') },
  'reputation.link': { caller: 'operator', run: lazy(linking, 'linkAgent') },
  'reputation.unlink': { caller: 'operator', run: lazy(linking, 'unlinkAgent') },
  'reputation.show': { caller: 'operator', run: lazy(readings, 'showReputation') },
  'reputation.mirror': { caller: 'operator', run: lazy(mirror, 'mirrorCredential') },
  'reputation.queue': { caller: 'operator', run: lazy(feedback, 'describeQueue') },
  'reputation.flush': { caller: 'operator', run: lazy(feedback, 'flushFeedback') },
  'relying_party.add': { caller: 'operator', run: lazy(reporters, 'addRelyingParty') },
  'relying_party.list': { caller: 'operator', run: lazy(reporters, 'listRelyingParties') },
  'relying_party.remove': { caller: 'operator', run: lazy(reporters, 'removeRelyingParty') },
  // What is installed, and who may sign, is decided by the signatures in the arguments.
  'bundle.install': { caller: 'operator', run: lazy(bundles, 'installBundle') },
  'bundle.list': { caller: 'operator', run: lazy(bundles, 'listBundles') },
  'bundle.export': { caller: 'operator', run: lazy(bundles, 'exportBundle') },
  'directory.add': { caller: 'operator', run: lazy(directory, 'add') },
  'directory.search': { caller: 'operator', run: lazy(entries, 'search') },
  'directory.show': { caller: 'operator', run: lazy(entries, 'show') },
  'directory.review': { caller: 'operator', run: lazy(directory, 'review') },
  'directory.refresh': { caller: 'operator', run: lazy(refreshing, 'refresh') },
  'directory.remove': { caller: 'operator', run: lazy(directory, 'remove') },
  'audit.list': { caller: 'operator', run: listRecords },
  'audit.head': { caller: 'operator', run: readHead },
  'audit.read': { caller: 'operator', run: readLeaves },
  'audit.anchor': { caller: 'operator', run: lazy(anchoring, 'anchorNow') },
  'audit.anchors': { caller: 'operator', run: listAnchors },
};
