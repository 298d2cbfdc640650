version: 1
timezone: Europe/Berlin
rules:
  - id: all
    effect: allow
    max_usd: 1000
  - id: ask-above-750
    effect: ask
    when: request.value_usd > 750
  - id: no-transfers
    effect: deny
    actions:
      - transfer
limits:
  - id: monthly
    per: principal
    window: month
    max_usd: 20000
  - id: rolling
    per: agent
    window: 24h
    max_usd: 5000
    max_requests: 100
