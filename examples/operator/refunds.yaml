version: 1

rules:
  - id: refunds
    effect: allow
    actions: [refund]
    targets: [https://billing.example/refunds]
    max_usd: 500

  - id: large-refunds
    effect: ask
    actions: [refund]
    when: request.value_usd > 100

limits:
  - id: daily-refunds
    actions: [refund]
    per: agent
    window: 24h
    max_usd: 400
