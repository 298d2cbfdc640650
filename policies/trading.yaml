# An agent named "trader" swaps tokens through two routers, in office hours and within a budget.
# The addresses are made up: put in your own.
version: 1
timezone: Europe/Berlin

rules:
  # Whatever no rule allows is denied, so this one rule sets the outer bounds.
  - id: trading-swaps
    effect: allow
    agents: [trader]
    actions: [swap]
    targets:
      - eip155:1:0x1111111111111111111111111111111111111111 # on Ethereum
      - eip155:8453:0x2222222222222222222222222222222222222222 # on Base
    days: [mon-fri]
    hours: [08:00-20:00]
    max_usd: 1000 # for one request

  # The answer is "pending", and no token is released. An ask never allows more: $5000 is denied.
  - id: trading-ask-above-500
    effect: ask
    agents: [trader]
    actions: [swap]
    when: request.value_usd > 500
    message: A swap above $500 needs a person's approval.

  # The token binds the params, so the relying party can hold the agent to this slippage.
  # A condition that begins with ! must be quoted, or be a block like this one.
  - id: trading-slippage
    effect: deny
    agents: [trader]
    actions: [swap]
    when: >-
      !has(request.params.slippage_bps) || double(request.params.slippage_bps) > 100
    message: Set params.slippage_bps to 100 or less.

limits:
  # A cap on one request is beaten by splitting it. A budget is not.
  - id: trading-daily
    actions: [swap]
    per: principal # shared by all agents that act for one person
    window: day # from midnight in Berlin
    max_usd: 2000

  # Stops a loop long before the money runs out.
  - id: trading-pace
    actions: [swap]
    per: agent
    window: 1h # the last 60 minutes
    max_requests: 10
