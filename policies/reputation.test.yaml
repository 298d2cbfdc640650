version: 1
now: 2026-03-02T12:00:00Z
agent: broker

tests:
  - name: $500 needs no reputation
    request: &swap
      action: swap
      target_contract: 0x1111111111111111111111111111111111111111
      chain_id: 1
      value_usd: 500
    reputation: { score: unavailable }
    expect: { decision: allow }

  - name: more needs a score above 80
    request: &large { <<: *swap, value_usd: 501 }
    reputation: { score: 80.5 }
    expect: { decision: allow }

  - name: 80 is not above 80
    request: *large
    reputation: { score: 80 }
    expect: { decision: deny, code: denied_by_rule }

  - name: no feedback is no pass
    request: *large
    reputation: { score: no_data }
    expect: { decision: deny, code: reputation_no_data }

  - name: a payee with a good score is paid
    request: &payment { <<: *swap, action: pay, value_usd: 20 }
    payee: { reputation: { score: 75 } }
    expect: { decision: allow }

  - name: an unknown payee needs approval
    request: *payment
    payee: { reputation: { score: not_linked } }
    expect: { decision: pending, rule: broker-doubtful-payees }

  - name: a chain that is down does not make a payee unknown
    request: *payment
    payee: { reputation: { score: unavailable } }
    expect: { decision: deny, code: fact_unavailable }
