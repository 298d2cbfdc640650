// The arguments and results of the enclave's operations.

import { z } from 'zod';
import { type A2aResults, a2aOperations } from './a2a.js';
import { type AnchorResults, anchorOperations } from './anchors.js';
import { type ApprovalResults, approvalOperations } from './approvals.js';
import { attestationOperations, type Evidence } from './attestation.js';
import type { AuditRecord } from './audit.js';
import { type BundleReference, type BundleResults, bundleOperations } from './bundles.js';
import { type ConsoleResults, consoleOperations } from './console.js';
import type { CredentialSummary } from './credential-summary.js';
import { type DidcommResults, didcommOperations } from './didcomm.js';
import { type DirectoryResults, directoryOperations } from './directory.js';
import { type DiscoveryResults, discoveryOperations } from './discovery.js';
import type { StatusSlot } from './drafts.js';
import type { ErrorBody } from './errors.js';
import { type FreezeResults, freezeOperations } from './freezes.js';
import type { Isolation } from './isolation.js';
import type { JsonObject } from './json.js';
import { type OAuthResults, oauthOperations } from './oauth.js';
import { type OidcResults, oidcOperations } from './oidc.js';
import { type PasskeyResults, passkeyOperations } from './passkeys.js';
import { type PaymentResults, paymentOperations } from './payments.js';
import type { PublishedProofKey } from './predicates.js';
import { type ReputationResults, reputationOperations } from './reputation.js';
import { oneOf, section, wholeNumber } from './shapes.js';
import type { PublishedKeys, TokenClaims } from './token.js';
import { objectOrText, type ToolName, type ToolResult, tools } from './tools.js';
import * as values from './values.js';
import { type VaultResults, vaultOperations } from './vault.js';
import { type WalletResults, walletOperations } from './wallets.js';

const none = section({});
const agent = values.agentReference;
const revoke = z.boolean().default(false);
const position = wholeNumber(0, Number.MAX_SAFE_INTEGER);

export const operationArguments = {
  status: none,
  challenge: none,
  'token.keys': none,
  'proof.key': none,
  'token.verify': section({ token: z.string() }),
  'token.redeem': section({ token: z.string(), audience: z.string() }),
  'status.list': section({ list: wholeNumber(1, 1e6) }),
  ...oidcOperations,
  ...attestationOperations,
  ...didcommOperations,

  'session.open': section({ transport: z.enum(['stdio', 'sse', 'http']) }),
  'session.check': none,
  'session.close': section({ on_purpose: z.boolean() }),
  'tools.list': none,
  verify_credential: tools.verify_credential.input,
  request_authorization: tools.request_authorization.input,
  check_policy: tools.check_policy.input,
  get_context: tools.get_context.input,
  pay: tools.pay.input,
  call_api: tools.call_api.input,
  present_credentials: tools.present_credentials.input,
  sub_delegate: tools.sub_delegate.input,
  revoke_sub_delegation: tools.revoke_sub_delegation.input,
  a2a_register_agent: tools.a2a_register_agent.input,
  a2a_list_agents: tools.a2a_list_agents.input,
  a2a_get_agent: tools.a2a_get_agent.input,
  a2a_update_agent: tools.a2a_update_agent.input,
  a2a_delete_agent: tools.a2a_delete_agent.input,

  ...approvalOperations,
  ...oauthOperations,
  ...a2aOperations,

  'agent.add': section({ name: values.agentName, did: values.did.optional() }),
  'agent.list': section({ agent: agent.optional() }),
  'agent.revoke': section({ agent }),
  'agent.rotate': section({ agent }),
  'session.list': section({ agent: agent.optional() }),
  'session.end': section({ sid: values.label }),
  'credential.add': section({ credential: objectOrText }),
  'credential.list': section({ agent: agent.optional() }),
  'credential.revoke': section({ id: values.credentialId, agent: agent.optional() }),
  'status.reserve': section({ issuer: values.did, subject: values.did, id: values.credentialId }),
  'keys.list': none,
  'keys.rotate': section({ revoke }),
  'keys.share': section({ audience: values.audience, revoke }),
  'keys.unshare': section({ audience: values.audience, revoke }),
  ...freezeOperations,
  ...consoleOperations,
  ...passkeyOperations,
  ...walletOperations,
  ...paymentOperations,
  ...vaultOperations,
  ...anchorOperations,
  ...bundleOperations,
  ...discoveryOperations,
  ...reputationOperations,
  ...directoryOperations,
  'audit.list': section({
    limit: wholeNumber(1, 1000),
    before: position.optional(),
    agent: agent.optional(),
    decision: oneOf('allow', 'deny', 'pending').optional(),
    decision_id: values.label.optional(),
  }),
  'audit.head': none,
  'audit.read': section({ from: position, to: position }),
};

export type OperationName = keyof typeof operationArguments;
export type OperationInput<Op extends OperationName> = z.input<(typeof operationArguments)[Op]>;
export type OperationArguments<Op extends OperationName> = z.output<
  (typeof operationArguments)[Op]
>;

export interface OperationResults
  extends AnchorResults,
    A2aResults,
    ApprovalResults,
    BundleResults,
    ConsoleResults,
    DirectoryResults,
    DiscoveryResults,
    DidcommResults,
    FreezeResults,
    OidcResults,
    PasskeyResults,
    OAuthResults,
    PaymentResults,
    ReputationResults,
    VaultResults,
    WalletResults {
  status: GatewayStatus;
  challenge: { challenge: string };
  'token.keys': PublishedKeys;
  'token.verify': TokenClaims;
  'token.redeem': TokenClaims;
  'status.list': JsonObject;
  'proof.key': PublishedProofKey;
  /** No quote covers `isolation`. */
  attestation: Evidence & { isolation: Isolation };

  'session.open': { sid: string };
  'session.check': { name: string };
  'session.close': { sid: string };
  'tools.list': { tools: ToolName[] };
  verify_credential: ToolResult<'verify_credential'>;
  request_authorization: ToolResult<'request_authorization'>;
  check_policy: ToolResult<'check_policy'>;
  get_context: ToolResult<'get_context'>;
  pay: ToolResult<'pay'>;
  call_api: ToolResult<'call_api'>;
  present_credentials: ToolResult<'present_credentials'>;
  sub_delegate: ToolResult<'sub_delegate'>;
  revoke_sub_delegation: ToolResult<'revoke_sub_delegation'>;
  a2a_register_agent: ToolResult<'a2a_register_agent'>;
  a2a_list_agents: ToolResult<'a2a_list_agents'>;
  a2a_get_agent: ToolResult<'a2a_get_agent'>;
  a2a_update_agent: ToolResult<'a2a_update_agent'>;
  a2a_delete_agent: ToolResult<'a2a_delete_agent'>;

  'agent.add': AgentWithKey;
  'agent.list': AgentSummary[];
  'agent.revoke': AgentSummary;
  'agent.rotate': AgentWithKey;
  'session.list': SessionSummary[];
  'session.end': { sid: string };
  'credential.add': CredentialSummary | RevocationSummary;
  'credential.list': CredentialSummary[];
  'credential.revoke': CredentialSummary;
  'status.reserve': { slot?: StatusSlot };
  'keys.list': KeySummary[];
  'keys.rotate': { kid: string; key: string };
  'keys.share': { kid: string; key: string; audience: string };
  'keys.unshare': { audience: string };
  'audit.list': AuditRecord[];
  /** `end` is one past the last stored record, whatever the checkpoint says. */
  'audit.head': { gateway_did: string; checkpoint: string; end: number };
  'audit.read': { leaves: string[]; next: number };
}

export interface GatewayStatus {
  gateway_did: string;
  public_url?: string;
  tls_proxy: boolean;
  /** Where the AID endpoint proof is answered, if anywhere. */
  aid_path?: string;
  console: boolean;
  isolation: Isolation;
  oauth: boolean;
  oidc: boolean;
  a2a: boolean;
  didcomm: boolean;
  usage: { resident_bytes: number; cpu_seconds: number };
  /** Of the policy in force. Absent when none has loaded, and then every request is denied. */
  policy_revision?: string;
  policy_loaded_at?: string;
  /** Why the files on disk are not the ones in force. */
  policy_error?: ErrorBody;
  config_error?: ErrorBody;
  bundle?: BundleReference;
  /** Why no bundle is in force, though signers are pinned. */
  bundle_error?: ErrorBody;
  ledger_error?: ErrorBody;
}

export interface AgentWithKey {
  name: string;
  did: string;
  access_key: string;
}

export interface AgentSummary {
  name: string;
  did: string;
  status: 'active' | 'revoked' | 'damaged';
  frozen?: true;
  key_held_by: 'enclave' | 'agent';
  /** Null if its row is not sound. */
  created_at: string | null;
}

export interface SessionSummary {
  sid: string;
  agent: string;
  transport: string;
  opened_at: string;
  last_used_at: string;
  damaged?: true;
}

export interface RevocationSummary {
  revoked: string;
  issuer: string;
  subject: string;
  was_stored: boolean;
}

export interface KeySummary {
  kid: string;
  purpose: 'public' | 'local';
  audience?: string;
  status: 'active' | 'retired' | 'damaged';
  created_at: string;
  /** When a retired key stops being accepted. */
  valid_until?: string;
}
