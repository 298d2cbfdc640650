// The rules and requests, in a form that each contender translates into its own language.

const ACTIONS = ['swap', 'stake', 'lend', 'bridge', 'claim'];

/** Rules for every request. A test is a field, an operator and a value. */
const GUARDRAILS = [
  { id: 'no-large-amounts', tests: [['value_usd', '>', 5000]] },
  { id: 'no-wide-slippage', tests: [['params.slippage_bps', '>', 300]] },
  { id: 'no-long-deadlines', tests: [['params.deadline_s', '>', 3600]] },
  { id: 'no-other-recipients', tests: [['params.recipient', '!=', 'self']] },
  {
    id: 'no-large-leverage',
    tests: [
      ['params.leverage', '>', 2],
      ['value_usd', '>', 100],
    ],
  },
].map((rule) => ({ ...rule, effect: 'deny' }));

/**
 * The guardrails, and one allow rule for each pair of action and contract. With `indexed`, a rule
 * names its pair in filters that an engine can look up. Without, the pair is part of its condition.
 */
export function workload(ruleCount, { indexed = true } = {}) {
  const pairs = Array.from({ length: ruleCount - GUARDRAILS.length }, (_, index) => ({
    action: ACTIONS[index % ACTIONS.length],
    contract: contractAt(Math.floor(index / ACTIONS.length)),
  }));
  const allows = pairs.map((pair, index) => allowRule(pair, index, indexed));
  const allowed = pairs.map((pair) => requestFor(pair));
  const denied = [
    requestFor({ action: ACTIONS[0], contract: contractAt(ruleCount) }),
    requestFor(pairs[0], { value: 4000 }),
    requestFor(pairs[0], { recipient: 'stranger' }),
  ];
  return { rules: [...GUARDRAILS, ...allows], allowed, denied };
}

/** `spell` gives a field's name in the contender's language. CEL and Cedar agree on the rest. */
export function conditionOf({ tests }, spell) {
  return tests
    .map(([field, operator, value]) => `${spell(field)} ${operator} ${JSON.stringify(value)}`)
    .join(' && ');
}

export function cycle(items) {
  let position = 0;
  return { next: () => items[position++ % items.length] };
}

function allowRule(pair, index, indexed) {
  const id = `allow-${index}`;
  const bounds = [
    ['value_usd', '<=', 1000 + (index % 1000)],
    ['params.slippage_bps', '<=', 100],
  ];
  if (indexed) return { id, effect: 'allow', pair, tests: bounds };
  const matching = [
    ['target_contract', '==', pair.contract],
    ['action', '==', pair.action],
  ];
  return { id, effect: 'allow', tests: [...matching, ...bounds] };
}

function requestFor({ action, contract }, { value = 250, recipient = 'self' } = {}) {
  return {
    action,
    target_contract: contract,
    chain_id: 1,
    value_usd: value,
    params: { slippage_bps: 50, deadline_s: 600, leverage: 1, recipient },
  };
}

function contractAt(index) {
  return `0x${(index + 1).toString(16).padStart(40, 'c0de0')}`;
}

/** A payment or a proof has none of the params that four rules read, so they would deny it. */
export function withoutParams({ rules, allowed, denied }) {
  const readsParams = ({ effect, tests }) =>
    effect === 'deny' && tests.some(([field]) => field.startsWith('params.'));
  return { rules: rules.filter((rule) => !readsParams(rule)), allowed, denied: denied.slice(0, 2) };
}
