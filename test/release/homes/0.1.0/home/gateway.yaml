version: 1
trusted_issuers:
  - did: did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH
    types:
      - AgentDelegationCredential
      - AgentIntentCredential
      - AgentPaymentCredential
rate_limit:
  per_second: 100000
chains:
  "31337":
    assets:
      - address: "0x8715160467fda33ed34293ab70e27189701f3c07"
        decimals: 6
        name: Test Dollar
        version: "2"
reputation:
  chain: 31337
  identity_registry: "0xa382089c08967ee0f03d283686c3f8098e008c50"
  reputation_registry: "0x7564a2de48df330c67828c894f63b1d6c77b71ff"
  validation_registry: "0x6de43b856bb26cd3ed56bd5c1de7486c43b1fe09"
  reviewers:
    - "0x28f0434Dd06d7d526660eD6cb18c8Aa665DC2C50"
    - "0x7832eFfC0399375dD74bd5a1520B94366fa137E8"
    - "0x37BbF3D804FbE957542bC7AEE7574Bf25db4A89F"
  validators:
    - "0x9B0aeC124D9cEc6Fb26C41a6711829f982e59F27"
    - "0xD7a717Fb699E26EA6a9a5af9A4F62b03329db94E"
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
