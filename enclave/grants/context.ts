// `get_context`: what an agent may do, and the verified data that it may read.
import { invalid, quote } from '../../protocol/errors.js';
import type { Question } from '../../protocol/predicates.js';
import { type ActionRequest, toActionRequest } from '../../protocol/requests.js';
import { contextTarget } from '../../protocol/targets.js';
import { formatTimestamp } from '../../protocol/time.js';
import type {
  ContextData,
  ContextOverview,
  ContextReading,
  ToolArguments,
} from '../../protocol/tools.js';
import type { AgentCall } from '../calls.js';
import { allowanceOf } from '../credentials/allowance.js';
import type { Delegation } from '../credentials/chain.js';
import { activeDelegations } from '../credentials/delegations.js';
import { type HeldCredential, heldCredentials } from '../credentials/held.js';
import { delegationBudgets, excess, summarizeDelegation } from '../credentials/terms.js';
import { Denial } from '../grant.js';
import { readAccounts } from '../ledger/charges.js';
import { syncMeters } from '../ledger/meters.js';
import { decide } from '../pipeline.js';
import { type Budget, budgetFor, budgetStatus } from '../policy/budgets.js';
import { coversAction } from '../policy/filters.js';
import { runStep, type Step } from '../step.js';
import { weigh } from '../weigh.js';

const MAX_LISTED = 100;
const READABLE_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_.:/#-]{0,127}$/u;

export async function getContext(
  call: AgentCall,
  args: ToolArguments<'get_context'>,
): Promise<ContextOverview | ContextReading> {
  const { name, credential_id: id, decision_id: approvalId } = args;
  const question = questionIn(args);
  if (name === undefined) return runStep(call, overview);

  const petition = { tool: 'get_context', selector: { id }, approvalId };
  if (question || call.gateway.settings.config.sources.has(name)) {
    const { consultSource } = await import('./source.js');
    return consultSource(call, { ...petition, name, question });
  }
  return decide(call, {
    ...petition,
    request: readingOf(name),
    release: async (step, { delegation }) => ({ data: await readClaim(step, delegation, name) }),
  });
}

function questionIn(args: ToolArguments<'get_context'>): Question | undefined {
  const { name, predicate, nonce, audience } = args;
  if (name && predicate && nonce && audience) return { predicate, nonce, audience };
  if (!predicate && !nonce && !audience) return undefined;
  throw invalid("A proof takes name, predicate, and the relying party's nonce and audience.");
}

function readingOf(name: string): ActionRequest {
  return toActionRequest({ action: 'get_context', target: contextTarget(name) });
}

/** Throws a `Denial` if the credential, or the source and its secrets, that gave a reading are gone. */
export async function assertStillReadable(
  step: Step,
  delegation: Delegation,
  name: string,
  { data }: ContextReading,
): Promise<void> {
  // Whatever a source gives is a proof, a failure, or data with a credential of the gateway's own.
  if (data !== undefined && data.credential === undefined) {
    await readClaim(
      step,
      delegation,
      name,
      ({ id, subject }) => id === data.credential_id && subject === data.subject,
    );
  } else {
    const { requireSecrets, requireSource } = await import('../sources/permission.js');
    await requireSecrets(step, requireSource(step, name), delegation.principal);
  }
}

async function readClaim(
  step: Step,
  delegation: Delegation,
  name: string,
  counts = (_: HeldCredential) => true,
): Promise<ContextData> {
  const { credentials, isComplete } = await heldCredentials(
    step,
    step.caller.did,
    delegation.principal,
  );
  const credential = credentials.filter(counts).find(({ claims }) => Object.hasOwn(claims, name));
  if (credential === undefined) {
    throw new Denial(
      isComplete
        ? {
            code: 'context_not_found',
            message: `No valid credential has a claim ${quote(name)}. Call get_context with no name to see what is available.`,
          }
        : {
            code: 'fact_unavailable',
            message: 'A credential could not be checked. Try again later.',
          },
    );
  }
  const { id, issuer, subject, claims, validUntil } = credential;
  return {
    name,
    value: claims[name],
    issuer,
    subject,
    credential_id: id,
    expires_at: validUntil === null ? null : formatTimestamp(validUntil),
  };
}

async function overview(step: Step): Promise<ContextOverview> {
  const { caller, policy, sql, now } = step;
  const delegations = await activeDelegations(step);
  if (policy !== undefined) await syncMeters(step, policy);
  const budgets = [
    ...delegations.flatMap((delegation) => delegationBudgets(delegation, now)),
    ...(await allowanceBudgets(step, delegations)),
    ...limitBudgets(step, delegations),
  ];
  const sources = await readableSources(step, delegations);
  const names = [...(await readableNames(step, delegations)), ...sources.map(({ name }) => name)];
  return {
    agent: { name: caller.name, did: caller.did },
    delegations: delegations.map(summarizeDelegation),
    budgets: (await readAccounts(sql, budgets.slice(0, MAX_LISTED))).map(budgetStatus),
    available: names.sort(),
    ...(sources.length > 0 && { sources }),
  };
}

async function allowanceBudgets(step: Step, delegations: Delegation[]): Promise<Budget[]> {
  const byCounter = new Map<string, Budget>();
  for (const delegation of delegations.filter(({ terms }) => coversAction(terms.actions, 'pay'))) {
    const { budgets } = await allowanceOf(step, delegation);
    for (const budget of budgets) byCounter.set(budget.counter, budget);
  }
  return [...byCounter.values()];
}

/** A limit per target has no one balance. `check_policy` shows it for a given target. */
function limitBudgets({ policy, caller, now }: Step, delegations: Delegation[]): Budget[] {
  const served = [...new Set(delegations.map(({ principal }) => principal))];
  return (policy?.limits ?? []).flatMap((limit) => {
    const { agents, principals } = limit.filters;
    const isForCaller = !agents || agents.includes(caller.name) || agents.includes(caller.did);
    const covered = served.filter((principal) => !principals || principals.includes(principal));
    if (!isForCaller || covered.length === 0 || limit.per === 'target') return [];
    const parties = limit.per === 'agent' ? [caller.did] : covered;
    return parties.map((party) => budgetFor(limit, party, now));
  });
}

/** Only names that a reading would be allowed for: a claim's name can itself be a secret. */
async function readableNames(step: Step, delegations: Delegation[]): Promise<string[]> {
  const readable = new Set<string>();
  for (const delegation of delegations) {
    const { credentials } = await heldCredentials(step, step.caller.did, delegation.principal);
    const names = new Set(credentials.flatMap(({ claims }) => Object.keys(claims)));
    for (const name of [...names].filter((it) => READABLE_NAME.test(it)).slice(0, MAX_LISTED)) {
      const request = readingOf(name);
      if (step.settings.config.sources.has(name) || excess(delegation, request)) continue;
      if ((await weigh(step, delegation, request)).outcome !== 'deny') readable.add(name);
    }
  }
  return [...readable];
}

async function readableSources(step: Step, delegations: Delegation[]) {
  if (step.settings.config.sources.size === 0) return [];
  return (await import('../sources/listing.js')).listSources(step, delegations);
}
