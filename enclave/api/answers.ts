// What came of calls that may be retried. An answer is stored only once it is known, so a decision
// that has none stands for a call that is under way or was cut off.
import type { CallOutcome } from '../../protocol/api-calls.js';
import type { Keyring } from '../keys/keyring.js';
import type { Sql } from '../ledger/database.js';
import type { Moment } from '../ledger/ledger.js';
import type { Reading } from './response.js';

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

export async function saveAnswer(
  { sql, now }: Moment,
  keyring: Keyring,
  decisionId: string,
  answer: Answer,
): Promise<void> {
  await sql.write(
    'INSERT INTO api_answers (decision_id, sealed_answer, created_at) VALUES (?, ?, ?)',
    decisionId,
    keyring.seal(Buffer.from(JSON.stringify(answer)), labelOf(decisionId)),
    now,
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
