// Params, queries and looked-up facts may be secret, and the log is for ever and for outsiders.
// So what `policy replay` needs of them is sealed into a table of its own, and forgotten in time.
import { omittedMembers } from '../../protocol/particulars.js';
import type { ActionRequest } from '../../protocol/requests.js';
import type { Gateway } from '../gateway.js';
import type { Keyring } from '../keys/keyring.js';
import type { Ancestor, Facts } from '../policy/facts.js';
import type { Step } from '../step.js';

/** An agent may send a megabyte of params with every call, and must not fill the disk so. */
const MAX_BYTES = 16 * 1024;
/** Rows forgotten in one transaction, while calls wait. */
const FORGET_AT_ONCE = 2000;

export interface Particulars extends Partial<Omit<Facts, 'request'>> {
  request: Partial<ActionRequest>;
}

export async function keepParticulars(
  { sql, gateway, settings, now }: Step,
  decisionId: string,
  facts: Facts,
): Promise<void> {
  if (settings.config.replay.keep === 0) return;
  const { request } = facts;
  const members = omittedMembers(request).map((member) => [member, request[member]]);
  const found = lookedUp(facts);
  if (members.length + found.length === 0) return;

  const particulars = { ...Object.fromEntries(found), request: Object.fromEntries(members) };
  const bytes = Buffer.from(JSON.stringify(particulars));
  if (bytes.length > MAX_BYTES) return;
  await sql.write(
    'INSERT INTO particulars (at, decision_id, sealed) VALUES (?, ?, ?)',
    now,
    decisionId,
    gateway.keyring.seal(bytes, labelOf(decisionId)),
  );
}

export function openParticulars(keyring: Keyring, decisionId: string, sealed: Buffer): Particulars {
  return JSON.parse(keyring.unseal(sealed, labelOf(decisionId)).toString());
}

export async function forgetParticulars({ ledger, settings }: Gateway): Promise<void> {
  const oldestKept = Date.now() - settings.config.replay.keep;
  let forgotten: number;
  do {
    forgotten = await ledger.transact(({ sql }) =>
      sql.run(
        `DELETE FROM particulars WHERE (at, decision_id) IN
           (SELECT at, decision_id FROM particulars WHERE at < ? ORDER BY at LIMIT ?)`,
        oldestKept,
        FORGET_AT_ONCE,
      ),
    );
  } while (forgotten === FORGET_AT_ONCE);
}

/** Whatever facts there are beside those of the record. */
function lookedUp({ request, agent, principal, signed, now, via, ...others }: Facts) {
  const found = Object.entries(others).filter(([, fact]) => fact !== undefined);
  const hasMore = ({ name, did, ...facts }: Ancestor) => Object.keys(facts).length > 0;
  return via?.some(hasMore) ? [...found, ['via', via]] : found;
}

function labelOf(decisionId: string): string {
  return `particulars ${decisionId}`;
}
