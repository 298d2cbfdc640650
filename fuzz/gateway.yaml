# Every section, for the fuzzer and the tests. Nothing that it names exists.
version: 1
public_url: https://gateway.example.com/agents
tls_proxy: true
database: postgres://gateway@db.example/gateway
clock_skew: 30s
trusted_issuers:
  - did: did:web:issuer.example
    types: [AgentDelegationCredential, KycCredential]
    status_signers: [did:web:status.example]
documents:
  https://issuer.example/status/1: docs/status.json
egress:
  allow: [127.0.0.1:8080]
  ca_file: ca.pem
  proxy: http://proxy.example:3128
  dns: [127.0.0.1:53]
rate_limit:
  per_second: 2000
chains:
  8453:
    rpc_url: https://rpc.example
    name: base
    assets:
      - address: 0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913
        decimals: 6
        name: USD Coin
        version: 2
tokens:
  lifetime: 5m
payments:
  max_lifetime: 10m
  pins:
    - origin: https://seller.example
      payees: [0x1f9840a85d5aF5bf1D1762F925BDADdC4201F984]
oauth:
  enabled: false
  merge_refreshes: true
a2a:
  enabled: true
approvals:
  lifetime: 1h
  max_per_hour: 1200
  webhook:
    url: https://hooks.example/a
    secret: whsec_AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
reputation:
  chain: 8453
  identity_registry: 0x1111111111111111111111111111111111111111
  reputation_registry: 0x2222222222222222222222222222222222222222
  reviewers: [0x3333333333333333333333333333333333333333]
  range: { min: 0, max: 1000 }
  blocks_per_query: 10000
  gas_budget:
    max: 0.05
    window: day
credentials:
  fetch: trusted_issuers
anchoring:
  chain: 8453
  every: 1h
replay:
  keep: 30d
oidc:
  clients:
    - client_id: shop
      client_secret: abcdefgh12345678
      redirect_uris: [https://shop.example/cb]
      require_pkce: false
sources:
  bank:
    url: https://bank.example/accounts
    call_api: false
    fields:
      balance:
        pointer: /accounts/0/balance
        proof_only: true
        bounds: [1000, 2500.5, round]
reclaim:
  attestors: [0x4444444444444444444444444444444444444444]
aid:
  domains: [example.com]
  pka: require
console:
  enabled: true
directory:
  enabled: true
  trusted_signers: [https://cards.example]
  test_message: Grüße, please answer.
didcomm:
  enabled: true
