version: 1
now: 2026-03-02T12:00:00Z

tests:
  - name: a small refund is allowed
    request: &refund
      action: refund
      target: https://billing.example/refunds
      value_usd: 40
    expect: { decision: allow, rule: refunds }

  - name: a large one waits for a person
    request: { <<: *refund, value_usd: 250 }
    expect: { decision: pending, rule: large-refunds }

  - name: the eleventh in a day is one too many
    request: *refund
    earlier: [{ at: 2026-03-02T09:00:00Z, times: 10 }]
    expect: { decision: deny, rule: daily-refunds }
