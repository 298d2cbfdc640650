// What came of calls that may be retried. An answer is stored only once it is known, so a decision
// that has none stands for a call that is under way or was cut off.
import type { CallOutcome } from '../../protocol/api-calls.js';
import type { Keyring } from '../keys/keyring.js';
import type { Sql } from '../ledger/database.js';
import type { Moment } from '../ledger/ledger.js';
import type { Reading } from './response.js';

const LARGE_BYTES = 16 * 1024;
const LARGE_PER_AGENT = 32;

export interface Answer {
  outcome: CallOutcome;
  /** The delegation that the call was made under. */
  credentialId: string;
  unpaid?: Unpaid;
}

/** A 402 at which a call has stopped, until a person approves its payment. */
export interface Unpaid {
  approvalId: string;
  reading: Reading;
}

/** An agent keeps only its latest large answers, so that it cannot fill the disk with them. */
export async function saveAnswer(
  { sql, now }: Moment,
  keyring: Keyring,
  { decisionId, agent }: { decisionId: string; agent: string },
  answer: Answer,
): Promise<void> {
  const sealed = keyring.seal(Buffer.from(JSON.stringify(answer)), labelOf(decisionId));
  const isLarge = sealed.length > LARGE_BYTES;
  await sql.write(
    'INSERT INTO api_answers (decision_id, sealed_answer, large_for, created_at) VALUES (?, ?, ?, ?)',
    decisionId,
    sealed,
    isLarge ? agent : null,
    now,
  );
  if (!isLarge) return;
  await sql.write(
    `DELETE FROM api_answers WHERE large_for = ? AND decision_id NOT IN
       (SELECT decision_id FROM api_answers WHERE large_for = ? ORDER BY decision_id DESC LIMIT ?)`,
    agent,
    agent,
    LARGE_PER_AGENT,
  );
}

export async function findAnswer(
  sql: Sql,
  keyring: Keyring,
  decisionId: string,
): Promise<Answer | undefined> {
  const row = await sql.get<{ sealed_answer: Buffer }>(
    'SELECT sealed_answer FROM api_answers WHERE decision_id = ?',
    decisionId,
  );
  return row && JSON.parse(keyring.unseal(row.sealed_answer, labelOf(decisionId)).toString());
}

export async function forgetAnswer(sql: Sql, decisionId: string): Promise<void> {
  await sql.run('DELETE FROM api_answers WHERE decision_id = ?', decisionId);
}

function labelOf(decisionId: string): string {
  return `answer ${decisionId}`;
}
