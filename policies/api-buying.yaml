# An agent named "buyer" buys API calls for cents. It asks for a token with the action "buy" and
# the API's URL as the target, and the seller verifies that token.
version: 1

rules:
  # A URL covers its own origin, and the paths below it: /v1/forecast, but not /v10.
  - id: buying-data
    effect: allow
    agents: [buyer]
    actions: [buy]
    targets:
      - https://weather.example.com/v1
      - https://search.example.net/api
    max_usd: 0.25 # for one call

  # Deny beats allow, so this cuts a hole in the rule above.
  - id: buying-no-subscriptions
    effect: deny
    actions: [buy]
    targets: [https://search.example.net/api/subscriptions]
    message: Subscriptions renew by themselves. Buy single calls instead.

limits:
  - id: buying-per-seller
    actions: [buy]
    per: target # each origin has its own budget, shared by all agents
    window: 24h
    max_usd: 5

  - id: buying-monthly
    actions: [buy]
    per: principal
    window: month # in UTC, as the file names no time zone
    max_usd: 50

  - id: buying-pace
    actions: [buy]
    per: agent
    window: 1m
    max_requests: 60
