// Finds the delegation under which an agent acts.
import type { Reason, ReasonCode } from '../../protocol/decisions.js';
import { DELEGATION_TYPE } from '../../protocol/delegation.js';
import { quote } from '../../protocol/errors.js';
import type { ActionRequest } from '../../protocol/requests.js';
import type { Verdict } from '../../verification/verdict.js';
import type { Presented, Step } from '../step.js';
import {
  type CredentialStanding,
  isTrusted,
  type Status,
  standingsOf,
  statusOfVerdict,
} from './standing.js';
import {
  findCredential,
  latestDelegation,
  liveCredentials,
  type StoredCredential,
  toStored,
} from './store.js';
import { type Delegation, excess, readDelegation, some } from './terms.js';

/** How the agent named its delegation. With neither member, the one that fits is taken. */
export interface Selector {
  id?: string;
  presented?: Presented;
}

export type Choice =
  /** `isNew`: it came with the request, and is to be stored if the request is granted. */
  { delegation: Delegation; isNew?: boolean; refusals?: undefined } | Refused;

interface Refused {
  refusals: Reason[];
  credential?: StoredCredential;
}

const ASK_AGAIN = 'Ask the person you act for for a new one.';

const REFUSALS: Record<Exclude<Status, 'active'>, [ReasonCode, string]> = {
  revoked: ['delegation_revoked', `has been revoked. ${ASK_AGAIN}`],
  expired: ['delegation_expired', `has expired. ${ASK_AGAIN}`],
  not_yet_valid: ['delegation_not_yet_valid', 'is not valid yet. Try again later.'],
  untrusted: ['issuer_not_trusted', 'is from an issuer that the operator does not trust for it.'],
  invalid: ['delegation_invalid', 'is not valid.'],
  unverifiable: ['delegation_unverifiable', 'could not be checked. Try again later.'],
};

export async function chooseDelegation(
  step: Step,
  selector: Selector,
  request: ActionRequest,
): Promise<Choice> {
  const choices = (await candidates(step, selector)).map((choice): Choice => {
    const reason = choice.refusals ? undefined : excess(choice.delegation, request);
    return reason ? { refusals: [reason], credential: credentialOf(choice) } : choice;
  });
  const fitting = choices.filter((choice) => !choice.refusals);
  const [only] = fitting.length > 0 ? fitting : choices;
  if (only && (fitting.length === 1 || choices.length === 1)) return only;

  if (fitting.length > 1) {
    const ids = some(fitting.map((choice) => credentialOf(choice)?.id ?? ''));
    const message = `Several delegations fit. Repeat the request with one as credential_id: ${ids}.`;
    return refuse('delegation_ambiguous', message);
  }
  if (choices.length === 0) {
    return refuse('delegation_not_found', 'You hold no delegation. Ask the person you act for.');
  }
  return { refusals: choices.flatMap(({ refusals = [] }) => refusals).slice(0, 5) };
}

/** The agent's stored delegations that may be relied on now. */
export async function activeDelegations(step: Step): Promise<Delegation[]> {
  return (await candidates(step, {})).flatMap((choice) =>
    choice.refusals ? [] : choice.delegation,
  );
}

/** Another agent's id reads the same as one that does not exist. */
export async function delegationById(step: Step, id: string): Promise<Choice> {
  const credential = await findCredential(step.sql, step.caller.did, id);
  if (credential?.isDelegation) return assess(step, [credential])[0] as Choice;
  const message = `You hold no delegation ${quote(id)}. Call get_context to see yours.`;
  return refuse('delegation_not_found', message);
}

export function credentialOf(choice: Choice): StoredCredential | undefined {
  return choice.refusals ? choice.credential : choice.delegation.credential;
}

async function candidates(step: Step, { id, presented }: Selector): Promise<Choice[]> {
  if (presented !== undefined) return [await presentedDelegation(step, presented)];
  if (id !== undefined) return [await delegationById(step, id)];

  const { sql, caller, now } = step;
  const live = await liveCredentials(sql, caller.did, 'delegations', now);
  if (live.length > 0) return assess(step, live);
  // "Revoked" tells an agent more than "not found".
  const latest = await latestDelegation(sql, caller.did);
  return assess(step, latest ? [latest] : []);
}

function assess(step: Step, credentials: StoredCredential[]): Choice[] {
  return standingsOf(step, credentials).map((standing): Choice => {
    const { credential } = standing;
    if (standing.status !== 'active') return { ...unusable(standing), credential };
    const delegation = readDelegation(credential);
    if (!('fault' in delegation)) return { delegation };
    return { ...unusable({ status: 'invalid', cause: delegation.fault }), credential };
  });
}

async function presentedDelegation(step: Step, presented: Presented): Promise<Choice> {
  const verdict = step.verdictsOn([presented])[0] as Verdict;
  const { credential, report } = verdict;
  if (report.types.includes(DELEGATION_TYPE) && !isTrusted(report, step.settings)) {
    return unusable({ status: 'untrusted' });
  }
  if (!report.valid) return unusable(statusOfVerdict(verdict));
  if (!credential?.types.includes(DELEGATION_TYPE)) {
    return unusable({ status: 'invalid', cause: `It is not an ${DELEGATION_TYPE}.` });
  }

  const { id, subject } = credential;
  if (subject !== step.caller.did) {
    return refuse('subject_mismatch', 'This delegation was issued to another agent. Use your own.');
  }
  // Revocation and budgets go by the id. A hash would not do, as proofs can be re-spelt.
  if (id === undefined) return unusable({ status: 'invalid', cause: 'It has no id.' });

  const stored = await findCredential(step.sql, subject, id);
  if (stored && stored.digest !== presented.digest && stored.revokedAt === null) {
    const message = `Another credential is stored under the id ${quote(id)}. Send that id as credential_id instead.`;
    return refuse('delegation_conflict', message);
  }
  const candidate = stored ?? toStored(presented, { ...credential, id, subject }, verdict);
  const choice = assess(step, [candidate])[0] as Choice;
  return choice.refusals ? choice : { ...choice, isNew: stored === undefined };
}

function unusable({ status, cause }: Omit<CredentialStanding, 'credential'>): Refused {
  const [code, text] = REFUSALS[status === 'active' ? 'invalid' : status];
  return refuse(code, `The delegation ${text}${cause ? ` ${cause}` : ''}`);
}

function refuse(code: ReasonCode, message: string): Refused {
  return { refusals: [{ code, message }] };
}
