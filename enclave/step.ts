import type { Verdict } from '../verification/verdict.js';
import { Superseded } from './bundles/mark.js';
import type { AgentCall } from './calls.js';
import type { Presented } from './credentials/store.js';
import { verifyFor } from './credentials/verify-here.js';
import type { Gateway } from './gateway.js';
import { authenticate, type Caller } from './identity/authenticate.js';
import type { Claim } from './identity/claim.js';
import type { Transaction } from './ledger/ledger.js';
import type { Policy } from './policy/policy.js';
import type { Settings } from './settings/settings.js';
import type { Stopwatch } from './stopwatch.js';

/** An authenticated agent's turn in the ledger, with one view of configuration and policy. */
export interface Step extends Transaction {
  gateway: Gateway;
  claim: Claim;
  caller: Caller;
  settings: Settings;
  policy: Policy | undefined;
  stopwatch: Stopwatch | undefined;
  isRehearsal: boolean;
  /**
   * What these look-ups have found during this call. If any has yet to be made, the step is undone,
   * they are made without the database's lock, and the step is run again.
   */
  outside<T>(lookUps: readonly LookUp<T>[]): T[];
}

/** Something that takes the network or a worker. It is made once in a call for each `key`. */
export interface LookUp<T> {
  key: string;
  find(): Promise<T>;
}

/** Leaves a step, to make look-ups. */
class Interruption {
  readonly lookUps: readonly LookUp<unknown>[];

  constructor(lookUps: readonly LookUp<unknown>[]) {
    this.lookUps = lookUps;
  }
}

/** Leaves a step that has finished, so that nothing of it is committed. */
class Undoing {
  readonly outcome: unknown;

  constructor(outcome: unknown) {
    this.outcome = outcome;
  }
}

/**
 * Authenticates the caller and runs `work` in one transaction. Nearly every call needs nothing
 * from outside and runs once. One that does starts over when it has it, so that all it reads
 * from the database is read in the transaction that decides.
 */
export async function runStep<T>(call: AgentCall, work: (step: Step) => Promise<T>): Promise<T> {
  const { gateway, claim, stopwatch, isRehearsal = false } = call;
  const found = new Map<string, unknown>();
  const outside = <Found>(lookUps: readonly LookUp<Found>[]) => {
    const lacking = lookUps.filter(({ key }) => !found.has(key));
    if (lacking.length > 0) throw new Interruption(lacking);
    return lookUps.map(({ key }) => found.get(key) as Found);
  };
  const { bundles } = gateway;
  let { bundleMark = bundles.mark } = claim;
  stopwatch?.lap('admit');

  for (;;) {
    try {
      const result = await gateway.ledger.transact(async (transaction) => {
        stopwatch?.lap('queue');
        const caller = await authenticate(transaction, claim);
        stopwatch?.lap('authenticate');
        if (caller.bundleMark !== bundleMark || bundles.mark !== bundleMark) throw new Superseded();
        const { sql, now, logSize, bundleSerial, record } = transaction;
        if (bundleSerial > bundles.serial) throw new Superseded();
        const { settings, policy } = gateway;
        const outcome = await work({
          sql,
          now,
          logSize,
          bundleSerial,
          record,
          gateway,
          claim,
          caller,
          settings,
          policy,
          stopwatch,
          isRehearsal,
          outside,
        });
        if (isRehearsal) throw new Undoing(outcome);
        return outcome;
      });
      stopwatch?.lap('commit');
      return result;
    } catch (error) {
      if (error instanceof Undoing) return error.outcome as T;
      if (error instanceof Superseded) {
        // Nothing that was found out under the last bundle counts under this one.
        await bundles.refresh();
        if (claim.bundleMark !== undefined) throw error;
        bundleMark = bundles.mark;
        found.clear();
        continue;
      }
      if (!(error instanceof Interruption)) throw error;
      const distinct = new Map(error.lookUps.map(({ key, find }) => [key, find]));
      await Promise.all([...distinct].map(async ([key, find]) => found.set(key, await find())));
      stopwatch?.lap('verify');
    }
  }
}

export function verdictsOn(step: Step, credentials: readonly Presented[]): Verdict[] {
  const { gateway, caller, isRehearsal } = step;
  return step.outside(
    credentials.map(({ digest, document }) => ({
      key: `verdict ${digest}`,
      find: () => verifyFor(gateway, caller.did, document, 'rely', { isRehearsal }),
    })),
  );
}
