version: 1
now: 2026-12-21T12:00:00Z
tests:
  - name: a large swap needs a person
    request: { action: swap, target_contract: 0x1f9840a85d5aF5bf1D1762F925BDADdC4201F984, chain_id: 1, value_usd: 800 }
    expect: { decision: pending }
