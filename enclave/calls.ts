// What an operation's handler is given, by the kind of caller that the table requires of it.
import type { Gateway } from './gateway.js';
import type { Claim } from './identity/claim.js';
import type { Sql } from './ledger/database.js';
import type { Transaction } from './ledger/ledger.js';
import type { Stopwatch } from './stopwatch.js';

export interface AgentCall {
  gateway: Gateway;
  claim: Claim;
  stopwatch?: Stopwatch;
  /** The call is only being tried out: whatever it writes is undone, and a grant releases nothing. */
  isRehearsal?: boolean;
}

export interface OperatorCall {
  gateway: Gateway;
  reader: Sql;
  /** Makes a change, and records it in the same transaction. */
  act<Result>(change: (transaction: Transaction) => Promise<Action<Result>>): Promise<Result>;
}

export interface Action<Result> {
  result: Result;
  /** The DID of the agent concerned. */
  agent?: string;
  /** For the audit record, so it holds no secret. */
  details: Record<string, unknown>;
}

/** A sign-in passes through the host, so what is given one may only read and narrow. */
export interface ConsoleCall {
  gateway: Gateway;
  reader: Sql;
  /** Set when the sign-in reaches only what is this principal's. */
  principal: string | undefined;
  signIn: { id: string; label: string; expiresAt: number };
  /** For doing what an operator's operation does, under its name in the log. */
  recordedAs(operation: string): OperatorCall;
}

/** `context` is added to the details of each record. */
export function operatorCall(
  gateway: Gateway,
  operator: string,
  operation: string,
  context?: Action<unknown>['details'],
): OperatorCall {
  return {
    gateway,
    reader: gateway.ledger.reader,
    act: (change) =>
      gateway.ledger.transact(async (transaction) => {
        const { result, agent, details: own } = await change(transaction);
        const details = { ...own, ...context };
        transaction.record({ type: 'operator', operator, operation, agent, details });
        return result;
      }),
  };
}
