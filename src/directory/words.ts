// How the terminal and the console put what the gateway knows of an entry.
import type { Change, Proofs } from '../../protocol/directory.js';

export const REVIEW_TEXT = {
  none: 'not reviewed',
  current: 'reviewed',
  outdated: 'changed since it was reviewed',
};

const DOMAIN_TEXT = { 'well-known': 'serves the card', 'aid-pka': "its AID key's proof" };
const UNPROVED = 'not proved';

export function proofTexts({ signature, domain, did, erc8004: id }: Proofs) {
  const tie = signature?.tied_by === 'origin' ? "at the endpoint's origin" : 'a trusted signer';
  return {
    signature: signature ? `by ${signature.signer}, ${tie}` : UNPROVED,
    domain: domain ? `${domain.name}: ${DOMAIN_TEXT[domain.by]}` : UNPROVED,
    DID: did ?? UNPROVED,
    'ERC-8004': id ? `id ${id.agent_id}, score ${id.score ?? 'unknown'}` : UNPROVED,
  };
}

export function changeText({ path, from, to }: Change): string {
  if (from !== undefined && to !== undefined) return `~ ${path}: ${from} → ${to}`;
  if (from !== undefined) return `- ${path}: ${from}`;
  return to === undefined ? 'There are more changes than these.' : `+ ${path}: ${to}`;
}
