version: 1
now: 2026-03-02T12:00:00Z
agent: researcher

tests:
  - name: an open paper may be read
    request: &read
      action: read
      target: https://papers.example.org/open/2026/17
      value_usd: 0
    expect: { decision: allow, rule: research-sources }

  - name: a dot segment does not lead out of the open papers
    request: { <<: *read, target: https://papers.example.org/open/../paid/17 }
    expect: { decision: deny, code: no_matching_rule }

  - name: reading may cost nothing
    request: { <<: *read, value_usd: 0.01 }
    expect: { decision: deny, code: rule_cap_exceeded }

  - name: writing is refused
    request: { <<: *read, action: write }
    expect: { decision: deny, rule: research-read-only }

  - name: the affiliation may be known
    request: { action: get_context, target: context:affiliation }
    expect: { decision: allow, rule: research-context }

  - name: the date of birth may not
    request: { action: get_context, target: context:birthDate }
    expect: { decision: deny, code: no_matching_rule }

  - name: 500 requests fill the hour
    request: *read
    earlier: [{ at: 2026-03-02T11:15:00Z, times: 500 }]
    expect: { decision: deny, rule: research-hourly }
