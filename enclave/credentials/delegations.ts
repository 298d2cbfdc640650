// Finds the delegation under which an agent acts.
import type { Reason, ReasonCode } from '../../protocol/decisions.js';
import { DELEGATION_TYPE } from '../../protocol/delegation.js';
import { quote } from '../../protocol/errors.js';
import type { Verdict } from '../../verification/verdict.js';
import { frozen } from '../identity/freezes.js';
import { type Step, verdictsOn } from '../step.js';
import { type Delegation, loadDelegation } from './chain.js';
import { intakeFault } from './intake.js';
import { type Fault, faultOf, faultsOf } from './standing.js';
import type { Presented } from './store.js';
import {
  directPrincipals,
  findCredential,
  type Group,
  latestDelegation,
  liveCredentials,
  revocationTime,
  type StoredCredential,
  toStored,
} from './store.js';
import { some } from './terms.js';

/** How the agent named its delegation. If it did not, the one that fits is taken. */
export interface Selector {
  id?: string;
  presented?: Presented;
  /** Whose the one that fits must be, where that is settled already. */
  principal?: string;
}

export type Choice = Chosen | Refused;

interface Chosen {
  delegation: Delegation;
  /** It came with the request, and is to be stored if the request is granted. */
  isNew?: boolean;
  refusals?: undefined;
}

interface Refused {
  refusals: Reason[];
  /** The one that was meant, when that is known. */
  delegation?: Delegation;
}

const ASK_AGAIN = 'Ask the person you act for for a new one.';

const REFUSALS: Record<Fault['status'], [ReasonCode, string]> = {
  revoked: ['delegation_revoked', `has been revoked. ${ASK_AGAIN}`],
  expired: ['delegation_expired', `has expired. ${ASK_AGAIN}`],
  not_yet_valid: ['delegation_not_yet_valid', 'is not valid yet. Try again later.'],
  untrusted: ['issuer_not_trusted', 'is from an issuer that the operator does not trust for it.'],
  invalid: ['delegation_invalid', 'is not valid.'],
  unverifiable: ['delegation_unverifiable', 'could not be checked. Try again later.'],
};

/** `excessOf` says why a delegation does not fit, if it does not. */
export async function chooseDelegation(
  step: Step,
  selector: Selector,
  excessOf: (delegation: Delegation) => Reason | undefined,
): Promise<Choice> {
  const fit = (choice: Choice): Choice => {
    const reason = choice.refusals ? undefined : excessOf(choice.delegation);
    return reason ? { refusals: [reason], delegation: choice.delegation } : choice;
  };
  if (selector.presented) return fit(await presentedDelegation(step, selector.presented));
  if (selector.id !== undefined) return fit(await delegationById(step, selector.id));

  // Any agent can pass this one a link. That must neither make its requests ambiguous, so direct
  // ones come first, nor hand them to another principal, who would see them and lend their secrets.
  const settled = selector.principal === undefined ? [] : [selector.principal];
  const direct = onlyFor(settled, await liveDelegations(step, 'direct')).map(fit);
  const own = theOneThatFits(direct);
  if (own) return own;

  const links = await liveDelegations(step, 'passedOn');
  const served = settled.length > 0 ? settled : await directPrincipals(step.sql, step.caller.did);
  const whole = links.flatMap(({ delegation }) => delegation ?? []);
  if (served.length === 0 && new Set(whole.map(({ principal }) => principal)).size > 1) {
    return ambiguous('You act for several principals.', whole);
  }
  const passedOn = onlyFor(served, links).map(fit);
  return theOneThatFits(passedOn) ?? whyNoneFits(step, [...direct, ...passedOn]);
}

/** The agent's stored delegations that may be relied on now. */
export async function activeDelegations(step: Step): Promise<Delegation[]> {
  const choices = await liveDelegations(step, 'delegations');
  return choices.flatMap((choice) => (choice.refusals ? [] : choice.delegation));
}

/** Another agent's id reads the same as one that does not exist. */
export async function delegationById(step: Step, id: string): Promise<Choice> {
  const credential = await findCredential(step.sql, step.caller.did, id);
  if (credential?.isDelegation) return assess(step, credential);
  const message = `You hold no delegation ${quote(id)}. Call get_context to see yours.`;
  return refuse('delegation_not_found', message);
}

export function unusable({ status, cause }: Fault): Refused {
  const [code, text] = REFUSALS[status];
  return refuse(code, `The delegation ${text}${cause ? ` ${cause}` : ''}`);
}

async function liveDelegations(step: Step, group: Group): Promise<Choice[]> {
  const choices: Choice[] = [];
  for (const credential of await liveCredentials(step.sql, step.caller.did, group, step.now)) {
    choices.push(await assess(step, credential));
  }
  return choices;
}

async function assess(step: Step, credential: StoredCredential): Promise<Choice> {
  const delegation = await loadDelegation(step.sql, credential);
  if ('status' in delegation) return unusable(delegation);
  const freeze = await frozen(step, delegation);
  if (freeze) return { refusals: [freeze], delegation };
  const [fault] = faultsOf(step, [delegation]);
  return fault ? { ...unusable(fault), delegation } : { delegation };
}

async function presentedDelegation(step: Step, presented: Presented): Promise<Choice> {
  const { sql, caller, settings, now } = step;
  const verdict = verdictsOn(step, [presented])[0] as Verdict;
  const refusal = faultOf(verdict);
  if (refusal) return unusable(refusal);

  const { credential } = verdict;
  if (!credential?.types.includes(DELEGATION_TYPE)) {
    return unusable({ status: 'invalid', cause: `It is not an ${DELEGATION_TYPE}.` });
  }
  const { id, subject, issuer } = credential;
  if (subject !== caller.did) {
    return refuse('subject_mismatch', 'This delegation was issued to another agent. Use your own.');
  }
  // Revocation and budgets go by the id. A hash would not do, as proofs can be re-spelt.
  if (id === undefined) return unusable({ status: 'invalid', cause: 'It has no id.' });

  const stored = await findCredential(sql, subject, id);
  if (stored?.digest === presented.digest) return assess(step, stored);
  if (stored) {
    const message = `Another credential is stored under the id ${quote(id)}. Send that id as credential_id instead.`;
    return refuse('delegation_conflict', message);
  }

  const candidate = {
    ...toStored(presented, { ...credential, id, subject }, verdict.selfContained),
    revokedAt: await revocationTime(sql, { issuer, subject, id }),
  };
  const fault = await intakeFault(sql, candidate, settings, now);
  const choice = fault ? unusable(fault) : await assess(step, candidate);
  return choice.refusals ? choice : { ...choice, isNew: true };
}

/** With no principals, all. A broken chain leads to nobody, and is kept for its refusal. */
function onlyFor(principals: string[], choices: Choice[]): Choice[] {
  if (principals.length === 0) return choices;
  return choices.filter(
    ({ delegation }) => !delegation || principals.includes(delegation.principal),
  );
}

function theOneThatFits(choices: Choice[]): Choice | undefined {
  const fitting = choices.filter((choice): choice is Chosen => !choice.refusals);
  if (fitting.length < 2) return fitting[0];
  return ambiguous(
    'Several delegations fit.',
    fitting.map(({ delegation }) => delegation),
  );
}

function ambiguous(why: string, delegations: Delegation[]): Refused {
  const ids = some(delegations.map(({ credential }) => credential.id));
  const message = `${why} Repeat the request with one as credential_id: ${ids}.`;
  return refuse('delegation_ambiguous', message);
}

async function whyNoneFits(step: Step, unfit: Choice[]): Promise<Choice> {
  const [only, another] = unfit;
  if (another) return { refusals: unfit.flatMap(({ refusals = [] }) => refusals).slice(0, 5) };
  if (only) return only;

  // "Revoked" or "expired" tells an agent more than "not found".
  const latest = await latestDelegation(step.sql, step.caller.did);
  const { refusals, delegation } = latest ? await assess(step, latest) : {};
  if (refusals) return { refusals, delegation };
  return refuse('delegation_not_found', 'You hold no delegation. Ask the person you act for.');
}

function refuse(code: ReasonCode, message: string): Refused {
  return { refusals: [{ code, message }] };
}
