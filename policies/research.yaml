# An agent named "researcher" may read, and do nothing else.
version: 1

rules:
  # max_usd: 0 makes the agent state value_usd: 0, so its token is good for no money.
  - id: research-sources
    effect: allow
    agents: [researcher]
    actions: [read, search]
    targets:
      - https://docs.example.com
      - https://papers.example.org/open
    max_usd: 0

  # get_context gives these claims from verified credentials, and no others.
  - id: research-context
    effect: allow
    agents: [researcher]
    actions: [get_context]
    targets: [context:affiliation, context:country]

  # Deny beats allow across all files, so no rule that is added later can give this agent more.
  - id: research-read-only
    effect: deny
    agents: [researcher]
    when: '!(request.action in ["read", "search", "get_context"])'
    message: You may only read and search. Report what you found instead of acting on it.

limits:
  - id: research-hourly
    agents: [researcher]
    per: agent
    window: 1h
    max_requests: 500
