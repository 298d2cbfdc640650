// Keeps a gateway busy while a fault strikes, and then holds the ledger against what was received.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { verifyAuditLog } from '../../dist/verification/audit/log.js';
import { atEnd } from '../support/cli.ts';
import { outcome, swap } from '../support/home.ts';
import { claimsOf, eventually } from '../support/server.ts';

const CALLERS = 8;
const BUDGET_USD = 100_000;

export const readiness = async (server) => (await server.request('/readyz')).body.fault ?? 'ready';

export class Load {
  /** The answer to each request that was allowed. */
  received = [];
  /** Why requests got no decision. */
  failures = new Set();
  #requests = 0;
  #isStopping = false;

  static async start(home, server) {
    const agent = await home.agent({ budgets: [{ window: '24h', maxUsd: BUDGET_USD }] });
    const load = Object.assign(new Load(), { home, server, agent });
    load.callers = Array.from({ length: CALLERS }, () => load.#keepCalling());
    atEnd(() => load.stop());
    await load.flows();
    return load;
  }

  /** Resolves once more tokens have come than could have been on their way. */
  flows() {
    const enough = this.received.length + 3 * CALLERS;
    return eventually(() => this.received.length).toBeGreaterThan(enough);
  }

  fails(cause) {
    return eventually(() => [...this.failures].join('\n')).toMatch(cause);
  }

  async stop() {
    this.#isStopping = true;
    await Promise.all(this.callers);
  }

  /** Every token received is on record and charged once, the budget holds, and the log verifies. */
  async finish() {
    await this.stop();
    const records = await verifiedRecords(this.home);
    const granted = records.filter((it) => it.agent === this.agent.did && it.decision === 'allow');
    const recorded = new Set(granted.map((record) => record.decision_id));
    const tokens = this.received.map(({ token }) => claimsOf(token).decision_id);
    expect(tokens.filter((id) => !recorded.has(id))).toEqual([]);
    // An answer that was lost is asked for again under its key, unless the load stopped first.
    expect(granted.length - tokens.length).toBeLessThanOrEqual(CALLERS);

    const left = BUDGET_USD - granted.length;
    const ask = async (usd) => outcome((await this.#request({ value_usd: usd })).body);
    expect([await ask(left + 0.01), await ask(left)]).toEqual(['deny: budget_exceeded', 'allow']);
  }

  async #keepCalling() {
    while (!this.#isStopping) {
      const request = { value_usd: 1, idempotency_key: `request-${this.#requests++}` };
      while (!this.#isStopping && !(await this.#attempt(request))) await sleep(25);
      await sleep(5);
    }
  }

  async #attempt(request) {
    const { body } = await this.#request(request).catch(() => ({ body: {} }));
    if (body.decision === 'allow') return this.received.push(body);
    this.failures.add(body.error?.message ?? body.decision ?? 'no answer');
    return false;
  }

  #request(request) {
    return this.server.tool(this.agent, 'request_authorization', swap(request));
  }
}

export async function verifiedRecords(home) {
  const { checkpoint, end } = await home.operator('audit.head');
  const leaves = [];
  while (leaves.length < end) {
    leaves.push(...(await home.operator('audit.read', { from: leaves.length, to: end })).leaves);
  }
  await verifyAuditLog({ gatewayDid: home.did, checkpoint, leaves });
  return leaves.map((leaf) => JSON.parse(leaf));
}
