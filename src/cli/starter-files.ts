// The files that `init` writes for people to edit.
import { STARTER_CONTRACT } from './hints.js';

export function starterConfig(principalDid: string): string {
  return `# Edits take effect while the gateway runs. A value may be written as \${VARIABLE}.
version: 1

# Whose credentials count, and for which types. This one is keys/principal.key.
trusted_issuers:
  - did: ${principalDid}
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
`;
}

export const STARTER_POLICY = `# A request needs a delegation that covers it, and a rule here that allows it.
# Edits take effect at once. Try them with: trust-gateway policy test
version: 1
timezone: UTC

rules:
  - id: starter-swaps
    effect: allow # allow, ask or deny. Deny beats ask, and ask beats allow.
    actions: [swap]
    chains: [1]
    targets: [${STARTER_CONTRACT}]
    max_usd: 1000 # for one request

  # - id: ask-above-750
  #   effect: ask
  #   when: request.value_usd > 750

  # - id: x402-payments
  #   effect: allow
  #   actions: [pay]
  #   max_usd: 1

limits:
  - id: starter-daily
    actions: [swap]
    per: principal # principal, agent or target
    window: day # day, week or month, or rolling: 1h, 24h, 7d
    max_usd: 2000

  # - { id: x402-daily, actions: [pay], per: principal, window: day, max_usd: 20 }
`;

export const STARTER_TESTS = `version: 1
now: 2026-03-02T12:00:00Z

tests:
  - name: a small swap is allowed
    request: &swap
      action: swap
      target_contract: ${STARTER_CONTRACT}
      chain_id: 1
      value_usd: 500
    expect: { decision: allow, rule: starter-swaps }

  - name: the fifth in a day is one too many
    request: *swap
    earlier: [{ at: 2026-03-02T09:00:00Z, times: 4 }]
    expect: { decision: deny, rule: starter-daily }
`;
