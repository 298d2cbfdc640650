#!/usr/bin/env bash
source "$(dirname "$0")/../common.sh"

# AN OPERATOR WRITES A POLICY, approves one request, and finds out why another was denied.
trust-gateway policy check --strict refunds.yaml
trust-gateway policy test refunds.yaml

trust-gateway init >/dev/null
cp refunds.yaml refunds.test.yaml "$TRUST_GATEWAY_HOME/policies"
key=$(trust-gateway agent add support --key-only)
trust-gateway delegate --agent support --actions refund --expires 30d
start trust-gateway serve --port 0 --json
gateway=$(member url <<<"$started")

# Here curl plays the agent.
ask() {
  curl -sS "$gateway/v1/tools/request_authorization" -H "Authorization: Bearer $key" -d "{$1}"
}
refund='"action": "refund", "target": "https://billing.example/refunds", "value_usd": 250'

# A large refund waits for a person. Once it is approved, the agent repeats it.
id=$(ask "$refund" | member decision_id)
trust-gateway approvals list
trust-gateway approvals approve "$id" | tail -1
ask "$refund, \"decision_id\": \"$id\"" | member decision

# The same again does not fit the day's budget.
ask "$refund" | member 'reasons[0].message'

# Another request is denied. Why?
id=$(ask '"action": "refund", "target": "https://billing.example/payouts", "value_usd": 5' | member decision_id)
trust-gateway audit list --decision deny
trust-gateway audit show "$id"
trust-gateway policy explain --action refund --target https://billing.example/payouts --value-usd 5 || true

# All of it is in a log that shows any edit.
trust-gateway audit verify
