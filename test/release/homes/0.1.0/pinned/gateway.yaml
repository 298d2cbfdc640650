# Edits take effect while the gateway runs. A value may be written as ${VARIABLE}.
version: 1

# Whose credentials count, and for which types. This one is keys/principal.key.
trusted_issuers:
  - did: did:key:z6MkgcXXvGRfzgFEjL4n574q7SKhqdrUVcmJ5hHX4EgFfTdJ
    types: [AgentDelegationCredential, AgentIntentCredential, AgentPaymentCredential]

# Where others reach this gateway, if it is behind a proxy.
# public_url: https://gateway.example.com
# That proxy serves TLS, so plain HTTP may listen beyond loopback.
# tls_proxy: true

# Payments need a chain's endpoint only to show balances and to see what has settled.
# chains:
#   8453: { rpc_url: https://rpc.example.com }

# Hosts that the gateway may contact though they are private or plain HTTP, such as a local seller.
# egress:
#   allow: [localhost:4021]

# Calls a second, for each agent.
# rate_limit:
#   per_second: 200
