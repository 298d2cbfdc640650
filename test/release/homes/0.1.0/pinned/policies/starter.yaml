# A request needs a delegation that covers it, and a rule here that allows it.
# Edits take effect at once. Try them with: trust-gateway policy test
version: 1
timezone: UTC

rules:
  - id: starter-swaps
    effect: allow # allow, ask or deny. Deny beats ask, and ask beats allow.
    actions: [swap]
    chains: [1]
    targets: [0x1f9840a85d5aF5bf1D1762F925BDADdC4201F984]
    max_usd: 1000 # for one request

  # - id: ask-above-750
  #   effect: ask
  #   when: request.value_usd > 750

  # - id: x402-payments
  #   effect: allow
  #   actions: [pay]
  #   max_usd: 1

limits:
  - id: starter-daily
    actions: [swap]
    per: principal # principal, agent or target
    window: day # day, week or month, or rolling: 1h, 24h, 7d
    max_usd: 2000

  # - { id: x402-daily, actions: [pay], per: principal, window: day, max_usd: 20 }
