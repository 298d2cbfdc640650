# An agent named "broker" trades and pays, as far as its ERC-8004 reputation and its payee's reach.
# It needs a reputation section in gateway.yaml.
version: 1

rules:
  - id: broker-trades
    effect: allow
    agents: [broker]
    actions: [swap, pay]
    max_usd: 5000

  # Up to $500 the chain is not asked. Above it, an agent with no score is denied too.
  - id: broker-large-trades-need-reputation
    effect: deny
    agents: [broker]
    actions: [swap]
    when: request.value_usd > 500 && reputation.score <= 80
    message: Trades above $500 need a reputation above 80.

  # has() is false for a payee that is unlisted or unrated. If the chain cannot say, the rule denies.
  - id: broker-doubtful-payees
    effect: ask
    agents: [broker]
    actions: [pay]
    when: >-
      request.value_usd > 5 && (!has(payee.reputation.score) || payee.reputation.score < 60)
    message: A person must approve more than $5 to a payee with no good reputation.

limits:
  # A large trade can be split into trades of $500. This bounds their sum.
  - id: broker-daily
    agents: [broker]
    per: agent
    window: day
    max_usd: 10000
