// Answers a credential query from the credentials in the ledger.
import { abandoned } from '../../../verification/credentials/findings.js';
import {
  isOfType,
  membersOf,
  type Selection,
  selections,
} from '../../../verification/presentations/claims.js';
import { Refusal } from '../../../verification/refusal.js';
import type { Delegation } from '../../credentials/chain.js';
import { isAboutTheRightParties } from '../../credentials/held.js';
import { localFault } from '../../credentials/standing.js';
import { liveCredentials, type StoredCredential } from '../../credentials/store.js';
import { findVariant } from '../../credentials/variants.js';
import { verifyFor } from '../../credentials/verify-here.js';
import { Denial } from '../../grant.js';
import { namedTypes } from '../../settings/settings.js';
import type { Step } from '../../step.js';
import type { Format, Offer } from '../offers.js';
import { open } from './open.js';
import type { Opened } from './opened.js';

interface Held {
  credential: StoredCredential;
  opened: Opened;
}

/** Read once for all the credential queries of a step. */
const holdings = new WeakMap<Step, Held[]>();

export const fromStore: Format = async (step, query, delegation) => {
  // These name certificate authorities and federations, and issuers are known here by DID.
  if (query.trusted_authorities) return [];
  const isBound = query.require_cryptographic_holder_binding;
  const held = holdings.get(step) ?? openEach(step, await presentable(step, delegation));
  holdings.set(step, held);

  return held
    .filter(({ opened }) => opened.format === query.format && isOfType(query, opened.types))
    .filter(({ opened }) => !isBound || opened.isHeldBy(step.caller.did))
    .flatMap((one) =>
      selections(query, one.opened.root).map((each) => offerOf(step, one, each, isBound)),
    );
};

/** For the scope `delegation`: all of the one under which the agent acts, as its issuer signed it. */
export function wholeDelegation(step: Step, { credential }: Delegation): Offer[] {
  return openEach(step, [credential])
    .filter(({ opened }) => opened.isHeldBy(step.caller.did))
    .map((held) => {
      const claims = membersOf({ path: [], value: held.opened.root });
      return offerOf(step, held, { claims, hasValues: true }, true);
    });
}

/** One principal's leave to present reaches no delegation of another, and nothing about another. */
async function presentable(step: Step, acting: Delegation): Promise<StoredCredential[]> {
  const { sql, caller, settings, now } = step;
  const { principal } = acting;
  // Other agents decide how many links it has been passed, so one counts only if it is acted under.
  const delegations = (await liveCredentials(sql, caller.did, 'direct', now)).filter(
    ({ issuer, id }) => issuer === principal && id !== acting.credential.id,
  );
  const others = [
    ...(await liveCredentials(sql, caller.did, 'presentable', now)),
    ...(await liveCredentials(sql, principal, 'presentable', now)),
  ].filter((each) => isAboutTheRightParties(step, each, caller.did, principal));
  const current = [...delegations, ...others].filter((each) => !localFault(each, settings, now));

  const held: StoredCredential[] = [];
  for (const credential of [acting.credential, ...stillValid(step, current)]) {
    const variant = await findVariant(sql, credential);
    held.push(credential, ...(variant ? [{ ...credential, ...variant }] : []));
  }
  return held;
}

/** Those whose keys or status may have changed are verified again. */
function stillValid(step: Step, credentials: StoredCredential[]): StoredCredential[] {
  const { gateway, caller, isRehearsal } = step;
  const changeable = credentials.filter(({ selfContained }) => !selfContained);
  const verdicts = step.outside(
    changeable.map(({ digest, document }) => ({
      key: `verdict for presenting ${digest}`,
      find: () => verifyFor(gateway, caller.did, document, 'present', { isRehearsal }),
    })),
  );
  const lapsed = changeable.filter((_, index) => !verdicts[index]?.report.valid);
  return credentials.filter((credential) => !lapsed.includes(credential));
}

/** One that must not be presented is left out. */
function openEach(step: Step, credentials: StoredCredential[]): Held[] {
  const find = (credential: StoredCredential) =>
    open(step.settings, credential, step.caller.did).catch((error) => {
      if (abandoned(Refusal.from(error)).inconclusive) throw unavailable(error);
      return undefined;
    });
  const found = step.outside(
    credentials.map((each) => ({ key: `opened ${each.digest}`, find: () => find(each) })),
  );
  return credentials.flatMap((credential, index) => {
    const opened = found[index];
    return opened ? [{ credential, opened }] : [];
  });
}

function offerOf(step: Step, held: Held, selection: Selection, isBound: boolean): Offer {
  const { credential, opened } = held;
  const { claims, hasValues } = selection;
  const isAboutAgent = credential.subject === step.caller.did;
  const revealed = opened.reveals(claims);
  const names = revealed.map((path) => path.filter((key) => typeof key === 'string'));
  return {
    disclosure: {
      id: credential.id,
      format: opened.format,
      types: namedTypes(credential.types),
      issuer: credential.issuer,
      about: isAboutAgent ? 'agent' : 'principal',
      claims: [...new Set(names.flatMap((path) => path.slice(0, 1)))].sort(),
      paths: [...new Set(names.map((path) => path.join('.')))].sort(),
    },
    size: revealed.length,
    hasValues,
    isBound,
    identifiesAgent: isAboutAgent || opened.isHeldBy(step.caller.did),
    algorithms: opened.algorithms(isBound),
    present: ({ holder, ...binding }) =>
      opened
        .present(claims, isBound && holder ? { ...binding, holder } : undefined)
        .catch((error) => {
          throw unavailable(error);
        }),
  };
}

function unavailable(error: unknown): Denial {
  const message = `A credential could not be prepared. ${Refusal.from(error).message}`;
  return new Denial({ code: 'fact_unavailable', message });
}
