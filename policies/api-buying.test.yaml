version: 1
now: 2026-03-20T12:00:00Z
agent: buyer

tests:
  - name: a forecast for 25 cents is allowed
    request: &forecast
      action: buy
      target: https://weather.example.com/v1/forecast?city=Oslo
      value_usd: 0.25
    expect: { decision: allow, rule: buying-data }

  - name: a dearer call is not
    request: { <<: *forecast, value_usd: 0.250001 }
    expect: { decision: deny, code: rule_cap_exceeded }

  - name: the price must be stated
    request: { action: buy, target: https://weather.example.com/v1/forecast }
    expect: { decision: deny, code: value_required }

  - name: a host that only begins the same is a stranger
    request: { <<: *forecast, target: https://weather.example.com.example.org/v1 }
    expect: { decision: deny, code: no_matching_rule }

  - name: subscriptions are refused
    request: { <<: *forecast, target: https://search.example.net/api/subscriptions/new }
    expect: { decision: deny, rule: buying-no-subscriptions }

  - name: one seller gets $5 in 24 hours
    request: *forecast
    earlier: [{ at: 2026-03-19T13:00:00Z, times: 20 }]
    expect: { decision: deny, rule: buying-per-seller }

  - name: which leaves the other seller's budget whole
    request: { <<: *forecast, target: https://search.example.net/api/web }
    earlier: [{ at: 2026-03-19T13:00:00Z, times: 20, request: *forecast }]
    expect: { decision: allow }

  - name: the month ends at $50
    request: *forecast
    earlier: [{ at: 2026-03-01T00:00:00Z, times: 200 }]
    expect: { decision: deny, rule: buying-monthly }

  - name: the 61st call in a minute waits
    request: { <<: *forecast, value_usd: 0.001 }
    earlier: [{ at: 2026-03-20T11:59:30Z, times: 60 }]
    expect: { decision: deny, rule: buying-pace }
