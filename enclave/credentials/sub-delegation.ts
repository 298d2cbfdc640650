// The tools with which an agent passes on part of its authority, and takes it back.
import {
  DELEGATION_TYPE,
  type DelegationTerms,
  delegationClaims,
} from '../../protocol/delegation.js';
import { draftCredential, newCredentialId } from '../../protocol/drafts.js';
import { GatewayError, invalid, quote } from '../../protocol/errors.js';
import { SECOND } from '../../protocol/time.js';
import { type ToolArguments, type ToolName, type ToolResult, tools } from '../../protocol/tools.js';
import { parseWindow } from '../../protocol/windows.js';
import type { AgentCall } from '../calls.js';
import { agentKey, findAgent, requireAgent } from '../identity/agent-store.js';
import { identify } from '../identity/authenticate.js';
import { signWith } from '../keys/sign-credential.js';
import type { Sql } from '../ledger/database.js';
import { runStep } from '../step.js';
import { loadDelegation } from './chain.js';
import { delegationById, unusable } from './delegations.js';
import { intakeFault } from './intake.js';
import {
  insertCredential,
  liveCredentials,
  passedOnFrom,
  present,
  revoke,
  searchCredentials,
  toStored,
} from './store.js';
import { verifyFor } from './verify-here.js';

/** How many live links one delegation may have directly below it. */
const MAX_CHILDREN = 100;
const SUB_DELEGATION_TOOLS: ToolName[] = ['sub_delegate', 'revoke_sub_delegation'];

/** A model is shown these tools only when a principal has let it use them. */
export async function listTools({ gateway, claim }: AgentCall): Promise<{ tools: ToolName[] }> {
  const { reader } = gateway.ledger;
  const mayPassOn = (await passableIds(reader, (await identify(reader, claim)).did)).length > 0;
  const names = Object.keys(tools) as ToolName[];
  return { tools: names.filter((name) => mayPassOn || !SUB_DELEGATION_TOOLS.includes(name)) };
}

export async function subDelegate(
  call: AgentCall,
  args: ToolArguments<'sub_delegate'>,
): Promise<ToolResult<'sub_delegate'>> {
  // Signed and verified before the transaction. Nothing of it counts unless that commits.
  const { parentId, credential } = await signLink(call, args);

  return runStep(call, async (step) => {
    const { sql, caller, settings, now } = step;
    const parent = await delegationById(step, parentId);
    const fault = parent.refusals ? undefined : await intakeFault(sql, credential, settings, now);
    const [reason] = parent.refusals ?? (fault ? unusable(fault).refusals : []);
    if (reason) throw refused(reason.message);
    if ((await passedOnFrom(sql, caller.did, parentId, now)) >= MAX_CHILDREN) {
      throw refused(`It has been passed on ${MAX_CHILDREN} times. Revoke some of those first.`);
    }

    await insertCredential(sql, credential, now);
    const { id, subject, claims } = credential;
    const details = { credential_id: id, to: subject, terms: JSON.parse(claims) };
    step.record({ type: 'sub_delegation', agent: caller.did, details });
    return { credential_id: id };
  });
}

export function revokeSubDelegation(
  call: AgentCall,
  { credential_id: id }: ToolArguments<'revoke_sub_delegation'>,
): Promise<ToolResult<'revoke_sub_delegation'>> {
  return runStep(call, async ({ sql, caller, now, record }) => {
    const own = (await searchCredentials(sql, { id })).filter(
      ({ issuer, parentId }) => issuer === caller.did && parentId !== null,
    );
    if (own.length === 0) {
      throw new GatewayError('not_found', `You have not passed on a delegation ${quote(id)}.`);
    }
    for (const credential of own) await revoke(sql, credential, now);
    record({ type: 'revocation', agent: caller.did, details: { credential_id: id } });
    return { credential_id: id };
  });
}

async function signLink({ gateway, claim }: AgentCall, args: ToolArguments<'sub_delegate'>) {
  const { reader } = gateway.ledger;
  const issuer = await requireAgent(reader, (await identify(reader, claim)).did);
  const key = agentKey(gateway.keyring, issuer);
  if (key === undefined) {
    throw refused('You keep your own key, so sign it yourself: trust-gateway delegate --parent ID');
  }
  const parentId = await chooseParent(reader, issuer.did, args.credential_id);
  const recipient = await findAgent(reader, args.to);
  if (recipient?.revoked_at !== null || recipient.did === issuer.did) {
    throw invalid(`to: There is no other agent ${quote(args.to)}.`);
  }

  const id = newCredentialId();
  const draft = draftCredential(issuer.did, {
    type: DELEGATION_TYPE,
    id,
    subject: recipient.did,
    claims: delegationClaims(termsOf(args, parentId)),
    validUntil: args.expires && Math.ceil((Date.now() + args.expires) / SECOND) * SECOND,
  });
  const presented = present(await signWith(key, draft));
  const verdict = await verifyFor(gateway, issuer.did, presented.document, 'rely');
  if (verdict.credential === undefined) throw refused(verdict.report.errors[0]?.message ?? '');
  const link = { ...verdict.credential, id, subject: recipient.did };
  return { parentId, credential: toStored(presented, link, verdict.selfContained) };
}

function termsOf(args: ToolArguments<'sub_delegate'>, parent: string): DelegationTerms {
  const { actions, targets, chains, max_usd: maxUsd, daily_usd: daily, depth } = args;
  const budgets = daily === undefined ? undefined : [{ window: parseWindow('day'), maxUsd: daily }];
  return { actions, targets, chains, maxUsd, budgets, depth, parent };
}

async function chooseParent(sql: Sql, agent: string, named: string | undefined): Promise<string> {
  const ids = (await passableIds(sql, agent)).filter((id) => id === (named ?? id));
  if (ids.length > 1) throw invalid('Several delegations may be passed on. Give credential_id.');
  if (ids[0] !== undefined) return ids[0];
  throw refused('You hold no such delegation that may be passed on. See depth in get_context.');
}

async function passableIds(sql: Sql, agent: string): Promise<string[]> {
  const ids: string[] = [];
  for (const credential of await liveCredentials(sql, agent, 'delegations', Date.now())) {
    const delegation = await loadDelegation(sql, credential);
    if ('terms' in delegation && delegation.terms.depth) ids.push(credential.id);
  }
  return ids;
}

function refused(why: string): GatewayError {
  return new GatewayError('sub_delegation_refused', `Nothing was passed on. ${why}`);
}
