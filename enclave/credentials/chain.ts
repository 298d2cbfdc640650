// A delegation with every link above it, up to the one that a principal signed.
import { LRUCache } from 'lru-cache';
import { type DelegationTerms, delegationTerms } from '../../protocol/delegation.js';
import { quote } from '../../protocol/errors.js';
import { limits } from '../../protocol/limits.js';
import { check, formatFault } from '../../protocol/shapes.js';
import { findAgent } from '../identity/agent-store.js';
import type { Sql } from '../ledger/database.js';
import { findCredential, type StoredCredential } from './store.js';

export interface Link {
  credential: StoredCredential;
  terms: DelegationTerms;
}

/** The agent's own link. It allows only what every link in `chain` allows. */
export interface Delegation extends Link {
  /** This link first, and the principal's last. */
  chain: Link[];
  principal: string;
  /** The registered agents who passed it down, nearest first. */
  via: { name: string; did: string }[];
  /** When the first link expires. */
  validUntil: number | null;
}

export interface BrokenChain {
  status: 'invalid' | 'revoked';
  cause: string;
}

const parsedTerms = new LRUCache<string, DelegationTerms>({
  max: 20_000,
  maxSize: 8 * limits.requestBytes,
});

/** Checks how the links fit together. Whether each still holds is `standing.ts`'s to say. */
export async function loadDelegation(
  sql: Sql,
  own: StoredCredential,
): Promise<Delegation | BrokenChain> {
  const chain: Link[] = [];
  const via: Delegation['via'] = [];

  for (let credential = own; chain.length < limits.delegationChain; ) {
    const terms = readTerms(credential);
    if (typeof terms === 'string') return { status: 'invalid', cause: terms };
    if ((terms.depth ?? 0) < chain.length) {
      return { status: 'invalid', cause: `${quote(credential.id)} may not be passed on so far.` };
    }
    chain.push({ credential, terms });
    if (terms.parent === undefined) return assemble(chain, via);

    // The parent's subject is this link's issuer: only its holder can pass a delegation on.
    const parent = await findCredential(sql, credential.issuer, terms.parent);
    if (!parent?.isDelegation) {
      const cause = `Its issuer holds no stored delegation ${quote(terms.parent)}.`;
      return { status: 'invalid', cause };
    }
    const agent = await findAgent(sql, parent.subject);
    if (parent.revokedAt !== null || (agent && agent.revoked_at !== null)) {
      return { status: 'revoked', cause: 'A link above it, or its holder, was revoked.' };
    }
    if (agent) via.push({ name: agent.name, did: agent.did });
    credential = parent;
  }
  const cause = `The chain is longer than the limit of ${limits.delegationChain} links.`;
  return { status: 'invalid', cause };
}

function assemble(chain: Link[], via: Delegation['via']): Delegation {
  const [own, root] = [chain[0], chain.at(-1)] as [Link, Link];
  const ends = chain.flatMap(({ credential }) => credential.validUntil ?? []);
  const validUntil = ends.length === 0 ? null : Math.min(...ends);
  return {
    credential: own.credential,
    terms: own.terms,
    chain,
    principal: root.credential.issuer,
    via,
    validUntil,
  };
}

/** The terms, or why the credential's subject does not have the shape of any. */
function readTerms({ digest, claims }: StoredCredential): DelegationTerms | string {
  const known = parsedTerms.get(digest);
  if (known !== undefined) return known;

  const checked = check(delegationTerms, JSON.parse(claims));
  if (checked.faults) return checked.faults.slice(0, 3).map(formatFault).join(' ');
  parsedTerms.set(digest, checked.value, { size: claims.length });
  return checked.value;
}
