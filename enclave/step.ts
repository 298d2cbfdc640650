import type { JsonObject } from '../protocol/json.js';
import type { Verdict } from '../verification/verdict.js';
import type { AgentCall } from './calls.js';
import { verifyFor } from './credentials/verify-here.js';
import type { Gateway } from './gateway.js';
import { authenticate, type Caller } from './identity/authenticate.js';
import type { Transaction } from './ledger/ledger.js';
import type { Policy } from './policy/policy.js';
import type { Settings } from './settings/settings.js';
import type { Stopwatch } from './stopwatch.js';

/** An authenticated agent's turn in the ledger, with one view of configuration and policy. */
export interface Step extends Transaction {
  gateway: Gateway;
  caller: Caller;
  settings: Settings;
  policy: Policy | undefined;
  stopwatch: Stopwatch | undefined;
  /** Verdicts reached during this call. If one is lacking, the step is undone and run again. */
  verdictsOn(credentials: readonly Presented[]): Verdict[];
}

export interface Presented {
  digest: string;
  document: string | JsonObject;
}

/** Leaves a step, to verify credentials without holding the database's lock. */
class Interruption {
  readonly caller: string;
  readonly credentials: readonly Presented[];

  constructor(caller: string, credentials: readonly Presented[]) {
    this.caller = caller;
    this.credentials = credentials;
  }
}

/**
 * Authenticates the caller and runs `work` in one transaction. Nearly every call needs nothing
 * from outside and runs once. One that does starts over when it has it, so that all it reads
 * from the database is read in the transaction that decides.
 */
export async function runStep<T>(call: AgentCall, work: (step: Step) => Promise<T>): Promise<T> {
  const { gateway, claim, stopwatch } = call;
  const verdicts = new Map<string, Verdict>();
  stopwatch?.lap('admit');

  for (;;) {
    try {
      const result = await gateway.ledger.transact(async (transaction) => {
        stopwatch?.lap('queue');
        const caller = await authenticate(transaction, claim);
        stopwatch?.lap('authenticate');
        const verdictsOn = (credentials: readonly Presented[]) => {
          const lacking = credentials.filter(({ digest }) => !verdicts.has(digest));
          if (lacking.length > 0) throw new Interruption(caller.did, lacking);
          return credentials.map(({ digest }) => verdicts.get(digest) as Verdict);
        };
        const { settings, policy } = gateway;
        const { sql, now, logSize, record } = transaction;
        return work({
          sql,
          now,
          logSize,
          record,
          gateway,
          caller,
          settings,
          policy,
          stopwatch,
          verdictsOn,
        });
      });
      stopwatch?.lap('commit');
      return result;
    } catch (error) {
      if (!(error instanceof Interruption)) throw error;
      const verifying = error.credentials.map(async ({ digest, document }) => {
        verdicts.set(digest, await verifyFor(gateway, error.caller, document, 'rely'));
      });
      await Promise.all(verifying);
      stopwatch?.lap('verify');
    }
  }
}
