version: 1
now: 2026-03-02T12:00:00Z

tests:
  - name: a small swap is allowed
    request: &swap
      action: swap
      target_contract: 0x1f9840a85d5aF5bf1D1762F925BDADdC4201F984
      chain_id: 1
      value_usd: 500
    expect: { decision: allow, rule: starter-swaps }

  - name: the fifth in a day is one too many
    request: *swap
    earlier: [{ at: 2026-03-02T09:00:00Z, times: 4 }]
    expect: { decision: deny, rule: starter-daily }
