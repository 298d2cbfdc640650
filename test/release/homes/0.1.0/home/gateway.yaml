version: 1
trusted_issuers:
  - did: did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF
    types:
      - AgentDelegationCredential
      - AgentIntentCredential
      - AgentPaymentCredential
rate_limit:
  per_second: 100000
chains:
  "31337":
    assets:
      - address: "0xdcafc1631d7bc6e111dcb42d4ab578dd5f8a048a"
        decimals: 6
        name: Test Dollar
        version: "2"
reputation:
  chain: 31337
  identity_registry: "0xc09818d65bfcb31aac06fa3414ed8bda6101ae5c"
  reputation_registry: "0x3865c8bc9a4dd224a7c9db665c46f2b9e992b185"
  validation_registry: "0x6b5e73e57a62ac3014bf307bf3b7fa25d2263bab"
  reviewers:
    - "0x943C3CE1c4207c1A4395d8B902A9C5Ac39c97F5A"
    - "0x88d2F1596D1902bFcEF99Be3C457f32A2f4B8Ed0"
    - "0x26CECb6E6068396212e7147498cdEc58CF386c0D"
  validators:
    - "0x06DAE70121D4E4Aa39C561Ab8fc677447D041516"
    - "0xF3847014cabe6eF57e4d96a57B83E1CE9e68F910"
public_url: https://gateway.example
a2a:
  enabled: true
directory:
  enabled: true
egress: {}
oidc:
  clients:
    - client_id: shop
      client_secret: a secret of the shop, for tests only
      redirect_uris:
        - https://shop.example/callback
  code_lifetime: 10m
tokens:
  lifetime: 1h
approvals:
  lifetime: 1h
