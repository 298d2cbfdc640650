// Random requests, revocations, reloads and restarts, against a model that keeps a list and adds it
// up. MODEL_SEED and MODEL_STEPS choose another run.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Connection } from '../../dist/src/link/connection.js';
import { atEnd } from '../support/cli.ts';
import { DATABASES, homeOn } from '../support/databases.ts';
import { AUDIENCE, swap } from '../support/home.ts';
import { eventually } from '../support/server.ts';
import { verifiedRecords } from './load.ts';

const SEED = Number(process.env.MODEL_SEED ?? 1);
const STEPS = Number(process.env.MODEL_STEPS ?? 400);
const ACTIONS = ['swap', 'buy', 'stake'];
const AGENTS = 3;

const pick = (...values) => fc.constantFrom(...values);
const slot = fc.nat(AGENTS - 1);
const actions = fc.subarray(ACTIONS, { minLength: 2 });
const terms = fc.record({ actions, maxUsd: pick(40, 50), budget: pick(150, 300, 2000) });

/** A limit allows this much more than has been spent in all, so that a long run stays lively. */
const policies = fc.record({
  allowed: actions,
  cap: pick(30, 50, 50),
  denied: pick('none', 'none', 'stake'),
  limits: fc.array(
    fc.record({
      per: pick('agent', 'principal'),
      window: pick('24h', '7d'),
      actions,
      room: pick(0, 100, 400),
    }),
    { maxLength: 2 },
  ),
});

const step = (weight, name, shape = {}) => ({
  weight,
  arbitrary: fc.record({ name: fc.constant(name), ...shape }),
});
const steps = fc.oneof(
  step(110, 'request', {
    slot,
    action: pick(...ACTIONS),
    usd: pick(0, 1, 5, 12, 25, 30, 31, 45),
    key: pick(undefined, undefined, 'a', 'b'),
  }),
  step(15, 'retry', { back: fc.nat(5) }),
  step(20, 'redeem', { back: fc.nat(8) }),
  step(3, 'revokeDelegation', { slot }),
  step(8, 'delegate', { slot, terms }),
  step(3, 'replaceAgent', { slot, terms }),
  step(3, 'reload', { policy: policies }),
  step(1, 'restart'),
);

const total = (grants) => grants.reduce((sum, { usd }) => sum + usd, 0);

class Model {
  grants = [];

  /** "allow", "deny", an error's code, or the earlier grant that a retry gets again. */
  decide(agent, { action, usd, key }) {
    if (agent.isRevoked) return 'agent_revoked';
    const earlier = key && this.grants.find((grant) => grant.agent === agent && grant.key === key);
    if (earlier) {
      const isSame = earlier.action === action && earlier.usd === usd;
      return isSame && !earlier.delegation.isRevoked ? earlier : 'deny';
    }
    const { delegation } = agent;
    const { allowed, cap, denied, limits } = this.policy;
    const fits = (max, counts) => usd <= Math.max(0, max - total(this.grants.filter(counts)));
    const fitsLimit = ({ per, actions, max_usd: max }) =>
      !actions.includes(action) ||
      fits(max, (it) => actions.includes(it.action) && (per !== 'agent' || it.agent === agent));

    const conditions = [
      !delegation.isRevoked && delegation.actions.includes(action) && usd <= delegation.maxUsd,
      fits(delegation.budget, (grant) => grant.delegation === delegation),
      allowed.includes(action) && usd <= cap && action !== denied,
      limits.every(fitsLimit),
    ];
    return conditions.every(Boolean) ? 'allow' : 'deny';
  }

  redeem(grant) {
    if (grant.agent.isRevoked || grant.delegation.isRevoked) return 'token_revoked';
    return grant.isUsed ? 'token_already_used' : 'redeemed';
  }
}

/** Takes each step in the gateway and in the model, and compares them. */
class Run {
  model = new Model();
  agents = [];
  seen = new Set();
  #reloads = 0;

  constructor(home) {
    this.home = home;
    this.enclave = new Connection(home.path);
    atEnd(() => this.enclave.close());
  }

  async request({ slot, agent = this.agents[slot], action, usd, key }) {
    const expected = this.model.decide(agent, { action, usd, key });
    const args = swap({ action, value_usd: usd, idempotency_key: key });
    const answer = await this.enclave
      .request('request_authorization', args, { access_key: agent.access_key })
      .catch(({ code }) => ({ decision: code, reasons: [{ code }] }));
    this.seen.add(answer.decision === 'allow' ? 'allow' : answer.reasons[0].code);

    if (expected.answer) expect(answer).toEqual(expected.answer);
    else expect(answer.decision, JSON.stringify(answer.reasons)).toBe(expected);
    if (expected !== 'allow') return;
    this.model.grants.push({ agent, delegation: agent.delegation, action, usd, key, answer });
  }

  async retry({ back }) {
    const grant = this.model.grants.filter(({ key }) => key).at(-1 - back);
    if (grant) await this.request(grant);
  }

  async redeem({ back }) {
    const grant = this.model.grants.at(-1 - back);
    if (grant === undefined) return;
    const answer = await this.enclave
      .request('token.redeem', { token: grant.answer.token, audience: AUDIENCE })
      .then(
        () => 'redeemed',
        ({ code }) => code,
      );
    this.seen.add(answer);
    expect(answer).toBe(this.model.redeem(grant));
    grant.isUsed = true;
  }

  async revokeDelegation({ slot }) {
    const { delegation } = this.agents[slot];
    if (delegation === undefined) return;
    await this.home.operator('credential.revoke', { id: delegation.id });
    delegation.isRevoked = true;
  }

  async delegate({ slot, terms }) {
    await this.revokeDelegation({ slot });
    const { actions, maxUsd, budget } = terms;
    const budgets = [{ window: '24h', maxUsd: budget }];
    const { id } = await this.home.delegate(this.agents[slot], { actions, maxUsd, budgets });
    this.agents[slot].delegation = { id, ...terms };
  }

  async replaceAgent({ slot, terms }) {
    const old = this.agents[slot];
    if (old) {
      await this.home.operator('agent.revoke', { agent: old.name });
      old.isRevoked = true;
      await this.request({ slot, action: 'swap', usd: 1 });
    }
    this.agents[slot] = await this.home.agent(null);
    await this.delegate({ slot, terms });
  }

  async reload({ policy }) {
    const limits = policy.limits.map(({ room, ...limit }, index) => {
      const spent = total(this.model.grants.filter(({ action }) => limit.actions.includes(action)));
      const share = limit.per === 'agent' ? Math.floor(spent / (2 * AGENTS)) : spent;
      return { id: `limit-${index}`, ...limit, max_usd: share + room + 1 };
    });
    const rules = [
      {
        id: `allow-${this.#reloads++}`,
        effect: 'allow',
        actions: policy.allowed,
        max_usd: policy.cap,
      },
      { id: 'deny', effect: 'deny', actions: [policy.denied] },
    ];
    const revision = async () => (await this.enclave.request('status', {})).policy_revision;
    const before = await revision();
    this.home.writePolicy({ rules, limits });
    await eventually(revision).not.toBe(before);
    this.model.policy = { ...policy, limits };
  }

  async restart() {
    process.kill(this.enclave.pid, 'SIGKILL');
    await this.enclave.ended;
    this.enclave = new Connection(this.home.path);
  }
}

test.each(DATABASES)(
  `the gateway agrees with the model on %s (seed ${SEED})`,
  async (kind) => {
    const sample = (arbitrary, numRuns) =>
      fc.sample(arbitrary, { seed: SEED, numRuns, unbiased: true });
    const run = new Run(await homeOn(kind, { config: { tokens: { lifetime: '1h' } } }));
    await run.reload({ policy: sample(policies, 1)[0] });
    for (const [slot, each] of sample(terms, AGENTS).entries()) {
      await run.replaceAgent({ slot, terms: each });
    }

    const plan = sample(steps, STEPS);
    for (const [index, next] of plan.entries()) {
      await run[next.name](next).catch((error) => {
        throw new Error(`Step ${index}, ${JSON.stringify(next)}: ${error.message}`, {
          cause: error,
        });
      });
    }

    const recorded = (await verifiedRecords(run.home)).filter(
      ({ decision }) => decision === 'allow',
    );
    expect(recorded.map((record) => record.decision_id)).toEqual(
      run.model.grants.map(({ answer }) => answer.decision_id),
    );
    // A run that met none of these would prove little.
    const met = [...run.seen, ...plan.map(({ name }) => name)];
    const wanted = [
      'allow',
      'budget_exceeded',
      'delegation_revoked',
      'agent_revoked',
      'reload',
      'restart',
    ];
    expect(met).toEqual(expect.arrayContaining([...wanted, 'token_revoked', 'token_already_used']));
  },
  STEPS * 200,
);
