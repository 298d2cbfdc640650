#!/usr/bin/env bash
source "$(dirname "$0")/../common.sh"

# AN AGENT BUYS FROM AN x402 SELLER, with a key that it never sees.
trust-gateway init >/dev/null
wallet=$(trust-gateway wallet create --json | member address)

# A chain on this machine, where the wallet has $10, and the official seller. Only because they are
# local does gateway.yaml need to hear of them: USDC and public HTTPS sellers need no setting.
start node ../../scripts/local-market.js "$wallet" "$TRUST_GATEWAY_HOME/gateway.yaml"
seller=$started

# The operator's policy and the principal's delegation must both allow a payment.
cat >"$TRUST_GATEWAY_HOME/policies/buying.yaml" <<END
version: 1
rules:
  - { id: weather, effect: allow, actions: [pay], targets: ["$seller"], max_usd: 1 }
limits:
  - { id: spending, actions: [pay], per: principal, window: 24h, max_usd: 20 }
END
TRUST_GATEWAY_ACCESS_KEY=$(trust-gateway agent add buyer --key-only)
export TRUST_GATEWAY_ACCESS_KEY
trust-gateway delegate --agent buyer --actions pay --max-usd 0.50 --expires 30d

# A forecast costs 25 cents. The archive costs 75, which is more than was delegated.
node agent.js "$seller/forecast" "$seller/archive"

# The books, checked against the chain.
trust-gateway payments list
trust-gateway wallet balance
