// What a credential must be for the gateway to store it, whoever brings it.
import { GatewayError } from '../../protocol/errors.js';
import { kinds, kindsOf } from '../../protocol/kinds.js';
import { limits } from '../../protocol/limits.js';
import { check, formatFault } from '../../protocol/shapes.js';
import { credentialId } from '../../protocol/values.js';
import type { Verdict } from '../../verification/verdict.js';
import type { Sql } from '../ledger/database.js';
import type { Settings } from '../settings/settings.js';
import { loadDelegation } from './chain.js';
import { widerTerm } from './narrowing.js';
import { type Fault, faultOf, isTrusted, localFault } from './standing.js';
import type { Presented } from './store.js';
import { countPassedOn, type StoredCredential, toStored } from './store.js';

export interface Admitted {
  credential: StoredCredential;
  /** The stored credential of which it is a variant. */
  original?: StoredCredential;
}

/** What the operator adds, as it would be stored. `holder` stands in for a subject that is no DID. */
export function toStorable(presented: Presented, verdict: Verdict, holder?: string) {
  const { credential, selfContained } = verdict;
  if (credential === undefined) throw refusalOf(verdict);
  // RFC 9901 section 7.2. Its key binding would lapse within minutes, and the credential with it.
  if (typeof presented.document === 'string' && /~[^~]+$/.test(presented.document.trim())) {
    throw refused('It is a presentation. Add the SD-JWT as it was issued, ending in "~".');
  }
  const { subject: named, id = `urn:sha256:${presented.digest}` } = credential;
  const subject = named?.startsWith('did:') ? named : (holder ?? named);
  if (subject === undefined) throw refusalOf(verdict);

  const stored = toStored(presented, { ...credential, subject, id }, selfContained);
  if (stored.isDelegation && credential.id === undefined) {
    throw refused('A delegation needs an id, to be revoked by.');
  }
  return stored;
}

export function refusalOf(verdict: Verdict): GatewayError {
  return refused(faultOf(verdict)?.cause ?? 'It must be about one subject, with an id.');
}

export function refused(why: string): GatewayError {
  return new GatewayError('credential_refused', `The credential was not added. ${why}`);
}

/** Beyond its proof, which has been checked. */
export async function intakeFault(
  sql: Sql,
  credential: StoredCredential,
  settings: Settings,
  now: number,
): Promise<Fault | undefined> {
  if (!isTrusted(credential, settings)) return { status: 'untrusted' };
  // An id that no command can name could not be revoked.
  if (credentialId.safeParse(credential.id).data !== credential.id) {
    return invalid(`Its id must be at most ${limits.idLength} visible characters.`);
  }
  if (!credential.isDelegation) return kindFault(credential);
  const excess = credential.parentId === null ? undefined : await linkFault(sql, credential, now);
  if (excess) return excess;

  const delegation = await loadDelegation(sql, credential);
  if ('status' in delegation) return delegation;
  const term = widerTerm(delegation);
  if (term) return invalid(`Its ${term} would go beyond the delegation that it is passed on from.`);
  return localFault(delegation, settings, now);
}

/** Agents write these, and their recipients' requests read them under the database's lock. */
async function linkFault(sql: Sql, link: StoredCredential, now: number) {
  if (Buffer.byteLength(link.document) > limits.linkBytes) {
    return invalid(`One that is passed on is limited to ${limits.linkBytes} bytes.`);
  }
  if ((await countPassedOn(sql, link.issuer, now)) >= limits.linksPerAgent) {
    return invalid(
      `Its issuer has passed on ${limits.linksPerAgent} already, and must revoke one.`,
    );
  }
  return undefined;
}

function kindFault({ types, claims }: StoredCredential): Fault | undefined {
  const [kind, another] = kindsOf(types);
  if (another) return invalid('It is of two kinds at once.');
  if (kind === undefined) return undefined;
  const { faults } = check<unknown>(kinds[kind].claims, JSON.parse(claims));
  return faults && invalid(faults.slice(0, 3).map(formatFault).join(' '));
}

function invalid(cause: string): Fault {
  return { status: 'invalid', cause };
}
