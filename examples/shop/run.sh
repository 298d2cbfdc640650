#!/usr/bin/env bash
source "$(dirname "$0")/../common.sh"

# A SERVICE PROTECTS AN EXPRESS ROUTE. It needs only the gateway's URL: see shop.js.
trust-gateway init >/dev/null
cat >"$TRUST_GATEWAY_HOME/policies/shopping.yaml" <<END
version: 1
rules:
  - { id: shopping, effect: allow, actions: [buy], max_usd: 50 }
limits:
  - { id: shopping-daily, actions: [buy], per: principal, window: day, max_usd: 100 }
END
start trust-gateway serve --port 0 --json
GATEWAY=$(member url <<<"$started")
export GATEWAY
start node shop.js
export SHOP=$started

# With no token, nothing is sold.
curl -sS "$SHOP/orders" -H 'Content-Type: application/json' -d '{"books": 2}' | member error.message

# An agent may buy at this shop, and gets a token for each order.
key=$(trust-gateway agent add customer --key-only)
trust-gateway delegate --agent customer --actions buy --targets "$SHOP" --expires 30d
TRUST_GATEWAY_ACCESS_KEY=$key node customer.js
