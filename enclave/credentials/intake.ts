// What a credential must be for the gateway to store it, whoever brings it.
import { kinds, kindsOf } from '../../protocol/kinds.js';
import { check, formatFault } from '../../protocol/shapes.js';
import type { Sql } from '../ledger/database.js';
import type { Settings } from '../settings/settings.js';
import { loadDelegation } from './chain.js';
import { type Fault, isTrusted, localFault } from './standing.js';
import type { StoredCredential } from './store.js';
import { widerTerm } from './terms.js';

/** Beyond its proof, which has been checked. */
export async function intakeFault(
  sql: Sql,
  credential: StoredCredential,
  settings: Settings,
  now: number,
): Promise<Fault | undefined> {
  if (!isTrusted(credential, settings)) return { status: 'untrusted' };
  if (!credential.isDelegation) return kindFault(credential);

  const delegation = await loadDelegation(sql, credential);
  if ('status' in delegation) return delegation;
  const term = widerTerm(delegation);
  if (term) return invalid(`Its ${term} would go beyond the delegation that it is passed on from.`);
  return localFault(delegation, settings, now);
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
