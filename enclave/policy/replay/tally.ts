// The counters of a policy that was never in force. They are kept by the ledger's own code, in a
// scratch database, since a long window can hold more charges than memory should.

import { randomBytes } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import type { MicroUsd } from '../../../protocol/money.js';
import type { Need } from '../../../protocol/replay.js';
import { type Account, charge, type Place, readAccounts, refund } from '../../ledger/charges.js';
import type { Sql } from '../../ledger/database.js';
import { applyMigrations } from '../../ledger/migrations.js';
import { using } from '../../ledger/open.js';
import { RowKey } from '../../ledger/row-key.js';
import { SqliteDatabase } from '../../ledger/sqlite.js';
import { addUsage, type Budget, type Standing } from '../budgets.js';
import type { Facts } from '../facts.js';

/** SQLite's name for a temporary file that nobody else can open, and that no crash leaves behind. */
const ANONYMOUS = '';

/** What one request was charged, and where. */
export interface Receipt {
  places: Place[];
  usd: MicroUsd;
  /** Why it may not have been granted at all. */
  needs?: Need[];
}

export class Tally {
  readonly #sql: Sql;
  #hasDoubts = false;

  static use<T>(work: (tally: Tally) => Promise<T>): Promise<T> {
    return using(new SqliteDatabase(ANONYMOUS), (scratch) =>
      scratch.exclusively(async (sql) => {
        await applyMigrations(sql);
        await sql.define('CREATE TABLE receipts (id TEXT PRIMARY KEY, receipt BYTEA)');
        const rowKey = new RowKey({ derive: () => randomBytes(32) });
        return work(new Tally(rowKey.attachTo(sql)));
      }),
    );
  }

  private constructor(sql: Sql) {
    this.#sql = sql;
  }

  /** What has surely been used. */
  least(budgets: Budget[]): Promise<Account[]> {
    return readAccounts(this.#sql, budgets);
  }

  /** With all that may have been used besides. */
  async most(accounts: Account[]): Promise<Standing[]> {
    if (!this.#hasDoubts) return accounts;
    const doubts = await this.least(accounts.map(({ budget }) => doubtful(budget)));
    return accounts.map(({ budget, used }, index) => ({
      budget,
      used: addUsage(used, (doubts[index] as Account).used),
    }));
  }

  async charge({ request, now }: Facts, surely: Account[], maybe: Budget[]): Promise<Receipt> {
    this.#hasDoubts ||= maybe.length > 0;
    const isOpen = ({ counter }: Budget) =>
      surely.every(({ budget }) => budget.counter !== counter);
    const accounts = [...surely, ...(await this.least(maybe.filter(isOpen).map(doubtful)))];
    const usd = request.value ?? 0n;
    return { places: await charge(this.#sql, accounts, { usd, requests: 1 }, now), usd };
  }

  /** For a charge that a later record may refer to. */
  async file(decisionId: string, receipt: Receipt): Promise<void> {
    await this.#sql.write(
      'INSERT INTO receipts VALUES (?, ?) ON CONFLICT DO NOTHING',
      decisionId,
      serialize(receipt),
    );
  }

  async find(decisionId: string): Promise<Receipt | undefined> {
    const row = await this.#sql.get<{ receipt: Buffer }>(
      'SELECT receipt FROM receipts WHERE id = ?',
      decisionId,
    );
    return row && deserialize(row.receipt);
  }

  async refund(decisionId: string): Promise<void> {
    const receipt = await this.find(decisionId);
    if (receipt === undefined) return;
    for (const place of receipt.places) await refund(this.#sql, place, receipt.usd);
  }
}

function doubtful(budget: Budget): Budget {
  return { ...budget, counter: `maybe ${budget.counter}` };
}
