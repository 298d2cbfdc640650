// What was released is given again only while the authority behind it stands.
import { allowanceOf } from './credentials/allowance.js';
import { type Choice, delegationById } from './credentials/delegations.js';
import type { Step } from './step.js';

/** The delegation under which a tool released something, or why that no longer serves. */
export async function authorityBehind(
  step: Step,
  tool: string,
  credentialId: string,
): Promise<Choice> {
  const choice = await delegationById(step, credentialId);
  if (choice.refusals || tool !== 'pay') return choice;
  const { refusal } = await allowanceOf(step, choice.delegation);
  return refusal ? { refusals: [refusal], delegation: choice.delegation } : choice;
}
