// `report_outcome`: a relying party says how an action that was allowed turned out.
import type { DecisionEntry } from '../../protocol/audit.js';
import { GatewayError, quote } from '../../protocol/errors.js';
import { normalizeDid } from '../../protocol/identifiers.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { REPORT_TYPE, type ReportReceipt } from '../../protocol/outcomes.js';
import { fromRecorded } from '../../protocol/recorded-requests.js';
import { audienceOf } from '../../protocol/targets.js';
import { decodeJws, verifyJws } from '../../verification/jws.js';
import { decodeObject } from '../../verification/sources.js';
import type { Gateway } from '../gateway.js';
import { findAgent } from '../identity/agent-store.js';
import type { Sql } from '../ledger/database.js';
import { agentIdentity, registryOf, requireConfig } from './identities.js';
import { isMadeOf, keyInDid } from './key-names.js';
import { enqueue } from './queue.js';
import { findRelyingParty } from './relying-parties.js';

type Report = OperationArguments<'report_outcome'>;

const SCORES = { success: 100, failure: 0 };
const WHO_MAY = 'Only a relying party whose key the operator registered may report.';
const NEVER_AN_AGENT = `An agent never reports an outcome. ${WHO_MAY}`;

export async function reportOutcome(gateway: Gateway, report: Report): Promise<ReportReceipt> {
  const { decision_id: decisionId, outcome, signature } = report;
  const { ledger, settings } = gateway;
  const config = requireConfig(settings);
  const { did, key } = signerOf(gateway, report);
  // Before the lock, so that strangers never wait for it.
  const { agent, via = [] } = await reportableDecision(ledger.reader, did, decisionId);
  // The agent may have been added after the relying party. Its DID document is not asked, or it
  // could turn a bad report away by listing the reporter's key there.
  if ([agent, ...via.map((each) => each.did)].some((party) => isMadeOf(party, key))) {
    throw refused(NEVER_AN_AGENT);
  }

  return ledger.transact(async (transaction) => {
    const { sql, now, record } = transaction;
    const { time } = await reportableDecision(sql, did, decisionId);
    // Feedback is as old as its block, so a late report would pass an old deed off as new.
    if (Date.parse(time) < now - config.max_feedback_age) {
      throw refused('The decision is older than the feedback that counts.');
    }
    const identity = await agentIdentity(sql, config, agent);
    if (identity === undefined) throw refused('Its agent is linked to no ERC-8004 id.');

    await enqueue(transaction, {
      agent,
      kind: 'outcome',
      source: decisionId,
      author: did,
      registry: registryOf(config),
      agent_id: identity.agent_id,
      score: `${SCORES[outcome]}`,
    });
    const details = { decision_id: decisionId, outcome, relying_party: did, signature };
    record({ type: 'outcome', agent, details });
    return { decision_id: decisionId, state: 'queued' };
  });
}

function signerOf({ keyring }: Gateway, { decision_id: decisionId, outcome, signature }: Report) {
  if (signature === undefined) throw refused(`It has no signature. ${NEVER_AN_AGENT}`);
  const jws = decodeJws(signature);
  const claims = jws?.header.typ === REPORT_TYPE ? decodeObject(jws.payload) : undefined;
  if (jws === undefined || typeof claims?.iss !== 'string') {
    throw badSignature(`It is not a ${REPORT_TYPE} with iss, aud, decision_id and outcome.`);
  }
  const did = normalizeDid(claims.iss);
  const key = keyInDid(did);
  if (key === undefined || !verifyJws(jws, key)) {
    throw badSignature('It is not by the did:key, did:jwk or did:pkh in its iss.');
  }
  if (claims.aud !== keyring.did) throw badSignature('It is for another gateway.');
  if (claims.decision_id !== decisionId || claims.outcome !== outcome) {
    throw badSignature('It is for another decision, or another outcome.');
  }
  return { did, key };
}

async function reportableDecision(sql: Sql, reporter: string, decisionId: string) {
  if (await findAgent(sql, reporter)) throw refused(NEVER_AN_AGENT);
  const party = await findRelyingParty(sql, reporter);
  if (party === undefined) throw refused(WHO_MAY);

  const row = await sql.get<{ record: string }>(
    'SELECT record FROM audit WHERE decision_id = ?',
    decisionId,
  );
  const decision: (DecisionEntry & { time: string }) | undefined = row && JSON.parse(row.record);
  // Another audience's decision reads the same as one that does not exist.
  if (!decision || !audiencesOf(decision).some((each) => party.audiences.includes(each))) {
    const message = `There is no decision ${quote(decisionId)} for an audience of yours.`;
    throw new GatewayError('not_found', message);
  }
  if (decision.decision !== 'allow') throw refused('The decision allowed nothing.');
  return decision;
}

/** A seller may go by its origin, where that was more than the agent's word. */
function audiencesOf(decision: DecisionEntry): string[] {
  try {
    const { target, seller } = fromRecorded(decision);
    return [target, ...(seller?.isProven && seller.url ? [seller.url] : [])].map(audienceOf);
  } catch (error) {
    // A request that was denied before it was understood may name no target.
    if (error instanceof GatewayError) return [];
    throw error;
  }
}

function refused(why: string): GatewayError {
  return new GatewayError('report_refused', `The report is refused. ${why}`);
}

function badSignature(why: string): GatewayError {
  return new GatewayError('signature_invalid', `The report's signature is refused. ${why}`);
}
