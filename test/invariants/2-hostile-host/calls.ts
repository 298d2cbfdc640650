// Well-formed arguments for every operation that has a caller to authenticate, so that no attempt
// fails merely because it is badly written. Those open to anyone are in strangers.test.ts.
import { createHash } from 'node:crypto';
import { signBundle } from '../../../dist/src/signer/bundles.js';
import { makeBundle, pack } from '../../../dist/verification/bundles/files.js';
import { card } from '../../directory/support.ts';
import { AUDIENCE, swap } from '../../support/home.ts';
import { CALLBACK, PUBLIC_URL } from './scene.ts';

export const VERIFIER = 'v'.repeat(43);
export const CHALLENGE = createHash('sha256').update(VERIFIER).digest('base64url');
const PAYEE = `0x${'22'.repeat(20)}`;
const BASE_USDC = '0x833589fcd6edb6e08f4c7c32d4f71b54bda02913';

export async function soundCalls(scene) {
  return {
    ...(await agentCalls(scene)),
    ...personCalls(scene),
    ...(await operatorCalls(scene)),
  };
}

export function signInUrl(changes) {
  const query = new URLSearchParams({
    client_id: 'shop',
    redirect_uri: CALLBACK,
    response_type: 'code',
    scope: 'openid delegation',
    nonce: 'n-1',
    code_challenge: CHALLENGE,
    code_challenge_method: 'S256',
    ...changes,
  });
  return `${PUBLIC_URL}/oidc/authorize?${query}`;
}

/** An OAuth client that has asked for access, and has had no answer. */
export async function askForAccess({ home }) {
  const metadata = { redirect_uris: [CALLBACK], token_endpoint_auth_method: 'none' };
  const { client_id } = await home.enclave('oauth.register', { metadata });
  const parameters = Object.fromEntries(new URL(signInUrl({ client_id })).searchParams);
  const begun = await home.enclave('oauth.begin', { origin: PUBLIC_URL, parameters });
  return { client_id, parameters, ...begun };
}

async function agentCalls({ api, approval, bearer, other, home }) {
  const offer = {
    scheme: 'exact',
    network: 'eip155:8453',
    amount: '10000',
    asset: BASE_USDC,
    payTo: PAYEE,
    maxTimeoutSeconds: 300,
    extra: { name: 'USD Coin', version: '2' },
  };
  const url = 'https://seller.example/data';
  return {
    'session.open': { transport: 'http' },
    'session.check': {},
    'session.close': { on_purpose: false },
    'tools.list': {},
    'card.extended': { version: '1.0', origin: PUBLIC_URL },
    'task.open': { tool: 'get_context', decision_id: approval.decision_id, context_id: 'c' },
    'task.check': { id: approval.decision_id },
    'task.collect': { id: approval.decision_id },
    'task.cancel': { id: approval.decision_id },
    'task.list': {},
    verify_credential: { credential: await home.signDelegation(bearer) },
    request_authorization: swap(),
    check_policy: swap(),
    get_context: {},
    pay: { url, payment_required: { x402Version: 2, resource: { url }, accepts: [offer] } },
    call_api: { url: `${api.url}/echo` },
    present_credentials: { authorization_url: signInUrl() },
    sub_delegate: { to: other.name, actions: ['swap'] },
    revoke_sub_delegation: { credential_id: bearer.credentialId },
    a2a_list_agents: {},
    a2a_get_agent: { id: 'listed' },
    a2a_register_agent: { card: card('Own') },
    a2a_update_agent: { id: '@bearer/own', card: card('Other') },
    a2a_delete_agent: { id: '@bearer/own' },
  };
}

function personCalls({ approval, passkey, bearer, spare }) {
  const { decision_id, request_hash } = approval;
  return {
    'approval.list': {},
    'approval.answer': { decision_id, request_hash, verdict: 'approve' },
    'passkey.enrol': { code: passkey.code },

    'console.read': { view: 'audit' },
    'console.rehearse': { agent: bearer.name, tool: 'request_authorization', arguments: swap() },
    'console.narrow': { action: 'freeze', agent: spare.name },
    'console.widen': { action: 'approve', decision_id, assertion: passkey.sign(request_hash) },
    'passkey.offer': { ...passkey.credential, name: 'Phone' },
    'directory.test': { id: 'listed' },
  };
}

async function operatorCalls(scene) {
  const { home, api, spare, stranger, passkey, wallet } = scene;
  const { principal } = home;
  const { request, summary } = await askForAccess(scene);
  const agent = spare.name;
  return {
    'agent.add': { name: 'intruder' },
    'agent.list': {},
    'agent.revoke': { agent },
    'agent.rotate': { agent },
    freeze: { agent },
    unfreeze: { agent },
    'console.open': {},
    'console.close': {},
    'passkey.entrust': { code: passkey.code },
    'passkey.list': {},
    'passkey.remove': { code: passkey.code },
    'session.list': {},
    'session.end': { sid: (await spare.call('session.open', { transport: 'http' })).sid },
    'oauth.show': { request },
    'oauth.approve': { request, agent: scene.other.name },
    'oauth.deny': { request },
    'oauth.list': {},
    'oauth.revoke': { grant_id: summary.grant_id },
    'credential.add': { credential: await home.signDelegation(scene.other) },
    'credential.list': {},
    'credential.revoke': { id: spare.credentialId },
    'status.reserve': { issuer: principal, subject: spare.did, id: 'urn:example:1' },
    'keys.list': {},
    'keys.rotate': {},
    'keys.share': { audience: AUDIENCE },
    'keys.unshare': { audience: AUDIENCE },
    'wallet.create': { principal },
    'wallet.list': {},
    'wallet.use': { address: wallet },
    'wallet.balance': { principal },
    'wallet.withdraw': { principal, chain: 8453, to: PAYEE, amount: '1' },
    'wallet.gateway': {},
    'payments.list': { limit: 10 },
    'payments.reconcile': {},
    discover: { domain: api.host },
    'aid.record': {},
    'secret.set': { name: 'more', principal, origin: 'https://api.example', value: 'v'.repeat(20) },
    'secret.list': {},
    'secret.rotate': { name: 'api', principal, value: `for ${api.host}` },
    'secret.remove': { name: 'api', principal },
    'reputation.register': { agent, principal },
    'reputation.statement': { agent, id: 1 },
    'reputation.link': { agent, id: 1 },
    'reputation.unlink': { agent },
    'reputation.show': { agent },
    'reputation.mirror': { id: spare.credentialId },
    'reputation.queue': {},
    'reputation.flush': {},
    'relying_party.add': { name: 'shop', did: stranger.did, audiences: [AUDIENCE] },
    'relying_party.list': {},
    'relying_party.remove': { name: 'shop' },
    'bundle.install': {
      packed: pack(await signBundle(stranger, makeBundle('main', 1, new Map()))),
    },
    'bundle.list': {},
    'bundle.export': {},
    'directory.add': { from: { text: JSON.stringify(card('Added')) } },
    'directory.search': {},
    'directory.show': { id: 'listed' },
    'directory.review': { id: 'listed' },
    'directory.refresh': { id: 'listed' },
    'directory.remove': { id: 'listed' },
    'audit.list': { limit: 100 },
    'audit.head': {},
    'audit.read': { from: 0, to: 5 },
    'audit.anchor': {},
    'audit.anchors': {},
  };
}
