// What an enclave does without being asked. Every process on a home does it, so each chore must
// be safe to run twice at once, and to be cut off anywhere.
import { toGatewayError } from '../protocol/errors.js';
import { HOUR, MINUTE, SECOND } from '../protocol/time.js';
import { anchoringChore } from './anchors/chore.js';
import type { Gateway, Notify } from './gateway.js';
import { lazy } from './lazy.js';
import { tidy } from './ledger/housekeeping.js';
import { forgetParticulars } from './ledger/particulars.js';

interface Chore {
  /** Completes "The gateway could not …". */
  task: string;
  /** Milliseconds from one round to the next. */
  every(gateway: Gateway): number;
  /** A query that gives a row when there is work. Without work, the chore's code is not loaded. */
  waiting?: string;
  run(gateway: Gateway, notify: Notify): Promise<unknown>;
}

const CHORES: Chore[] = [
  { task: 'tidy its database', every: () => HOUR, run: ({ ledger }) => ledger.transact(tidy) },
  { task: 'forget old particulars', every: () => HOUR, run: forgetParticulars },
  {
    task: 'follow its transactions',
    every: () => 5 * SECOND,
    waiting: "SELECT hash FROM chain_transactions WHERE state = 'sent' LIMIT 1",
    run: lazy(() => import('./chain/transactions.js'), 'followOpenTransactions'),
  },
  {
    task: 'reconcile its payments',
    every: ({ settings }) => settings.config.payments.reconcile_every,
    waiting: "SELECT decision_id FROM payments WHERE state = 'held' LIMIT 1",
    run: lazy(() => import('./payments/reconcile.js'), 'reconcilePayments'),
  },
  {
    task: 'notify the approval webhook',
    every: () => 0,
    waiting: 'SELECT agent FROM approvals WHERE notify_at IS NOT NULL LIMIT 1',
    run: lazy(() => import('./approvals/webhook.js'), 'sendNotifications'),
  },
  anchoringChore,
  {
    task: 'compare its files with the bundle',
    every: () => 2 * SECOND,
    waiting: 'SELECT id FROM bundle_state',
    run: lazy(() => import('./bundles/ignored.js'), 'warnOfIgnored'),
  },
  {
    task: 'finish registering an agent',
    every: () => 5 * SECOND,
    waiting: 'SELECT id FROM identity_links WHERE agent_id IS NULL AND removed_at IS NULL LIMIT 1',
    run: lazy(() => import('./reputation/registration.js'), 'finishRegistrations'),
  },
  {
    task: 'write feedback to the chain',
    every: () => 5 * SECOND,
    waiting: 'SELECT kind FROM feedback WHERE transaction_hash IS NULL AND failure IS NULL LIMIT 1',
    run: lazy(() => import('./reputation/writer.js'), 'writeFeedback'),
  },
  {
    task: 'refresh a reviewed card',
    every: ({ settings }) => Math.min(MINUTE, settings.config.directory.refresh_every),
    waiting: 'SELECT id FROM directory_entries WHERE reviewed_hash IS NOT NULL LIMIT 1',
    run: lazy(() => import('./directory/refresh.js'), 'refreshReviewed'),
  },
];

/** Longer than most commands live, so that theirs is not an enclave that does chores. */
const FIRST_ROUND = 3 * SECOND;

/** Gives the way to stop them. */
export function startChores(gateway: Gateway, notify: Notify): () => void {
  const rounds = CHORES.map((chore) => new Rounds(chore, gateway, notify));
  return () => {
    for (const each of rounds) each.stop();
  };
}

class Rounds {
  readonly #chore: Chore;
  readonly #gateway: Gateway;
  readonly #notify: Notify;
  #timer: NodeJS.Timeout | undefined;
  #lastRoundAt = Number.NEGATIVE_INFINITY;
  #lastComplaint: string | undefined;

  constructor(chore: Chore, gateway: Gateway, notify: Notify) {
    this.#chore = chore;
    this.#gateway = gateway;
    this.#notify = notify;
    this.#wait(FIRST_ROUND);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #wait(delay: number): void {
    this.#timer = setTimeout(() => void this.#tick(), delay).unref();
  }

  /** The period is read each second, since an edit of gateway.yaml may shorten it. */
  async #tick(): Promise<void> {
    if (performance.now() - this.#lastRoundAt >= this.#chore.every(this.#gateway)) {
      await this.#round();
      this.#lastRoundAt = performance.now();
    }
    if (this.#timer) this.#wait(SECOND);
  }

  /** If it fails, the next round does its work. */
  async #round(): Promise<void> {
    const { task, waiting, run } = this.#chore;
    const gateway = this.#gateway;
    if (gateway.configFault) return;
    try {
      await gateway.bundles.refresh();
      if (gateway.bundleFault) return;
      if (waiting === undefined || (await gateway.ledger.reader.get(waiting)))
        await run(gateway, this.#notify);
      this.#lastComplaint = undefined;
    } catch (error) {
      const message = `The gateway could not ${task}, and will try again. ${toGatewayError(error).message}`;
      if (this.#timer && message !== this.#lastComplaint) {
        this.#notify({ level: 'warn', event: 'chore_failed', message });
      }
      this.#lastComplaint = message;
    }
  }
}
