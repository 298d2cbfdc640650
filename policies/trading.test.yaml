version: 1
now: 2026-03-02T12:00:00+01:00 # a Monday
agent: trader

tests:
  - name: a swap of $500 is allowed
    request: &swap
      action: swap
      target_contract: 0x1111111111111111111111111111111111111111
      chain_id: 1
      value_usd: 500
      params: { slippage_bps: 50 }
    expect: { decision: allow, rule: trading-swaps }

  - name: a cent more needs approval
    request: { <<: *swap, value_usd: 500.01 }
    expect: { decision: pending, rule: trading-ask-above-500 }

  - name: above the cap there is nothing to approve
    request: { <<: *swap, value_usd: 5000 }
    expect: { decision: deny, code: rule_cap_exceeded }

  - name: the same address on another chain is another contract
    request: { <<: *swap, chain_id: 8453 }
    expect: { decision: deny, code: no_matching_rule }

  - name: other agents do not trade
    agent: assistant
    request: *swap
    expect: { decision: deny, code: no_matching_rule }

  - name: nothing is traded on a Saturday
    now: 2026-03-07T12:00:00+01:00
    request: *swap
    expect: { decision: deny, code: outside_schedule }

  - name: wide slippage is refused
    request: { <<: *swap, params: { slippage_bps: 300 } }
    expect: { decision: deny, rule: trading-slippage, code: denied_by_rule }

  - name: so is slippage that is not stated
    request: { <<: *swap, params: {} }
    expect: { decision: deny, rule: trading-slippage, code: denied_by_rule }

  - name: the fifth $500 in a day is one too many
    request: *swap
    earlier: [{ at: 2026-03-02T09:00:00+01:00, times: 4 }]
    expect: { decision: deny, rule: trading-daily }

  - name: last week's swaps do not count
    request: *swap
    earlier: [{ at: 2026-02-27T19:00:00+01:00, times: 4 }]
    expect: { decision: allow }

  - name: the eleventh swap in an hour waits
    request: { <<: *swap, value_usd: 1 }
    earlier: [{ at: 2026-03-02T11:30:00+01:00, times: 10 }]
    expect: { decision: deny, rule: trading-pace }
